// The low levels of the nuclei that tissue and its surroundings leave, from the evaluations of Ajzenberg-Selove and of
// Tilley et al. (A up to 20) and from ENSDF. Branches under 4% are left out, and so are the two levels that decay by
// emitting a pair (O-16 at 6.05 and Ca-40 at 3.35 MeV).
import type { Nuclide } from './nuclide.js';

export interface Level {
  readonly energyMeV: number;
  /** 2J + 1. */
  readonly states: number;
  /** Per cent of photon decays, by the index of the final level. Empty if the level emits a particle. */
  readonly branches: Readonly<Record<number, number>>;
  /** The share of this level when one nucleon is knocked out of the next nuclide. Fitted to the photon lines. */
  readonly hole?: number;
  /** The deformation by which scattered nucleons excite the level directly: fitted for C-12 and O-16, else typical. */
  readonly beta?: number;
}

export interface LevelScheme {
  /** A level density takes over from here. */
  readonly continuumMeV: number;
  readonly levels: readonly Level[];
}

type Row = readonly [
  energyMeV: number,
  states: number,
  branches?: Level['branches'],
  strengths?: Pick<Level, 'hole' | 'beta'>,
];

const BREAKS = {};
const GROUND = { 0: 100 };

function scheme(atomicNumber: number, massNumber: number, continuumMeV: number, ...rows: Row[]): LevelScheme & Nuclide {
  const levels = rows.map(([energyMeV, states, branches, strengths], index) => ({
    energyMeV,
    states,
    branches: index === 0 ? BREAKS : (branches ?? GROUND),
    ...strengths,
  }));
  return { atomicNumber, massNumber, continuumMeV, levels };
}

/** Levels that emit a particle, as pairs of energy and states. */
function unbound(...pairs: (readonly [number, number])[]): Row[] {
  return pairs.map(([energyMeV, states]) => [energyMeV, states, BREAKS]);
}

