// GATE's solids besides box, sphere, cylinder and cone, each with GATE's defaults.
import type { GeneralTrapezoidShape, Shape, TrapezoidShape, TwistedTrapezoidShape, Vector3 } from '@postern/kernel';
import { POSITIVE, type Arguments } from '../syntax/arguments.js';
import { ARC, LENGTH, LENGTH_OR_ZERO } from './solids.js';
import type { ShapeCommands, VolumeScope } from './volume-scope.js';

/** The value of a command that the macro leaves out, and how to read one that it has. */
type Setting<Value> = readonly [unset: Value, read: (args: Arguments) => Value];
type Values<Settings> = { [Name in keyof Settings]: Settings[Name] extends Setting<infer Value> ? Value : never };

const DEGREE = Math.PI / 180;

const length = (unsetMm: number = 10): Setting<number> => [unsetMm, (args) => args.number(LENGTH)];
const lengthOrZero = (unsetMm: number): Setting<number> => [unsetMm, (args) => args.number(LENGTH_OR_ZERO)];
const position = (unsetMm: number): Setting<number> => [unsetMm, (args) => args.number({ quantity: 'length' })];
const angle = (unsetDeg: number): Setting<number> => [unsetDeg * DEGREE, (args) => args.number({ quantity: 'angle' })];
const arc = (unsetDeg: number): Setting<number> => [unsetDeg * DEGREE, (args) => args.number(ARC)];
const point = (...unsetMm: Vector3): Setting<Vector3> => [unsetMm, (args) => args.vector({ quantity: 'length' })];
const normal = (...unset: Vector3): Setting<Vector3> => [unset, (args) => args.vector()];

/** What the function that makes a shape from its settings may do. */
interface Making {
  readonly name: string;
  isSet(setting: string): boolean;
  warn(message: string): void;
}

/** Each setting has the command geometry/set<its name>. One that is unset at NaN must be given. */
function solid<Settings extends Record<string, Setting<unknown>>>(
  settings: Settings,
  make: (values: Values<Settings>, making: Making) => Shape,
): ShapeCommands {
  return ({ reading, directory, name, pointer }: VolumeScope) => {
    const given: Record<string, unknown> = {};
    for (const [setting, [, read]] of Object.entries(settings)) {
      directory.add(`geometry/set${setting}`, (args) => (given[setting] = read(args)));
    }
    return () => {
      const values = Object.entries(settings).map(([setting, [unset]]) => [setting, given[setting] ?? unset]);
      const [missing] = values.find(([, value]) => Number.isNaN(value)) ?? [];
      if (missing !== undefined) {
        throw reading.errorAt(pointer, `"${name}" lacks a length.`, `Add /gate/${name}/geometry/set${missing}.`);
      }
      const warn = (message: string): void => reading.warn(message, pointer);
      return make(Object.fromEntries(values), { name, warn, isSet: (setting) => setting in given });
    };
  };
}

const BOX = { XLength: length(), YLength: length(), ZLength: length() };
const TAPER = { X1Length: length(), Y1Length: length(), X2Length: length(), Y2Length: length(), ZLength: length() };
const CAVITY = {
  ...{ XBoxLength: length(), YBoxLength: length(), ZBoxLength: length() },
  ...{ XBoxPos: position(10), YBoxPos: position(10), ZBoxPos: position(10) },
};
const TUBE = { InnerR: lengthOrZero(10), OuterR: length(20) };
const SECTOR = { StartPhi: angle(0), DeltaPhi: arc(360) };

