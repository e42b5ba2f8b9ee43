import { isDeepStrictEqual } from 'node:util';
import type { InputError } from '@postern/kernel';

/** Past this many, the file is more likely no macro at all. */
const MOST_FAULTS = 50;

/** Where the commands of the objects that users name begin. */
const NAMED_IN_PATH = /^\/gate\/(?:actor\/|source\/)?([^/]+)\//;
const NAMING_COMMANDS: Readonly<Record<string, number>> = { '/gate/actor/addActor': 2, '/gate/source/addSource': 1 };

/** The faults of a macro, without those that only follow from an earlier one. */
export class Faults {
  readonly errors: InputError[] = [];
  /** The volumes, sources and actors that a faulty line was about, and directories such as "physics". */
  readonly doubtfulNames: Set<string> = new Set();
  private readonly lostAliases: Set<string> = new Set();
  /** Paths below which a faulty line would have made commands. */
  private readonly lostPaths: string[] = [];
  private nextVolume: string = '';

  get isFull(): boolean {
    return this.errors.length >= MOST_FAULTS;
  }

  /** Hears every command before it runs. */
  see([path, name]: readonly string[]): void {
    if (path.endsWith('/daughters/name')) this.nextVolume = name;
  }

  /** `words` are those of the faulty line, if there is one. */
  add(error: InputError, words: readonly string[] = []): void {
    const [path = '', first] = words;
    const isEcho =
      (error.message.startsWith('Unknown command') && this.lostPaths.some((lost) => path.startsWith(lost))) ||
      [...this.lostAliases].some((alias) => words.some((word) => word.includes(`{${alias}}`))) ||
      (words.length === 0 && [...this.doubtfulNames].some((name) => error.message.includes(`"${name}"`))) ||
      this.errors.some(
        ({ message, location }) => message === error.message && isDeepStrictEqual(location, error.location),
      );
    if (!isEcho) this.errors.push(error);

    const owner = NAMED_IN_PATH.exec(path)?.[1] ?? /^\/gate\/(\w+)\//.exec(path)?.[1];
    const made = path.endsWith('/daughters/insert') ? this.nextVolume : words[NAMING_COMMANDS[path]];
    if (path.startsWith('/control/')) this.lostAliases.add(first);
    else if (made !== undefined) {
      this.doubtfulNames.add(made);
      if (path.endsWith('/addSource')) this.doubtfulNames.add('source');
      this.lostPaths.push(...['', 'actor/', 'source/'].map((kind) => `/gate/${kind}${made}/`));
    } else if (owner !== undefined) {
      this.doubtfulNames.add(owner);
      if (/\/(addFilter|insert|insertReader|insertTranslator)$/.test(path)) {
        this.lostPaths.push(path.slice(0, path.indexOf(`/${owner}/`) + owner.length + 2));
      }
    }
  }
}