// prettier-ignore
export const LISTED_SCHEMES: readonly (LevelScheme & Nuclide)[] = [
  scheme(0, 1, Infinity, [0, 2]),
  scheme(1, 1, Infinity, [0, 2]),
  scheme(1, 2, 2.23, [0, 3]),
  scheme(1, 3, 6.26, [0, 2]),
  scheme(2, 3, 5.5, [0, 2]),
  scheme(2, 4, 19.82, [0, 1]),
  scheme(2, 5, 16, [0, 4], ...unbound([1.27, 2])),
  scheme(3, 5, 16, [0, 4], ...unbound([1.49, 2])),
  scheme(2, 6, 5.6, [0, 1], ...unbound([1.797, 5])),
  scheme(3, 6, 7, [0, 3], [2.186, 7, BREAKS], [3.563, 1], ...unbound([4.31, 5], [5.37, 5], [5.65, 3])),
  scheme(3, 7, 8.5, [0, 4], [0.4776, 2, GROUND, { beta: 0.5 }], ...unbound([4.652, 8], [6.604, 6], [7.454, 6])),
  scheme(4, 7, 8.5, [0, 4], [0.4291, 2], ...unbound([4.57, 8], [6.73, 6], [7.21, 6])),
  scheme(3, 8, 3.2, [0, 5], [0.981, 3], ...unbound([2.255, 7])),
  scheme(4, 8, 16, [0, 1], ...unbound([3.03, 5], [11.35, 9])),
  scheme(5, 8, 3.2, [0, 5], ...unbound([0.77, 3], [2.32, 7])),
  scheme(3, 9, 4.3, [0, 4], [2.691, 2]),
  scheme(4, 9, 7.5, [0, 4], [1.684, 2, BREAKS], [2.429, 6, BREAKS, { beta: 0.6 }],
    ...unbound([2.78, 2], [3.049, 6], [4.704, 4], [5.59, 4], [6.38, 8], [6.76, 10])),
  scheme(5, 9, 4, [0, 4], ...unbound([2.345, 6], [2.75, 6])),
  scheme(4, 10, 7.3, [0, 1], [3.368, 5], [5.958, 5, { 1: 91, 0: 9 }], [5.96, 3, { 0: 83, 1: 17 }],
    [6.179, 1, { 1: 100 }], [6.263, 5, { 1: 100 }]),
  scheme(5, 10, 6.5, [0, 7], [0.7184, 3], [1.74, 1, { 1: 100 }], [2.154, 3, { 0: 21, 1: 27, 2: 52 }],
    [3.587, 5, { 0: 19, 1: 67, 3: 14 }], ...unbound([4.774, 7], [5.11, 5]), [5.164, 5, { 0: 4, 1: 23, 3: 65, 4: 8 }],
    ...unbound([5.18, 3], [5.92, 5], [6.025, 9], [6.127, 7])),
  scheme(6, 10, 5.2, [0, 1], [3.354, 5]),
  scheme(5, 11, 8.9, [0, 4, BREAKS, { hole: 75 }], [2.125, 2, GROUND, { hole: 13 }], [4.445, 6, GROUND, { hole: 2 }],
    [5.02, 4, { 0: 86, 1: 14 }, { hole: 8 }], [6.742, 8, { 0: 70, 2: 30 }, { hole: 2 }],
    [6.792, 2, { 0: 68, 1: 28, 3: 4 }], [7.286, 6, { 0: 87, 2: 6, 3: 7 }], [7.978, 4, { 0: 46, 1: 53 }],
    [8.56, 4, { 0: 56, 1: 30, 2: 5, 3: 9 }]),
  scheme(6, 11, 8.1, [0, 4, BREAKS, { hole: 75 }], [2, 2, GROUND, { hole: 13 }], [4.319, 6, GROUND, { hole: 2 }],
    [4.804, 4, { 0: 85, 1: 15 }, { hole: 8 }], [6.339, 2, { 0: 67, 1: 33 }], [6.478, 8, { 0: 89, 2: 11 }, { hole: 2 }],
    [6.905, 6, { 0: 92, 2: 4, 3: 4 }], [7.5, 4, { 0: 36, 1: 64 }]),
  scheme(5, 12, 3.4, [0, 3], [0.953, 5], [1.674, 5], [2.621, 3, { 0: 6, 1: 14, 2: 80 }], [2.723, 1]),
  scheme(6, 12, 12.5, [0, 1], [4.439, 5, GROUND, { beta: 0.62 }], [7.654, 1, BREAKS, { beta: 0.2 }],
    [9.641, 7, BREAKS, { beta: 0.42 }], ...unbound([10.3, 1], [10.85, 3], [11.83, 5])),
  scheme(7, 12, 0.96, [0, 3]),
  scheme(6, 13, 6.8, [0, 2, BREAKS, { hole: 70 }], [3.089, 2], [3.685, 4, GROUND, { hole: 30, beta: 0.3 }],
    [3.854, 6, { 0: 62, 2: 36 }]),
  scheme(7, 13, 6.3, [0, 2, BREAKS, { hole: 70 }], [2.365, 2, BREAKS], [3.502, 4, BREAKS, { hole: 30 }],
    [3.547, 6, BREAKS]),
  scheme(6, 14, 8.2, [0, 1], [6.094, 3], [6.589, 1, { 1: 100 }], [6.728, 7], [6.903, 1, { 1: 100 }], [7.012, 5],
    [7.341, 5, { 0: 17, 1: 49, 3: 34 }]),
  scheme(7, 14, 7.9, [0, 3], [2.313, 1, GROUND, { beta: 0.1 }], [3.948, 3, { 1: 96, 0: 4 }, { beta: 0.25 }],
    [4.915, 1], [5.106, 5, { 0: 80, 1: 20 }, { beta: 0.25 }], [5.691, 3, { 0: 36, 1: 64 }],
    [5.834, 7, { 0: 21, 4: 79 }, { beta: 0.25 }], [6.204, 3, { 0: 23, 1: 77 }],
    [6.446, 7, { 0: 70, 2: 20, 4: 6, 6: 4 }], [7.029, 5, GROUND, { beta: 0.25 }]),
  scheme(8, 14, 5.1, [0, 1]),
  // The doublets at 5.2 MeV have 4% of O-15 in Foley et al., Nucl. Phys. 31, 43, and N-15 is its mirror.
  scheme(7, 15, 10.4, [0, 2, BREAKS, { hole: 64 }], [5.27, 6, GROUND, { hole: 3 }], [5.299, 2, GROUND, { hole: 1 }],
    [6.324, 4, GROUND, { hole: 26 }], [7.155, 6, { 1: 100 }], [7.301, 4, GROUND, { hole: 3 }], [7.567, 8, { 1: 100 }],
    [8.313, 2, { 0: 79, 2: 10, 3: 4 }], [8.571, 4, { 0: 33, 1: 65 }], [9.05, 2], [9.152, 4],
    [9.155, 6, { 1: 11, 2: 10, 3: 22, 4: 57 }], [9.76, 6, { 0: 82, 1: 8 }], [9.829, 8, { 1: 100 }],
    [9.925, 4, { 0: 78, 1: 15, 3: 5 }, { hole: 3 }], [10.066, 4]),
  scheme(8, 15, 7.5, [0, 2, BREAKS, { hole: 67 }], [5.183, 2, GROUND, { hole: 1 }], [5.241, 6, GROUND, { hole: 3 }],
    [6.176, 4, GROUND, { hole: 26 }], [6.793, 4, GROUND, { hole: 3 }], [6.859, 6, { 2: 100 }], [7.276, 8, { 2: 100 }]),
  scheme(8, 16, 10.9, [0, 1], [6.13, 7, GROUND, { beta: 0.46 }], [6.917, 5, GROUND, { beta: 0.27 }],
    [7.117, 3, GROUND, { beta: 0.27 }], [8.872, 5, { 0: 7, 1: 78, 2: 4, 3: 11 }, { beta: 0.15 }],
    ...unbound([9.585, 3], [9.845, 5], [10.356, 9])),
  scheme(10, 20, 5.6, [0, 1], [1.634, 5, GROUND, { beta: 0.47 }], [4.248, 9, { 1: 100 }], [4.967, 5, { 1: 100 }]),
  scheme(11, 23, 2.3, [0, 4], [0.44, 6, GROUND, { beta: 0.35 }], [2.076, 8, { 0: 9, 1: 91 }]),
  scheme(12, 24, 5.2, [0, 1], [1.369, 5, GROUND, { beta: 0.47 }], [4.123, 9, { 1: 100 }], [4.238, 5, { 0: 79, 1: 21 }]),
  scheme(13, 27, 3.6, [0, 6], [0.844, 2, GROUND, { beta: 0.1 }], [1.015, 4, GROUND, { beta: 0.15 }],
    [2.212, 8, GROUND, { beta: 0.2 }], [2.735, 6, { 0: 22, 2: 76 }], [2.982, 4],
    [3.004, 10, { 0: 89, 3: 11 }, { beta: 0.22 }]),
  scheme(14, 28, 6.2, [0, 1], [1.779, 5, GROUND, { beta: 0.4 }], [4.618, 9, { 1: 100 }], [4.98, 1, { 1: 100 }]),
  scheme(15, 31, 3.1, [0, 2], [1.266, 4, GROUND, { beta: 0.18 }], [2.234, 6, GROUND, { beta: 0.22 }]),
  scheme(16, 32, 4.6, [0, 1], [2.231, 5, GROUND, { beta: 0.3 }], [3.778, 1, { 1: 100 }], [4.282, 5, { 0: 87, 1: 13 }],
    [4.459, 9, { 1: 100 }]),
  scheme(18, 36, 4.1, [0, 1], [1.97, 5]),
  scheme(18, 38, 3.3, [0, 1], [2.168, 5]),
  scheme(19, 39, 3.5, [0, 4], [2.523, 2], [2.814, 8], [3.019, 4]),
  scheme(20, 39, 3.6, [0, 4], [2.469, 2], [2.796, 8], [3.026, 4]),
  scheme(20, 40, 5.2, [0, 1], [3.737, 7, GROUND, { beta: 0.35 }], [3.904, 5, GROUND, { beta: 0.12 }],
    [4.491, 11, { 1: 100 }, { beta: 0.2 }]),
  scheme(26, 56, 2.6, [0, 1], [0.847, 5, GROUND, { beta: 0.24 }], [2.085, 9, { 1: 100 }]),
  scheme(82, 206, 1.3, [0, 1], [0.803, 5]),
  scheme(82, 207, 1.6, [0, 2], [0.57, 6], [0.898, 4]),
  scheme(82, 208, 3.4, [0, 1], [2.615, 7, GROUND, { beta: 0.12 }], [3.198, 11, { 1: 100 }]),
];
