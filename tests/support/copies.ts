import type { ActorSetup, Matrix3, Rotation, Simulation, Vector3 } from '@postern/kernel';
import { beam, simulate } from './simulate.js';

/** Runs `ask` at the start of each of some runs of one second, and gives its answers. */
export async function askEachRun<Answer>(
  parts: Partial<Simulation>,
  ask: (setup: ActorSetup) => Answer,
  runs = 1,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  const acquisition = { primariesPerRun: 1, timeStopNs: runs * 1e9, timeSliceNs: 1e9 };
  await simulate({ sources: [beam('gamma', 0.1, [0, 0, 999])], acquisition, ...parts }, 0, [
    { create: (setup) => ({ beginEvent: () => void answers.push(ask(setup)) }) },
  ]);
  return answers;
}

/** The axis and angle of a rotation matrix, through its quaternion (Shepperd, J. Guidance and Control 1, 223). */
export function axisAndAngleOf([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: Matrix3): Rotation {
  const products = [
    [1 + xx + yy + zz, zy - yz, xz - zx, yx - xy],
    [zy - yz, 1 + xx - yy - zz, xy + yx, xz + zx],
    [xz - zx, xy + yx, 1 - xx + yy - zz, yz + zy],
    [yx - xy, xz + zx, yz + zy, 1 - xx - yy + zz],
  ];
  const largest = products.reduce((best, row, at) => (row[at] > products[best][best] ? at : best), 0);
  const [w, ...axis] = products[largest];
  const sine = Math.hypot(...axis);
  return { axis: sine === 0 ? [0, 0, 1] : (axis as unknown as Vector3), angleRad: sine && 2 * Math.atan2(sine, w) };
}
