// A nuclide's decay, level by level, so the particles of one cascade come together. Their directions are independent.
import { Pdg } from '../../../packages/kernel/src/steps/record.layout';
import { LOWEST_ENERGY_MEV } from '../../../packages/materials/src/constants';
import { LevelField, SegmentField, StepField } from '../../../packages/transport/src/sources/source.layout';
import { sampleIsotropic } from '../direction';
import { relaxShell } from '../photon/relaxation';
import { shellAt } from '../photon/tables';
import { emitTurned } from '../products';
import { randomExponential } from '../random';
import { Track } from '../track';
import { sampleEnergyMeV } from './energy';
import { drawRecord, field, integerField, partAt } from './table';

function emitAnyWay(particle: i32, energyMeV: f64): void {
  sampleIsotropic();
  emitTurned(particle, energyMeV);
}

/** What the outer shells give off goes to electrons that are too slow to move, since the nuclide takes no step. */
function emitSlowElectrons(energyMeV: f64): void {
  const count = <i32>(energyMeV / LOWEST_ENERGY_MEV) + 1;
  for (let index = 0; index < count; index++) emitAnyWay(Pdg.Electron, energyMeV / <f64>count);
}

/** Waits out a level's life, and adds what one way out of it emits to the products. Returns the next level, or 0. */
export function leaveLevel(body: usize, level: usize): usize {
  const meanLifeNs = field(level, LevelField.MeanLifeNs);
  if (meanLifeNs > 0) Track.timeNs += meanLifeNs * randomExponential();
  const steps = level + <usize>LevelField.Length * 8;
  const step = drawRecord(steps, integerField(level, LevelField.StepCount), StepField.Length);
  const segmentCount = integerField(step, StepField.SegmentCount);
  if (segmentCount > 0) {
    const segment = drawRecord(partAt(body, step, StepField.SegmentsAt), segmentCount, SegmentField.Length);
    emitAnyWay(integerField(step, StepField.Particle), sampleEnergyMeV(segment));
  }
  Track.depositMeV = field(step, StepField.OuterMeV);
  const shell = integerField(step, StepField.Shell);
  if (shell >= 0) {
    const atom = partAt(body, step, StepField.AtomAt);
    relaxShell(atom, shellAt(atom, shell));
  }
  if (Track.depositMeV > 0) emitSlowElectrons(Track.depositMeV);
  Track.depositMeV = 0;
  return field(step, StepField.NextAt) < 0 ? 0 : partAt(body, step, StepField.NextAt);
}
