// The table of macro commands, read from the macro reader's own table after a few lines have made an object of each type.
import { resolve } from 'node:path';
import { Registry } from '@postern/kernel/internal';
import { findPlugins } from '@postern/runner/internal';
import type { Support } from '../packages/macro/src/command-table.js';
import { MOVE_TYPES } from '../packages/macro/src/commands/moves.js';
import { REPEATER_TYPES } from '../packages/macro/src/commands/repeaters.js';
import { SOURCE_TYPES } from '../packages/macro/src/commands/sources.js';
import { VOLUME_TYPES } from '../packages/macro/src/commands/volumes.js';
import { macroReader } from '../packages/macro/src/read-macro.js';

export const COMMANDS_PATH = resolve(import.meta.dirname, '../docs/commands.md');

type Commands = readonly (readonly [path: string, support: Support])[];

const COLUMNS: readonly Support[] = ['applied', 'ignored', 'limited', 'refused'];
/** Every process takes these, and listing each would bury the rest. */
const PROCESS_PATH = /(?<=^\/gate\/physics\/processes\/)(?!Bremsstrahlung\/activate[SR])\w+(?=\/)/;

async function commandsAfter(lines: readonly string[]): Promise<Commands> {
  const { reading, interpreter } = macroReader('', { types: new Registry(findPlugins()) });
  for (const line of lines) await interpreter.run(line);
  return reading.commands.list();
}

function without(commands: Commands, others: Commands): Commands {
  const known = new Set(others.map(String));
  return commands.filter((command) => !known.has(String(command)));
}

/** The commands below `path` that each type brings, without that path. */
async function byType(
  types: Iterable<string>,
  linesFor: (type: string) => string[],
  path: (type: string) => string,
): Promise<[string, Commands][]> {
  const found: [string, Commands][] = [];
  for (const type of types) {
    const own = (await commandsAfter(linesFor(type))).filter(([name]) => name.startsWith(path(type)));
    found.push([type, own.map(([name, support]) => [name.slice(path(type).length), support])]);
  }
  return found;
}

/** What all types have, then the rest, with the types that have the same in one row. */
function typeRows(types: readonly [string, Commands][]): [string, Commands][] {
  const common = types[0][1].filter((command) => types.every(([, own]) => without([command], own).length === 0));
  const rows = new Map<string, [string[], Commands]>();
  for (const [type, commands] of types) {
    const own = without(commands, common);
    rows.set(String(own), [[...(rows.get(String(own))?.[0] ?? []), `\`${type}\``], own]);
  }
  return [['All', common], ...[...rows.values()].map(([names, own]): [string, Commands] => [names.join(', '), own])];
}

function directoryRows(commands: Commands): [string, Commands][] {
  const rows = new Map<string, [string, Support][]>();
  for (const [full, support] of commands) {
    const path = full.replace(PROCESS_PATH, '<process>');
    const directory = /^(\/gate\/physics\/processes|\/gate\/\w+|\/\w+|)\/(?=.)/.exec(path)?.[0] ?? '/';
    rows.set(directory, [...(rows.get(directory) ?? []), [path.slice(directory.length), support]]);
  }
  return [...rows].sort(([a], [b]) => (a < b ? -1 : 1)).map(([directory, own]) => [`\`${directory}\``, own]);
}

function table(title: string, below: string, rows: readonly [string, Commands][]): string {
  const cell = (commands: Commands, wanted: Support): string => {
    const names = commands
      .filter(([, support]) => support === wanted)
      .map(([name]) => `\`${name.replace(/(^|\/)$/, '$1…')}\``);
    return [...new Set(names)].join(' ');
  };
  const lines = rows
    .filter(([, commands]) => commands.length > 0)
    .map(([label, commands]) => `| ${[label, ...COLUMNS.map((column) => cell(commands, column))].join(' | ')} |\n`);
  return `\n## ${title}\n\n| ${below} | Applied | No effect | Limited | Refused |\n|---|---|---|---|---|\n${lines.join('')}`;
}

export async function generateCommandReference(): Promise<string> {
  const volume = (type: string): string[] => ['/gate/world/daughters/name v', `/gate/world/daughters/insert ${type}`];
  const entries = (list: string, types: string[]): Promise<[string, Commands][]> =>
    byType(
      types,
      (type) => [...volume('box'), `/gate/v/${list}/insert ${type}`],
      (type) => `/gate/v/${type}/`,
    );
  const voxelReader = ['reader/insert image', 'imageReader/translator/insert linear'].map(
    (line) => `/gate/source/s/${line}`,
  );
  const source = (type: string): string[] => [
    `/gate/source/addSource s ${type}`,
    ...(type === 'voxel' ? voxelReader : []),
  ];
  const sources = await byType(SOURCE_TYPES.keys(), source, () => '/gate/source/s/');
  const gps = sources[0][1];
  const [[, actor]] = await byType(
    ['KillActor'],
    (type) => [`/gate/actor/addActor ${type} a`],
    () => '/gate/actor/a/',
  );
  const withoutGps = sources.map(([type, own]): [string, Commands] =>
    without(gps, own).length < gps.length / 2 && own !== gps
      ? [`\`${type}\`, besides those of \`gps\``, without(own, gps)]
      : [`\`${type}\``, own],
  );
  return `# Macro commands

Generated from the code by \`npm run generate\`. [Options](options.md) has the commands of each actor and filter, and of
the sources that plugins bring. "No effect" means none on the result. A "limited" command is accepted with values that
change nothing, such as a field of zero. \`…\` stands for every other command below a path. [Macros](macros.md) has the
syntax. A source of type \`backtoback\` has the commands of \`gps\`.
${[
  table('General', 'Below', directoryRows(await commandsAfter([]))),
  table('Volumes', 'Below `/gate/<volume>/`', typeRows(await byType(VOLUME_TYPES.keys(), volume, () => '/gate/v/'))),
  table(
    'Moves',
    'Below `/gate/<volume>/<move>/`',
    typeRows(await entries('moves', [...Object.keys(MOVE_TYPES), 'genericRepeaterMove'])),
  ),
  table(
    'Repeaters',
    'Below `/gate/<volume>/<repeater>/`',
    typeRows(await entries('repeaters', Object.keys(REPEATER_TYPES))),
  ),
  table('Sources', 'Below `/gate/source/<source>/`', withoutGps),
  table('Actors', 'Below `/gate/actor/<actor>/`', [['All', actor]]),
].join('')}`;
}
