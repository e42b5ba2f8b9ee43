import { InputError, type Frame, type GpsSource } from '@postern/kernel';
import { atPointer, IDENTITY, normalise } from '@postern/kernel/internal';
import { Body } from './body.js';
import { betaSegments, layOutDecay } from './decay.js';
import { writeDirection } from './direction.js';
import type { LaidOutSource, Remarks, SourceContext } from './laid-out-source.js';
import { writeImagePosition, writePosition, type PlacedShape } from './position.js';
import { SourceField } from './source.layout.js';
import { segmentFields, segmentsOf, spanOf } from './spectrum.js';
import { fluenceImage, voxelImage, type VoxelGroup } from './voxels/source-image.js';

const WORLD_FRAME: Frame = { rotation: IDENTITY, translationMm: [0, 0, 0] };
const SIGMAS_IN_FULL_WIDTH = 2 * Math.sqrt(2 * Math.LN2);

function writeEnergy(record: Float64Array, body: Body, source: GpsSource, pointer: string): LaidOutSource['reach'] {
  const { energy, direction } = source;
  if (energy.type === 'decay') {
    if (
      direction.type !== 'iso' ||
      Object.entries(direction).some(([key, value]) => key !== 'type' && value !== undefined)
    ) {
      throw new InputError('A nuclide at rest emits in all directions.', {
        pointer: `${pointer}/direction`,
        hint: 'Give the direction "iso", with no limits.',
      });
    }
    const { particle, decay, at } = atPointer(`${pointer}/particle`, () => layOutDecay(source.particle, body));
    record[SourceField.Decays] = 1;
    record[SourceField.DecayAt] = at;
    return { particle, decay, lowestEnergyMeV: 0, highestEnergyMeV: 0 };
  }
  const segments = atPointer(`${pointer}/energy${energy.type === 'file' ? '/path' : ''}`, () =>
    energy.type === 'beta' ? betaSegments(energy.nuclide) : segmentsOf(energy),
  );
  record[SourceField.SegmentCount] = segments.length;
  record[SourceField.SegmentsAt] = body.add(segmentFields(segments));
  return spanOf(segments);
}

function writeCompanions(
  record: Float64Array,
  { backToBack, particlesPerEvent = 1, energy }: GpsSource,
  pointer: string,
): void {
  const ways = [backToBack !== undefined, particlesPerEvent > 1, energy.type === 'decay'];
  if (ways.filter(Boolean).length > 1) {
    throw new InputError('An event is a pair back to back, several particles, or a decay, but not two of these.', {
      pointer: `${pointer}/${backToBack === undefined ? 'particlesPerEvent' : 'backToBack'}`,
      hint: 'Keep one of them.',
    });
  }
  record[SourceField.Companions] = backToBack === undefined ? particlesPerEvent - 1 : 1;
  record[SourceField.BackToBack] = Number(backToBack !== undefined);
  record[SourceField.AcollinearitySigmaRad] = (backToBack?.acollinearityRad ?? 0) / SIGMAS_IN_FULL_WIDTH;
}

function writeConfinement(
  record: Float64Array,
  body: Body,
  source: GpsSource,
  context: SourceContext,
  pointer: string,
): void {
  const { confineTo, forbiddenVolumes = [] } = source;
  if (confineTo === undefined && forbiddenVolumes.length === 0) return;
  const indexOf = (name: string, field: string): number =>
    atPointer(`${pointer}/${field}`, () => context.indexOf(name));
  const forbidden = Float64Array.from(forbiddenVolumes, (name, index) => indexOf(name, `forbiddenVolumes/${index}`));
  record[SourceField.Confined] = 1;
  record[SourceField.ConfinedTo] = confineTo === undefined ? -1 : indexOf(confineTo, 'confineTo');
  record[SourceField.ForbiddenCount] = forbidden.length;
  record[SourceField.ForbiddenAt] = body.add(forbidden);
}

function writeStarts(
  record: Float64Array,
  source: GpsSource,
  frame: Frame,
  remarks: Remarks,
  pointer: string,
): { shape: PlacedShape; groups?: readonly VoxelGroup[] } {
  const { position = { type: 'point' }, activityBq } = source;
  const at = `${pointer}/position`;
  if (position.type !== 'voxels' && position.type !== 'fluenceImage')
    return { shape: writePosition(record, position, frame, at) };
  if (position.type === 'voxels' && activityBq !== undefined) {
    throw new InputError('A source of voxels has the activity of its voxels.', {
      pointer: `${pointer}/activityBq`,
      hint: 'Leave this one out.',
    });
  }
  const image = position.type === 'voxels' ? voxelImage(position, remarks, at) : fluenceImage(position, remarks, at);
  return { shape: writeImagePosition(record, image, frame), groups: image.groups };
}

export function layOutGps(
  source: GpsSource,
  context: SourceContext,
  remarks: Remarks,
  pointer: string,
): LaidOutSource[] {
  const { attachTo, position, direction } = source;
  const frame =
    attachTo === undefined ? WORLD_FRAME : atPointer(`${pointer}/attachTo`, () => context.frameOf(attachTo));
  const common = new Float64Array(SourceField.Length);
  const { shape, groups = [undefined] } = writeStarts(common, source, frame, remarks, pointer);
  writeDirection(common, direction, frame, shape, `${pointer}/direction`);
  if (source.polarisation?.some(Boolean)) common.set(normalise(source.polarisation), SourceField.PolarisationX);
  writeCompanions(common, source, pointer);
  return groups.map((group) => {
    const [record, body] = [common.slice(), new Body()];
    const reach = writeEnergy(record, body, source, pointer);
    writeConfinement(record, body, source, context, pointer);
    if (group === undefined) return { record, body: body.fields(), reach };
    record[SourceField.VoxelCount] = group.table.count;
    record[SourceField.VoxelsAt] = body.add(group.table.words);
    const activity = { activityBq: group.table.weightSum, levels: group.levels };
    return { record, body: body.fields(), reach, activity: position?.type === 'voxels' ? activity : undefined };
  });
}
