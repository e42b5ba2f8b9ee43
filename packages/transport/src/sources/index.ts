import { InputError, particleCode, type PluginSourceEntry, type Source } from '@postern/kernel';
import { atPointer, jsonPointer } from '@postern/kernel/internal';
import { layOutGps } from './gps.js';
import type { Emission, LaidOutSource, SourceContext } from './laid-out-source.js';
import { layOutPencilBeam } from './pencil/pencil-beam.js';
import { layOutTreatmentPlan } from './pencil/treatment-plan.js';
import { SourceField, SourceHeader } from './source.layout.js';
import { cumulativeShares } from './spectrum.js';

export type { Emission, SourceContext };

export interface SourceTable {
  /** For `samplePrimary`. It holds no address, so it may be copied to any multiple of 8. */
  readonly table: Uint8Array;
  /** By source; nothing for one from a plugin, which is not in the table. */
  readonly emissions: (Emission | undefined)[];
  /** Sentences for the user, such as how many particles a plan stands for. */
  readonly notes: string[];
}

function checkNames(sources: readonly Source[]): void {
  const names = new Set<string>();
  sources.forEach(({ name }, index) => {
    if (names.has(name)) {
      throw new InputError(`Two sources are named "${name}".`, {
        hint: 'Give each source a name of its own.',
        pointer: jsonPointer('sources', index, 'name'),
      });
    }
    names.add(name);
    const fields = ['activityBq', 'startNs', 'halfLifeNs', 'particlesPerEvent', 'backToBack', 'confineTo'];
    const field = [...fields, 'forbiddenVolumes'].find((key) => key in sources[index]);
    if (field !== undefined) {
      throw new InputError(`Unsupported feature: ${field}.`, { pointer: jsonPointer('sources', index, field) });
    }
  });
}

function layOut(source: Exclude<Source, PluginSourceEntry>, context: SourceContext, pointer: string): LaidOutSource {
  switch (source.type) {
    case 'gps':
      return layOutGps(source, context, pointer);
    case 'pencilBeam':
      return layOutPencilBeam(source, pointer);
    case 'treatmentPlan':
      return layOutTreatmentPlan(source, pointer);
  }
}

/** Checks sources that match the schema, reads their files, and lays out the built-in ones for the engine. */
export function buildSourceTable(sources: readonly Source[], context: SourceContext): SourceTable {
  if (sources.length === 0) throw new InputError('There is no source.', { hint: 'Add one.', pointer: '/sources' });
  checkNames(sources);
  const parts = sources.flatMap((source, index) =>
    source.type === 'plugin' ? [] : [{ source, index, ...layOut(source, context, jsonPointer('sources', index)) }],
  );
  const cumulative = cumulativeShares(parts.map(({ source }) => source.intensity ?? 1));
  let bodyAt = SourceHeader.Length + parts.length * SourceField.Length;
  const table = new Float64Array(parts.reduce((length, { body }) => length + body.length, bodyAt));
  table[SourceHeader.SourceCount] = parts.length;

  const emissions = sources.map((): Emission | undefined => undefined);
  parts.forEach(({ source, index, record, body, reach }, place) => {
    const particle = atPointer(jsonPointer('sources', index, 'particle'), () => particleCode(source.particle));
    record[SourceField.Cumulative] = cumulative[place];
    record[SourceField.Particle] = particle;
    record[SourceField.BodyAt] = bodyAt;
    table.set(record, SourceHeader.Length + place * SourceField.Length);
    table.set(body, bodyAt);
    bodyAt += body.length;
    emissions[index] = { particle, ...reach };
  });
  return { table: new Uint8Array(table.buffer), emissions, notes: parts.flatMap(({ notes = [] }) => notes) };
}
