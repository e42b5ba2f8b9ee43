/** The functions of wasm/transport/geometry/define-copies.ts. */
interface CopyExports {
  volumeAddress(index: number): number;
  definePlacements(index: number, placements: number, count: number, isRepeated: boolean): void;
  defineGrid(mother: number, lists: number, soleVolume: number): number;
  defineCells(grid: number, axis: number, lowMm: number, sideMm: number, count: number): void;
}

/** The functions of wasm/transport/geometry/define.ts. */
export interface GeometryExports extends CopyExports {
  reserveVolumes(count: number): void;
  defineVolume(index: number, mother: number, firstDaughter: number, daughters: number, medium: number): void;
  defineCentre(index: number, x: number, y: number, z: number): void;
  defineAxis(index: number, axis: number, x: number, y: number, z: number): void;
  defineBox(index: number, halfX: number, halfY: number, halfZ: number): void;
  defineCone(index: number, outer1: number, outer2: number, inner1: number, inner2: number): void;
  defineSphere(index: number, outer: number, inner: number, thetaStart: number, thetaEnd: number): void;
  defineAzimuth(index: number, phiStart: number, deltaPhi: number): void;
  defineFaces(index: number, faces: number, bytes: number, isPolyhedron: boolean): void;
  defineVoxels(index: number, labels: number, majorants: number, countX: number, countY: number, countZ: number): void;
  /** Takes the addresses of an `IndexedMesh`'s arrays, and returns one for the whole. */
  defineIndexedMesh(vertices: number, cells: number, nodes: number, order: number): number;
  defineTessellated(index: number, surface: number): void;
  defineTetrahedra(index: number, tetrahedra: number, hull: number): void;
  defineBorders(index: number, borders: number, count: number): void;
  defineLimits(index: number, electronCutMm: number, maxStepMm: number): void;
  defineSpecialCuts(index: number, energyMeV: number, rangeMm: number, trackLengthMm: number, timeNs: number): void;
  defineDemand(index: number, demand: number, detailMm: number, detailStepMm: number): void;
  defineEnergyBounds(index: number, address: number): void;
  defineDetailRange(index: number, axis: number, lowMm: number, highMm: number): void;
}

/** The functions of wasm/transport/probing.ts. */
interface ProbeExports {
  stretchesAddress(): number;
  samplesAddress(): number;
  seedProbe(high: number, low: number): void;
  aimProbe(x: number, y: number, z: number, directionX: number, directionY: number, directionZ: number): void;
  trace(lengthMm: number): number;
  spreadPrimaries(count: number): void;
  probePrimaries(sources: number, record: number): number;
  probeStart(sources: number, record: number): number;
  carrySampleIntoWorld(sources: number): number;
  probeCollision(material: number, energyMeV: number): number;
  seedReactions(seed: number, targetZ: number, energyMeV: number): void;
  probeReaction(targetZ: number, targetA: number, energyMeV: number): number;
}

/** The exports of wasm/transport/engine.ts. Addresses are byte offsets in `memory`. */
export interface EngineExports extends GeometryExports, ProbeExports {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  installPhotonTables(address: number): void;
  installElectronTables(address: number): void;
  installMedia(materials: number, densities: number): void;
  installOpticalTables(address: number): void;
  installMassTable(address: number): void;
  installHadronTables(address: number): void;
  installNuclearReactions(address: number): void;
  installLimitedParticles(stepLimited: number, specialCut: number): void;
  installSplitting(address: number): void;
  installSources(address: number): void;
  installWatchedAncestors(address: number, count: number): void;
  recordBytes(): number;
  recordsAddress(): number;
  balanceAddress(): number;
  beginRun(seed: number, run: number, startNs: number, eventIntervalNs: number): void;
  simulate(firstEvent: number, count: number): void;
  primariesAddress(): number;
  simulatePrimaries(firstEvent: number, count: number): void;
  simulateArrivals(firstEvent: number, count: number): void;
  starvedSource(): number;
  killTrack(): void;
  setTrackWeight(weight: number): void;
  /** Followed by the position and the direction. */
  emitParticle(particle: number, energyMeV: number, weight: number, ...ray: number[]): void;
}

/** Copies data into the engine's memory, and returns its address. */
export type Upload = (data: ArrayBufferView) => number;
