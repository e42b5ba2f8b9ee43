import { InputError, nuclideCode, particleCode, type InterpolatedSpectrum } from '@postern/kernel';
import { Pdg } from '@postern/kernel/internal';
import { betaSpectrum, buildAtomTable, decayScheme, photonElement } from '@postern/materials/internal';
import type { DecayScheme, DecayStep } from '@postern/materials/internal';
import type { Body } from './body.js';
import type { Emission } from './laid-out-source.js';
import { LevelField, SegmentField, StepField } from './source.layout.js';
import { cumulativeShares, segmentFields, segmentsOf, type Segment } from './spectrum.js';
import { SECOND_NS } from './time/rate.js';

function stepSegments({ z, particle, keV = 0, shape }: DecayStep, massNumber: number): Segment[] {
  if (shape === undefined) return segmentsOf({ type: 'mono', energyMeV: keV / 1e3 });
  const branch = { atomicNumber: z, massNumber, isPositron: particle === 'e+', endPointMeV: keV / 1e3, shape };
  const spectrum: InterpolatedSpectrum = { type: 'interpolated', ...betaSpectrum(branch) };
  return segmentsOf(spectrum);
}

/** The spectrum of a nuclide's electrons or positrons, over all its beta branches. */
export function betaSegments(nuclide: string): Segment[] {
  const { a, levels } = decayScheme(nuclide);
  const branches = levels[0].steps.filter(({ shape }) => shape !== undefined);
  if (new Set(branches.map(({ particle }) => particle)).size !== 1) {
    throw new InputError(`${nuclide} has no single beta spectrum.`, { hint: 'Use the nuclide itself, at rest.' });
  }
  return branches.flatMap((branch) => {
    const segments = stepSegments(branch, a);
    const sum = segments.reduce((partial, { weight }) => partial + weight, 0);
    return segments.map((segment) => ({ ...segment, weight: (branch.chance * segment.weight) / sum }));
  });
}

export interface LaidOutDecay {
  /** The PDG code of the nuclide's ground state, by which filters know it. */
  readonly particle: number;
  readonly decay: Emission['decay'];
  /** Of the parent's level, in the body. */
  readonly at: number;
}

function writeStep(fields: Float64Array, step: DecayStep, scheme: DecayScheme, body: Body): void {
  fields[StepField.Shell] = step.shell ?? -1;
  fields[StepField.OuterMeV] = (step.outerKeV ?? 0) / 1e3;
  if (step.particle === undefined) return;
  const spectrum = segmentFields(stepSegments(step, scheme.a));
  fields[StepField.Particle] = particleCode(step.particle);
  fields[StepField.SegmentsAt] = body.add(spectrum);
  fields[StepField.SegmentCount] = spectrum.length / SegmentField.Length;
}

/** No X-ray or Auger electron has more than the binding energy of the K shell. */
function relaxationProducts(atomicNumber: number): [number, number][] {
  return [Pdg.Photon, Pdg.Electron].map((particle) => [particle, photonElement(atomicNumber).shells[0].bindingMeV]);
}

/** Adds a nuclide's decay scheme to a body, with the tables by which its daughters' atoms relax. */
export function layOutDecay(nuclide: string, body: Body): LaidOutDecay {
  const scheme = decayScheme(nuclide);
  const levels = scheme.levels.map(
    ({ steps }) => new Float64Array(LevelField.Length + steps.length * StepField.Length),
  );
  const levelsAt = levels.map((fields) => body.add(fields));
  const daughters = new Set(scheme.levels[0].steps.map(({ z }) => z));
  const atomsAt = new Map([...daughters].map((z) => [z, body.add(buildAtomTable(z, true))]));
  scheme.levels.forEach(({ halfLifeS = 0, steps }, index) => {
    levels[index][LevelField.MeanLifeNs] = (halfLifeS * SECOND_NS) / Math.LN2;
    levels[index][LevelField.StepCount] = steps.length;
    const cumulative = cumulativeShares(steps.map(({ chance }) => chance));
    steps.forEach((step, place) => {
      const fields = levels[index].subarray(LevelField.Length + place * StepField.Length);
      fields[StepField.Cumulative] = cumulative[place];
      fields[StepField.NextAt] = step.next === undefined ? -1 : levelsAt[step.next];
      fields[StepField.AtomAt] = atomsAt.get(step.z) ?? NaN;
      writeStep(fields, step, scheme, body);
    });
  });
  const particle = nuclideCode({ atomicNumber: scheme.z, massNumber: scheme.a });
  const products = scheme.levels.flatMap(({ steps }) =>
    steps.flatMap(({ particle: name, keV = 0, z, shell }): [number, number][] => [
      ...(name === undefined ? [] : [[particleCode(name), keV / 1e3] as [number, number]]),
      ...(shell === undefined ? [] : relaxationProducts(z)),
    ]),
  );
  return { particle, decay: { halfLifeNs: scheme.halfLifeS * SECOND_NS, products }, at: levelsAt[0] };
}