const addTrpdCommands: ShapeCommands = (scope) => {
  let hasCavity = true;
  scope.directory.add('geometry/disableCavity', (args) => (hasCavity = !args.flag()));
  return solid({ ...TAPER, ...CAVITY }, (given, { name, isSet, warn }): TrapezoidShape => {
    const { X1Length: x1Mm, Y1Length: y1Mm, X2Length: x2Mm, Y2Length: y2Mm, ZLength: heightMm } = given;
    const whole: TrapezoidShape = { type: 'trapezoid', x1Mm, y1Mm, x2Mm, y2Mm, heightMm };
    if (!hasCavity) return whole;
    const reachesUnsetBox = Math.min(Math.max(x1Mm, x2Mm), Math.max(y1Mm, y2Mm), heightMm) > 10;
    if (reachesUnsetBox && !Object.keys(CAVITY).some(isSet)) {
      warn(
        `As in GATE, a cube of 1 cm at 1 1 1 cm is taken out of "${name}". For a whole solid, add ` +
          `/gate/${name}/geometry/disableCavity true.`,
      );
    }
    const sizeMm: Vector3 = [given.XBoxLength, given.YBoxLength, given.ZBoxLength];
    return { ...whole, cavity: { sizeMm, centreMm: [given.XBoxPos, given.YBoxPos, given.ZBoxPos] } };
  })(scope);
};

const addGeneralTrpdCommands = solid(
  {
    ...{ X1Length: length(NaN), X2Length: length(NaN), X3Length: length(NaN), X4Length: length(NaN) },
    ...{ Y1Length: length(NaN), Y2Length: length(NaN), ZLength: length(NaN) },
    ...{ Theta: angle(0), Phi: angle(0), Alp1: angle(0), Alp2: angle(0), ...CAVITY },
  },
  (given, { name, isSet, warn }): GeneralTrapezoidShape => {
    if (Object.keys(CAVITY).some(isSet)) warn(`As in GATE, no box is taken out of the general_trpd "${name}".`);
    return {
      type: 'generalTrapezoid',
      end1: { lowXMm: given.X1Length, highXMm: given.X2Length, yMm: given.Y1Length, alphaRad: given.Alp1 },
      end2: { lowXMm: given.X3Length, highXMm: given.X4Length, yMm: given.Y2Length, alphaRad: given.Alp2 },
      ...{ heightMm: given.ZLength, thetaRad: given.Theta, phiRad: given.Phi },
    };
  },
);

const addTrapCommands = solid(
  {
    ...{ Dx1: length(), Dx2: length(), Dx3: length(), Dx4: length(), Dy1: length(), Dy2: length(), Dz: length() },
    ...{ Theta: angle(90), Phi: angle(180), Alp1: angle(30), Alp2: angle(30) },
  },
  (half) => ({
    type: 'generalTrapezoid',
    end1: { lowXMm: 2 * half.Dx1, highXMm: 2 * half.Dx2, yMm: 2 * half.Dy1, alphaRad: half.Alp1 },
    end2: { lowXMm: 2 * half.Dx3, highXMm: 2 * half.Dx4, yMm: 2 * half.Dy2, alphaRad: half.Alp2 },
    ...{ heightMm: 2 * half.Dz, thetaRad: half.Theta, phiRad: half.Phi },
  }),
);

const addEllipsoidCommands = solid({ ...BOX, ZBottomCut: position(0), ZTopCut: position(0) }, (given, making) => {
  const { ZBottomCut: bottomCutMm, ZTopCut: topCutMm } = given;
  const whole = { type: 'ellipsoid', semiAxesMm: [given.XLength, given.YLength, given.ZLength] } as const;
  if (bottomCutMm === 0 && topCutMm === 0) return whole;
  if (!making.isSet('ZBottomCut') || !making.isSet('ZTopCut')) {
    making.warn(`As in GATE, the cut of "${making.name}" that is not set lies at z = 0. Set both.`);
  }
  return { ...whole, bottomCutMm, topCutMm };
});

const addEllipticalConeCommands = solid(
  { XSemiaxis: length(), YSemiaxis: length(20), ZLength: length(), ZCut: length() },
  ({ XSemiaxis, YSemiaxis, ZLength, ZCut }) => {
    // GATE takes the slope from the cut as it is given, and Geant4 then keeps the cut below the apex.
    const heightMm = Math.min(ZCut, ZLength);
    const share = (ZLength + heightMm) / (ZLength + ZCut);
    return {
      type: 'ellipticalCone',
      semiAxesMm: [share * XSemiaxis, share * YSemiaxis],
      heightMm,
      apexMm: ZLength / 2,
    };
  },
);

