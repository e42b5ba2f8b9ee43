import { InputError, type Placement, type Vector3 } from '@postern/kernel';
import { unsupported, type Action } from '../command-table.js';
import type { Reading } from '../reading.js';
import type { Arguments } from '../syntax/arguments.js';
import type { VolumeScope } from './volume-scope.js';

/** A volume's own placement, or a further one among its moves. */
interface PlacementScope {
  readonly reading: Reading;
  /** The volume's. */
  readonly name: string;
  /** Of the commands, ending in a slash. */
  readonly path: string;
  add(command: string, action: Action): void;
  /** Notes that the current line sets this field. */
  mark?(field: keyof Placement): void;
}

interface Spherical {
  readonly lengthMm: number;
  readonly thetaRad: number;
  readonly phiRad: number;
}

function toSpherical([x, y, z]: Vector3): Spherical {
  const acrossMm = Math.hypot(x, y);
  return {
    lengthMm: Math.hypot(x, y, z),
    thetaRad: Math.atan2(acrossMm, z),
    phiRad: acrossMm === 0 ? 0 : Math.atan2(y, x),
  };
}

function fromSpherical({ lengthMm, thetaRad, phiRad }: Spherical): Vector3 {
  const acrossMm = lengthMm * Math.sin(thetaRad);
  return [acrossMm * Math.cos(phiRad), acrossMm * Math.sin(phiRad), lengthMm * Math.cos(thetaRad)];
}

function addTranslationCommands({ reading, add, mark }: PlacementScope): () => Vector3 | undefined {
  let translationMm: Vector3 | undefined;
  const set = (vectorMm: Vector3): void => {
    translationMm = vectorMm;
    mark?.('translationMm');
  };
  const change = (args: Arguments, coordinate: keyof Spherical): void => {
    const value = args.number({ quantity: coordinate === 'lengthMm' ? 'length' : 'angle' });
    const current = toSpherical(translationMm ?? [0, 0, 0]);
    if (current.lengthMm > 0) set(fromSpherical({ ...current, [coordinate]: value }));
    else reading.warn(`As in GATE, ${args.command} does nothing to a zero translation. Use setTranslation first.`);
  };
  add('setTranslation', (args) => set(args.vector({ quantity: 'length' })));
  add('setMagOfTranslation', (args) => change(args, 'lengthMm'));
  add('setThetaOfTranslation', (args) => change(args, 'thetaRad'));
  add('setPhiOfTranslation', (args) => change(args, 'phiRad'));
  return () => translationMm;
}

function addRotationCommands({ reading, name, path, add, mark }: PlacementScope): () => Placement['rotation'] {
  let axis: Vector3 | undefined;
  let angleRad = 0;
  let { location } = reading;
  const set = (newAxis: Vector3 | undefined, newAngleRad: number): void => {
    [axis, angleRad, location] = [newAxis, newAngleRad, reading.location];
    mark?.('rotation');
  };
  add('setRotationAxis', (args) => set(args.direction(), angleRad));
  add('setRotationAngle', (args) => set(axis, args.number({ quantity: 'angle' })));
  add('alignToX', () => set([0, 1, 0], Math.PI / 2));
  add('alignToY', () => set([1, 0, 0], -Math.PI / 2));
  add('alignToZ', () => set(axis, 0));
  return () => {
    if (angleRad === 0) return undefined;
    if (axis !== undefined) return { axis, angleRad };
    throw new InputError(`The volume "${name}" has an angle of rotation but no axis.`, {
      location,
      hint: `Add ${path}setRotationAxis.`,
    });
  };
}

export function addStepCommands(scope: PlacementScope): () => Placement {
  const translationOf = addTranslationCommands(scope);
  const rotationOf = addRotationCommands(scope);
  return () => ({ translationMm: translationOf(), rotation: rotationOf() });
}

/** A placement may change after /gate/run/initialize, provided that the geometry is then built again. */
export class LatePlacements {
  private unbuilt: InputError | undefined;

  constructor(private readonly reading: Reading) {
    const rebuild = (): void => {
      if (reading.startedAt === undefined) this.unbuilt = undefined;
    };
    reading.commands.directory('/gate/geometry/', 'none').add('rebuild', rebuild);
  }

  note(command: string): void {
    if (this.reading.initialisedAt === undefined || this.unbuilt !== undefined) return;
    this.unbuilt = unsupported(
      `${command} after /gate/run/initialize, with no rebuild`,
      'GATE may leave the volume where it was. Move the line above /gate/run/initialize, or follow it by /gate/geometry/rebuild.',
    );
    this.unbuilt.location = this.reading.location;
  }

  check(): void {
    if (this.unbuilt !== undefined) throw this.unbuilt;
  }
}

export function addPlacementCommands(scope: VolumeScope, late: LatePlacements): () => Placement {
  const { reading, name, directory, pointer } = scope;
  directory.ignore('placement/describe');
  directory.refuse(['placement/enable', 'placement/disable'], 'switching a placement on and off');
  const noting =
    (action: Action): Action =>
    (args) => {
      action(args);
      late.note(args.command);
    };
  return addStepCommands({
    reading,
    name,
    path: `/gate/${name}/placement/`,
    add: (command, action) => directory.add(`placement/${command}`, noting(action), 'start'),
    mark: (field) => reading.mark(`${pointer}/${field}`),
  });
}
