// GATE keeps a volume's moves in one list and its repeaters in another. Each entry brings its own commands.
import type { SourceLocation } from '@postern/kernel';
import type { Directory } from '../command-table.js';
import type { Reading } from '../reading.js';
import type { VolumeScope } from './volume-scope.js';

/** One move or repeater, while its commands are added. */
export interface EntryScope {
  readonly reading: Reading;
  /** The volume's. */
  readonly name: string;
  /** /gate/<volume>/<entry>/ */
  readonly path: string;
  readonly directory: Directory;
  /** Of the line that inserted it. */
  readonly location: SourceLocation;
}

/** Adds the commands of one type of entry. The function returned gives the entry once the macro is read. */
export type EntryCommands<Entry> = (scope: EntryScope) => () => Entry;

interface Draft<Entry> {
  readonly finish: () => Entry;
  readonly isEnabled: () => boolean;
  readonly location: SourceLocation;
}

/** Adds a pair such as `enable` and `disable`, each of which takes a flag that may be left out. Both start as on. */
export function addSwitch(directory: Directory, subject: string = ''): () => boolean {
  let isOn = true;
  directory.add(`enable${subject}`, (args) => (isOn = args.flag(true)));
  directory.add(`disable${subject}`, (args) => (isOn = !args.flag(true)));
  return () => isOn;
}

export class InsertionList<Entry> {
  private readonly isEnabled: () => boolean;
  private readonly drafts: Draft<Entry>[] = [];
  private readonly directory: Directory;
  private nextName: string | undefined;

  /** The volume's two lists share `takenNames`, since their entries' commands share its directory. */
  constructor(
    private readonly volume: VolumeScope,
    private readonly list: 'moves' | 'repeaters',
    private readonly takenNames: Set<string>,
  ) {
    this.directory = volume.reading.commands.directory(`/gate/${volume.name}/${list}/`, 'initialize');
    this.directory.ignore(['list', 'info', 'describe', 'verbose']);
    this.directory.add('name', (args) => (this.nextName = args.word('a name')));
    this.isEnabled = addSwitch(this.directory);
  }

  onInsert<Type extends string>(types: readonly Type[], insert: (type: Type, scope: EntryScope) => void): void {
    this.directory.add('insert', (args) => {
      const type = args.choice(types);
      insert(type, this.scopeOf(this.nextName ?? type));
      this.nextName = undefined;
    });
  }

  append(scope: EntryScope, commands: EntryCommands<Entry>): void {
    const isEnabled = addSwitch(scope.directory);
    scope.directory.ignore(['describe', 'verbose']);
    this.drafts.push({ finish: commands(scope), isEnabled, location: scope.location });
  }

  /** Undefined if there are none. */
  finish(): Entry[] | undefined {
    const drafts = this.isEnabled() ? this.drafts.filter((draft) => draft.isEnabled()) : [];
    const { reading, pointer } = this.volume;
    drafts.forEach(({ location }, index) => reading.locations.set(`${pointer}/${this.list}/${index}`, location));
    return drafts.length === 0 ? undefined : drafts.map(({ finish }) => finish());
  }

  /** As in GATE, a second "linear" is called "linear2". */
  private scopeOf(wanted: string): EntryScope {
    const { reading, name } = this.volume;
    let own = wanted;
    for (let number = 2; this.takenNames.has(own); number++) own = `${wanted}${number}`;
    this.takenNames.add(own);
    const path = `/gate/${name}/${own}/`;
    if (own !== wanted)
      reading.warn(`"${name}" already has a "${wanted}". As in GATE, this one's commands are in ${path}.`);
    return {
      reading,
      name,
      path,
      directory: reading.commands.directory(path, 'initialize'),
      location: reading.location,
    };
  }
}
