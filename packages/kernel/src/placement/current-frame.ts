import type { SceneVolume } from '../contract/scene.js';
import type { Particle } from '../contract/step.js';
import type { Frame } from '../vector.js';
import { copyOf, frameOf } from './frames.js';

/** Follows an actor's volume from run to run, and from copy to copy as the actor reads its records. */
export class CurrentFrame {
  /** The actor's cursor. The copy that receives the merged tallies has none. */
  record: Particle | undefined;
  private copy = 0;
  private firstFrame: Frame;
  private frame: Frame;

  constructor(private readonly volume: SceneVolume) {
    this.frame = this.firstFrame = volume.frame;
  }

  readonly get = (): Frame => {
    const { volume, record } = this;
    if (volume.copies === 1 || record === undefined) return volume.frame;
    const copy = Math.max(0, copyOf(volume, record));
    if (copy !== this.copy || volume.frame !== this.firstFrame) {
      this.copy = copy;
      this.firstFrame = volume.frame;
      this.frame = frameOf(volume, copy);
    }
    return this.frame;
  };
}
