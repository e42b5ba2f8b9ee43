// Scenes for forced detection, and its comparison with an analogue run.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ActorEntry, GpsSource, ImageShape, Simulation, Vector3, Volume } from '@postern/kernel';
import { voxelPhantom } from './phantom.js';
import type { Scratch } from './scratch.js';
import { box, simulate, sumOf } from './simulate.js';

export function forcedActor(options: Record<string, unknown>, rest: Partial<ActorEntry> = {}): ActorEntry {
  return { type: 'FixedForcedDetectionActor', name: 'forced', options: { detector: 'plane', ...options }, ...rest };
}

/** Has each of these outputs saved under its own name. */
export function outputs(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `${name}.mha`]));
}

export function detectorPlane(sideMm: number, zMm: number, rest: Partial<Volume> = {}): Volume {
  return box('plane', 'G4_Galactic', [sideMm, sideMm, 1e-6], { translationMm: [0, 0, zMm], ...rest });
}

export function photons(energyMeV: number, rest: Partial<GpsSource> = {}): GpsSource {
  const energy = { type: 'mono', energyMeV } as const;
  return { type: 'gps', name: 'source', particle: 'gamma', direction: { type: 'iso' }, energy, ...rest };
}

/** From a focus on the z axis, lighting a square of this side in the plane z = 0. */
export function focusedBeam(focusZMm: number, fieldMm: number): Pick<GpsSource, 'position' | 'direction'> {
  const halfMm = (fieldMm / 2) * (50 / focusZMm);
  return {
    position: { type: 'rectangle', halfSizeMm: [halfMm, halfMm], centreMm: [0, 0, focusZMm + 50] },
    direction: { type: 'focused', pointMm: [0, 0, focusZMm] },
  };
}

/** A cylinder of water along y, in air, that fills a cube of voxels. A rod of another material may lie off its axis. */
export function waterCylinder(scratch: Scratch, voxels: number, diameterMm: number, rod = 'G4_WATER'): ImageShape {
  const sideMm = diameterMm / voxels;
  const geometry = { resolution: [voxels, voxels, voxels] as Vector3, spacingMm: [sideMm, sideMm, sideMm] as Vector3 };
  return voxelPhantom(scratch, geometry, ['G4_AIR', 'G4_WATER', rod], (i, _, k) => {
    const [x, z] = [i, k].map((index) => (2 * index + 1) / voxels - 1);
    return Math.hypot(x, z) > 1 ? 0 : Math.hypot(x - 0.3, z + 0.6) < 0.2 ? 2 : 1;
  });
}

export interface Agreement {
  readonly component: string;
  /** Forced over analogue, for the whole detector, and its standard error. */
  readonly ratio: number;
  readonly error: number;
  /** The largest difference in a pixel, in standard errors. */
  readonly worstPixel: number;
}

export interface Comparison {
  readonly scene: Partial<Simulation>;
  readonly sourceType?: 'isotropic';
  readonly pixels: number;
  readonly forcedEvents: number;
  readonly analogueEvents: number;
}

const PROCESSES = { compton: 'compt', rayleigh: 'Rayl', fluorescence: 'phot' };

async function analogueCounts({ scene, pixels, analogueEvents }: Comparison): Promise<Record<string, number[]>> {
  const options = { resolution: [pixels, pixels, 1], scatter: true, byProcess: 'by' };
  const actors = [
    { type: 'ScatterOrderTrackInformationActor', name: 'orders' },
    { type: 'FluenceActor', name: 'fluence', attachTo: 'plane', save: 'all.mhd', options },
  ];
  const filters = [{ type: 'particleFilter', options: { particles: ['gamma'] } }];
  const { images } = await simulate(
    { ...scene, seed: 2, actors: [actors[0], { ...actors[1], filters }] },
    analogueEvents,
  );
  const scatter = images['all-scatter.mhd'].values;
  const byProcess = Object.entries(PROCESSES).map(([name, process]) => [name, [...images[`by_${process}.mhd`].values]]);
  return {
    primary: Array.from(images['all.mhd'].values, (all, at) => all - scatter[at]),
    ...Object.fromEntries(byProcess),
  };
}

/** Of each component of which the analogue run counts at least 100 photons. */
export async function compareWithAnalogue(comparison: Comparison): Promise<Agreement[]> {
  const { scene, sourceType, pixels, forcedEvents, analogueEvents } = comparison;
  const forced = [...Object.keys(PROCESSES), ...(sourceType === undefined ? [] : ['isotropicPrimary'])];
  // An actor whose one pixel is the whole detector gives the error of the sum: those of pixels are correlated.
  const actors = [pixels, 1].map((count) => {
    const paths = Object.fromEntries(forced.map((name) => [name, `${count}${name}.mha`]));
    const rays = count === 1 ? pixels : 1;
    const options = { ...paths, sourceType, resolution: [count, count], binning: [rays, rays], uncertainty: true };
    return forcedActor(options, { name: `forced${count}` });
  });
  const cast = forcedActor({ resolution: [pixels, pixels], binning: [60, 60], ...outputs('primary') });
  const { images } = await simulate({ ...scene, actors: sourceType ? actors : [...actors, cast] }, forcedEvents);
  const scale = analogueEvents / forcedEvents;
  return Object.entries(await analogueCounts(comparison)).flatMap(([component, analogue]) => {
    if (sumOf(analogue) < 100) return [];
    const name = component === 'primary' ? 'isotropicPrimary' : component;
    const read = (count: number, suffix = ''): number[] | undefined => {
      const image = images[`${count}${name}${suffix}.mha`];
      return image && Array.from(image.values);
    };
    const sums = read(pixels) ?? Array.from(images['primary.mha'].values);
    const errors = read(pixels, '-Uncertainty');
    const deviates = sums.map((sum, at) => {
      const expected = scale * sum;
      return Math.abs(expected - analogue[at]) / Math.sqrt(1 + expected + (expected * (errors?.[at] ?? 0)) ** 2);
    });
    const error = Math.hypot(read(1, '-Uncertainty')?.[0] ?? 0, 1 / Math.sqrt(sumOf(analogue)));
    const ratio = (scale * sumOf(read(1) ?? sums)) / sumOf(analogue);
    return [{ component, ratio, error, worstPixel: Math.max(...deviates) }];
  });
}

export function agrees({ ratio, error, worstPixel }: Agreement): boolean {
  return Math.abs(ratio - 1) < 3.5 * error && worstPixel < 4;
}

/** The head CT of GATE's examples, from a folder with patient-2mm.mhd and the tables that GATE made for it. */
export function headCt(folder: string): { shape: ImageShape; materials: Simulation['materials'] } {
  const [image, hounsfieldTable, database] = ['2mm.mhd', 'HU2mat.txt', 'HUmaterials.db'].map((end) =>
    join(folder, `patient-${end}`),
  );
  return { shape: { type: 'image', image, hounsfieldTable }, materials: { databases: [database] } };
}

/** A temporary folder for a tool, which lasts as long as the process. */
export function toolScratch(): Scratch {
  const folder = mkdtempSync(join(tmpdir(), 'postern-tool-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const path = (name: string): string => join(folder, name);
  return { path, write: (name, content) => (writeFileSync(path(name), content), path(name)) };
}
