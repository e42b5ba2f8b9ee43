// Attenuation at unit density, computed once for all materials that differ in density only.
import type { Material } from '../material.js';
import { atomsPerMm3 } from '../number-density.js';
import { MM2_PER_BARN, type ProcessesOff } from './cross-sections.js';
import { photonElement } from './element-data.js';
import { elementSegments } from './element-segments.js';
import { commonBounds, type Segments, totalOn } from './segments.js';

export interface Composition {
  /** Most electrons first, so that the engine's search for the atom ends early. Weights are in 1/mm a barn. */
  readonly parts: readonly { readonly atomicNumber: number; readonly weight: number }[];
  /** In 1/mm at 1 g/cm3. */
  readonly attenuation: Segments;
}

const byElement = new Map<string, Segments>();
const byMaterial = new WeakMap<Material, Composition>();

export function segmentsOfElement(atomicNumber: number, off: ProcessesOff = []): Segments {
  const key = [atomicNumber, ...off].join();
  const segments = byElement.get(key) ?? elementSegments(photonElement(atomicNumber), off);
  byElement.set(key, segments);
  return segments;
}

function compose(material: Material): Composition {
  const parts = material.constituents
    .map((constituent) => ({
      atomicNumber: constituent.atomicNumber,
      weight: Math.fround(atomsPerMm3({ ...material, densityGramPerCm3: 1 }, constituent) * MM2_PER_BARN),
    }))
    .sort((a, b) => b.weight * b.atomicNumber - a.weight * a.atomicNumber);
  const elements = parts.map(({ atomicNumber }) => segmentsOfElement(atomicNumber, material.photonProcessesOff));
  const boundsMeV = commonBounds(elements);
  const sum = new Float64Array(2 * (boundsMeV.length - 1));
  parts.forEach(({ weight }, part) => {
    const total = totalOn(boundsMeV, elements[part]);
    for (let i = 0; i < sum.length; i++) sum[i] += weight * total[i];
  });
  return { parts, attenuation: { boundsMeV, lines: [new Float32Array(sum)] } };
}

/** Materials with the same constituents get the same object. */
export function compositionsOf(materials: readonly Material[]): Composition[] {
  const byConstituents = new Map<string, Composition>();
  return materials.map((material) => {
    const key = JSON.stringify([material.constituents, material.photonProcessesOff]);
    const composition = byConstituents.get(key) ?? byMaterial.get(material) ?? compose(material);
    byConstituents.set(key, composition);
    byMaterial.set(material, composition);
    return composition;
  });
}
