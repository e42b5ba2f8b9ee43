import type { ActorSetup, Matrix3, Rotation, Simulation, Vector3, Volume } from '@postern/kernel';
import { beam, box, simulate } from './simulate.js';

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

/** A lead slab across z with hexagonal holes of vacuum, laid out as GATE's SPECT examples do: two shifted arrays. */
export function collimator(
  columns: number,
  rows: number,
  lengthMm: number,
): { volumes: Volume[]; holeMm2: number; openShare: number } {
  const [apothemMm, pitchMm] = [0.75, 1.7];
  const [alongX, alongY] = [Math.sqrt(3) * pitchMm, pitchMm];
  const hole: Volume = {
    name: 'hole',
    mother: 'collimator',
    material: 'G4_Galactic',
    shape: { type: 'hexagon', apothemMm, heightMm: lengthMm },
    repeaters: [
      { type: 'cubicArray', counts: [columns, rows, 1], stepMm: [alongX, alongY, 0] },
      { type: 'linear', count: 2, stepMm: [alongX / 2, alongY / 2, 0] },
    ],
  };
  return {
    volumes: [box('collimator', 'G4_Pb', [(columns + 1) * alongX, (rows + 1) * alongY, lengthMm]), hole],
    holeMm2: 2 * Math.sqrt(3) * apothemMm ** 2,
    openShare: ((2 * apothemMm) / pitchMm) ** 2,
  };
}
