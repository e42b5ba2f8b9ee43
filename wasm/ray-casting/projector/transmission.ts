// Attenuates rays that each have their own energy.
import { EnergyIndex, RayArray } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';
import { addressOf, PACKET_BYTES, read, write } from './batch';
import { firsts, minus, pairsAt, plus, seconds, times, transmissionAt } from './lanes';
import { enter, opticalDepths, SPAN } from './walk';

/** The host fills a segment's row of pairs, by label: the attenuation at its start in 1/mm, and its rise. */
declare function fillRow(segment: i32): void;

let firstSegments: usize = 0;
let bounds: usize = 0;
let rows: usize = 0;
let rowBytes: usize = 0;
let filled: usize = 0;
const FRACTIONS: usize = memory.data(16, 16);

/**
 * `boundsMeV` are f32, and end in Infinity. `index` has an i32 for each value of the leading bits of an energy: the
 * first segment that it may lie in. `flags` has a zero byte for each segment. The last label is the world's.
 */
export function installSegments(index: usize, boundsMeV: usize, table: usize, labelCount: i32, flags: usize): void {
  firstSegments = index;
  bounds = boundsMeV;
  rows = table;
  rowBytes = 8 * <usize>labelCount;
  filled = flags;
}

/** Rows are filled on first use, since few energies occur and an image may have thousands of materials. */
// @inline
function rowOf(at: usize, laneBytes: usize): usize {
  const energyMeV = load<f32>(addressOf(RayArray.EnergyMeV, at) + laneBytes);
  const leadingBits = (reinterpret<u32>(energyMeV) & 0x7fffffff) >> EnergyIndex.DroppedBits;
  let segment = <usize>load<i32>(firstSegments + 4 * leadingBits);
  while (energyMeV > 0 && energyMeV >= load<f32>(bounds + 4 * segment, 4)) segment++;
  const lowMeV = load<f32>(bounds + 4 * segment);
  const fraction = (energyMeV - lowMeV) / (load<f32>(bounds + 4 * segment, 4) - lowMeV);
  store<f32>(FRACTIONS + laneBytes, fraction > 0 ? fraction : 0);
  if (load<u8>(filled + segment) == 0) {
    fillRow(<i32>segment);
    store<u8>(filled + segment, 1);
  }
  return rows + segment * rowBytes;
}

/**
 * Multiplies each weight by the transmission along its ray. With `stopsAtExit`, a ray ends where it leaves the image,
 * or at its start if it misses, and its length is cut to that.
 */
export function transmit(count: i32, stopsAtExit: bool): void {
  const world = rowBytes - 8;
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const row0 = rowOf(at, 0);
    const row1 = rowOf(at, 4);
    const row2 = rowOf(at, 8);
    const row3 = rowOf(at, 12);
    const fraction = v128.load(FRACTIONS);
    const inImage = enter(at) ? opticalDepths(row0, row1, row2, row3, fraction) : f32x4.splat(0);
    if (stopsAtExit) write(RayArray.LengthMm, at, plus(SPAN.fromMm, SPAN.lengthMm));
    const low = pairsAt(row0 + world, row1 + world);
    const high = pairsAt(row2 + world, row3 + world);
    const worldPerMm = plus(firsts(low, high), times(fraction, seconds(low, high)));
    const depth = plus(inImage, times(worldPerMm, minus(read(RayArray.LengthMm, at), SPAN.lengthMm)));
    write(RayArray.Weight, at, times(read(RayArray.Weight, at), transmissionAt(depth)));
  }
}
