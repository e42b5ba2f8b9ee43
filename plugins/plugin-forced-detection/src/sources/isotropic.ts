import { InputError, type ActorSetup, type SourceSettings } from '@postern/sdk';

/** People round pi, as in "3.14 rad". */
const ROUNDING_RAD = 0.005;

function flawOf(entry: SourceSettings['entry']): string | undefined {
  if (entry.type !== 'gps') return 'is no general particle source or voxel source';
  const { direction } = entry;
  if (direction.type !== 'iso') return `has a direction of the type "${direction.type}"`;
  const { minThetaRad = 0, maxThetaRad = Math.PI, minPhiRad = 0, maxPhiRad = 2 * Math.PI } = direction;
  const lackingRad = [Math.PI - Math.abs(maxThetaRad - minThetaRad), 2 * Math.PI - Math.abs(maxPhiRad - minPhiRad)];
  return Math.max(...lackingRad) > ROUNDING_RAD ? 'emits into a part of the sphere only' : undefined;
}

/** A forced emission has the same chance in every direction, so the sources must too. */
export function checkIsotropic({ sources }: Pick<ActorSetup, 'sources'>): void {
  for (const { entry } of sources) {
    const flaw = flawOf(entry);
    if (flaw === undefined) continue;
    throw new InputError(`Emissions are forced as isotropic, but the source "${entry.name}" ${flaw}.`, {
      pointer: '/options/sourceType',
      hint: 'Give it the angular type iso, without bounds on theta and phi. Forcing makes such bounds needless.',
    });
  }
}
