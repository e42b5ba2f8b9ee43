import { InputError, particleCode, type PluginSourceEntry, type Source } from '@postern/kernel';
import { atPointer, jsonPointer, perAxis, scale } from '@postern/kernel/internal';
import { layOutGps } from './gps.js';
import type { Emission, LaidOutSource, Remarks, SourceContext } from './laid-out-source.js';
import { layOutPencilBeam } from './pencil/pencil-beam.js';
import { layOutTreatmentPlan } from './pencil/treatment-plan.js';
import { SourceField, SourceHeader } from './source.layout.js';
import { cumulativeShares } from './spectrum.js';

export type { Emission, SourceContext };

export interface SourceTable {
  /** For the engine. It holds no address, so it may be copied to any multiple of 8. */
  readonly table: Uint8Array;
  /** In the table's order, each with the index of its source. */
  readonly records: readonly (Pick<LaidOutSource, 'activity'> & { readonly source: number })[];
  /** By source. */
  readonly remarks: readonly Remarks[];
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
  });
}

function layOut(
  source: Exclude<Source, PluginSourceEntry>,
  context: SourceContext,
  remarks: Remarks,
  pointer: string,
): LaidOutSource[] {
  switch (source.type) {
    case 'gps':
      return layOutGps(source, context, remarks, pointer);
    case 'pencilBeam':
      return [layOutPencilBeam(source, pointer)];
    case 'treatmentPlan':
      return [layOutTreatmentPlan(source, pointer)];
  }
}

/** Sets how often the engine draws each record, when it is not told which. */
export function writeChances(table: Uint8Array, weights: readonly number[]): void {
  const fields = new Float64Array(table.buffer);
  cumulativeShares(weights).forEach((share, place) => {
    fields[SourceHeader.Length + place * SourceField.Length + SourceField.Cumulative] = share;
  });
}

/** Checks sources that match the schema, reads their files, and lays out the built-in ones for the engine. */
export function buildSourceTable(sources: readonly Source[], context: SourceContext): SourceTable {
  if (sources.length === 0) throw new InputError('There is no source.', { hint: 'Add one.', pointer: '/sources' });
  checkNames(sources);
  const remarks = sources.map((): Remarks => ({ inputs: [], notes: [], warnings: [] }));
  const parts = sources.flatMap((source, index) =>
    source.type === 'plugin'
      ? []
      : layOut(source, context, remarks[index], jsonPointer('sources', index)).map((part) => ({
          source,
          index,
          ...part,
        })),
  );
  let bodyAt = SourceHeader.Length + parts.length * SourceField.Length;
  const fields = new Float64Array(parts.reduce((length, { body }) => length + body.length, bodyAt));
  fields[SourceHeader.SourceCount] = parts.length;
  fields.set(scale(context.worldSizeMm ?? perAxis(() => Number.MAX_VALUE), 0.5), SourceHeader.WorldHalfMm);

  const emissions = sources.map((): Emission | undefined => undefined);
  parts.forEach(({ source, index, record, body, reach }, place) => {
    const recordAt = SourceHeader.Length + place * SourceField.Length;
    const particle =
      reach.particle ?? atPointer(jsonPointer('sources', index, 'particle'), () => particleCode(source.particle));
    record[SourceField.Particle] = particle;
    record[SourceField.Entry] = index;
    record[SourceField.BodyOffset] = bodyAt - recordAt;
    fields.set(record, recordAt);
    fields.set(body, bodyAt);
    bodyAt += body.length;
    emissions[index] = { ...reach, particle };
  });
  const table = new Uint8Array(fields.buffer);
  writeChances(
    table,
    parts.map(({ source }) => source.intensity ?? 1),
  );
  const records = parts.map(({ index, activity }) => ({ source: index, activity }));
  return { table, records, emissions, remarks, notes: parts.flatMap(({ notes = [] }) => notes) };
}
