import { lamp } from './births.js';
import { simulate } from './simulate.js';

/** Mizuno et al., Phys. Med. Biol. 48, 2269: one row with units, and one without. */
export const WASHOUT_TABLE = `2
brain Brain 0.35 2000 ms 0.30 140 s 0.35 10191 s
muscle Muscle 0.30 10 0.19 195 0.52 3175
`;

/** What those parameters leave, by time in s: in the brain, and in muscle. */
export const REMAINING: ReadonlyMap<number, readonly [number, number]> = new Map([
  [10, [0.64621, 0.85223]],
  [60, [0.57147, 0.67143]],
  [600, [0.35139, 0.47868]],
  [1800, [0.30971, 0.35134]],
]);

/** Within 5% of the time, over which the mean differs from the middle by less than 0.03%. */
const WINDOW = 0.05;

/**
 * Simulates from 0 to just past a time, with activities that would give each tissue `events` without washout. Returns
 * for each the fraction that the events around that time show, and its standard deviation.
 */
export async function simulatedFractions(
  table: string,
  timeS: number,
  slices: number,
  events: number,
): Promise<{ fraction: number; error: number }[]> {
  const stopS = timeS * (1 + WINDOW);
  const activityBq = events / stopS;
  const counts = [0, 0];
  await simulate(
    {
      sources: ['brain', 'muscle'].map((name, index) => lamp(index + 1, { name, activityBq })),
      actors: [{ type: 'WashOutActor', name: 'washout', options: { table } }],
      acquisition: { timeStopNs: 1e9 * stopS, timeSliceNs: (1e9 * stopS) / slices },
      seed: timeS + slices,
    },
    0,
    [
      {
        create: () => ({
          beginTrack({ timeNs, energyMeV }) {
            if (timeNs > 1e9 * timeS * (1 - WINDOW)) counts[energyMeV - 1]++;
          },
        }),
      },
    ],
  );
  const unwashed = activityBq * 2 * WINDOW * timeS;
  return counts.map((count) => ({ fraction: count / unwashed, error: Math.sqrt(count) / unwashed }));
}
