import type { Material } from '../material.js';
import { buildAtomTable } from './atom-table.js';
import { Block, Records } from './block.js';
import { type Composition, compositionsOf } from './composition.js';
import { packRows } from './segments.js';
import { PhotonConstituent, PhotonHeader, PhotonMaterial } from './tables.layout.js';

export interface PhotonSettings {
  /** Whether K and L vacancies emit photons and Auger electrons. Otherwise their energy stays on the spot. */
  readonly fluorescence: boolean;
}

/**
 * The engine's photon tables, as tables.layout.ts describes them. It numbers the materials in the order given. All must
 * have the same processes off.
 */
export function buildPhotonTables(materials: readonly Material[], settings: PhotonSettings): Uint8Array {
  const block = new Block();
  const directory = new Int32Array((PhotonHeader.Materials - PhotonHeader.Elements) / Int32Array.BYTES_PER_ELEMENT);
  const records = new Records(materials.length, PhotonMaterial.Bytes);
  block.add(directory);
  block.add(records.view);

  const addComposition = ({ parts, attenuation }: Composition): { rows: number; constituents: number } => {
    const constituents = new Records(parts.length, PhotonConstituent.Bytes);
    parts.forEach(({ atomicNumber, weight }, index) => {
      directory[atomicNumber] ||= block.add(
        buildAtomTable(atomicNumber, settings.fluorescence, materials[0].photonProcessesOff),
      );
      constituents.setFloat(index, PhotonConstituent.Weight, weight);
      constituents.setInteger(index, PhotonConstituent.ElementAt, directory[atomicNumber]);
    });
    return { rows: block.add(packRows(attenuation)), constituents: block.add(constituents.view) };
  };

  const added = new Map<Composition, ReturnType<typeof addComposition>>();
  compositionsOf(materials).forEach((composition, index) => {
    const offsets = added.get(composition) ?? addComposition(composition);
    added.set(composition, offsets);
    records.setDouble(index, PhotonMaterial.Scale, materials[index].densityGramPerCm3);
    records.setInteger(index, PhotonMaterial.RowsAt, offsets.rows);
    records.setInteger(index, PhotonMaterial.ConstituentsAt, offsets.constituents);
    records.setInteger(index, PhotonMaterial.ConstituentCount, composition.parts.length);
  });
  return block.bytes();
}
