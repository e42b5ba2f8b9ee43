// A ray is cut wherever it meets one of a solid's unbounded surfaces. Each piece is then wholly inside or outside, and
// its midpoint tells which. This needs no tolerance and no case for each pair of surfaces.

/** Twice what any solid needs. */
export const MOST_CUTS: i32 = 32;
const CUTS: usize = memory.data(8 * MOST_CUTS, 8);

export class Cuts {
  static count: i32 = 0;
}

// @inline
export function cutAt(index: i32): f64 {
  return load<f64>(CUTS + 8 * <usize>index);
}

/** Keeps the cuts that lie past `start`, in ascending order. NaN and infinity, from parallel rays, drop out. */
export function addCut(cut: f64, start: f64): void {
  if (!(cut > start && cut < Infinity)) return;
  let at = CUTS + 8 * <usize>Cuts.count;
  Cuts.count++;
  for (; at > CUTS && load<f64>(at - 8) > cut; at -= 8) store<f64>(at, load<f64>(at - 8));
  store<f64>(at, cut);
}

/** Roots of a t^2 + 2 b t + c, in the form that does not cancel and survives a = 0. */
// @inline
export function addRoots(a: f64, b: f64, c: f64, start: f64): void {
  const discriminant = b * b - a * c;
  if (discriminant < 0) return;
  const q = -(b + copysign<f64>(Math.sqrt(discriminant), b));
  addCut(q / a, start);
  addCut(c / q, start);
}
