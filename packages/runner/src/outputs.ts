import { imageFilesFor, type Image } from '@postern/formats';
import {
  dicomIdentityObstacle,
  extensionOf,
  obstacleToWriting,
  recordFormatOf,
  statOf,
  withExtension,
} from '@postern/formats/internal';
import {
  InputError,
  type ActorEntry,
  type BinaryFile,
  type FileName,
  type HistogramFile,
  type ImageFile,
  type RecordLayout,
  type SceneVolume,
  type Script,
  type TextFile,
} from '@postern/kernel';
import { atPointer, type ActorOutlet } from '@postern/kernel/internal';
import type { FileSink } from './file-sink.js';
import { histogramsKeptIn } from './kept-histograms.js';
import type { OutputPaths } from './output-paths.js';
import { RecordOutput } from './record-output.js';
import { withRunNumber } from './run-pattern.js';
import { checkedScript } from './script.js';

/** It holds any image whole, in one file. */
const FALLBACK_EXTENSION = '.mha';

/** An actor's entry as one of its files sees it. */
interface Saving extends ActorEntry {
  readonly isPattern?: boolean;
}

/** The entry as if its `save` path were the one that a file's name asks for, and the name's suffix. */
function named(entry: ActorEntry, name: FileName = ''): [Saving, string] {
  if (typeof name === 'string') return [entry, name];
  const overwriteFiles = name.runNumber === 'suffix' ? false : entry.overwriteFiles;
  const saving = { ...entry, overwriteFiles, isPattern: name.runNumber === 'printf' };
  if ('path' in name) return [{ ...saving, save: name.path }, ''];
  const { suffix = '', extension } = name;
  if (extension === undefined) return [saving, suffix];
  return [{ ...saving, save: entry.save && withExtension(entry.save, extension) }, suffix];
}

/** The one place that names and writes the files of all actors, and collects what they have to say. */
export class Outputs {
  readonly files = new Set<string>();
  readonly descriptions: string[] = [];
  readonly warnings = new Set<string>();
  /** Files that held no score when last written. */
  readonly emptyFiles = new Set<string>();
  /** By actor's name, in the order of their declarations. */
  readonly records = new Map<string, RecordOutput[]>();
  runIndex = 0;
  hasScripts = false;

  constructor(
    private readonly paths: OutputPaths,
    private readonly sink: FileSink,
    private readonly allowsScripts: boolean,
  ) {
    for (const warning of paths.inputWarnings) this.warnings.add(warning);
  }

  outletFor(entry: ActorEntry): ActorOutlet {
    return {
      extension: extensionOf(entry.save ?? ''),
      textFile: (name) => this.textFile(...named(entry, name)),
      binaryFile: (name) => this.binaryFile(...named(entry, name)),
      imageFile: (name, unit, volume) => {
        const [saving, suffix] = named(entry, name);
        if (typeof name === 'object' && 'path' in name) this.warnIfReplaced(saving);
        return this.imageFile(this.withFittingFormat(saving, unit, volume), suffix, unit);
      },
      histogramFile: (name, mode) => this.histogramFile(...named(entry, name), mode === 'update'),
      recordFile: (layout, name) => this.recordFile(...named(entry, name), layout),
      script: (path) => this.script(entry, path ?? this.pathOf({ ...entry, overwriteFiles: true }, '')),
      describe: (text) => void this.descriptions.push(`${entry.name}: ${text}`),
      warn: (text) => void this.warnings.add(`${entry.name}: ${text}`),
    };
  }

  writeText(path: string, text: string | Iterable<string>): void {
    this.sink.text(path, text);
    this.wrote(path, true);
  }

  private warnIfReplaced({ name, save = '', isPattern, overwriteFiles = true }: Saving): void {
    if (!isPattern || !overwriteFiles || save.includes('%') || this.paths.runCount === 1) return;
    this.warnings.add(`${name}: each run replaces ${save}. To keep them all, put %04d in its name.`);
  }

  private wrote(path: string, hasScore: boolean): void {
    this.files.add(path);
    if (hasScore) this.emptyFiles.delete(path);
    else this.emptyFiles.add(path);
  }

  private textFile(entry: Saving, suffix: string): TextFile {
    this.claim(entry, suffix, (path) => [path]);
    return { write: (text) => this.writeText(this.pathOf(entry, suffix), text) };
  }

  private binaryFile(entry: Saving, suffix: string): BinaryFile {
    this.claim(entry, suffix, (path) => [path]);
    const path = (): string => this.pathOf(entry, suffix);
    return {
      path,
      write: (parts) => {
        this.sink.binary(path(), parts);
        this.wrote(path(), true);
      },
    };
  }

  private histogramFile(entry: Saving, suffix: string, isUpdate: boolean): HistogramFile {
    this.claim(entry, suffix, (path) => {
      if (!/\.root$/i.test(path))
        throw new InputError(`Histograms cannot be saved as ${path}.`, { hint: 'End the name in .root.' });
      if (isUpdate) histogramsKeptIn(path, []);
      return [path];
    });
    return {
      write: (histograms) => {
        const path = this.pathOf(entry, suffix);
        this.sink.histograms(path, histograms, isUpdate);
        this.wrote(
          path,
          histograms.some(({ contents }) => contents.some((value) => value !== 0)),
        );
      },
    };
  }

