// Attenuates rays that each carry a whole spectrum. One walk gives the mass thickness of each composition.
import { RayArray } from '../../../plugins/plugin-forced-detection/src/rays/batch.layout';
import { ARRAY_BYTES, PACKET_BYTES, read } from './batch';
import { all, minus, plus, times, transmissionAt } from './lanes';
import { enter, sortThicknesses, SPAN } from './walk';

let byLabel: usize = 0;
let worldPair: usize = 0;
let thicknesses: usize = 0;
let compositionCount: usize = 0;
let present: usize = 0;

/**
 * `pairs` has, by label, a density and the address of its composition's vector among `sums`. The last label is the
 * world's. `list` has room for an i32 a composition.
 */
export function installCompositions(pairs: usize, labelCount: i32, sums: usize, count: i32, list: usize): void {
  byLabel = pairs;
  worldPair = pairs + 8 * <usize>(labelCount - 1);
  thicknesses = sums;
  compositionCount = <usize>count;
  present = list;
}

/** Lists four times the index of each composition that the packet meets, and returns the end of the list. */
function measure(at: usize, seesImage: bool): usize {
  memory.fill(thicknesses, 0, PACKET_BYTES * compositionCount);
  let inWorldMm = read(RayArray.LengthMm, at);
  if (seesImage && enter(at)) {
    sortThicknesses(byLabel);
    inWorldMm = minus(inWorldMm, SPAN.lengthMm);
  }
  const world = <usize>load<u32>(worldPair, 4);
  inWorldMm = plus(inWorldMm, read(RayArray.SkippedMm, at));
  v128.store(world, plus(v128.load(world), times(inWorldMm, v128.load32_splat(worldPair))));
  let end = present;
  for (let offset: usize = 0; offset < 4 * compositionCount; offset += 4) {
    store<u32>(end, offset);
    end += 4 * <usize>v128.any_true(v128.load(thicknesses + 4 * offset));
  }
  return end;
}

/**
 * A line is an i32 and f32s: its array among `signals`, what it gives there unattenuated, and its attenuation in each
 * composition at unit density. The arrays must be cleared beforehand.
 */
export function transmitSpectrum(count: i32, seesImage: bool, lines: usize, lineCount: i32, signals: usize): void {
  const lineBytes = 8 + 4 * compositionCount;
  for (let at: usize = 0; at < 4 * <usize>count; at += PACKET_BYTES) {
    const end = measure(at, seesImage);
    for (let line = lines; line < lines + <usize>lineCount * lineBytes; line += lineBytes) {
      let depth = all(0);
      for (let entry = present; entry < end; entry += 4) {
        const offset = <usize>load<u32>(entry);
        depth = plus(depth, times(v128.load(thicknesses + 4 * offset), v128.load32_splat(line + offset, 8)));
      }
      const signal = signals + <usize>load<i32>(line) * ARRAY_BYTES + at;
      v128.store(signal, plus(v128.load(signal), times(v128.load32_splat(line, 4), transmissionAt(depth))));
    }
  }
}
