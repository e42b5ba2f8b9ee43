import type { Vector3 } from '../vector.js';
import type { SourceStrength, VoxelPosition } from './source-activity.js';
import type { NonNegative, Positive } from './volume.js';

/** A right-handed frame. z is x cross y; the vectors need not be of unit length, and y is made perpendicular to x. */
export interface SourceAxes {
  x: Vector3;
  y: Vector3;
}

export interface PointPosition {
  type: 'point';
  /** The origin by default. */
  centreMm?: Vector3;
}

export interface ExtendedPosition {
  /** The origin by default. */
  centreMm?: Vector3;
  /** The shape's own axes; those of the source's volume by default. Flat shapes lie in their xy plane. */
  axes?: SourceAxes;
}

export interface FlatPosition extends ExtendedPosition {
  /** Standard deviations of a Gaussian blur along the shape's x and y. */
  sigmaMm?: readonly [NonNegative, NonNegative];
}

/** A disc, or a ring when it has an inner radius. */
export interface DiscPosition extends FlatPosition {
  type: 'disc';
  radiusMm: NonNegative;
  innerRadiusMm?: NonNegative;
}

export interface EllipsePosition extends FlatPosition {
  type: 'ellipse';
  halfSizeMm: readonly [NonNegative, NonNegative];
}

export interface RectanglePosition extends FlatPosition {
  type: 'rectangle';
  halfSizeMm: readonly [NonNegative, NonNegative];
}

export interface SpherePosition extends ExtendedPosition {
  type: 'sphere';
  radiusMm: NonNegative;
  /** Emits from the surface instead of the volume. */
  surface?: boolean;
}

/** Along its z axis. */
export interface CylinderPosition extends ExtendedPosition {
  type: 'cylinder';
  radiusMm: NonNegative;
  halfHeightMm: NonNegative;
  /** Emits from the surface, both ends included, instead of the volume. */
  surface?: boolean;
}

export interface EllipsoidPosition extends ExtendedPosition {
  type: 'ellipsoid';
  halfSizeMm: readonly [NonNegative, NonNegative, NonNegative];
}

/** A box, which the three angles shear into a parallelepiped. */
export interface BoxPosition extends ExtendedPosition {
  type: 'box';
  halfSizeMm: readonly [NonNegative, NonNegative, NonNegative];
  /** The lean of the y edges towards x. */
  alphaRad?: number;
  /** The polar angle of the z edges. */
  thetaRad?: number;
  /** The azimuth of the z edges. */
  phiRad?: number;
}

/** The pixels of a flat image, in proportion to their values. Its own x and y count from `centreMm`. */
export interface FluenceImagePosition extends ExtendedPosition {
  type: 'fluenceImage';
  /** Path of the image. */
  image: string;
}

/**
 * Where particles start: uniformly within the shape, or within a voxel.
 * @discriminator type
 */
export type SourcePosition =
  | PointPosition
  | DiscPosition
  | EllipsePosition
  | RectanglePosition
  | SpherePosition
  | CylinderPosition
  | EllipsoidPosition
  | BoxPosition
  | FluenceImagePosition
  | VoxelPosition;

export interface FixedDirection {
  type: 'fixed';
  /** Of any length but zero. */
  vector: Vector3;
}

/**
 * As in Geant4, the angles say where a particle comes from: it flies along
 * -(sin theta cos phi, sin theta sin phi, cos theta), so theta = 0 is along -z.
 */
export interface AngularRange {
  /** 0 by default. */
  minThetaRad?: number;
  /** By default pi for "iso" and pi/2 for "cos". */
  maxThetaRad?: number;
  /** 0 by default. */
  minPhiRad?: number;
  /** 2 pi by default. */
  maxPhiRad?: number;
  /** By default the axes of the source's volume; on a sphere's or cylinder's surface, z is the outward normal. */
  axes?: SourceAxes;
}

/** Uniform in solid angle. */
export interface IsotropicDirection extends AngularRange {
  type: 'iso';
}

/** Lambert's law: the emission per solid angle goes as cos theta. */
export interface CosineDirection extends AngularRange {
  type: 'cos';
}

/** A Gaussian polar angle from -z, at a uniform azimuth. */
export interface Beam1dDirection {
  type: 'beam1d';
  sigmaRad: NonNegative;
  axes?: SourceAxes;
}

/** Independent Gaussian angles from -z, towards x and towards y. */
export interface Beam2dDirection {
  type: 'beam2d';
  sigmaRad: readonly [NonNegative, NonNegative];
  axes?: SourceAxes;
}

/** From each starting point towards one point, or towards any point of a disc around it. */
export interface FocusedDirection {
  type: 'focused';
  pointMm: Vector3;
  /** Of the disc; 0 by default. */
  radiusMm?: NonNegative;
  /** The disc lies in their xy plane; those of the source's volume by default. */
  axes?: SourceAxes;
}

/** @discriminator type */
export type SourceDirection =
  FixedDirection | IsotropicDirection | CosineDirection | Beam1dDirection | Beam2dDirection | FocusedDirection;

export interface MonoEnergy {
  type: 'mono';
  energyMeV: Positive;
}

/** Cut off at zero, at six standard deviations from the mean, and at the bounds given. */
export interface GaussEnergy {
  type: 'gauss';
  meanMeV: Positive;
  sigmaMeV: NonNegative;
  minMeV?: NonNegative;
  maxMeV?: Positive;
}

export interface LineSpectrum {
  type: 'lines';
  /**
   * A line at 0 stands for events that emit nothing.
   * @minItems 1
   */
  energiesMeV: NonNegative[];
  /** The relative number of particles in each line. */
  weights: NonNegative[];
}

