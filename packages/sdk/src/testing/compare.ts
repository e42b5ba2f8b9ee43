import assert from 'node:assert/strict';
import type { Written } from './bench.js';

/** For a value that is zero but for rounding. */
const FLOOR_OF_MAXIMUM = 2e-12;

export function assertSameFiles(actual: Written, expected: Written, context: string): void {
  assert.deepEqual([...actual.keys()].sort(), [...expected.keys()].sort(), `${context}: other files are written`);
  for (const [path, { values: wanted, tolerance }] of expected) {
    const got = actual.get(path)?.values ?? [];
    assert.equal(got.length, wanted.length, `${context}: ${path} has another length`);
    const largest = wanted.reduce<number>(
      (most, value) => (typeof value === 'number' && Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most),
      0,
    );
    const at = wanted.findIndex((value, index) => {
      const other = got[index];
      if (other === value || typeof value !== 'number' || typeof other !== 'number') return other !== value;
      return (
        tolerance === 0 ||
        !(Math.abs(other - value) <= Math.max(tolerance * Math.abs(value), FLOOR_OF_MAXIMUM * largest))
      );
    });
    assert.ok(at < 0, `${context}: value ${at} of ${path} is ${got[at]}, not ${wanted[at]}`);
  }
}

export function assertNoNaN(written: Written): void {
  for (const [path, { values }] of written) assert.ok(!values.some(Number.isNaN), `${path} holds NaN`);
}
