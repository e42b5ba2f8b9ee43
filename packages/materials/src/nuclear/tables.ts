import type { Material } from '../material.js';
import { atomsPerMm3 } from '../number-density.js';
import { Block, Records } from '../photon/block.js';
import { carbonLineShares } from './carbon-line.js';
import { MILLIBARN_PER_FM2, MM2_PER_MILLIBARN } from './constants.js';
import { isotopesOf } from './isotopes.js';
import { addLevelSchemes } from './level-schemes.js';
import { Chart } from './masses.layout.js';
import { likeNucleonsMillibarn, pauliFactor, unlikeNucleonsMillibarn } from './nucleon-nucleon.js';
import type { Nuclide } from './nuclide.js';
import { packShape } from './shape.js';
import { chargedCapture } from './slow-neutrons.js';
import { NuclearConstituent, NuclearGrid, NuclearHeader, NuclearMaterial, TargetRecord } from './tables.layout.js';
import { CHARGED_ENERGIES_MEV, TABLE_NODES, targetTables, type TargetTables } from './target-tables.js';

/** The Fermi energy where a cascade's collisions typically happen, at about half the central density. */
const TYPICAL_FERMI_MEV = 25;

function inMediumTable(): Float32Array {
  return Float32Array.from(
    [likeNucleonsMillibarn, unlikeNucleonsMillibarn].flatMap((free) =>
      CHARGED_ENERGIES_MEV.map((aboveFermiMeV) => {
        const kineticMeV = aboveFermiMeV + TYPICAL_FERMI_MEV;
        // The partner's own motion adds 3/5 of the Fermi energy to that of the collision.
        const freeFm2 = free(kineticMeV + 0.6 * TYPICAL_FERMI_MEV) / MILLIBARN_PER_FM2;
        return freeFm2 * pauliFactor(TYPICAL_FERMI_MEV, kineticMeV);
      }),
    ),
  );
}

function addTarget(block: Block, target: Nuclide, tables: TargetTables): number {
  const record = new Records(1, TargetRecord.Bytes);
  record.setInteger(0, TargetRecord.AtomicNumber, target.atomicNumber);
  record.setInteger(0, TargetRecord.MassNumber, target.massNumber);
  record.setInteger(0, TargetRecord.TotalAt, block.add(tables.total));
  record.setInteger(0, TargetRecord.ElasticAt, block.add(tables.elastic));
  record.setInteger(0, TargetRecord.ElasticAndCaptureAt, block.add(tables.elasticAndCapture));
  const capture = chargedCapture(target);
  if (capture !== undefined) {
    record.setFloat(0, TargetRecord.EjectileShare, capture.share);
    record.setInteger(0, TargetRecord.EjectileAtomicNumber, capture.ejectile.atomicNumber);
    record.setInteger(0, TargetRecord.EjectileMassNumber, capture.ejectile.massNumber);
    record.setFloat(0, TargetRecord.ExcitedShare, capture.excitedShare);
  }
  return block.add(record.view);
}

/** The isotopes of a material, commonest first, so that the engine's search ends early. Weights are for 1 g/cm3. */
function weightedTargets(material: Material): { target: Nuclide; weight: number }[] {
  return material.constituents
    .flatMap((constituent) => {
      const perMillibarn = atomsPerMm3({ ...material, densityGramPerCm3: 1 }, constituent) * MM2_PER_MILLIBARN;
      return isotopesOf(constituent).map((target) => ({ target, weight: Math.fround(perMillibarn * target.share) }));
    })
    .sort((a, b) => b.weight - a.weight);
}

function addScaled(sum: Float64Array, weight: number, values: Float32Array): void {
  for (let node = 0; node < sum.length; node++) sum[node] += weight * values[node];
}

/** The engine's nuclear tables, as tables.layout.ts describes them. It numbers the materials in the order given. */
export function buildNuclearTables(materials: readonly Material[]): Uint8Array {
  const block = new Block();
  const header = new Records(1, NuclearHeader.Materials);
  const records = new Records(materials.length, NuclearMaterial.Bytes);
  block.add(header.view);
  block.add(records.view);
  const shapes = new Int32Array(Chart.Rows + Chart.Columns);
  header.setInteger(0, NuclearHeader.ShapesAt, block.add(shapes));
  header.setInteger(0, NuclearHeader.SchemesAt, addLevelSchemes(block));
  header.setInteger(0, NuclearHeader.InMediumAt, block.add(inMediumTable()));
  header.setInteger(0, NuclearHeader.CarbonLineAt, block.add(carbonLineShares()));
  for (let massNumber = 1; massNumber <= NuclearGrid.ChargedRows; massNumber++) {
    shapes[massNumber] = block.add(packShape(massNumber));
  }

  const targets = new Map<TargetTables, number>();
  const addComposition = (material: Material): { tableAt: number; constituentsAt: number; count: number } => {
    const parts = weightedTargets(material);
    const constituents = new Records(parts.length, NuclearConstituent.Bytes);
    const sum = new Float64Array(TABLE_NODES);
    parts.forEach(({ target, weight }, index) => {
      const tables = targetTables(target);
      const targetAt = targets.get(tables) ?? addTarget(block, target, tables);
      targets.set(tables, targetAt);
      shapes[target.massNumber] ||= block.add(packShape(target.massNumber));
      constituents.setFloat(index, NuclearConstituent.Weight, weight);
      constituents.setInteger(index, NuclearConstituent.TargetAt, targetAt);
      addScaled(sum, weight, tables.total);
    });
    const tableAt = block.add(new Float32Array(sum));
    return { tableAt, constituentsAt: block.add(constituents.view), count: parts.length };
  };

  const compositions = new Map<string, ReturnType<typeof addComposition>>();
  materials.forEach((material, index) => {
    const key = JSON.stringify(material.constituents);
    const composition = compositions.get(key) ?? addComposition(material);
    compositions.set(key, composition);
    records.setDouble(index, NuclearMaterial.Scale, material.densityGramPerCm3);
    records.setInteger(index, NuclearMaterial.TableAt, composition.tableAt);
    records.setInteger(index, NuclearMaterial.ConstituentsAt, composition.constituentsAt);
    records.setInteger(index, NuclearMaterial.ConstituentCount, composition.count);
  });
  return block.bytes();
}
