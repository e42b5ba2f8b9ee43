/** Bins of equal width. */
export interface Axis {
  readonly bins: number;
  readonly min: number;
  readonly max: number;
}

export function edgesOf({ bins, min, max }: Axis): number[] {
  return Array.from({ length: bins + 1 }, (_, edge) => (edge === bins ? max : min + ((max - min) * edge) / bins));
}

export function centresOf({ bins, min, max }: Axis): number[] {
  return Array.from({ length: bins }, (_, bin) => min + ((max - min) * (bin + 0.5)) / bins);
}

/** -1 below the axis, and `bins` from its end on. */
export function binOf({ bins, min, max }: Axis, value: number): number {
  if (value < min) return -1;
  return value >= max ? bins : Math.min(bins - 1, Math.floor((bins * (value - min)) / (max - min)));
}

/** Where a bin lies in a 2D ROOT histogram, which has a cell before and after each axis. */
export function cellOf(first: Axis, firstBin: number, secondBin: number): number {
  return firstBin + 1 + (first.bins + 2) * (secondBin + 1);
}

export function cellCount(first: Axis, second: Axis): number {
  return (first.bins + 2) * (second.bins + 2);
}
