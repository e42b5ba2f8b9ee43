// Finds the macro snippets in the text of GATE's guide to actors, and fills in their placeholders.

export interface Snippet {
  /** In the guide, from 1. */
  readonly lineNumbers: readonly number[];
  readonly commands: readonly string[];
  /** The earlier snippets' commands that declare the actors and volumes which this one uses. */
  readonly context: readonly string[];
}

/** By the placeholder in lower case, with the command before it where that decides. */
const PLACEHOLDERS: Readonly<Record<string, string>> = {
  'actor type': 'DoseActor',
  'actor name': 'anyActor',
  'volume name': 'MyVolume',
  'file name': 'output.mhd',
  n: '10',
  'table file name': 'washout.txt',
  'source name': 'anySource',
  'file name 1': 'first.root',
  'file name 2': 'second.root',
  'particle name': 'gamma',
  'particle id': '1',
  value: '2',
  'setEmin value': '0.01',
  unit: 'MeV',
  'unit (b, kb, mb, gb)': 'MB',
  'setRmax unit': 'cm',
  r: '5',
  x: '0',
  y: '0',
  z: '1',
};

/** For the commands that the guide only lists, as "• name ⇒ meaning". The first pattern that fits counts. */
const LISTED_VALUES: readonly (readonly [RegExp, string])[] = [
  [/^attachTo$/, 'world'],
  [/^addFilter$/, 'energyFilter'],
  [/^setDetector$/, 'DetectorPlane'],
  [/Resolution$/, '16 16'],
  [/^responseDetector/, 'responseDetector.txt'],
  [/^setInputRTK/, 'given-geometry.xml'],
  [/^geometryFilename$/, 'geometry.xml'],
  [/^phaseSpaceFilename$/, 'interactions.root'],
  [/^materialMuFilename$/, 'mu.mha'],
  [/Filename$/, '$name%04d.mha'],
  [/^enable/, 'true'],
  [/BinSize$/, '50 keV'],
  [/^saveEvery|Number$/, '10'],
];

const COMMAND = /^\s*\/[a-z]+\/\S/;
const LISTED_COMMAND = /^\s*• (\w+) ⇒/;

/** Every line that holds a command, however it is laid out. */
export function commandLineNumbers(lines: readonly string[]): number[] {
  const holdsCommand = (line: string): boolean =>
    COMMAND.test(line) || LISTED_COMMAND.test(line) || /\/(gate|control)\//.test(line);
  return lines.flatMap((line, index) => (holdsCommand(line) ? [index + 1] : []));
}

function filledIn(line: string): string {
  const command = /\/(\w+)\s/.exec(line)?.[1];
  return line.trim().replace(/\[([^\]]+)\]/g, (whole, name: string) => {
    return PLACEHOLDERS[`${command} ${name.toLowerCase()}`] ?? PLACEHOLDERS[name.toLowerCase()] ?? whole;
  });
}

function namesIn(commands: readonly string[], pattern: RegExp): string[] {
  return commands.flatMap((command) => pattern.exec(command)?.[1] ?? []);
}

export const declaredActors = (commands: readonly string[]): string[] => namesIn(commands, /addActor\s+\S+\s+(\S+)/);
export const declaredVolumes = (commands: readonly string[]): string[] => namesIn(commands, /daughters\/name\s+(\S+)/);
export const usedActors = (commands: readonly string[]): string[] => namesIn(commands, /^\/gate\/actor\/(\w+)\//);

function contextOf(commands: readonly string[], earlier: readonly Snippet[]): string[] {
  const words = new Set(commands.flatMap((command) => command.split(/[\s,]+/)));
  // A placeholder for a name refers to no actor in particular.
  const foreign = usedActors(commands).filter(
    (name) => !declaredActors(commands).includes(name) && name !== PLACEHOLDERS['actor name'],
  );
  const geometry = earlier.findLast((each) => declaredVolumes(each.commands).some((name) => words.has(name)));
  const actor = earlier.findLast((each) => declaredActors(each.commands).some((name) => foreign.includes(name)));
  // An actor on a geometry of the guide's own goes with the actors that were declared for that.
  const partners = geometry ? earlier.slice(earlier.indexOf(geometry)) : [];
  return [...partners, ...(actor ? [actor] : [])].flatMap((each) => each.commands);
}

/** With the snippets that go on setting the same actor, before and after it, where prose has parted its settings. */
export function withSequels(snippet: Snippet, all: readonly Snippet[]): Snippet {
  const declares = ({ commands }: Snippet): boolean => declaredActors(commands).length > 0;
  const at = all.indexOf(snippet);
  const first = all.findLastIndex((each, index) => index <= at && declares(each));
  const end = all.findIndex((each, index) => index > at && declares(each));
  const group = all
    .slice(Math.max(first, 0), end < 0 ? undefined : end)
    .filter((each) => each === snippet || usedActors(each.commands).length > 0);
  return { ...snippet, context: group[0].context, commands: group.flatMap(({ commands }) => commands) };
}

/** A snippet is a run of lines that are commands. Each listed command is one too, for the actor last declared. */
export function snippetsOf(lines: readonly string[]): Snippet[] {
  const snippets: Snippet[] = [];
  const add = (first: number, commands: string[]): void => {
    const lineNumbers = commands.map((_, at) => first + at + 1);
    snippets.push({ lineNumbers, commands, context: contextOf(commands, snippets) });
  };
  for (let index = 0; index < lines.length; index++) {
    const name = LISTED_COMMAND.exec(lines[index])?.[1];
    if (name !== undefined) {
      const actor = declaredActors(snippets.flatMap(({ commands }) => commands)).at(-1);
      const value = LISTED_VALUES.find(([pattern]) => pattern.test(name))?.[1] ?? '';
      add(index, [`/gate/actor/${actor}/${name} ${value.replace('$name', name)}`]);
    } else if (COMMAND.test(lines[index])) {
      const first = index;
      while (COMMAND.test(lines[index + 1] ?? '')) index++;
      add(first, lines.slice(first, index + 1).map(filledIn));
    }
  }
  return snippets;
}
