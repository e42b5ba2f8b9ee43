import { InputError, type SceneVolume } from '@postern/kernel';
import { volumeNamed, type Precedence } from '@postern/kernel/internal';

/** Which of two sisters takes the place that both claim. */
export class Ranking {
  /** Strongest first, each with the part of the simulation that asked for it. */
  private readonly merged = new Map<SceneVolume, string>();

  constructor(volumes: readonly SceneVolume[], precedence: Precedence) {
    for (const { name, pointer } of precedence) {
      const volume = volumeNamed(volumes, name, pointer);
      if (volume.mother === undefined) {
        throw new InputError('The world cannot be merged into anything.', { pointer, hint: 'Name the solids.' });
      }
      if (!this.merged.has(volume)) this.merged.set(volume, pointer);
    }
  }

  /** Nothing for a volume that is not merged. */
  mergedAt(volume: SceneVolume): string | undefined {
    return this.merged.get(volume);
  }

  /** The merged sisters that win over a volume. */
  mergedOver(volume: SceneVolume): SceneVolume[] {
    const all = [...this.merged.keys()];
    return (this.merged.has(volume) ? all.slice(0, all.indexOf(volume)) : all).filter(
      ({ mother }) => mother === volume.mother,
    );
  }

  /**
   * Of two that are not merged: the later, in which Geant4 too locates a point. But a mesh's tetrahedra must stay
   * whole, or their masses would be wrong.
   */
  winnerOf(later: SceneVolume, earlier: SceneVolume): SceneVolume {
    return earlier.tetrahedra !== undefined && later.tetrahedra === undefined ? earlier : later;
  }
}
