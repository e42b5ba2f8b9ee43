import { InputError } from '@postern/kernel';
import { SECOND_NS, type Levels } from '../time/rate.js';
import type { ActivityCurve } from './activity-files.js';

const MOST_LEVELS = 1_000_000;

/** The slopes of the cubic spline that is level at both ends, which is GATE's. Solved by Thomas's algorithm. */
function splineSlopes(xs: readonly number[], ys: readonly number[]): number[] {
  const [slopes, couplings] = [xs.map(() => 0), xs.map(() => 0)];
  for (let at = 1; at < xs.length - 1; at++) {
    const [left, right] = [1 / (xs[at] - xs[at - 1]), 1 / (xs[at + 1] - xs[at])];
    const known = 3 * ((ys[at] - ys[at - 1]) * left ** 2 + (ys[at + 1] - ys[at]) * right ** 2);
    const pivot = 2 * (left + right) - left * couplings[at - 1];
    couplings[at] = right / pivot;
    slopes[at] = (known - left * slopes[at - 1]) / pivot;
  }
  for (let at = xs.length - 2; at > 0; at--) slopes[at] -= couplings[at] * slopes[at + 1];
  return slopes;
}

/** A voxel's activity in Bq at each multiple of the step. Before the first point and after the last, theirs holds. */
export function curveLevels({ path, timesS, activitiesBq }: ActivityCurve, stepNs: number): Levels {
  const count = Math.max(0, Math.ceil((timesS[timesS.length - 1] * SECOND_NS) / stepNs)) + 1;
  if (count > MOST_LEVELS) {
    throw new InputError(`The curve "${path}" would be sampled ${count} times; the limit is ${MOST_LEVELS}.`, {
      hint: 'Give a longer time to SetTimeSampling.',
    });
  }
  const slopes = splineSlopes(timesS, activitiesBq);
  let next = 0;
  const values = new Float64Array(count).map((_, step) => {
    const timeS = (step * stepNs) / SECOND_NS;
    while (timesS[next] <= timeS) next++;
    if (next === 0 || next === timesS.length) return activitiesBq[Math.max(0, next - 1)];
    const [widthS, riseBq] = [timesS[next] - timesS[next - 1], activitiesBq[next] - activitiesBq[next - 1]];
    const share = (timeS - timesS[next - 1]) / widthS;
    const bulgeBq = (1 - share) * (slopes[next - 1] * widthS - riseBq) - share * (slopes[next] * widthS - riseBq);
    return Math.max(0, activitiesBq[next - 1] + share * (riseBq + (1 - share) * bulgeBq));
  });
  return { stepNs, values };
}
