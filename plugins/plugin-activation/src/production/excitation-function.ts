/** Below this loss of energy, the difference of two integrals would be mostly rounding. */
const LEAST_SPAN_MEV = 1e-4;

/** A cross section that is linear between points of MeV and millibarn, 0 before the first and level after the last. */
export class ExcitationFunction {
  private readonly energiesMeV: Float64Array;
  private readonly millibarn: Float64Array;
  private readonly slopes: Float64Array;
  /** From the first point to each. */
  private readonly integrals: Float64Array;

  constructor(points: readonly (readonly [number, number])[]) {
    const energiesMeV = (this.energiesMeV = Float64Array.from(points, ([energyMeV]) => energyMeV));
    const millibarn = (this.millibarn = Float64Array.from(points, ([, value]) => value));
    this.slopes = new Float64Array(points.length);
    this.integrals = new Float64Array(points.length);
    for (let at = 1; at < points.length; at++) {
      const spanMeV = energiesMeV[at] - energiesMeV[at - 1];
      this.slopes[at - 1] = (millibarn[at] - millibarn[at - 1]) / spanMeV;
      this.integrals[at] = this.integrals[at - 1] + 0.5 * spanMeV * (millibarn[at] + millibarn[at - 1]);
    }
  }

  meanMillibarn(lowMeV: number, highMeV: number): number {
    if (highMeV <= this.energiesMeV[0]) return 0;
    if (highMeV - lowMeV > LEAST_SPAN_MEV)
      return (this.integralTo(highMeV) - this.integralTo(lowMeV)) / (highMeV - lowMeV);
    const at = this.pointBelow(highMeV);
    return this.millibarn[at] + this.slopes[at] * (highMeV - this.energiesMeV[at]);
  }

  private integralTo(energyMeV: number): number {
    const at = this.pointBelow(energyMeV);
    const pastMeV = Math.max(0, energyMeV - this.energiesMeV[at]);
    return this.integrals[at] + pastMeV * (this.millibarn[at] + 0.5 * this.slopes[at] * pastMeV);
  }

  private pointBelow(energyMeV: number): number {
    let at = this.energiesMeV.length - 1;
    while (at > 0 && this.energiesMeV[at] > energyMeV) at--;
    return at;
  }
}
