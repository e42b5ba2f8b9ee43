// The optical tables: a header, a record for each material, then the points of the curves. Every field is a 64-bit
// float, and the enums give their indices. AssemblyScript compiles this file too.

export const enum OpticalHeader {
  /** 1 if light is reflected and refracted. */
  HasBoundaries,
  Length,
}

/**
 * A curve takes two fields: its number of points, 0 if there is none, and their index from the start of the table.
 * A point is an energy in MeV and a value.
 */
export const enum OpticalField {
  IndexCurve = 0,
  SpeedCurveMmPerNs = 2,
  AbsorptionCurveMm = 4,
  NanoCurveMm = 6,
  MieCurveMm = 8,
  RayleighCurveMm = 10,
  /** The chance of the first of the two Henyey-Greenstein lobes, and the mean cosine of each. */
  ForwardShare = 12,
  ForwardCosine,
  BackwardCosine,
  // The engine keeps the rest, for the energy that it was last asked about.
  EnergyMeV,
  Index,
  NsPerMm,
  FreePathMm,
  /** The chance that a collision is of this kind or an earlier one. Nanoparticles absorb the remainder. */
  UpToMie,
  UpToRayleigh,
  UpToAbsorption,
  Length,
}
