import { InputError, isInputError, type Source, type TypeLookup } from '@postern/kernel';
import { jsonPointer } from '@postern/kernel/internal';
import { unsupported } from '../command-table.js';
import type { Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';
import { addGpsCommands } from './gps/source.js';
import { checkNewName } from './names.js';
import { addPencilBeamCommands } from './pencil/pencil-beam.js';
import { addTreatmentPlanCommands } from './pencil/treatment-plan.js';
import { addPluginSourceCommands } from './plugin-source.js';
import { addStrengthCommands, drivenByActivity } from './source-strength.js';

type AddCommands = (reading: Reading, name: string, pointer: string) => () => Source;

export const SOURCE_TYPES: ReadonlyMap<string, AddCommands> = new Map<string, AddCommands>([
  ...(['gps', 'backtoback', 'voxel'] as const).map((type): [string, AddCommands] => [
    type,
    (reading, name, pointer) => addGpsCommands(reading, name, pointer, type),
  ]),
  ['PencilBeam', addPencilBeamCommands],
  ['TPSPencilBeam', addTreatmentPlanCommands],
]);

/** GATE's other types. A plugin may bring any of them. */
const UNSUPPORTED_TYPES: readonly string[] = [
  ...['SourceOfPromptGamma', 'linacBeam', 'LinacBeam'],
  ...['fastI124', 'fastY90', 'Extended'],
];

function readType(args: Arguments): string {
  const type = args.word('a type');
  return type === 'GPS' || type === 'Voxel' ? type.toLowerCase() : type;
}

async function commandsOfType(type: string, types: TypeLookup): Promise<AddCommands> {
  const addCommands = SOURCE_TYPES.get(type);
  if (addCommands !== undefined) return addCommands;
  const builtIn = [...SOURCE_TYPES.keys()];
  const description = await types.source(type, builtIn).catch((error: unknown) => {
    if (!UNSUPPORTED_TYPES.includes(type) || !isInputError(error) || !error.message.startsWith('Unknown')) throw error;
    const hint = `The types are ${builtIn.join(', ')}, and those that "postern plugins" lists.`;
    throw unsupported(`sources of type "${type}"`, hint);
  });
  return (reading, name, pointer) => addPluginSourceCommands(reading, name, pointer, description);
}

export function addSourceCommands(reading: Reading, types: TypeLookup): () => Source[] {
  const drafts: { readonly name: string; readonly finish: () => Source }[] = [];
  const directory = reading.commands.directory('/gate/source/', 'start');
  directory.add('addSource', async (args) => {
    const name = args.word('a name');
    checkNewName(name, 'source', drafts);
    const type = args.remaining > 0 ? readType(args) : 'gps';
    const addCommands = await commandsOfType(type, types);
    const pointer = jsonPointer('sources', drafts.length);
    reading.mark(pointer);
    directory.add(`${name}/setType`, (values) => {
      if (readType(values) === type) return;
      throw unsupported("a change of a source's type", 'Give the type to /gate/source/addSource, after the name.');
    });
    const withStrength = addStrengthCommands(reading, name, pointer);
    const finish = addCommands(reading, name, pointer);
    drafts.push({ name, finish: () => withStrength(finish()) });
  });
  directory.ignore(['list', 'verbose', 'selectSource']);
  directory.refuse('removeSource', 'removing a source');
  reading.commands.explain('/gate/source/', 'The commands of a source exist once addSource has made it.');

  return () => {
    if (drafts.length > 0)
      return drivenByActivity(
        reading,
        drafts.map(({ finish }) => finish()),
      );
    throw new InputError('The macro has no source.', { hint: 'Add one with "/gate/source/addSource beam gps".' });
  };
}
