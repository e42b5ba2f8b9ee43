/**
 * The same separable convolution of a cube, in place, as one would write it for speed without SIMD: each line is copied
 * between margins of zeros, the kernel's symmetry halves the products, and four sums run side by side.
 */
export function plainBlur(values: Float64Array, side: number, kernel: Float64Array): void {
  const radius = kernel.length - 1;
  const length = side + 2 * radius;
  // Eight neighbouring lines at a time, so that every cache line that is fetched is used whole.
  const lines = new Float64Array(8 * length);
  const blurred = new Float64Array(8 * side);
  for (const [along, across, outer] of [
    [1, side, side * side],
    [side, 1, side * side],
    [side * side, 1, side],
  ]) {
    for (let layer = 0; layer < side; layer++) {
      for (let bundle = 0; bundle < side; bundle += 8) {
        const start = layer * outer + bundle * across;
        for (let at = 0; at < side; at++) {
          for (let line = 0; line < 8; line++)
            lines[line * length + radius + at] = values[start + at * along + line * across];
        }
        for (let line = 0; line < 8; line++)
          blurLine(lines, line * length + radius, blurred, line * side, side, kernel);
        for (let at = 0; at < side; at++) {
          for (let line = 0; line < 8; line++) values[start + at * along + line * across] = blurred[line * side + at];
        }
      }
    }
  }
}

function blurLine(
  from: Float64Array,
  first: number,
  to: Float64Array,
  target: number,
  side: number,
  kernel: Float64Array,
): void {
  for (let at = 0; at < side; at += 4) {
    const centre = first + at;
    let sum0 = kernel[0] * from[centre];
    let sum1 = kernel[0] * from[centre + 1];
    let sum2 = kernel[0] * from[centre + 2];
    let sum3 = kernel[0] * from[centre + 3];
    for (let tap = 1; tap < kernel.length; tap++) {
      const weight = kernel[tap];
      const before = centre - tap;
      const after = centre + tap;
      sum0 += weight * (from[before] + from[after]);
      sum1 += weight * (from[before + 1] + from[after + 1]);
      sum2 += weight * (from[before + 2] + from[after + 2]);
      sum3 += weight * (from[before + 3] + from[after + 3]);
    }
    to[target + at] = sum0;
    to[target + at + 1] = sum1;
    to[target + at + 2] = sum2;
    to[target + at + 3] = sum3;
  }
}