const addParaboloidCommands = solid(
  { NegativeR: lengthOrZero(10), PositiveR: length(20), ZLength: length() },
  ({ NegativeR, PositiveR, ZLength }, { name, warn }) => {
    warn(
      `"${name}" has the lengths that its commands name. GATE mixes them up, and builds another paraboloid or none.`,
    );
    return { type: 'paraboloid', r1Mm: NegativeR, r2Mm: PositiveR, heightMm: ZLength };
  },
);

const addCutTubeCommands = solid(
  { ...TUBE, ...SECTOR, ZLength: length(20), NegativeNorm: normal(0, 0, -1), PositiveNorm: normal(0, 0, 1) },
  (given, { name, warn }) => {
    warn(`As in GATE, setZLength gives half the length of the cuttube "${name}".`);
    const orUpright = (vector: Vector3, z: number): Vector3 => (Math.hypot(...vector) > 0 ? vector : [0, 0, z]);
    return {
      type: 'cutTube',
      ...{ rMinMm: given.InnerR, rMaxMm: given.OuterR, heightMm: 2 * given.ZLength },
      ...{ phiStartRad: given.StartPhi, deltaPhiRad: given.DeltaPhi },
      ...{ normal1: orUpright(given.NegativeNorm, -1), normal2: orUpright(given.PositiveNorm, 1) },
    };
  },
);

const VERTICES = Object.fromEntries(Array.from({ length: 8 }, (_, at) => [`Vertex${at + 1}`, point(0, 0, 0)]));

const addGenericTrapezoidCommands = solid({ ...VERTICES, ZLength: length() }, ({ ZLength, ...vertices }) => ({
  type: 'genericTrapezoid',
  verticesMm: Object.values<Vector3>(vertices).map(([x, y]) => [x, y]),
  heightMm: ZLength,
}));

function twistedTaper(given: Values<typeof TAPER>, twistRad: number): TwistedTrapezoidShape {
  return {
    type: 'twistedTrapezoid',
    end1: { lowXMm: given.X1Length, highXMm: given.X1Length, yMm: given.Y1Length },
    end2: { lowXMm: given.X2Length, highXMm: given.X2Length, yMm: given.Y2Length },
    ...{ heightMm: given.ZLength, twistRad },
  };
}

const addTwistedTrdCommands = solid({ ...TAPER, TwistAngle: angle(45) }, (given, { name, warn }) => {
  if (given.Y1Length !== given.Y2Length) warn(`"${name}" has its Y2Length. GATE gives both ends the Y1Length.`);
  return twistedTaper(given, given.TwistAngle);
});

const addTwistedTrapCommands = solid(
  {
    ...{ X1MinusLength: length(), X2MinusLength: length(), X1PlusLength: length(), X2PlusLength: length() },
    ...{ YMinusLength: length(), YPlusLength: length(), ZLength: length() },
    ...{ TwistAngle: angle(45), PolarAngle: angle(45), AzimuthalAngle: angle(45), TiltAngle: angle(45) },
  },
  ({ TiltAngle: alphaRad, ...given }) => ({
    type: 'twistedTrapezoid',
    end1: { lowXMm: given.X1MinusLength, highXMm: given.X2MinusLength, yMm: given.YMinusLength, alphaRad },
    end2: { lowXMm: given.X1PlusLength, highXMm: given.X2PlusLength, yMm: given.YPlusLength, alphaRad },
    ...{ heightMm: given.ZLength, twistRad: given.TwistAngle },
    ...{ thetaRad: given.PolarAngle, phiRad: given.AzimuthalAngle },
  }),
);

const SEGMENTS: Setting<number> = [1, (args) => args.integer(POSITIVE)];

