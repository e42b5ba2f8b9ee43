export { atPointer, InputError, isInputError, type InputErrorDetails, type SourceLocation } from './errors.js';
export { option, type Dimension, type Option, type Options, type OptionValues } from './options/option.js';
export {
  GENERIC_ION,
  isGenericIon,
  nuclideCode,
  nuclideOf,
  particleCode,
  particleName,
  type Nuclide,
} from './particles.js';
export { suggestName } from './suggest.js';
export { copyOf, frameOf, isWithin } from './placement/frames.js';
export type * from './simulation/placement.js';
export type * from './simulation/simulation.js';
export type { Overlap } from './simulation/overlap.js';
export type * from './simulation/solids.js';
export type * from './simulation/source.js';
export type * from './simulation/source-activity.js';
export type * from './simulation/volume.js';
export type { OwnCommands, TypeDescription, TypeLookup } from './type-lookup.js';
export type { Frame, ImageGeometry, Matrix3, Vector3 } from './vector.js';
export type * from './contract/actor.js';
export type * from './contract/files.js';
export type * from './contract/probe.js';
export type * from './contract/scene.js';
export type * from './contract/source.js';
export type * from './contract/step.js';
export type * from './contract/tally.js';
