import { expect, test } from 'vitest';
import {
  agrees,
  compareWithAnalogue,
  detectorPlane,
  focusedBeam,
  photons,
  waterCylinder,
} from '../../../tests/support/forced-detection.js';
import { scratchFolder } from '../../../tests/support/scratch.js';

const scratch = scratchFolder();
const AIR = { sizeMm: [1000, 1000, 1000], material: 'G4_AIR' } as const;
const turned = { axis: [1, 2], angleRad: 0.4 } as const;
const volumes = [
  { name: 'phantom', shape: waterCylinder(scratch, 16, 80, 'G4_CESIUM_IODIDE'), rotation: turned },
  detectorPlane(400, -150, { rotation: { axis: [1, 1, 0], angleRad: 0.3 } }),
];

test.each([
  ['CT', undefined, photons(0.06, focusedBeam(400, 90))],
  ['SPECT', 'isotropic', photons(0.06, { position: { type: 'sphere', radiusMm: 55 } })],
] as const)('each forced component of a %s agrees with an analogue run', async (_, sourceType, source) => {
  const scene = { world: AIR, volumes, sources: [source] };
  const found = await compareWithAnalogue({ scene, sourceType, pixels: 4, forcedEvents: 6e4, analogueEvents: 6e5 });
  expect(found).toHaveLength(4);
  expect(found.filter((component) => !agrees(component))).toEqual([]);
});
