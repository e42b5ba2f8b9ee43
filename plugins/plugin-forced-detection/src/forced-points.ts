import type { Actor, ActorSetup, Particle, SceneMaterial, SceneVolume, Step, Track, Vector3 } from '@postern/sdk';
import { LOWEST_ENERGY_MEV } from './sources/spectral-lines.js';

export const PHOTON = 22;
export const SCATTER_COMPONENTS = ['compton', 'rayleigh', 'fluorescence'] as const;

/** What began a photon's flight. A "primary" comes from the source, or from a charged particle that does. */
export type Component = 'primary' | (typeof SCATTER_COMPONENTS)[number];

/** Where a photon begins a flight, in the world's frame. It is valid during the hook only. */
export interface ForcedPoint {
  readonly component: Component;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** Of the photon that scatters, or else of the one that is emitted. */
  readonly energyMeV: number;
  readonly direction: Vector3;
  /** Of the photon that really leaves. */
  readonly realEnergyMeV: number;
  readonly realDirection: Vector3;
  readonly weight: number;
  readonly volume: SceneVolume;
  readonly material: SceneMaterial;
  /** The step or track, for its event and its random numbers. */
  readonly particle: Particle;
}

/** Undefined unless the step ends as a photon scatters. */
export function scatteringAt(step: Step): ForcedPoint | undefined {
  if (step.particle !== PHOTON) return undefined;
  const { process } = step;
  if (process !== 'compt' && process !== 'Rayl') return undefined;
  return {
    component: process === 'compt' ? 'compton' : 'rayleigh',
    x: step.postX,
    y: step.postY,
    z: step.postZ,
    energyMeV: step.preEnergyMeV,
    direction: [step.preDirectionX, step.preDirectionY, step.preDirectionZ],
    realEnergyMeV: step.postEnergyMeV,
    realDirection: [step.postDirectionX, step.postDirectionY, step.postDirectionZ],
    weight: step.weight,
    volume: step.volume,
    material: step.material,
    particle: step,
  };
}

/** A source may emit a photon of less energy, which the engine absorbs on the spot. */
export function isFlyingPhoton({ particle, energyMeV }: Track): boolean {
  return particle === PHOTON && energyMeV >= LOWEST_ENERGY_MEV;
}

export function emissionAt(track: Track, component: Component): ForcedPoint {
  const { x, y, z, energyMeV, weight, volume, material } = track;
  const direction: Vector3 = [track.directionX, track.directionY, track.directionZ];
  const real = { realEnergyMeV: energyMeV, realDirection: direction };
  return { component, x, y, z, energyMeV, direction, ...real, weight, volume, material, particle: track };
}

/**
 * Tells how a photon was born. "other" is bremsstrahlung or annihilation that a photon brought about, whose angular law
 * is not at hand. An atom relaxes after Compton scattering too.
 */
export function originTest(setup: Pick<ActorSetup, 'ancestorTest'>): (photon: Particle) => Component | 'other' {
  const descendsFromPhoton = setup.ancestorTest([PHOTON]);
  return (photon) => {
    if (!descendsFromPhoton(photon)) return 'primary';
    return photon.creatorProcess === 'phot' || photon.creatorProcess === 'compt' ? 'fluorescence' : 'other';
  };
}

export interface ForcedPointSettings {
  /** Whether the source's photons are forced too. It must be isotropic. */
  readonly emissions: boolean;
  readonly isForced?: (point: ForcedPoint) => boolean;
  /** Hears of each photon that is born and cannot be forced. */
  readonly other?: (photon: Track) => void;
}

/** The hooks that visit each point from which a photon is forced. */
export function forcedPoints(
  setup: Pick<ActorSetup, 'ancestorTest'>,
  { emissions, isForced = () => true, other }: ForcedPointSettings,
  visit: (point: ForcedPoint) => void,
): Pick<Actor, 'needs' | 'beginTrack' | 'steps'> {
  const originOf = originTest(setup);
  const offer = (point: ForcedPoint | undefined): void => {
    if (point !== undefined && isForced(point)) visit(point);
  };
  return {
    needs: 'steps',
    beginTrack(track) {
      if (!isFlyingPhoton(track)) return;
      const origin = originOf(track);
      if (origin === 'other') other?.(track);
      else if (emissions || origin !== 'primary') offer(emissionAt(track, origin));
    },
    steps(steps) {
      while (steps.next()) offer(scatteringAt(steps));
    },
  };
}
