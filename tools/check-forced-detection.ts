// Compares each forced component with an analogue run: npx tsx tools/check-forced-detection.ts folder [factor on events]
// The folder holds the head CT, patient-2mm.mhd, with its tables.
import type { SourceEnergy } from '@postern/kernel';
import * as scenes from '../tests/support/forced-detection.js';
import { voxelPhantom } from '../tests/support/phantom.js';
import { stop } from './reference-table.js';

const folder = process.argv[2] ?? stop('Usage: npx tsx tools/check-forced-detection.ts folder [factor on events]');
const factor = Number(process.argv[3] ?? 1);
const TUBE: SourceEnergy = { type: 'interpolated', energiesMeV: [0.015, 0.04, 0.12], densities: [0, 1, 0] };

const scratch = scenes.toolScratch();
const cylinder = { shape: scenes.waterCylinder(scratch, 50, 200), materials: undefined };
const layers = { resolution: [3, 3, 5], spacingMm: [80, 80, 0.03] } as const;
const foils = voxelPhantom(scratch, layers, ['G4_Pb', 'G4_CESIUM_IODIDE'], (_, __, k) => Math.min(k, 1));
const head = scenes.headCt(folder);
const tube = scenes.photons(1, { ...scenes.focusedBeam(600, 220), energy: TUBE });
const ball = scenes.photons(0.1405, { position: { type: 'sphere', radiusMm: 50, centreMm: [10, 0, -20] } });
const cases = [
  { name: 'CT, water cylinder', ...cylinder, source: tube },
  { name: 'CT, head', ...head, source: tube },
  // No fluorescence gets out of water or tissue.
  { name: 'CT, foils of CsI and lead', shape: foils, materials: undefined, source: tube },
  { name: 'SPECT, water cylinder', ...cylinder, source: ball },
  { name: 'SPECT, head', ...head, source: ball },
];

for (const { name, shape, materials, source } of cases) {
  const world = { sizeMm: [1500, 1500, 1500], material: 'G4_AIR' } as const;
  const volumes = [{ name: 'phantom', shape }, scenes.detectorPlane(500, -250)];
  const events = { forcedEvents: 4e4 * factor, analogueEvents: 1e6 * factor };
  const scene = { materials, world, volumes, sources: [source] };
  const sourceType = source === ball ? 'isotropic' : undefined;
  for (const found of await scenes.compareWithAnalogue({ scene, sourceType, pixels: 6, ...events })) {
    const { component, ratio, error, worstPixel } = found;
    const figures = `${ratio.toFixed(4)} +- ${error.toFixed(4)}, worst of 36 pixels ${worstPixel.toFixed(1)} sigma`;
    console.log(`${scenes.agrees(found) ? 'ok  ' : 'FAIL'} ${name}, ${component}: ${figures}`);
    if (!scenes.agrees(found)) process.exitCode = 1;
  }
}
