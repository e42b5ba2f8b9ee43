// Reads seeded mutations of a sample of each input format, and keeps those that a reader fails on.
// Usage: tsx tools/fuzz.ts [mutations of each = 5000] [seed = 1] [pattern of the formats' names]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fuzz } from '../tests/support/fuzz/harness.js';
import { SAMPLES } from '../tests/support/samples/index.js';

const [mutations = '5000', seed = '1', pattern = ''] = process.argv.slice(2);
const root = mkdtempSync(join(tmpdir(), 'postern-fuzz-'));
const totals = [0, 0, 0];
const printRow = (name: string, cells: readonly (number | string)[]): void =>
  console.log(name.padEnd(32) + cells.map((cell) => String(cell).padStart(9)).join(''));

console.log(`Files are in ${root}.`);
printRow('Format', ['Read', 'Refused', 'Faults']);
for (const [index, sample] of SAMPLES.entries()) {
  if (!new RegExp(pattern, 'i').test(sample.name)) continue;
  const folder = join(root, String(index));
  const { read, refused, faults } = await fuzz(sample, folder, { mutations: Number(mutations), seed: Number(seed) });
  const counts = [read, refused, faults.length];
  counts.forEach((count, column) => (totals[column] += count));
  printRow(sample.name, counts);
  // One of each kind: faults that differ only in a number or a quoted word are alike.
  const kinds = new Map(faults.map((fault) => [fault.cause.split('\n', 1)[0].replace(/"[^"]*"|[\d.]+/g, ''), fault]));
  for (const [kind, { cause, content }] of [...kinds.values()].entries()) {
    const path = join(folder, `fault-${kind}`);
    writeFileSync(path, content);
    console.log(`  ${path}: ${cause.split('\n', 4).join('\n').slice(0, 600)}`);
  }
}
printRow('All', totals);
if (totals[0] + totals[1] === 0 || totals[2] > 0) process.exitCode = 1;
else rmSync(root, { recursive: true });
