import { BalanceField } from '@postern/transport/internal';
import type { Chunk } from './lane.js';

/** Weighted sums over all histories. Emitted = deposited + escaped + killed + mass change. */
export interface EnergyBalance {
  readonly emittedMeV: number;
  readonly depositedMeV: number;
  readonly escapedMeV: number;
  /** Discarded by actors. */
  readonly killedMeV: number;
  /** Rest mass gained: positive for pairs whose positron got away, negative for positrons of a source that did not. */
  readonly massChangeMeV: number;
}

function stuckWarning(tracks: number): string {
  return (
    `${tracks === 1 ? '1 track was' : `${tracks} tracks were`} stuck in the geometry, or took 30 million steps. ` +
    'That energy counts as killed. Look for very thin volumes or voxels, and for very short step limits.'
  );
}

/** Adds up what the engines report. */
export class BalanceSheet {
  private readonly totals = new Float64Array(BalanceField.Count);

  add({ balance: part, firstEvent, events }: Chunk): void {
    const unbalanced = part[BalanceField.UnbalancedHistories];
    if (unbalanced > 0) {
      throw new Error(
        `Energy was not conserved in ${unbalanced} of the events ${firstEvent} to ${firstEvent + events - 1}. This is a fault in Postern: please report it, with the seed.`,
      );
    }
    part.forEach((value, field) => (this.totals[field] += value));
  }

  /** By the fields' names, which outlast their order. */
  stored(): Record<string, number> {
    return Object.fromEntries(Array.from(this.totals, (value, field) => [BalanceField[field], value]));
  }

  addStored(stored: Readonly<Record<string, number>>): void {
    this.totals.forEach((_, field) => (this.totals[field] += stored[BalanceField[field]] ?? 0));
  }

  energies(): EnergyBalance {
    const { totals } = this;
    return {
      emittedMeV: totals[BalanceField.Emitted],
      depositedMeV: totals[BalanceField.Deposited],
      escapedMeV: totals[BalanceField.Escaped],
      killedMeV: totals[BalanceField.Killed],
      massChangeMeV: totals[BalanceField.MassChange],
    };
  }

  warnings(): string[] {
    const outside = this.totals[BalanceField.StartsOutsideWorld];
    const stuck = this.totals[BalanceField.StuckTracks];
    return [
      ...(outside > 0 ? [`${outside} particles started outside the world and count as escaped.`] : []),
      ...(stuck > 0 ? [stuckWarning(stuck)] : []),
    ];
  }
}
