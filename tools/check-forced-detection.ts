// Compares each forced component with an analogue run: npx tsx tools/check-forced-detection.ts folder [factor on events]
// The folder holds the head CT, patient-2mm.mhd, with its tables.
import type { SourceEnergy } from '@postern/kernel';
import * as scenes from '../tests/support/forced-detection.js';
import { stop } from './reference-table.js';

const folder = process.argv[2] ?? stop('Usage: npx tsx tools/check-forced-detection.ts folder [factor on events]');
const factor = Number(process.argv[3] ?? 1);
const TUBE: SourceEnergy = { type: 'interpolated', energiesMeV: [0.015, 0.04, 0.12], densities: [0, 1, 0] };

const phantoms = {
  'water cylinder': { shape: scenes.waterCylinder(scenes.toolScratch(), 50, 200), materials: undefined },
  'head CT': scenes.headCt(folder),
};
const modalities = {
  CT: { source: scenes.photons(1, { ...scenes.focusedBeam(600, 220), energy: TUBE }), sourceType: undefined },
  SPECT: {
    source: scenes.photons(0.1405, { position: { type: 'sphere', radiusMm: 50, centreMm: [10, 0, -20] } }),
    sourceType: 'isotropic' as const,
  },
};

for (const [phantom, { shape, materials }] of Object.entries(phantoms)) {
  for (const [modality, { source, sourceType }] of Object.entries(modalities)) {
    const world = { sizeMm: [1500, 1500, 1500], material: 'G4_AIR' } as const;
    const volumes = [{ name: 'phantom', shape }, scenes.detectorPlane(500, -250)];
    const events = { forcedEvents: 4e4 * factor, analogueEvents: 1e6 * factor };
    const scene = { materials, world, volumes, sources: [source] };
    for (const found of await scenes.compareWithAnalogue({ scene, sourceType, pixels: 6, ...events })) {
      const { component, ratio, error, worstPixel } = found;
      const figures = `${ratio.toFixed(4)} +- ${error.toFixed(4)}, worst of 36 pixels ${worstPixel.toFixed(1)} sigma`;
      console.log(`${scenes.agrees(found) ? 'ok  ' : 'FAIL'} ${modality}, ${phantom}, ${component}: ${figures}`);
      if (!scenes.agrees(found)) process.exitCode = 1;
    }
  }
}
