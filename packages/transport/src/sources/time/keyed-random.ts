import { ScoringRandom } from '@postern/kernel/internal';

const WORD = 2 ** 32;
/** Above this mean, half of a Poisson process is skipped at once. That overshoots with a chance of 1e-15. */
const MOST_COUNTED_SINGLY = 200;

/** A stream of random numbers that follows from a seed and a few whole numbers alone: Doty-Humphrey's sfc32. */
export class KeyedRandom {
  private readonly state = new Int32Array(4);

  /** `use` and `place` tell apart the streams of one run. */
  constructor(seed: number, run: number, use: number, place: number) {
    const hash = new ScoringRandom();
    // Each word of the state hashes all four keys, in a chain of its own.
    for (let word = 0; word < 4; word++) {
      hash.beginRun(seed, 4 * run + word);
      hash.beginRun(hash.next(use) * WORD, run);
      this.state[word] = hash.next(place) * WORD;
    }
  }

  /** Between 0 and 1, both excluded. */
  uniform(): number {
    return ((this.word() >>> 12) * WORD + this.word() + 0.5) * 2 ** -52;
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }

  /** The sum of `shape` exponentials, for 1 or more (Marsaglia and Tsang, ACM TOMS 26, 363). */
  gamma(shape: number): number {
    const mode = shape - 1 / 3;
    for (;;) {
      const normal = Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.uniform());
      const step = normal / Math.sqrt(9 * mode);
      const excess = step * (3 + step * (3 + step));
      if (step > -1 && -this.exponential() < 0.5 * normal * normal + mode * (3 * Math.log1p(step) - excess))
        return mode * (1 + excess);
    }
  }

  /** The arrivals of a process of unit rate within the time `mean`. */
  poisson(mean: number): number {
    let count = 0;
    while (mean > MOST_COUNTED_SINGLY) {
      const skipped = Math.floor(mean / 2);
      mean -= this.gamma(skipped);
      count += skipped;
    }
    const least = Math.exp(-mean);
    for (let product = this.uniform(); product > least; product *= this.uniform()) count++;
    return count;
  }

  private word(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result >>> 0;
  }
}
