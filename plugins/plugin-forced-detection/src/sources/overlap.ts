// The area that a convex polygon shares with a figure around the origin. A polygon is x and y of each corner in turn.

function areaOf(polygon: readonly number[]): number {
  let twice = 0;
  for (let at = 2; at + 2 < polygon.length; at += 2) {
    twice += (polygon[at] - polygon[0]) * (polygon[at + 3] - polygon[1]);
    twice -= (polygon[at + 1] - polygon[1]) * (polygon[at + 2] - polygon[0]);
  }
  return Math.abs(twice) / 2;
}

/** Keeps the part where sign x coordinate <= 1 (Sutherland and Hodgman, Commun. ACM 17, 32). */
function clipped(polygon: readonly number[], axis: number, sign: number): number[] {
  const kept: number[] = [];
  for (let from = 0; from < polygon.length; from += 2) {
    const to = (from + 2) % polygon.length;
    const [room, nextRoom] = [1 - sign * polygon[from + axis], 1 - sign * polygon[to + axis]];
    if (room >= 0) kept.push(polygon[from], polygon[from + 1]);
    if (room * nextRoom >= 0) continue;
    for (const at of [0, 1])
      kept.push(polygon[from + at] + ((polygon[to + at] - polygon[from + at]) * room) / (room - nextRoom));
  }
  return kept;
}

/** From -1 to 1. */
export function areaInSquare(polygon: readonly number[]): number {
  if (polygon.every((value) => Math.abs(value) <= 1)) return areaOf(polygon);
  return areaOf(clipped(clipped(clipped(clipped(polygon, 0, 1), 0, -1), 1, 1), 1, -1));
}

/** Sums, over the edges, the triangle from the origin to the part inside the circle and the sectors to the rest. */
export function areaInCircle(polygon: readonly number[], radius: number): number {
  if (radius === 0) return 0;
  let [twiceTriangles, sectorsRad, isCut] = [0, 0, false];
  for (let from = 0; from < polygon.length; from += 2) {
    const to = (from + 2) % polygon.length;
    const [x, y] = [polygon[from], polygon[from + 1]];
    const [dx, dy] = [polygon[to] - x, polygon[to + 1] - y];
    const [length2, outward, moment] = [dx * dx + dy * dy, x * dx + y * dy, x * dy - y * dx];
    if (length2 === 0) continue;
    const halfChord = Math.sqrt(Math.max(0, radius * radius * length2 - moment * moment));
    const [enters, leaves] = [-1, 1].map((sign) => Math.min(1, Math.max(0, (sign * halfChord - outward) / length2)));
    const angleRad = (a: number, b: number): number =>
      a === b ? 0 : Math.atan2((b - a) * moment, (x + a * dx) * (x + b * dx) + (y + a * dy) * (y + b * dy));
    twiceTriangles += (leaves - enters) * moment;
    sectorsRad += angleRad(0, enters) + angleRad(leaves, 1);
    isCut ||= leaves > enters;
  }
  // Otherwise the polygon holds all of the circle or none, and rounding must not light a pixel in the dark.
  if (!isCut) return Math.abs(sectorsRad) > Math.PI ? Math.PI * radius * radius : 0;
  return Math.abs(twiceTriangles + radius * radius * sectorsRad) / 2;
}
