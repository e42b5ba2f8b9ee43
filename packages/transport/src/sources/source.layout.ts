// The source table: a header, a record for each source, then each source's body: its spectrum or decay scheme and
// its voxels, or its spots and their beams. Every field is a 64-bit float, and the enums give their indices. A field
// whose name ends in "At" is an index from the start of the body.
// AssemblyScript compiles this file too.

export enum SourceHeader {
  SourceCount,
  WorldHalfMm,
  Length = 4,
}

/** A vector takes three fields; a matrix takes nine, row by row. Both lead into the world's frame. */
export enum SourceField {
  /** The chance of this source or an earlier one. */
  Cumulative,
  Particle,
  /** Index from the start of the record. */
  BodyOffset,
  SegmentCount,
  Shape,
  /** The share of the unit disc that is hollow; for a cylinder's surface, the share of its area on the two ends. */
  ShapeShare,
  Blurred,
  AngularLaw,
  /** 1 when the angles refer to the surface's normal. */
  FollowsSurface,
  /** Of cos theta (isotropic) or sin² theta (cosine law). */
  PolarStart,
  PolarSpan,
  PhiStartRad,
  PhiSpanRad,
  SigmaXRad,
  SigmaYRad,
  CentreMm,
  /** One standard deviation of the blur, along each of the shape's first two axes. */
  BlurXMm = 18,
  BlurYMm = 21,
  /** The fixed direction, or the focus. */
  Aim = 24,
  /** Stretches, shears and turns the unit shape. */
  ShapeMatrixMm = 27,
  DirectionMatrix = 36,
  /** Above 0 for a source of pencil beams, which has no use for the fields from `SegmentCount` to here. */
  SpotCount = 45,
  /** Of optical photons; zero if they are unpolarised. */
  PolarisationX,
  PolarisationY,
  PolarisationZ,
  /** Its place among the simulation's sources. */
  Entry,
  SegmentsAt,
  /** 1 for a nuclide at rest, whose own level is at `DecayAt`. */
  Decays,
  DecayAt,
  /** The primaries of an event after the first. */
  Companions,
  BackToBack,
  AcollinearitySigmaRad,
  /** 1 if the next three fields apply. They name volumes by index; `ConfinedTo` may be -1. */
  Confined,
  ConfinedTo,
  ForbiddenCount,
  ForbiddenAt,
  /** Of the voxels that emit. */
  VoxelCount,
  VoxelsAt,
  /** The image's resolution along its first two axes. */
  ImageColumns,
  ImageRows,
  /** 1 if the focus is a disc, with these two radii. */
  FocusIsDisc,
  FocusXMm,
  FocusYMm = 68,
  Length = 71,
}

/** Where a primary starts, as regards the world. */
export enum Start {
  Inside,
  Carried,
  Lost,
}

/** An entry of the alias table of voxels, in 32-bit words. Voxels go by their index in the image. */
export enum VoxelWord {
  /** A float. */
  KeepChance,
  Own,
  Other,
  Count,
}

/** A level of a decay scheme. Its steps follow it. */
export enum LevelField {
  MeanLifeNs,
  StepCount,
  Length,
}

/** One way out of a level. */
export enum StepField {
  Cumulative,
  Particle,
  /** 0 if the step itself emits nothing. */
  SegmentCount,
  SegmentsAt,
  /** That of the vacancy in the daughter's atom, or -1. */
  Shell,
  AtomAt,
  /** The binding energy of a vacancy that is not followed. */
  OuterMeV,
  /** -1 for a ground state. */
  NextAt,
  Length,
}

/** Each reaches from -1 to 1 along every axis. Flat shapes are solids that the matrix flattens. */
export enum UnitShape {
  Point,
  Cube,
  Cylinder,
  Ball,
  SphereSurface,
  CylinderSurface,
  /** The exception: voxel (i, j, k) reaches from there to (i + 1, j + 1, k + 1). */
  Voxels,
}

export enum AngularLaw {
  Fixed,
  Isotropic,
  Cosine,
  Beam1d,
  Beam2d,
  Focused,
}

export enum SegmentField {
  /** The chance of this segment or an earlier one. */
  Cumulative,
  Law,
  LowMeV,
  HighMeV,
  First,
  Second,
  Length,
}

/** How the density runs across a segment, and what its fields `First` and `Second` hold. */
export enum SegmentLaw {
  /** Also a line, when the segment has no width. */
  Uniform,
  /** The densities at the two ends, scaled to sum to 1. */
  Linear,
  /** The logarithm of the ratio of the densities at the high and the low end. */
  Exponential,
  /** The same, for the density per logarithm of energy. */
  Power,
  /** The mean and the standard deviation. */
  Gauss,
}

/** One aim of a pencil beam. Spots are drawn by Walker's alias method. */
export enum SpotField {
  /** The chance that a draw of this spot stands, rather than passing to `Alias`. */
  KeepChance,
  Alias,
  /** Index from the start of the body. */
  BeamAt,
  Weight,
  /** Of the spot's centre from the beam's, along the beam's axes. */
  OffsetXMm,
  OffsetYMm,
  /** The tangents of the spot's tilts towards the beam's x and y. The tilt towards y is made first. */
  SlopeX,
  SlopeY,
  Length,
}

/** What the spots of one energy layer share. It starts with a segment for the energy. */
export enum BeamField {
  EllipseX = 6,
  EllipseY = 9,
  CentreMm = 12,
  /** From the beam's axes into the world's. */
  Matrix = 15,
  Length = 24,
}

/** The Cholesky factor of the covariance of offset and angle. */
export enum EllipseField {
  SigmaMm,
  /** The mean angle at an offset of one sigma. */
  CorrelatedRad,
  /** The spread of angles at a given offset. */
  IndependentRad,
}
