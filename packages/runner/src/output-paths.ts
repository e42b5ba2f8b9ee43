import { accessSync, constants } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { canonicalPath, nodePathOf, openImage, statOf } from '@postern/formats/internal';
import { InputError, type Simulation } from '@postern/kernel';
import type { HostedActor } from '@postern/kernel/internal';
import { slicesOf } from './acquisition.js';

/** Missing folders are fine, since saving creates them. */
function checkWritable(path: string): void {
  const refuse = (cause: string): never => {
    throw new InputError(`Cannot write ${path}: ${cause}.`, { hint: 'Choose another path.' });
  };
  if (/[\\/]$/.test(path) || statOf(path)?.isDirectory()) refuse('it is a folder');
  let folder = dirname(resolve(path));
  while (statOf(folder) === undefined && folder !== dirname(folder)) folder = dirname(folder);
  if (!statOf(folder)?.isDirectory()) refuse(`${folder} is not a folder`);
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch {
    refuse(`there is no permission to write in ${folder}`);
  }
}

function inputsOf({ materials = {}, volumes = [], sources }: Simulation): (string | undefined)[] {
  return [
    ...(materials.databases ?? []),
    ...volumes.flatMap(({ shape }) => {
      if (shape.type === 'tetMesh') return [shape.elements, nodePathOf(shape.elements), shape.attributeMap];
      if (shape.type === 'tessellated') return [shape.stl];
      return shape.type === 'image' ? [shape.rangeTable, shape.hounsfieldTable, shape.translator?.table] : [];
    }),
    ...sources.flatMap((source) => {
      if (source.type === 'treatmentPlan') return [source.plan, source.sourceDescription];
      return source.type === 'gps' && source.energy.type === 'file' ? [source.energy.path] : [];
    }),
  ];
}

/** Sees to it, before the run, that each output can be written and overwrites neither another nor an input. */
export class OutputPaths {
  /** What the headers of the input images give cause to say. */
  readonly inputWarnings: readonly string[];
  /** The later runs whose number also ends the name of an input, which a file saved for each run could hit. */
  readonly runsNamedInInputs: readonly number[];
  readonly runCount: number;
  /** As the simulation spells them; of those saved for each run, the first. */
  readonly outputs: string[] = [];
  private readonly owners = new Map<string, string>();
  /** The first file of each that rolls over, and its actor. */
  private readonly rolling = new Map<string, string>();

  constructor(simulation: Simulation, generated: Iterable<string>) {
    const images = (simulation.volumes ?? []).flatMap(({ shape }) =>
      shape.type === 'image' ? [openImage(shape.image)] : [],
    );
    this.inputWarnings = images.flatMap(({ warnings = [] }) => warnings);
    for (const path of [...inputsOf(simulation), ...images.flatMap(({ files }) => files)]) {
      if (path !== undefined) this.owners.set(canonicalPath(path), 'an input');
    }
    this.runCount = slicesOf(simulation.acquisition).length;
    const numbers = new Set([...this.owners.keys()].map((path) => Number(/_(\d+)(\.\w+){0,2}$/.exec(path)?.[1])));
    this.runsNamedInInputs = [...numbers].filter((run) => run > 0 && run < this.runCount);
    for (const path of generated) {
      checkWritable(path);
      this.owners.set(canonicalPath(path), 'a generated table');
    }
  }

  /** For the files that an actor or source reads, once all actors have claimed their outputs. */
  protectInputs(reader: string, inputs: HostedActor['inputs'], pointer: string): void {
    for (const file of inputs.flatMap(({ path, kind }) => (kind === 'image' ? openImage(path).files : [path]))) {
      // Of the files that are saved for each run, the first stands for all.
      const ofFirstRun = file.replace(/_(\d+)(?=(\.\w+){0,2}$)/, (all, run) =>
        Number(run) < this.runCount ? '_0' : all,
      );
      for (const owner of [file, ofFirstRun].map((path) => this.owners.get(canonicalPath(path)))) {
        if (owner === undefined || owner === 'an input') continue;
        throw new InputError(`The ${reader} reads ${file}, which would be overwritten by ${owner}.`, {
          pointer,
          hint: 'Save that under another name.',
        });
      }
      this.owners.set(canonicalPath(file), 'an input');
    }
  }

  /** Of the files that were opened, those that the simulation does not write; then the other declared inputs. */
  inputsAmong(opened: Iterable<string>): string[] {
    const declared = [...this.owners.keys()];
    return [...opened, ...declared].filter(
      (path) => (this.owners.get(canonicalPath(path)) ?? 'an input') === 'an input' && statOf(path)?.isFile(),
    );
  }

  /** For files that roll over into parts named with _1, _2... */
  reserveParts(firstFiles: readonly string[], actorName: string): void {
    for (const file of firstFiles) this.rolling.set(canonicalPath(file), actorName);
  }

  /** Once all inputs and outputs are known. */
  checkParts(): void {
    for (const [path, owner] of this.owners) {
      const actorName = this.rolling.get(path.replace(/_[1-9]\d*(?=\.\w+$)/, ''));
      if (actorName === undefined || owner === `an output of "${actorName}"`) continue;
      throw new InputError(`A later part of the file of "${actorName}" would overwrite ${path}, ${owner}.`, {
        hint: 'Save it under another name.',
      });
    }
  }

  claim(path: string, name: string, kind: 'actor' | 'volume' = 'actor'): void {
    const owner = this.owners.get(canonicalPath(path));
    if (owner !== undefined) {
      throw new InputError(`The ${kind} "${name}" would overwrite ${path}, ${owner}.`, {
        hint: 'Save it under another name.',
      });
    }
    checkWritable(path);
    this.outputs.push(path);
    this.owners.set(canonicalPath(path), `an output of "${name}"`);
  }
}
