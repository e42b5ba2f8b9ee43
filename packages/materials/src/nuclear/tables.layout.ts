// The nuclear tables in the engine's memory. AssemblyScript compiles this file too.
// Fields are byte offsets within their record, and hold an f32 unless they say otherwise. A field named ...At holds an
// i32 offset from the start of the block; one named ...Count, ...Number or Level holds an i32.

/**
 * A table of cross sections has a row of f32 for each projectile, by kinetic energy per nucleon, with 2^Bits evenly
 * spaced nodes an octave. Ions of mass number A share row A - 1, but the triton has the row that A = 5 leaves free.
 * The neutron's longer row comes last.
 */
export const enum NuclearGrid {
  Bits = 3,
  HighestOctave = 10,
  ChargedLowestOctave = -1,
  ChargedNodes = 89,
  ChargedRows = 32,
  /** Thermal neutrons stay at this lowest node, 0.030 eV. */
  NeutronLowestOctave = -25,
  NeutronNodes = 281,
}

export const enum NuclearProjectile {
  HighestAtomicNumber = 10,
}

export const enum NuclearHeader {
  /** An i32 offset for each index of the chart in masses.layout.ts. */
  SchemesAt = 0,
  /** An i32 offset for each mass number that a projectile or a target has. */
  ShapesAt = 4,
  /**
   * Rows like a charged projectile's, by a nucleon's energy above the Fermi level: its cross section in fm^2 on a
   * bound nucleon of its own kind, then on one of the other kind.
   */
  InMediumAt = 8,
  /** A row like a proton's: the share of its reactions with O-16 that give the 4.44 MeV line of C-12. */
  CarbonLineAt = 12,
  Materials = 16,
}

export const enum NuclearMaterial {
  /** f64, by which the table is multiplied to give 1/mm. */
  Scale = 0,
  TableAt = 8,
  ConstituentsAt = 12,
  ConstituentCount = 16,
  Bytes = 24,
}

export const enum NuclearConstituent {
  /** The material's table is the sum of weight times the target's total. */
  Weight = 0,
  TargetAt = 4,
  Bytes = 8,
}

/** One isotope. Its tables are in millibarn. */
export const enum TargetRecord {
  AtomicNumber = 0,
  MassNumber = 4,
  TotalAt = 8,
  ElasticAt = 12,
  ElasticAndCaptureAt = 16,
  /** The share of captures that emit a charged particle and not a photon, and that particle. */
  EjectileShare = 20,
  EjectileAtomicNumber = 24,
  EjectileMassNumber = 28,
  /** The share of those that leave the first excited level. */
  ExcitedShare = 32,
  Bytes = 36,
}

export const enum ShapeGrid {
  Zones = 32,
  Quantiles = 64,
}

/** The density of a nucleus, in zones of equal width in r^2. */
export const enum ShapeRecord {
  EdgeFm = 0,
  ZonesPerFm2 = 4,
  /** The highest density of any one nucleon, in 1/fm^3. */
  PeakPerFm3 = 8,
  /** The slope of elastic scattering, in 1/MeV^2. Those of projectile and target add. */
  SlopePerMeV2 = 12,
  /** By zone: the density over the highest. */
  Densities = 16,
  FermiMomentaMeV = 144,
  /** The radius within which 0, 1 ... Quantiles parts of the nucleons lie. */
  RadiiFm = 272,
  Bytes = 532,
}

export const enum SchemeRecord {
  ContinuumMeV = 0,
  /** The Fermi gas's parameter a, its back shift, and sqrt(pi) / (12 a^(1/4)). */
  DensityPerMeV = 4,
  PairingMeV = 8,
  DensityScale = 12,
  /** Of the mass number. */
  CubeRoot = 16,
  /** The Coulomb barrier, over the product of the two charges. */
  BarrierMeV = 20,
  LevelCount = 24,
  /** In ascending order, from the ground state. */
  Levels = 28,
}

export const enum LevelRecord {
  EnergyMeV = 0,
  States = 4,
  HoleShare = 8,
  /** Over the nucleon's energy, the share of reactions that excite this level directly. */
  CollectiveMeV = 12,
  /** Counted from the start of the scheme. An excited level without branches emits a particle. */
  BranchesAt = 16,
  BranchCount = 20,
  Bytes = 24,
}

export const enum BranchRecord {
  Share = 0,
  Level = 4,
  Bytes = 8,
}
