// Numbers on which the engine and its host agree. AssemblyScript compiles this file too.

export enum Solid {
  Box,
  Cone,
  Sphere,
  Tessellated,
  /** Both are bounded by faces, which are all planes in the first. */
  Polyhedron,
  Faced,
}

/** A node of a tree of boxes, in 32-bit words. It starts with its three lowest and three highest coordinates. */
export const enum TreeNode {
  /** In a leaf, where its cells start in the order. Otherwise its first child, which the second follows. */
  First = 6,
  /** 0 unless it is a leaf. */
  Cells = 7,
  Words = 8,
}

/** A tetrahedron, in 32-bit integers. It starts with its four vertices, in rising order. */
export const enum TetrahedronWord {
  /** For each vertex, the tetrahedron past the opposite face, or -1. */
  Neighbours = 4,
  /** Twice the label, plus 1 if the vertices are in the left-handed order. */
  Traits = 8,
  Count = 9,
}

/** The engine's running totals, as indices of 64-bit floats. Energies are weighted and in MeV. */
export enum BalanceField {
  Emitted,
  Deposited,
  Escaped,
  Killed,
  MassChange,
  UnbalancedHistories,
  StuckTracks,
  StartsOutsideWorld,
  Count,
}

/** The kinds of particle for which step limits and special cuts are switched on. */
export enum LimitClass {
  Photon,
  Electron,
  Positron,
  Neutron,
  Proton,
  Deuteron,
  Triton,
  Helium3,
  Alpha,
  Ion,
  OpticalPhoton,
}

/** What a probe reports of a stretch of a ray, and of a sampled particle, as indices of 64-bit floats. */
export const enum StretchField {
  Volume,
  Copy,
  Material,
  ToMm,
  Count,
}

export const enum SampleField {
  Particle,
  EnergyMeV,
  Weight,
  X,
  Y,
  Z,
  DirectionX,
  DirectionY,
  DirectionZ,
  /** Of a primary that the host gives. */
  TimeNs,
  Count,
}

/** The host gives the engine primaries as samples. */
export const enum PrimarySize {
  BatchRows = 256,
}

export const enum ProbeSize {
  Stretches = 256,
  /** A photon and all products of its collision. */
  Samples = 513,
}
