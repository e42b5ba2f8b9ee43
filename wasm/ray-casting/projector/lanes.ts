// Short names for arithmetic on four f32 at once.

// @inline
export function all(value: f32): v128 {
  return f32x4.splat(value);
}

// @inline
export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

// @inline
export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

// @inline
export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

// @inline
export function over(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

// @inline
export function squaredLength(x: v128, y: v128, z: v128): v128 {
  return plus(plus(times(x, x), times(y, y)), times(z, z));
}

/** The two f32 at each of two addresses. */
// @inline
export function pairsAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Of the four pairs in two vectors. */
// @inline
export function firsts(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(low, high, 0, 2, 4, 6);
}

// @inline
export function seconds(low: v128, high: v128): v128 {
  return v128.shuffle<f32>(low, high, 1, 3, 5, 7);
}

/** Beyond this optical depth, the transmission nears the smallest normal f32. */
const DEEPEST: f32 = 80;

/** exp(-depth) within 1e-6 (1 + depth / 8), as a power of two times the Taylor series of the rest; 0 past `DEEPEST`. */
// @inline
export function transmissionAt(depth: v128): v128 {
  const halvings = f32x4.nearest(times(depth, all(<f32>Math.LOG2E)));
  const rest = minus(times(halvings, all(<f32>Math.LN2)), depth);
  let series = plus(all(1.0 / 120), times(rest, all(1.0 / 720)));
  series = plus(all(1.0 / 24), times(rest, series));
  series = plus(all(1.0 / 6), times(rest, series));
  series = plus(all(0.5), times(rest, series));
  series = plus(all(1), times(rest, series));
  series = plus(all(1), times(rest, series));
  const scaled = i32x4.sub(series, i32x4.shl(i32x4.trunc_sat_f32x4_s(halvings), 23));
  return v128.and(scaled, f32x4.lt(depth, all(DEEPEST)));
}
