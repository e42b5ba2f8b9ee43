import type { Frame, GpsSource } from '@postern/kernel';
import { atPointer, IDENTITY, normalise } from '@postern/kernel/internal';
import { writeDirection } from './direction.js';
import type { LaidOutSource, SourceContext } from './laid-out-source.js';
import { writePosition } from './position.js';
import { SegmentField, SourceField } from './source.layout.js';
import { segmentsOf, spanOf, writeSegments } from './spectrum.js';

const WORLD_FRAME: Frame = { rotation: IDENTITY, translationMm: [0, 0, 0] };

export function layOutGps(source: GpsSource, context: SourceContext, pointer: string): LaidOutSource {
  const { attachTo, position, direction, energy } = source;
  const segments = atPointer(`${pointer}/energy${energy.type === 'file' ? '/path' : ''}`, () => segmentsOf(energy));
  const frame =
    attachTo === undefined ? WORLD_FRAME : atPointer(`${pointer}/attachTo`, () => context.frameOf(attachTo));
  const record = new Float64Array(SourceField.Length);
  const shape = writePosition(record, position ?? { type: 'point' }, frame, `${pointer}/position`);
  writeDirection(record, direction, frame, shape, `${pointer}/direction`);
  if (source.polarisation?.some(Boolean)) record.set(normalise(source.polarisation), SourceField.PolarisationX);
  record[SourceField.SegmentCount] = segments.length;
  const body = new Float64Array(segments.length * SegmentField.Length);
  writeSegments(body, segments);
  return { record, body, reach: { ...spanOf(segments), centreMm: shape.centreMm } };
}
