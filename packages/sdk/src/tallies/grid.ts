import type { ActorSetup, Histories, TallyData } from '@postern/kernel';
import { Sums } from '@postern/kernel/internal';
import { HistoryScores } from './history-scores.js';

/** A sum in each of many cells, numbered from 0. It returns copies, in the array given or a new one. */
export interface Grid {
  add(cell: number, score: number): void;
  sums(into?: Float64Array): Float64Array;
}

/** A grid that also sums the square of what each history scores in a cell. */
export interface GridWithSquares extends Grid {
  squares(into?: Float64Array): Float64Array;
  /** The relative standard error of each sum. It is 1 in a cell without a score, or with fewer than two histories. */
  relativeUncertainties(into?: Float64Array): Float64Array;
}

/** An empty one takes over the first array that is merged into it, which spares a large grid a pass and a copy. */
class LargeSums extends Sums {
  protected isEmpty = true;

  override merge(data: TallyData): void {
    if (this.isEmpty) this.values = data.values;
    else super.merge(data);
    this.isEmpty = false;
  }

  override clear(): void {
    super.clear();
    this.isEmpty = true;
  }
}

class GridTally extends LargeSums implements Grid {
  add(cell: number, score: number): void {
    this.isEmpty = false;
    this.values[cell] += score;
  }

  sums(into: Float64Array = new Float64Array(this.values.length)): Float64Array {
    into.set(this.values);
    return into;
  }
}

/** History by history (Walters, Kawrakow and Rogers, Med. Phys. 29, 2745): u^2 = (N Q / S^2 - 1) / (N - 1). */
function uncertaintyOf(sum: number, squares: number, histories: number): number {
  if (sum === 0 || squares === 0 || histories < 2) return 1;
  return Math.sqrt(Math.max(0, (histories * (squares / sum)) / sum - 1) / (histories - 1));
}

/** Its values are each cell's sum and sum of squares, side by side. */
class GridWithSquaresTally extends LargeSums implements GridWithSquares {
  private readonly pending = new HistoryScores();
  private history = -1;

  constructor(
    private readonly cells: number,
    private readonly histories: Histories,
  ) {
    super(`grid ${cells} with squares`, 2 * cells);
  }

  add(cell: number, score: number): void {
    if (this.histories.current !== this.history) {
      this.pending.moveInto(this.values);
      this.history = this.histories.current;
    }
    this.isEmpty = false;
    this.pending.add(cell, score);
  }

  override data(): TallyData {
    this.pending.moveInto(this.values);
    return super.data();
  }

  override clear(): void {
    this.pending.moveInto(this.values);
    super.clear();
  }

  sums(into?: Float64Array): Float64Array {
    return this.moment(0, into);
  }

  squares(into?: Float64Array): Float64Array {
    return this.moment(1, into);
  }

  relativeUncertainties(result: Float64Array = new Float64Array(this.cells)): Float64Array {
    const { values } = this.data();
    const { count } = this.histories;
    for (let cell = 0; cell < result.length; cell++)
      result[cell] = uncertaintyOf(values[2 * cell], values[2 * cell + 1], count);
    return result;
  }

  meanUncertainty(aboveShare: number): number {
    const { values } = this.data();
    let [largest, sum, cells] = [0, 0, 0];
    for (let at = 0; at < values.length; at += 2) largest = Math.max(largest, values[at]);
    for (let at = 0; at < values.length; at += 2) {
      if (values[at] <= aboveShare * largest) continue;
      sum += uncertaintyOf(values[at], values[at + 1], this.histories.count);
      cells++;
    }
    return cells === 0 ? 1 : sum / cells;
  }

  private moment(offset: number, result: Float64Array = new Float64Array(this.cells)): Float64Array {
    const { values } = this.data();
    for (let cell = 0; cell < result.length; cell++) result[cell] = values[2 * cell + offset];
    return result;
  }
}

export function grid(setup: Pick<ActorSetup, 'addTally'>, name: string, cells: number): Grid {
  const tally = new GridTally(`grid ${cells}`, cells);
  setup.addTally(name, tally);
  return tally;
}

export function gridWithSquares(
  setup: Pick<ActorSetup, 'addTally' | 'histories'>,
  name: string,
  cells: number,
): GridWithSquares {
  const tally = new GridWithSquaresTally(cells, setup.histories);
  setup.addTally(name, tally);
  return tally;
}
