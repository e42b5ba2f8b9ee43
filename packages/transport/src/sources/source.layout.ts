// The source table: a header, a record for each source, then each source's body: the segments of its spectrum, or its
// spots and their beams. Every field is a 64-bit float, and the enums give their indices.
// AssemblyScript compiles this file too.

export enum SourceHeader {
  SourceCount,
  Length,
}

/** A vector takes three fields; a matrix takes nine, row by row. Both lead into the world's frame. */
export enum SourceField {
  /** The chance of this source or an earlier one. */
  Cumulative,
  Particle,
  /** Index from the start of the table. */
  BodyAt,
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
