// The ray caster of fixed forced detection. Positions are in mm from the image's corner, along its axes.
export { reserve } from '../memory';
export { arraysAddress } from './batch';
export { beginCollision, emitCompton, emitEvenly, emitRayleigh, trialsAddress } from './emission';
export { aimAtLattice, startAt, targetsAddress } from './fan';
export { installCompositions, transmitSpectrum } from './spectrum';
export { installSegments, transmit } from './transmission';
export { installAxis, installLabels } from './walk';
