import type { RecordColumn, RecordFile, RecordLayout } from '@postern/sdk';
import type { Component, ForcedPoint } from './forced-points.js';
import { fluorescingElement } from './rays/atoms.js';
import type { Rays } from './rays/rays.js';

const PROCESSES: Readonly<Record<Component, string>> = {
  primary: 'IsotropicPrimary',
  compton: 'compt',
  rayleigh: 'Rayl',
  fluorescence: 'phot',
};

const columns = (type: RecordColumn['type'], ...names: string[]): RecordColumn[] =>
  names.map((name) => ({ name, type }));

export const POINT_LAYOUT: RecordLayout = {
  name: 'PhaseSpace',
  columns: [
    ...columns('float64', 'Ekine', 'Weight', 'X', 'Y', 'Z', 'dX', 'dY', 'dZ'),
    ...columns('int32', 'EventID'),
    { name: 'ProductionProcessStep', type: 'string', maxBytes: PROCESSES.primary.length },
    ...columns('float64', 'TotalContribution'),
    ...columns('int32', 'MaterialZ', 'Order'),
  ],
};

/** A record of each forced point. */
export class PointRecords {
  private order = 0;

  constructor(
    private readonly file: RecordFile,
    private readonly rays: Rays,
  ) {}

  beginEvent(): void {
    this.order = 0;
  }

  /** Just after its rays were cast. */
  add(point: ForcedPoint, contribution: number): void {
    const { component, energyMeV, weight, x, y, z, direction, material, particle } = point;
    const atomicNumber =
      component === 'fluorescence' ? fluorescingElement(material, energyMeV) : this.rays.atomicNumber;
    const kind = [particle.event, PROCESSES[component]];
    this.file.add([energyMeV, weight, x, y, z, ...direction, ...kind, contribution, atomicNumber, ++this.order]);
  }
}