/** Uniform within each bin. A bin of no width is a line. */
export interface HistogramSpectrum {
  type: 'histogram';
  /**
   * In ascending order; one more than there are bins.
   * @minItems 2
   */
  edgesMeV: NonNegative[];
  /** The relative number of particles in each bin, whatever its width. */
  weights: NonNegative[];
}

/** A density that is interpolated between points, and zero outside them. */
export interface InterpolatedSpectrum {
  type: 'interpolated';
  /**
   * In ascending order.
   * @minItems 2
   */
  energiesMeV: NonNegative[];
  /** The relative number of particles per unit energy at each point. */
  densities: NonNegative[];
  /** The law between two points; "linear" by default. */
  interpolation?: 'linear' | 'power' | 'exponential';
}

export interface SpectrumFile {
  type: 'file';
  /** Path of a spectrum in the format of GATE's UserSpectrum. */
  path: string;
}

/** The spectrum of a nuclide's beta particles, and nothing else of its decay. */
export interface BetaSpectrum {
  type: 'beta';
  /** Such as "F18". */
  nuclide: string;
}

/** The particle is a nuclide at rest, such as "Lu177" or "Tc99m", and each event is a decay. It needs "iso". */
export interface DecayAtRest {
  type: 'decay';
}

/**
 * The kinetic energy.
 * @discriminator type
 */
export type SourceEnergy =
  | MonoEnergy
  | GaussEnergy
  | LineSpectrum
  | HistogramSpectrum
  | InterpolatedSpectrum
  | SpectrumFile
  | BetaSpectrum
  | DecayAtRest;

export interface SourceIdentity extends SourceStrength {
  name: string;
  /** Geant4's name, such as "gamma", "e-", "proton" or "C12". */
  particle: string;
}

/** A second particle like the first, which flies the opposite way. */
export interface BackToBack {
  /** The full width at half maximum of its Gaussian deviation from that way, in any one plane; 0 by default. */
  acollinearityRad?: NonNegative;
}

/**
 * @asType integer
 * @minimum 1
 * @maximum 500
 */
export type ParticleCount = number;

/** The general particle source, with independent position, direction and energy. */
export interface GpsSource extends SourceIdentity {
  type: 'gps';
  /** The volume in whose frame all points and vectors are given; "world" by default. */
  attachTo?: string;
  /** A point at the origin by default. */
  position?: SourcePosition;
  direction: SourceDirection;
  energy: SourceEnergy;
  /** They start from one point, each with its own direction and energy; 1 by default. */
  particlesPerEvent?: ParticleCount;
  backToBack?: BackToBack;
  /** Keeps only the starting points in this volume, and not in its daughters. */
  confineTo?: string;
  /** Drops the starting points in these volumes, but not those in their daughters. */
  forbiddenVolumes?: string[];
  /** Of optical photons: the electric field, in the world's frame. They are unpolarised by default. */
  polarisation?: Vector3;
}

/** The joint Gaussian of offset and angle in one plane through a beam's axis. */
export interface PhaseEllipse {
  sigmaMm: NonNegative;
  sigmaRad: NonNegative;
  /** The area of the one-sigma ellipse. At most, and by default, pi sigmaMm sigmaRad: the beam starts at its waist. */
  emittanceMmRad?: NonNegative;
  /** Whether the waist lies ahead; false by default. */
  convergent?: boolean;
}

/** A Gaussian beam along the z of its axes. Points and vectors are in the world's frame. */
export interface PencilBeamSource extends SourceIdentity {
  type: 'pencilBeam';
  /** The mean kinetic energy of the whole particle, not of a nucleon. */
  energyMeV: Positive;
  /** 0 by default. */
  sigmaEnergyMeV?: NonNegative;
  /** The origin by default. */
  centreMm?: Vector3;
  axes?: SourceAxes;
  /** In the beam's xz plane; no width and no divergence by default. */
  x?: PhaseEllipse;
  /** In its yz plane. */
  y?: PhaseEllipse;
}

/** @asType integer */
export type PlanId = number;

/** The scanned spots of a treatment plan, around an isocentre at the world's origin: GATE's TPSPencilBeam. */
export interface TreatmentPlanSource extends SourceIdentity {
  type: 'treatmentPlan';
  /** Path of a plan description file. */
  plan: string;
  /** Path of a source description file. */
  sourceDescription: string;
  /** What the plan's spot weights count; "monitorUnits" by default. */
  spotWeights?: 'monitorUnits' | 'particles';
  /** The unit of the energy spread, if the source description names none; "percent" by default. */
  energySpreadUnit?: 'percent' | 'MeV';
  /** Whether the waist in the xz plane lies ahead of the nozzle; false by default. */
  convergentX?: boolean;
  convergentY?: boolean;
  /** Draws all spots equally often, and gives each primary its spot's number of particles as its weight. */
  flatGeneration?: boolean;
  /**
   * The IDs of the only fields to deliver.
   * @minItems 1
   */
  allowedFields?: PlanId[];
  excludedFields?: PlanId[];
  /** The control point index of the only layer to deliver, in each field. */
  layer?: PlanId;
  /** The only spot to deliver, counted from 0 among those of the chosen fields and layers that have a weight. */
  spot?: PlanId;
}

/** A source whose type a plugin has. */
export interface PluginSourceEntry extends SourceStrength {
  type: 'plugin';
  /** The plugin's name for the type, such as "phaseSpace". */
  source: string;
  name: string;
  /** The volume in whose frame it emits; "world" by default. */
  attachTo?: string;
  options?: Record<string, unknown>;
}

/** @discriminator type */
export type Source = GpsSource | PencilBeamSource | TreatmentPlanSource | PluginSourceEntry;
