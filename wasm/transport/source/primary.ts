import { Pdg } from '../../../packages/kernel/src/steps/record.layout';
import { SegmentField, SourceField, SourceHeader } from '../../../packages/transport/src/sources/source.layout';
import { Polarisation, polariseAsSource } from '../optical/polarisation';
import { Track } from '../track';
import { sampleDirection } from './direction';
import { sampleEnergyMeV } from './energy';
import { samplePosition } from './position';
import { sampleSpot } from './spot';
import { drawRecord, integerField } from './table';

/** Draws a source by intensity, and gives the track its particle, energy, position, direction and weight. */
export function samplePrimary(table: usize): void {
  const sourceCount = integerField(table, SourceHeader.SourceCount);
  const source = drawRecord(table + <usize>SourceHeader.Length * 8, sourceCount, SourceField.Length);
  const body = table + <usize>integerField(source, SourceField.BodyAt) * 8;
  Track.particle = integerField(source, SourceField.Particle);
  const spotCount = integerField(source, SourceField.SpotCount);
  if (spotCount > 0) {
    sampleSpot(body, spotCount);
    Polarisation.isSet = false;
    return;
  }
  samplePosition(source);
  sampleDirection(source);
  const segment = drawRecord(body, integerField(source, SourceField.SegmentCount), SegmentField.Length);
  Track.energyMeV = sampleEnergyMeV(segment);
  Track.weight = 1;
  if (Track.particle == Pdg.OpticalPhoton) polariseAsSource(source);
}
