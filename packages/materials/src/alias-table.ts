/** To draw: pick an entry evenly, and then keep it with the chance `keep`, or else take its `other`. */
export interface AliasTable {
  readonly keep: Float64Array;
  readonly other: Int32Array;
}

/** Walker's alias table, by Vose's method (IEEE Trans. Softw. Eng. 17, 972). */
export function aliasTable(weights: ArrayLike<number>): AliasTable {
  const keep = Float64Array.from(weights);
  const mean = keep.reduce((sum, weight) => sum + weight, 0) / keep.length;
  const other = new Int32Array(keep.length);
  // Two stacks in one array: the entries below the mean from its start, and the others from its end.
  const waiting = new Int32Array(keep.length);
  let [lightEnd, heavyStart] = [0, keep.length];
  const stack = (index: number): void => void (waiting[keep[index] < 1 ? lightEnd++ : --heavyStart] = index);
  for (let index = 0; index < keep.length; index++) {
    keep[index] /= mean;
    other[index] = index;
    stack(index);
  }
  while (lightEnd > 0 && heavyStart < keep.length) {
    const light = waiting[--lightEnd];
    const heavy = waiting[heavyStart++];
    other[light] = heavy;
    keep[heavy] -= 1 - keep[light];
    stack(heavy);
  }
  return { keep, other };
}
