import type { BoxShape, ConeShape, CylinderShape, SphereShape } from '@postern/kernel';
import { NON_NEGATIVE, POSITIVE, type Measure } from '../syntax/arguments.js';
import type { VolumeScope } from './volume-scope.js';

/** GATE's value for every length that a macro leaves unset, but the inner radius of a sphere or cylinder. */
const UNSET_MM = 10;

export const LENGTH: Measure = { quantity: 'length', ...POSITIVE };
export const LENGTH_OR_ZERO: Measure = { quantity: 'length', ...NON_NEGATIVE };
export const ARC: Measure = { quantity: 'angle', ...POSITIVE };

const PHI_COMMANDS = {
  setPhiStart: ['phiStartRad', { quantity: 'angle' }],
  setDeltaPhi: ['deltaPhiRad', ARC],
} as const;
const RADIUS_COMMANDS = { setRmin: ['rMinMm', LENGTH_OR_ZERO], setRmax: ['rMaxMm', LENGTH] } as const;

function addDimensions<Solid extends object>(
  { reading, directory, pointer }: VolumeScope,
  solid: Solid,
  commands: Readonly<Record<string, readonly [keyof Solid & string, Measure]>>,
): () => Solid {
  for (const [name, [field, measure]] of Object.entries(commands)) {
    directory.add(`geometry/${name}`, (args) => {
      Object.assign(solid, { [field]: args.number(measure) });
      reading.mark(`${pointer}/shape/${field}`);
    });
  }
  return () => solid;
}

export function addBoxCommands(
  { reading, directory, pointer }: VolumeScope,
  unsetMm: number = UNSET_MM,
  shapePointer: string = `${pointer}/shape`,
): () => BoxShape {
  const sizeMm: [number, number, number] = [unsetMm, unsetMm, unsetMm];
  ['X', 'Y', 'Z'].forEach((letter, axis) => {
    directory.add(`geometry/set${letter}Length`, (args) => {
      sizeMm[axis] = args.number(LENGTH);
      reading.mark(`${shapePointer}/sizeMm`);
      reading.mark(`${shapePointer}/sizeMm/${axis}`);
    });
  });
  return () => ({ type: 'box', sizeMm });
}

export function addSphereCommands(scope: VolumeScope): () => SphereShape {
  return addDimensions<SphereShape>(
    scope,
    { type: 'sphere', rMaxMm: UNSET_MM },
    {
      ...RADIUS_COMMANDS,
      ...PHI_COMMANDS,
      setThetaStart: ['thetaStartRad', { quantity: 'angle', ...NON_NEGATIVE }],
      setDeltaTheta: ['deltaThetaRad', ARC],
    },
  );
}

export function addCylinderCommands(scope: VolumeScope): () => CylinderShape {
  return addDimensions<CylinderShape>(
    scope,
    { type: 'cylinder', rMaxMm: UNSET_MM, heightMm: UNSET_MM },
    { ...RADIUS_COMMANDS, ...PHI_COMMANDS, setHeight: ['heightMm', LENGTH] },
  );
}

export function addConeCommands(scope: VolumeScope): () => ConeShape {
  const coneOf = addDimensions<ConeShape>(
    scope,
    { type: 'cone', rMax1Mm: UNSET_MM, rMax2Mm: UNSET_MM, heightMm: UNSET_MM },
    {
      setRmin1: ['rMin1Mm', LENGTH_OR_ZERO],
      setRmax1: ['rMax1Mm', LENGTH_OR_ZERO],
      setRmin2: ['rMin2Mm', LENGTH_OR_ZERO],
      setRmax2: ['rMax2Mm', LENGTH_OR_ZERO],
      setHeight: ['heightMm', LENGTH],
      ...PHI_COMMANDS,
    },
  );
  return () => {
    const cone = coneOf();
    if (cone.rMin1Mm === undefined || cone.rMin2Mm === undefined) {
      scope.reading.warn(
        `As in GATE, an unset inner radius of the cone "${scope.name}" is 1 cm. For a solid cone, ` +
          'give setRmin1 and setRmin2 the value 0.',
        scope.pointer,
      );
    }
    return { rMin1Mm: UNSET_MM, rMin2Mm: UNSET_MM, ...cone };
  };
}
