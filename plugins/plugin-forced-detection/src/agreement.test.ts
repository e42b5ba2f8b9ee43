import { expect, test } from 'vitest';
import {
  agrees,
  compareWithAnalogue,
  detectorPlane,
  focusedBeam,
  forcedActor,
  outputs,
  photons,
  waterCylinder,
} from '../../../tests/support/forced-detection.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { simulate, sumOf } from '../../../tests/support/simulate.js';

const scratch = scratchFolder();
const AIR = { sizeMm: [1000, 1000, 1000], material: 'G4_AIR' } as const;
const turned = { axis: [1, 2, 3], angleRad: 0.4 } as const;
const volumes = [
  { name: 'phantom', shape: waterCylinder(scratch, 16, 80, 'G4_CESIUM_IODIDE'), rotation: turned },
  detectorPlane(400, -150, { rotation: { axis: [1, 1, 0], angleRad: 0.3 } }),
];

test.each([
  ['CT', undefined, photons(0.06, focusedBeam(400, 90))],
  ['SPECT', 'isotropic', photons(0.06, { position: { type: 'sphere', radiusMm: 55 } })],
] as const)('each forced component of a %s agrees with an analogue run', async (_, sourceType, source) => {
  const scene = { world: AIR, volumes, sources: [source] };
  const found = await compareWithAnalogue({ scene, sourceType, pixels: 4, forcedEvents: 4e4, analogueEvents: 4e5 });
  expect(found).toHaveLength(4);
  expect(found.filter((component) => !agrees(component))).toEqual([]);
});

const activities = { type: 'linear', scaleBq: 1 } as const;
const { image } = waterCylinder(scratch, 5, 30);

test.each([
  ['Tc99m', 2e4, 0.14],
  ['F18', 4e3, 0.511],
])('voxels of %s give the signal of an analogue run, most of it at their line', async (particle, events, lineMeV) => {
  const position = { type: 'voxels', image, activities, cornerMm: [-20, -10, -15] } as const;
  const sources = [photons(1, { particle, position, energy: { type: 'decay' } })];
  const options = { sourceType: 'isotropic', binning: [3, 3], energyBinMeV: 0.01, ...outputs('total') };
  const filters = [{ type: 'particleFilter', options: { particles: ['gamma'] } }];
  const counter = { type: 'FluenceActor', name: 'counter', attachTo: 'plane', save: 'counts.mha', filters };
  const { images } = await simulate({ volumes, sources, actors: [forcedActor(options), counter] }, events);
  const [total, [count]] = [images['total.mha'].values, images['counts.mha'].values];
  expect(Math.abs(sumOf(total) - count)).toBeLessThan(3.5 * Math.sqrt(count));
  expect(total[Math.round(lineMeV / 0.01)] / count).toBeGreaterThan(0.4);
});