  private recordFile(entry: Saving, suffix: string, layout: RecordLayout): void {
    this.claim(entry, suffix, (path) => recordFormatOf(path).files(path, layout));
    const pathOf = (part: number): string => {
      const first = this.pathOf(entry, suffix);
      return part === 0 ? first : withExtension(first, `_${part}${extensionOf(first)}`);
    };
    if (layout.maxBytes !== undefined)
      this.paths.reserveParts(recordFormatOf(pathOf(0)).files(pathOf(0), layout), entry.name);
    const output = new RecordOutput(layout, {
      pathOf,
      finished: (parts) => {
        if (layout.maxBytes === undefined || !(this.files.has(pathOf(parts)) || statOf(pathOf(parts)))) return;
        this.warnings.add(
          `${entry.name}: ${pathOf(parts)} and any later parts are left from an earlier run. Do not use them.`,
        );
        for (let part = parts; this.files.delete(pathOf(part));) part++;
      },
      create: (path) => this.sink.records(path, layout),
      closed: (path, records, warnings) => {
        this.wrote(path, records > 0);
        for (const warning of warnings) this.warnings.add(`${entry.name}: ${warning}`);
      },
    });
    this.records.set(entry.name, [...(this.records.get(entry.name) ?? []), output]);
  }

  private script({ name }: ActorEntry, path: string): Script {
    const script = atPointer('/save', () => checkedScript(path, this.allowsScripts));
    this.hasScripts = true;
    this.descriptions.push(`${name}: RUNS THE SCRIPT ${path}, with your permissions`);
    return script;
  }

  /** DICOM is for a dose on a DICOM CT. A viewer would show any other map in it as a dose, so those go elsewhere. */
  private withFittingFormat(entry: Saving, unit: string | undefined, volume: SceneVolume): Saving {
    const { name, save = '' } = entry;
    if (!/\.dcm$/i.test(save)) return entry;
    if (unit !== 'Gy') {
      const note = `${name}: only a dose in Gy is saved as DICOM; other maps are saved as ${FALLBACK_EXTENSION}`;
      if (!this.descriptions.includes(note)) this.descriptions.push(note);
      return { ...entry, save: withExtension(save, FALLBACK_EXTENSION) };
    }
    const obstacle = dicomIdentityObstacle(volume.image);
    if (obstacle === undefined) return entry;
    throw new InputError(`The dose of "${name}" on "${volume.name}" cannot be saved as ${save}: ${obstacle}.`, {
      pointer: '/save',
      hint: 'Attach the actor to a volume whose image is a DICOM CT, or end the name in .mhd or .nii.',
    });
  }

  private imageFile(entry: Saving, suffix: string, unit: string | undefined): ImageFile {
    this.claim(entry, suffix, imageFilesFor);
    return {
      write: (geometry, values, kind) => {
        const image = { geometry, values, ...(unit !== undefined && { unit }), ...(kind && { isTable: true }) };
        const path = this.pathThatHolds(image, this.pathOf(entry, suffix), entry.name);
        this.sink.image(path, image);
        this.wrote(
          path,
          values.some((value) => value !== 0),
        );
      },
    };
  }

  /** An actor shows its grid only when it saves, and by then a refusal would lose the run. */
  private pathThatHolds(image: Image, path: string, actorName: string): string {
    const obstacle = obstacleToWriting(path, image);
    if (obstacle === undefined) return path;
    const fallback = path + FALLBACK_EXTENSION;
    if (!this.files.has(fallback)) this.paths.claim(fallback, actorName);
    this.warnings.add(`${actorName}: ${path} is saved as ${fallback} instead: ${obstacle}.`);
    return fallback;
  }

  private claim(entry: Saving, suffix: string, filesFor: (path: string) => readonly string[]): void {
    let runs = entry.overwriteFiles === false ? [0, ...this.paths.runsNamedInInputs] : [0];
    if (entry.isPattern && entry.save?.includes('%'))
      runs = Array.from({ length: this.paths.runCount }, (_, run) => run);
    for (const path of new Set(runs.map((run) => this.pathOf(entry, suffix, run)))) {
      atPointer('/save', () => filesFor(path).forEach((file) => this.paths.claim(file, entry.name)));
    }
  }

  private pathOf(
    { type, name, save, overwriteFiles = true, isPattern }: Saving,
    suffix: string,
    run: number = this.runIndex,
  ): string {
    if (save === undefined) {
      throw new InputError(`The ${type} "${name}" has no file to save to.`, {
        hint: `Add /gate/actor/${name}/save <file>.`,
      });
    }
    const path = isPattern ? atPointer('/save', () => withRunNumber(save, run)) : save;
    return withExtension(path, `${suffix}${overwriteFiles ? '' : `_${run}`}${extensionOf(path)}`);
  }
}
