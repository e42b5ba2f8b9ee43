// What the ray caster and its host share. AssemblyScript compiles this file too.

export enum Batch {
  /** Few enough for all their arrays to stay in the first cache. */
  Rays = 512,
}

/** The arrays of a batch, each of `Batch.Rays` f32, in the image's frame. */
export enum RayArray {
  StartXMm,
  StartYMm,
  StartZMm,
  DirectionX,
  DirectionY,
  DirectionZ,
  LengthMm,
  /** For a spectrum: a further length in the world's material, which the host took off the ray to keep its digits. */
  SkippedMm,
  Weight,
  EnergyMeV,
  Count,
}

export enum EnergyIndex {
  /** Of an f32, which leaves its exponent and six bits more. */
  DroppedBits = 17,
}

/** By y = E^2 (1 - cos theta) in MeV^2: y + 2^LowestOctave has 2^Bits evenly spaced nodes an octave. */
export enum TransferIndex {
  Bits = 6,
  LowestOctave = -28,
  Octaves = 36,
}

export enum Doppler {
  /** As in the engine. */
  MostTrials = 64,
}
