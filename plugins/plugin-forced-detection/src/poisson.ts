/** Below this mean, counting arrivals is the quicker way, and the other does not hold. */
const LEAST_REJECTED_MEAN = 10;

/** Stirling's series, within 1e-10 from 10 on. */
function logFactorial(count: number): number {
  if (count < 10) return count < 2 ? 0 : Math.log(count) + logFactorial(count - 1);
  const inverse2 = 1 / (count * count);
  const series = (1 / 12 - inverse2 * (1 / 360 - inverse2 / 1260)) / count;
  return (count + 0.5) * Math.log(count) - count + 0.5 * Math.log(2 * Math.PI) + series;
}

/** For large means by transformed rejection, PTRS (Hörmann, Insur. Math. Econ. 12, 39). */
export function drawPoisson(mean: number, random: () => number): number {
  if (!(mean >= LEAST_REJECTED_MEAN)) {
    const least = Math.exp(-mean);
    let count = 0;
    for (let product = random(); product > least; product *= random()) count++;
    return count;
  }
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const [u, v] = [random() - 0.5, random()];
    const margin = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / margin + b) * u + mean + 0.43);
    if (margin >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (!(count >= 0) || (margin < 0.013 && v > margin)) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (margin * margin) + b);
    if (Math.log(height) <= count * Math.log(mean) - mean - logFactorial(count)) return count;
  }
}
