// Cross sections of natural elements, fitted to the EXFOR entries named. docs/actors/activation.md has the method.
import { ExcitationFunction } from './excitation-function.js';

export type Isotope = 'C11' | 'O15';

export interface Reaction {
  readonly isotope: Isotope;
  readonly atomicNumber: number;
  /** Of the element's commonest isotope. */
  readonly massNumber: number;
  readonly crossSection: ExcitationFunction;
}

/** Leaves room for the energy spread of a 250 MeV beam. */
export const HIGHEST_MEV = 270;

// prettier-ignore
export const REACTIONS: readonly Reaction[] = [
  // A0065, C0058, C0206, C0397, D0165, E2449, O1459, O2064, O2474, O2552, O2553, O2582, P0051.
  { isotope: 'C11', atomicNumber: 6, massNumber: 12, crossSection: new ExcitationFunction([
    [18, 0], [19, 9.1], [20, 17.7], [22, 37.2], [25, 56.4], [28, 76], [32, 79.8], [36, 84.5], [42, 87.1], [50, 84.2],
    [60, 78.6], [70, 74], [85, 68], [100, 62.9], [125, 55.7], [150, 50.2], [200, 42.6], [250, 37.4], [270, 35.8],
  ]) },
  // C0061, C0177, C0985, D0165, O2576, O2582.
  { isotope: 'C11', atomicNumber: 7, massNumber: 14, crossSection: new ExcitationFunction([
    [4, 0], [5, 10.4], [6, 82.3], [7.3, 166], [9, 80.2], [11, 104], [13, 104], [15, 90], [18, 60.4], [22, 23.1],
    [30, 18.2], [40, 19.3], [50, 22.1], [70, 22.1], [100, 20.6], [150, 17.8], [200, 15.8], [270, 13.9],
  ]) },
  // C0061, C0208, C0223, C0245, D0165, D1061, E2449, E2568, O2134, O2582.
  { isotope: 'C11', atomicNumber: 8, massNumber: 16, crossSection: new ExcitationFunction([
    [27, 0], [29, 0.9], [32, 3.9], [36, 10.8], [40, 15.9], [45, 17.8], [50, 19.1], [55, 19], [60, 18.9], [70, 18.3],
    [85, 17.3], [100, 16.3], [125, 14.8], [150, 13.8], [200, 12.6], [250, 11.9], [270, 11.6],
  ]) },
  // A0316, C0062, C0223, D1061, E2449, E2568, O0065, O2553, O2582.
  { isotope: 'O15', atomicNumber: 8, massNumber: 16, crossSection: new ExcitationFunction([
    [14.3, 0], [17.5, 7.3], [19, 12.1], [21, 27.1], [24, 41.4], [27, 62], [31, 69.1], [36, 72.9], [42, 72.4], [50, 69.9],
    [60, 66.8], [70, 64], [85, 59.5], [100, 55.3], [125, 49.7], [150, 45.6], [200, 39.8], [250, 35.9], [270, 34.7],
  ]) },
];