/** By GATE's name. Those with a material have it by default. */
export const MORE_SOLIDS: readonly [string, { addCommands: ShapeCommands; material?: string }][] = [
  ...Object.entries({
    trpd: addTrpdCommands,
    trap: addTrapCommands,
    ellipsoid: addEllipsoidCommands,
    ellipso: addEllipsoidCommands,
    eltub: solid({ Short: length(), Long: length(15), Height: length() }, ({ Short, Long, Height }) => ({
      type: 'ellipticalTube',
      semiAxesMm: [Short, Long],
      heightMm: Height,
    })),
  }).map(([type, addCommands]): [string, { addCommands: ShapeCommands }] => [type, { addCommands }]),
  ...Object.entries({
    hexagone: solid({ Radius: length(NaN), Height: length(NaN) }, ({ Radius, Height }) => ({
      type: 'hexagon',
      apothemMm: Radius,
      heightMm: Height,
    })),
    general_trpd: addGeneralTrpdCommands,
    wedge: solid({ ...BOX, NarrowerXLength: length() }, (given) => ({
      type: 'wedge',
      ...{ lowXMm: given.XLength, highXMm: given.NarrowerXLength, yMm: given.YLength, heightMm: given.ZLength },
    })),
    para: solid({ ...BOX, Alpha: angle(0), Theta: angle(0), Phi: angle(0) }, (given) => ({
      type: 'parallelepiped',
      sizeMm: [given.XLength, given.YLength, given.ZLength],
      ...{ alphaRad: given.Alpha, thetaRad: given.Theta, phiRad: given.Phi },
    })),
    tetra: solid(
      { Vertex1: point(0, 0, 10), Vertex2: point(10, 0, 0), Vertex3: point(0, 10, 0), Vertex4: point(0, 0, 0) },
      (given) => ({ type: 'tetrahedron', verticesMm: [given.Vertex1, given.Vertex2, given.Vertex3, given.Vertex4] }),
    ),
    generictrapezoid: addGenericTrapezoidCommands,
    ellipticalcone: addEllipticalConeCommands,
    paraboloid: addParaboloidCommands,
    hypertube: solid(
      { InnerR: lengthOrZero(0), OuterR: length(), InnerStereo: angle(0), OuterStereo: angle(0), ZLength: length() },
      (given) => ({
        type: 'hyperbolicTube',
        ...{ rMinMm: given.InnerR, rMaxMm: given.OuterR, heightMm: given.ZLength },
        ...{ innerStereoRad: given.InnerStereo, outerStereoRad: given.OuterStereo },
      }),
    ),
    cuttube: addCutTubeCommands,
    torus: solid({ ...TUBE, ...SECTOR, TorusR: length(20) }, (given) => ({
      type: 'torus',
      ...{ rMinMm: given.InnerR, rMaxMm: given.OuterR, ringRadiusMm: given.TorusR },
      ...{ phiStartRad: given.StartPhi, deltaPhiRad: given.DeltaPhi },
    })),
    twistedbox: solid({ ...BOX, TwistAngle: angle(45) }, ({ XLength, YLength, ZLength, TwistAngle }) =>
      twistedTaper({ X1Length: XLength, X2Length: XLength, Y1Length: YLength, Y2Length: YLength, ZLength }, TwistAngle),
    ),
    twistedtrd: addTwistedTrdCommands,
    twistedtrap: addTwistedTrapCommands,
    twistedtubesegment: solid(
      {
        ...{ ...TUBE, NegativeZ: position(-10), PositiveZ: position(10) },
        ...{ TotalPhi: arc(90), NSegment: SEGMENTS, TwistAngle: angle(45) },
      },
      (given) => ({
        type: 'twistedTube',
        ...{ rMinMm: given.InnerR, rMaxMm: given.OuterR, z1Mm: given.NegativeZ, z2Mm: given.PositiveZ },
        ...{ deltaPhiRad: given.TotalPhi / given.NSegment, twistRad: given.TwistAngle },
      }),
    ),
  }).map(([type, addCommands]): [string, { addCommands: ShapeCommands; material: string }] => [
    type,
    { addCommands, material: 'G4_Galactic' },
  ]),
];
