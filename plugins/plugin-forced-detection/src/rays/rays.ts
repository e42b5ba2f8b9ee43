import type { Vector3 } from '@postern/sdk';
import type { ForcedPoint } from '../forced-points.js';
import type { Phantom } from '../scene/phantom.js';
import { along, toLocal, turnedBack, type Frame } from '../vector.js';
import { atomOf, byTransfer, drawElement, drawShell } from './atoms.js';
import { Batch, Doppler, RayArray } from './batch.layout.js';
import { casterOf } from './caster.js';
import { upload, type Projector } from './module.js';

export const MOST_RAYS: number = Batch.Rays;

/** Half the square of the classical electron radius (CODATA 2018). */
const THOMSON_BARN_PER_SR = 0.5 * 0.07940787682;
const EVEN_PER_SR = 1 / (4 * Math.PI);
const NO_VALUES: Float32Array = new Float32Array(0);

/** Points of a plane in rows and columns, in the world. */
export interface Lattice {
  readonly firstMm: Vector3;
  readonly alongRowMm: Vector3;
  readonly toNextRowMm: Vector3;
  readonly columns: number;
}

/**
 * Batches of rays from a point where a photon is emitted or scattered. After `start`, each batch is aimed, emitted and
 * then transmitted. The arrays are valid from `start` on.
 */
export class Rays {
  /** They leave out the weight of the point's own photon. */
  weights: Float32Array = NO_VALUES;
  energiesMeV: Float32Array = NO_VALUES;
  lengthsMm: Float32Array = NO_VALUES;
  /** Of the atom that scatters; 0 for an emission. */
  atomicNumber = 0;
  private directions: readonly Float32Array[] = [];
  private targets: Float32Array = NO_VALUES;
  private trials: Float32Array = NO_VALUES;
  private wasm!: Projector;
  private frame: Frame;
  private point!: ForcedPoint;
  private startMm: Vector3 = [0, 0, 0];
  /** The table and the factor that give the collision's angular law. */
  private law = { table: 0, scale: 0 };
  private readonly tables: Record<'compton' | 'rayleigh', number[]> = { compton: [], rayleigh: [] };

  constructor(private readonly phantom: Phantom) {
    this.frame = phantom.volume.frame;
  }

  beginRun(): void {
    this.frame = this.phantom.volume.frame;
  }

  start(point: ForcedPoint): void {
    const { component, material, energyMeV, particle } = point;
    this.point = point;
    this.wasm = casterOf(this.phantom).wasm;
    this.atomicNumber = 0;
    if (component === 'compton' || component === 'rayleigh') {
      this.atomicNumber = drawElement(material, component, energyMeV, particle);
      const barn = atomOf(this.atomicNumber).crossSectionsBarn(energyMeV)[component];
      this.law = { table: this.tableOf(component), scale: THOMSON_BARN_PER_SR / barn };
    }
    if (this.weights.length === 0) this.renewViews();
    this.startMm = along(toLocal(this.frame, [point.x, point.y, point.z]), this.phantom.volume.boundsMm, 0.5);
    this.wasm.beginCollision(energyMeV, ...turnedBack(this.frame.rotation, point.direction));
  }

  /** Along a unit vector of the world. */
  aim(ray: number, x: number, y: number, z: number, lengthMm: number): void {
    const { rotation } = this.frame;
    for (let axis = 0; axis < 3; axis++) {
      this.directions[axis][ray] = rotation[0][axis] * x + rotation[1][axis] * y + rotation[2][axis] * z;
    }
    this.lengthsMm[ray] = lengthMm;
  }

  /** Gives each ray that was aimed its energy, and as its weight the chance per steradian of its direction. */
  emit(count: number): void {
    this.wasm.startAt(count, ...this.startMm);
    this.applyLaw(count);
  }

  /**
   * Aims and emits rays at some consecutive points of a lattice. Each weight is the chance of heading for the area
   * around its point. The start lies `heightMm` off the plane.
   */
  emitAt(lattice: Lattice, first: number, count: number, areaMm2: number, heightMm: number): void {
    const { firstMm, alongRowMm, toNextRowMm, columns } = lattice;
    const { x, y, z } = this.point;
    const toRowMm = along(along(firstMm, [x, y, z], -1), toNextRowMm, Math.floor(first / columns));
    [toRowMm, alongRowMm, toNextRowMm].forEach((vector, index) => {
      this.targets.set(turnedBack(this.frame.rotation, vector), 3 * index);
    });
    this.wasm.startAt(count, ...this.startMm);
    this.wasm.aimAtLattice(count, first % columns, columns, areaMm2 * heightMm);
    this.applyLaw(count);
  }

  /** Makes ray 0 the photon that really leaves the point, with a weight of 1. */
  followReal(lengthMm: number): void {
    this.aim(0, ...this.point.realDirection, lengthMm);
    this.wasm.startAt(1, ...this.startMm);
    this.energiesMeV[0] = this.point.realEnergyMeV;
  }

  /** Multiplies each weight by the transmission along its ray. */
  transmit(count: number): void {
    this.wasm.transmit(count, false);
  }

  /** The same up to where each ray leaves the image, to which its length is cut: 0 if it misses. */
  transmitToExit(count: number): void {
    this.wasm.transmit(count, true);
  }

  private applyLaw(count: number): void {
    const { table, scale } = this.law;
    const { component } = this.point;
    if (component === 'rayleigh') return this.wasm.emitRayleigh(count, table, scale);
    if (component !== 'compton') return this.wasm.emitEvenly(count, EVEN_PER_SR);
    const { shells } = atomOf(this.atomicNumber);
    casterOf(this.phantom).drawTrial = this.drawTrial;
    this.wasm.emitCompton(count, table, scale, shells[shells.length - 1].bindingMeV);
  }

  private readonly drawTrial = (index: number): void => {
    const { particle } = this.point;
    const shell = drawShell(this.atomicNumber, particle);
    this.trials[3 * index] = shell.bindingMeV;
    this.trials[3 * index + 1] = shell.momentum(particle.random());
    this.trials[3 * index + 2] = particle.random();
  };

  private tableOf(process: 'compton' | 'rayleigh'): number {
    const atom = atomOf(this.atomicNumber);
    return (this.tables[process][this.atomicNumber] ??= upload(
      this.wasm,
      byTransfer((transferMeV) =>
        process === 'compton' ? atom.scatteringFunction(transferMeV) : atom.formFactor(transferMeV) ** 2,
      ),
    ));
  }

  /** A view has no length once the module's memory has grown. */
  private renewViews(): void {
    const caster = casterOf(this.phantom);
    const { memory, targetsAddress, trialsAddress } = this.wasm;
    this.weights = caster.array(RayArray.Weight);
    this.energiesMeV = caster.array(RayArray.EnergyMeV);
    this.lengthsMm = caster.array(RayArray.LengthMm);
    this.directions = [RayArray.DirectionX, RayArray.DirectionY, RayArray.DirectionZ].map((at) => caster.array(at));
    this.targets = new Float32Array(memory.buffer, targetsAddress(), 9);
    this.trials = new Float32Array(memory.buffer, trialsAddress(), 3 * Doppler.MostTrials);
  }
}
