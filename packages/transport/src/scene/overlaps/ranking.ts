import { InputError, type SceneVolume } from '@postern/kernel';
import { volumeNamed, type Precedence } from '@postern/kernel/internal';
import type { Clash } from './find-overlaps.js';

/** Which of two sisters takes the place that both claim. */
export class Ranking {
  /** Strongest first, each with the part of the simulation that asked for it. */
  private readonly merged = new Map<SceneVolume, string>();
  private readonly hidden = new Set<SceneVolume>();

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

  /** Geant4 never enters a volume that a sister encloses, and macros rely on that for frames that hold a source. */
  hideEnclosed(clashes: readonly Clash[]): void {
    for (const { enclosed } of clashes) if (enclosed !== undefined) this.hidden.add(enclosed);
  }

  /** Of two that are not merged. A mesh's tetrahedra must stay whole, or their masses would be wrong. */
  winnerOf(later: SceneVolume, earlier: SceneVolume): SceneVolume {
    const rankOf = (volume: SceneVolume): number => (volume.tetrahedra ? 2 : Number(!this.hidden.has(volume)));
    return rankOf(earlier) > rankOf(later) ? earlier : later;
  }
}
