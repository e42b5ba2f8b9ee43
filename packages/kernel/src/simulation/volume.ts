import type { Vector3 } from '../vector.js';
import type { Move, Repeater } from './placement.js';
import type { FacedShape } from './solids.js';

/** @exclusiveMinimum 0 */
export type Positive = number;

/** @minimum 0 */
export type NonNegative = number;

export interface BoxShape {
  type: 'box';
  /** Full lengths along x, y and z. */
  sizeMm: readonly [Positive, Positive, Positive];
}

/** A range of azimuth about z, counted from x. The full turn by default. */
export interface PhiRange {
  phiStartRad?: number;
  deltaPhiRad?: Positive;
}

export interface SphereShape extends PhiRange {
  type: 'sphere';
  rMaxMm: Positive;
  rMinMm?: NonNegative;
  /** The range of polar angle from +z. All of it by default. */
  thetaStartRad?: NonNegative;
  deltaThetaRad?: Positive;
}

/** Along z. */
export interface CylinderShape extends PhiRange {
  type: 'cylinder';
  rMaxMm: Positive;
  rMinMm?: NonNegative;
  heightMm: Positive;
}

/** Along z: radii 1 are at the -z end and radii 2 at the +z end. */
export interface ConeShape extends PhiRange {
  type: 'cone';
  rMax1Mm: NonNegative;
  rMax2Mm: NonNegative;
  rMin1Mm?: NonNegative;
  rMin2Mm?: NonNegative;
  heightMm: Positive;
}

/** The table of one of GATE's older voxel volumes. */
export interface VoxelTranslator {
  /** Rows give first value, last value and material, and the first that fits counts; or they give value and material. */
  kind: 'range' | 'tabulated';
  /** Its path. */
  table: string;
  /** For values that are in no row; "G4_Galactic" by default. */
  defaultMaterial?: string;
}

/** Paths of images of the voxels, which are written as the simulation starts. */
export interface ImageDumps {
  /** The middle of the values of each voxel's row in the table. */
  labels?: string;
  /** In g/cm3. */
  density?: string;
  /** In g. */
  mass?: string;
  /** In mm, to the rim of the voxel's material. */
  distance?: string;
}

/** A box of voxels. It takes one of a range table, a Hounsfield table and a translator. */
export interface ImageShape {
  type: 'image';
  /** Path of the image. */
  image: string;
  /** Path of a table whose rows give first value, last value and material. */
  rangeTable?: string;
  /** Path of a table whose rows give lower bound, upper bound and material. */
  hounsfieldTable?: string;
  translator?: VoxelTranslator;
  dumps?: ImageDumps;
  /** The point, in the image's own coordinates, that the translation places and the rotation turns about. */
  isocentreMm?: Vector3;
}

/** The inside of a closed surface of triangles. The file's coordinates, in mm, are the volume's own. */
export interface TessellatedShape {
  type: 'tessellated';
  /** Path of an STL file, binary or text. */
  stl: string;
}

/** The smallest box around a mesh of tetrahedra. The volume's material fills the rest of the box. */
export interface TetMeshShape {
  type: 'tetMesh';
  /** Path of TetGen's .ele file. The .node file lies beside it. */
  elements: string;
  /** Path of a table whose rows give first region, last region and material. */
  attributeMap: string;
  /** The unit of the nodes' coordinates; 1 mm by default. */
  unitMm?: Positive;
}

/** @discriminator type */
export type Shape =
  BoxShape | SphereShape | CylinderShape | ConeShape | FacedShape | ImageShape | TessellatedShape | TetMeshShape;

export interface Rotation {
  axis: Vector3;
  /** By the right-hand rule. */
  angleRad: number;
}

export interface Volume {
  name: string;
  /** The volume that contains this one; "world" by default. */
  mother?: string;
  shape: Shape;
  /** Needed by every shape but an image. */
  material?: string;
  /** Position of the centre in the mother's frame. */
  translationMm?: Vector3;
  rotation?: Rotation;
  /** They act in turn on that placement, at the time at which each run starts. */
  moves?: Move[];
  /** Each then repeats all that those before it have made, daughters included. */
  repeaters?: Repeater[];
}

/** The outermost box, named "world". */
export interface World {
  sizeMm: readonly [Positive, Positive, Positive];
  /** "worldDefaultAir" by default. */
  material?: string;
}
