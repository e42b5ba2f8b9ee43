// A face of a solid, on which the engine and its host agree. AssemblyScript compiles this file too.

/** Each kind is a function of the point that is negative on the face's inner side. */
export const enum FaceKind {
  /** linear . p + constant, with a unit `linear`. */
  Plane,
  /** The same plus xx x^2 + yy y^2 + zz z^2 + xz x z + yz y z. */
  Quadric,
  /** sense (the distance from a ring about z, less the tube's radius). */
  Torus,
  /** A plane's, of the point after shear z is taken from it and it is turned by -turn z about z. */
  Twisted,
}

/** Indices of 64-bit floats. */
export const enum FaceField {
  Kind,
  /** 1 if a point need only be within this face or the next, rather than both. */
  OrNext,
  LinearX,
  LinearY,
  LinearZ,
  Constant,
  XX,
  YY,
  ZZ,
  XZ,
  YZ,
  /** Bounds of a quadric's second-order terms along any unit vector: from -Fall to Rise. */
  Rise,
  Fall,

  RingMm,
  TubeMm,
  Sense,

  TurnRadPerMm,
  ShearX,
  ShearY,
  /** No point of the twisted solid is farther from its sheared axis. */
  ReachMm,
  Count,
}
