/** A part of the absorbed energy that has diffused for one time. */
export interface Portion {
  readonly ageS: number;
  readonly share: number;
}

/** Frames of equal energy, the youngest of which has diffused for `youngestS`, and each other `frameS` longer. */
export interface Frames {
  readonly count: number;
  readonly frameS: number;
  readonly youngestS: number;
}

/** Gauss's rule for `count` equally spaced points: three nodes that match their first five moments. */
function gaussNodes(count: number): { offset: number; share: number }[] {
  if (count === 1) return [{ offset: 0, share: 1 }];
  const squaredOffset = (3 * count ** 2 - 7) / 20;
  const share = (count ** 2 - 1) / 24 / squaredOffset;
  const outer = [-1, 1].map((side) => ({ offset: side * Math.sqrt(squaredOffset), share }));
  return count === 2 ? outer : [...outer, { offset: 0, share: 1 - 2 * share }];
}

/**
 * Stands a few portions in for the frames, so that the work grows as the logarithm of their number. Every spatial
 * frequency decays exponentially with age. Over a group of frames in which the age at most doubles, three nodes give
 * the sum of any such decay to 2e-5 of the group's energy. Groups of up to three frames are exact.
 */
export function portionsOf({ count, frameS, youngestS }: Frames, washoutPerS: number): Portion[] {
  if (frameS === 0) return [{ ageS: youngestS, share: 1 }];
  const portions: Portion[] = [];
  for (let first = 0; first < count;) {
    // Washout shrinks the whole map, so its accuracy is measured against the youngest frame.
    const longestS = Math.min(youngestS + first * frameS, Math.max(first * frameS, 1 / washoutPerS));
    const size = Math.min(count - first, Math.max(3, Math.floor(longestS / frameS)));
    for (const { offset, share } of gaussNodes(size)) {
      const frame = Math.max(0, first + (size - 1) / 2 + offset);
      portions.push({ ageS: youngestS + frame * frameS, share: (share * size) / count });
    }
    first += size;
  }
  return portions;
}
