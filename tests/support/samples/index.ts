// A sample of every format that Postern reads. One that is listed here is tested in every variant, and fuzzed.
import { BINARY_IMAGE_SAMPLES, HISTOGRAM_IMAGE_SAMPLE, TEXT_IMAGE_SAMPLES } from './images.js';
import { MATERIAL_SAMPLES, OPTICAL_SAMPLE } from './materials.js';
import { BINARY_STL, MESH_SAMPLES } from './meshes.js';
import { IAEA_HEADER_SAMPLE, RECORD_SAMPLES } from './records.js';
import type { Sample, TextSample } from './sample.js';
import { SET_UP_SAMPLES, SIMULATION_SAMPLES } from './simulations.js';
import { TABLE_SAMPLES } from './tables.js';

export const TEXT_SAMPLES: readonly TextSample[] = [
  ...SIMULATION_SAMPLES,
  ...MATERIAL_SAMPLES,
  OPTICAL_SAMPLE,
  ...TABLE_SAMPLES,
  ...TEXT_IMAGE_SAMPLES,
  HISTOGRAM_IMAGE_SAMPLE,
  ...MESH_SAMPLES,
  IAEA_HEADER_SAMPLE,
];

export const SAMPLES: readonly Sample[] = [
  ...TEXT_SAMPLES,
  ...BINARY_IMAGE_SAMPLES,
  BINARY_STL,
  ...RECORD_SAMPLES,
  ...SET_UP_SAMPLES,
];
