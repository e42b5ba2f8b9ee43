// The records that the engine writes and the kernel reads. AssemblyScript compiles this file too.

/** Fields of a record, as indices of 64-bit floats. */
export const enum RecordFloat {
  Event,
  EdepMeV,
  Weight,
  PreX,
  PreY,
  PreZ,
  PostX,
  PostY,
  PostZ,
  PreEnergyMeV,
  PostEnergyMeV,
  LengthMm,
  PreTimeNs,
  PostTimeNs,
  PreDirectionX,
  PreDirectionY,
  PreDirectionZ,
  PostDirectionX,
  PostDirectionY,
  PostDirectionZ,
  MassChangeMeV,
  EventTimeNs,
  BirthX,
  BirthY,
  BirthZ,
}

/** Fields of a record, as indices of 32-bit integers. They follow the floats. */
export const enum RecordInteger {
  Kind = 50,
  Particle,
  Process,
  Volume,
  /** Where the particle is after a step, and where it came from at an entry; -1 is outside the world. */
  OtherVolume,
  Material,
  TrackId,
  ParentId,
  ParentParticle,
  Copy,
  ProductionVolume,
  Ancestry,
  Tetrahedron,
  Past,
}

/** Bits that say what happened to a track before a step. */
export const enum Past {
  OnBoundary = 1,
  Scattered = 2,
  /** In a record, the `Process` that made the track lies this far above those. */
  CreatorShift = 16,
}

export const enum RecordSize {
  Bytes = 256,
  Floats = 32,
  Integers = 64,
  /** Records in a batch: few enough to stay in the processor's cache. */
  BatchRows = 512,
}

export const enum RecordKind {
  Step,
  TrackBegin,
  TrackEnd,
  VolumeEntry,
}

/** Bits that say what the engine must record in a volume, and where it must stop for a steering hook. */
export const enum Demand {
  Deposits = 1,
  AllSteps = 2,
  /** Photon steps end at each face of a voxel or a tetrahedron, which rules out Woodcock tracking. */
  VoxelSteps = 4,
  Tracks = 8,
  SteerTrackStart = 16,
  SteerEntry = 32,
  SteerInteraction = 64,
  SteerStep = 128,
}

export const enum Pdg {
  Photon = 22,
  OpticalPhoton = -22,
  Electron = 11,
  Positron = -11,
  Proton = 2212,
  Neutron = 2112,
}

/** What ended a step or made a track. Those from `FirstInteraction` on are discrete interactions. */
export const enum Process {
  None,
  Transportation,
  StepLimiter,
  MultipleScattering,
  ContinuousLoss,
  ContinuousHadronLoss,
  ContinuousIonLoss,
  SpecialCut,
  NeutronKiller,
  Emitted,
  Photoelectric,
  Compton,
  Rayleigh,
  Conversion,
  ElectronIonisation,
  Bremsstrahlung,
  Annihilation,
  HadronIonisation,
  IonIonisation,
  HadronElastic,
  IonElastic,
  NeutronCapture,
  // In the order of the engine's `LimitClass`.
  NeutronInelastic,
  ProtonInelastic,
  DeuteronInelastic,
  TritonInelastic,
  Helium3Inelastic,
  AlphaInelastic,
  IonInelastic,
  OpticalAbsorption,
  NanoAbsorption,
  OpticalMie,
  OpticalRayleigh,
  RadioactiveDecay,
}

export const enum ProcessRange {
  FirstInteraction = 10,
}
