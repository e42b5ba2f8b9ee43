// Set-up ends at its first fault. To find the others, the faulty part is replaced by a sound one, and set-up tried again.
import { isInputError, type InputError, type Simulation, type Source, type Volume } from '@postern/kernel';

const MOST_FAULTS = 20;
const VACUUM = 'G4_Galactic';

type Check = (simulation: Simulation) => Promise<unknown>;

/** A simulation with stand-ins for its faulty parts. Volumes and sources keep their places; actors may be gone. */
class Mended {
  readonly simulation: Simulation;
  /** Where each remaining actor stood at first. */
  private readonly actorIndices: number[];
  private readonly standIns: Set<string> = new Set();

  constructor(original: Simulation) {
    this.simulation = structuredClone(original);
    this.actorIndices = Array.isArray(original?.actors) ? original.actors.map((_, index) => index) : [];
  }

  /** Whether the fault may be the stand-ins' own. */
  isEcho({ message, pointer = '' }: InputError): boolean {
    const [, part, index] = pointer.split('/');
    const entry = part === 'actors' || part === 'sources' ? this.simulation[part]?.[Number(index)] : undefined;
    const attachTo = entry !== undefined && 'attachTo' in entry ? entry.attachTo : undefined;
    return [...this.standIns].some((name) => name === attachTo || message.includes(`"${name}"`));
  }

  originalPointer(pointer: string | undefined): string | undefined {
    return pointer?.replace(/(?<=^\/actors\/)\d+/, (index) => String(this.actorIndices[Number(index)]));
  }

  /** False if the rest cannot be checked without this part. */
  mend(pointer: string): boolean {
    const { simulation } = this;
    const [, part, key, field] = pointer.split('/');
    const before = JSON.stringify(simulation);
    if (part === 'actors' && key !== undefined) {
      simulation.actors?.splice(Number(key), 1);
      this.actorIndices.splice(Number(key), 1);
    } else if (part === 'sources' && key !== undefined) simulation.sources[Number(key)] = this.source(Number(key));
    else if (part === 'volumes' && key !== undefined && simulation.volumes !== undefined) {
      simulation.volumes[Number(key)] = this.volume(simulation.volumes[Number(key)], field);
    } else if (part === 'world' && key === 'material') simulation.world.material = VACUUM;
    else if (part === 'acquisition') simulation.acquisition = { primaries: 1 };
    else if (part === 'physics' && key === 'regions' && field !== undefined) {
      const regions = Object.entries(simulation.physics.regions ?? {});
      simulation.physics.regions = Object.fromEntries(regions.filter(([name]) => name !== field));
    } else if (part === 'physics' && key === 'list') simulation.physics.list = 'QGSP_BIC';
    else if (part === 'physics' && key !== undefined) Reflect.deleteProperty(simulation.physics, key);
    return JSON.stringify(simulation) !== before;
  }

  private source(index: number): Source {
    const name = String(this.simulation.sources[index]?.name);
    this.standIns.add(name);
    const energy = { type: 'mono', energyMeV: 1 } as const;
    return { type: 'gps', name, particle: 'gamma', direction: { type: 'iso' }, energy };
  }

  private volume(faulty: Volume, field: string | undefined): Volume {
    if (field === 'material') return { ...faulty, material: VACUUM };
    const name = String(faulty?.name);
    this.standIns.add(name);
    return { name, shape: { type: 'box', sizeMm: [1, 1, 1] }, material: VACUUM };
  }
}

/** The faults that `check` finds in a simulation besides the one that it has found already. */
export async function furtherFaults(simulation: Simulation, first: InputError, check: Check): Promise<InputError[]> {
  const mended = new Mended(simulation);
  const faults: InputError[] = [];
  let { pointer } = first;
  for (let tries = 1; tries < MOST_FAULTS && pointer !== undefined && mended.mend(pointer); tries++) {
    try {
      await check(mended.simulation);
      break;
    } catch (error) {
      // A plugin that fails on a stand-in must not hide the faults found so far.
      if (!isInputError(error)) break;
      pointer = error.pointer;
      if (mended.isEcho(error)) continue;
      error.pointer = mended.originalPointer(pointer);
      faults.push(error);
    }
  }
  return faults;
}
