import { InputError, type VoxelActivities, type VoxelPosition } from '@postern/kernel';
import type { Directory } from '../../command-table.js';
import type { Reading } from '../../reading.js';
import { POSITIVE, type Arguments, type Measure } from '../../syntax/arguments.js';

const POINT: Measure = { quantity: 'length' };
/** GATE leaves the scale at 1 in its own units, which is one event in a nanosecond. */
const GATE_SCALE_BQ = 1e9;

/** The commands of a voxel source's image and translator. Each reader and translator brings its own. */
export class VoxelCommands {
  private readonly directory: Directory;
  private placement: Pick<VoxelPosition, 'cornerMm' | 'isocentreMm'> = {};
  private reader?: string;
  private translator?: 'linear' | 'range';
  private image?: string;
  private spacingMm?: VoxelPosition['spacingMm'];
  private scaleBq?: number;
  private tablePath?: string;
  private curvesPath?: string;
  private samplingNs?: number;

  constructor(
    private readonly reading: Reading,
    private readonly name: string,
    private readonly pointer: string,
  ) {
    this.directory = reading.commands.directory(`/gate/source/${name}/`, 'start');
    this.add('setPosition', '', (args) => (this.placement = { cornerMm: args.vector(POINT) }));
    this.add('TranslateTheSourceAtThisIsoCenter', '', (args) => (this.placement = { isocentreMm: args.vector(POINT) }));
    this.add('reader/insert', '', (args) => this.addReader(`${args.choice(['image', 'interfile'])}Reader`));
    this.directory.refuse('reader/remove', "removing a source's reader");
  }

  finish(): VoxelPosition {
    const { image, spacingMm } = this;
    if (this.reader === undefined) throw this.lacks('reader', 'reader/insert image');
    if (image === undefined) throw this.lacks('image', `${this.reader}/readFile`);
    return { type: 'voxels', image, activities: this.activities(), ...this.placement, spacingMm };
  }

  private add(command: string, field: string, action: (args: Arguments) => unknown): void {
    this.directory.add(command, (args) => {
      action(args);
      this.reading.mark(this.pointer + field);
    });
  }

  private addReader(reader: string): void {
    if (this.reader !== undefined) throw new InputError('The source has a reader already.', { hint: 'Keep one.' });
    this.reader = reader;
    this.add(`${reader}/translator/insert`, '/activities', (args) => {
      if (this.translator !== undefined)
        throw new InputError('The source has a translator already.', { hint: 'Keep one.' });
      this.addTranslator(reader, args.choice(['linear', 'range']));
    });
    this.add(
      `${reader}/readFile`,
      '/image',
      (args) => ([this.image, this.spacingMm] = [args.text('a path'), undefined]),
    );
    this.add(`${reader}/setVoxelSize`, '/spacingMm', (args) => {
      this.spacingMm = args.vector({ ...POINT, ...POSITIVE });
      if (this.image === undefined) this.reading.warn('As in GATE, readFile replaces a voxel size that precedes it.');
    });
    this.add(`${reader}/SetTimeActivityTablesFrom`, '/activities', (args) => (this.curvesPath = args.text('a path')));
    this.add(`${reader}/SetTimeSampling`, '/activities/curves', (args) => {
      this.samplingNs = args.number({ quantity: 'time', ...POSITIVE });
    });
    this.directory.add(`${reader}/setPosition`, (args) => {
      args.skipRest();
      this.reading.warn(`As in GATE, this has no effect. Use /gate/source/${this.name}/setPosition.`);
    });
    this.directory.ignore(`${reader}/verbose`);
    this.directory.refuse(`${reader}/translator/remove`, "removing a source's translator");
    this.directory.refuse(`${reader}/exportActivityImage`, "saving a source's activities as an image");
  }

  private addTranslator(reader: string, translator: 'linear' | 'range'): void {
    this.translator = translator;
    const command = translator === 'linear' ? 'setScale' : 'readTable';
    this.add(`${reader}/${translator}Translator/${command}`, '/activities', (args) => {
      if (translator === 'linear') this.scaleBq = args.number({ quantity: 'activity', ...POSITIVE });
      else this.tablePath = args.text('a path');
      if (this.image !== undefined) this.reading.warn('After readFile, GATE would ignore this. Postern applies it.');
    });
    this.directory.ignore(`${reader}/${translator}Translator/describe`);
  }

  private activities(): VoxelActivities {
    const { reader, tablePath: path, curvesPath, samplingNs } = this;
    if (this.translator === undefined) throw this.lacks('translator', `${reader}/translator/insert linear`);
    if (this.translator === 'linear') {
      if (curvesPath !== undefined) throw this.lacks('ranges for its curves', `${reader}/translator/insert range`);
      if (this.scaleBq === undefined) {
        const text = `The source "${this.name}" has no setScale, so a value of 1 stands for 1 GBq, as in GATE.`;
        this.reading.warn(text, `${this.pointer}/activities`);
      }
      return { type: 'linear', scaleBq: this.scaleBq ?? GATE_SCALE_BQ };
    }
    if (path === undefined) throw this.lacks('table', `${reader}/rangeTranslator/readTable`);
    if (curvesPath === undefined) return { type: 'ranges', path };
    if (samplingNs === undefined) throw this.lacks('time step for its curves', `${reader}/SetTimeSampling`);
    return { type: 'ranges', path, curves: { path: curvesPath, samplingNs } };
  }

  private lacks(what: string, command: string): InputError {
    const hint = `It needs /gate/source/${this.name}/${command}.`;
    return this.reading.errorAt(this.pointer, `The voxel source "${this.name}" has no ${what}.`, hint);
  }
}
