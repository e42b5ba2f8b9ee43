import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openRootFile, readImage } from '@postern/formats';
import { ROOT } from './command.js';

export const MISHAP_PLUGINS = `dose,let,histograms,phase-space,${join(ROOT, 'tests/fixtures/mishap-plugin.js')}`;

/** Protons in water, scored as sums, uncertainties, quotients, histograms and records. */
export function writeLongRun(folder: string, primaries: number, ...moreLines: string[]): string {
  const actor = (type: string, name: string, file: string, ...commands: string[]): string[] => [
    `/gate/actor/addActor ${type} ${name}`,
    ...['attachTo water', `save output/${file}`, ...commands].map((command) => `/gate/actor/${name}/${command}`),
  ];
  const lines = [
    '/gate/world/daughters/name water',
    '/gate/world/daughters/insert box',
    ...['X', 'Y', 'Z'].map((axis) => `/gate/water/geometry/set${axis}Length 50 mm`),
    '/gate/water/setMaterial G4_WATER',
    '/gate/physics/addPhysicsList QGSP_BIC',
    ...actor('DoseActor', 'dose', 'dose.mhd', 'setResolution 20 20 20', 'enableUncertaintyDose true'),
    ...actor('LETActor', 'let', 'let.mhd', 'setResolution 1 1 20'),
    ...actor('EnergySpectrumActor', 'spectrum', 'spectrum.root', 'saveAsText false'),
    ...actor('PhaseSpaceActor', 'space', 'space.npy', 'storeSecondaries true'),
    ...moreLines,
    '/gate/run/initialize',
    '/gate/source/addSource beam gps',
    ...['particle proton', 'energy 60 MeV', 'centre 0 0 -30 mm', 'direction 0 0 1'].map(
      (command) => `/gate/source/beam/gps/${command}`,
    ),
    `/gate/application/setTotalNumberOfPrimaries ${primaries}`,
    '/gate/application/start',
  ];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'main.mac'), lines.join('\n'));
  return folder;
}

export function outputsIn(folder: string): string[] {
  return readdirSync(join(folder, 'output')).filter((name) => !/^\.|postern|provenance|\.raw$/.test(name));
}

/** Throws if the file is not whole. */
export function valuesOf(path: string): ArrayLike<number> {
  if (path.endsWith('.mhd')) return readImage(path).values;
  if (!path.endsWith('.root')) return readFileSync(path);
  const file = openRootFile(path);
  try {
    return file.list().flatMap(({ name }) => [...file.histogram(name).contents]);
  } finally {
    file.close();
  }
}

/** Sums to the rounding of 32-bit floats; all else byte for byte. */
export function assertSameOutputs(folder: string, reference: string): void {
  assert.deepEqual(outputsIn(folder), outputsIn(reference));
  for (const name of outputsIn(reference)) {
    const [got, wanted] = [folder, reference].map((each) => valuesOf(join(each, 'output', name)));
    assert.equal(got.length, wanted.length, name);
    for (let at = 0; at < wanted.length; at++) {
      if (!(Math.abs(got[at] - wanted[at]) <= 2 ** -23 * Math.abs(wanted[at]))) {
        assert.fail(`Value ${at} of ${name} is ${got[at]}, not ${wanted[at]}.`);
      }
    }
  }
}
