import type { Region, Scene, Simulation } from '@postern/kernel';
import type { HostedActors } from '@postern/kernel/internal';
import {
  buildElectronTables,
  buildHadronTables,
  buildMajorantTable,
  buildMassTable,
  buildNuclearTables,
  type HadronMedium,
  buildPhotonTables,
  productionThresholdMeV,
} from '@postern/materials/internal';
import type { Boundaries, BuiltScene } from '../scene/build-scene.js';
import { demandsByVolume, type VolumeDemand } from './demands.js';
import { selectPhysics } from './physics-list.js';
import { CHARGED_PARTICLES, limitClassBits, regionsOf } from './regions.js';
import type { SourcePlan } from './source-plan.js';
import { splittingTable } from './splitting.js';

export interface VolumePlan {
  /** The medium, or in an image or a mesh that of label 0. */
  readonly medium: number;
  readonly voxels?: { readonly labels: Uint16Array; readonly majorants: Uint8Array };
  readonly boundaries: Boundaries;
  readonly region: Required<Region>;
  readonly demand: VolumeDemand;
}

export interface HadronPlan {
  readonly masses: Uint8Array;
  readonly stoppingTables: Uint8Array;
  /** Only with nuclear reactions on. */
  readonly nuclearTables?: Uint8Array;
}

/** All that an engine is loaded with, as plain data that threads can be sent. */
export interface Plan {
  readonly scene: Scene;
  readonly volumes: readonly VolumePlan[];
  readonly materialOfMedium: Int32Array;
  readonly photonTables: Uint8Array;
  readonly electronTables: Uint8Array;
  /** Only if a source emits hadrons. */
  readonly hadrons?: HadronPlan;
  /** Only if bremsstrahlung is split. */
  readonly splitting?: Float64Array;
  /** A bit for each `LimitClass` that obeys. */
  readonly limitClasses: { readonly stepLimited: number; readonly specialCut: number };
  readonly sources: SourcePlan;
  readonly watchedAncestors: readonly number[];
  readonly physicsDescription: string;
}

interface Medium {
  readonly material: number;
  readonly gammaCutMm: number;
  readonly electronCutMm: number;
}

function hadronPlan(media: readonly HadronMedium[], { materials }: Scene, hasReactions: boolean): HadronPlan {
  const nuclearTables = hasReactions ? buildNuclearTables(materials) : undefined;
  return { masses: buildMassTable(), stoppingTables: buildHadronTables(media), nuclearTables };
}

/** Checks the physics, and builds the tables. */
export function buildPlan(
  simulation: Simulation,
  { scene, fillings, boundaries }: BuiltScene,
  hosted: HostedActors,
  sources: SourcePlan,
): Plan {
  const { hasHadrons, optics } = sources;
  const physics = selectPhysics(simulation.physics, hasHadrons);
  const regions = regionsOf(simulation.physics, scene);
  const { stepLimitedParticles = [], specialCutParticles = [] } = simulation.physics;
  const stepLimited = [...stepLimitedParticles, ...(physics.isReferenceList ? CHARGED_PARTICLES : [])];
  const limitClasses = {
    stepLimited: limitClassBits(stepLimited, '/physics/stepLimitedParticles'),
    specialCut: limitClassBits(specialCutParticles, '/physics/specialCutParticles'),
  };
  const demands = demandsByVolume(
    hosted.actors.map(({ demand }) => demand),
    scene,
  );

  const media: Medium[] = [];
  const firstMedia = new Map<string, number>();
  const volumes = fillings.map(({ materials, labels }, index): VolumePlan => {
    const { gammaCutMm, electronCutMm } = regions[index];
    const key = JSON.stringify([materials, gammaCutMm, electronCutMm]);
    const medium = firstMedia.get(key) ?? media.length;
    firstMedia.set(key, medium);
    if (medium === media.length) media.push(...materials.map((material) => ({ material, gammaCutMm, electronCutMm })));
    return {
      medium,
      voxels: labels && { labels, majorants: buildMajorantTable(materials.map((at) => scene.materials[at])) },
      boundaries: boundaries[index],
      region: regions[index],
      demand: demands[index],
    };
  });

  const thresholds = media.map(({ material: at, gammaCutMm, electronCutMm }) => ({
    material: scene.materials[at],
    gammaCutMeV: productionThresholdMeV(scene.materials[at], 'gamma', gammaCutMm),
    electronCutMeV: productionThresholdMeV(scene.materials[at], 'e-', electronCutMm),
  }));
  return {
    scene,
    volumes,
    materialOfMedium: Int32Array.from(media, ({ material }) => material),
    photonTables: buildPhotonTables(scene.materials, physics),
    electronTables: buildElectronTables(thresholds),
    hadrons: hasHadrons ? hadronPlan(thresholds, scene, physics.nuclearReactions) : undefined,
    splitting: splittingTable(simulation.physics, scene),
    limitClasses,
    sources,
    watchedAncestors: hosted.watchedAncestors,
    physicsDescription: optics?.isAlone
      ? optics.description
      : [physics.description, optics?.description ?? []].flat().join('; '),
  };
}
