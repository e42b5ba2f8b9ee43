// Compares simulated counts with the published washout, in one time slice and in many: npx tsx tools/check-washout.ts
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REMAINING, simulatedFractions, WASHOUT_TABLE } from '../tests/support/washout.js';

const EVENTS = 1_500_000;
const MOST_DEVIATIONS = 4;

const folder = mkdtempSync(join(tmpdir(), 'postern-washout-'));
const table = join(folder, 'washout.txt');
writeFileSync(table, WASHOUT_TABLE);
for (const [timeS, published] of REMAINING) {
  for (const slices of [1, 200]) {
    (await simulatedFractions(table, timeS, slices, EVENTS)).forEach(({ fraction, error }, tissue) => {
      const agrees = Math.abs(fraction - published[tissue]) < MOST_DEVIATIONS * error;
      const found = `${fraction.toFixed(4)} +- ${error.toFixed(4)}, published ${published[tissue]}`;
      console.log(
        `${agrees ? 'ok  ' : 'FAIL'} ${['brain', 'muscle'][tissue]} at ${timeS} s, slices ${slices}: ${found}`,
      );
      if (!agrees) process.exitCode = 1;
    });
  }
}
rmSync(folder, { recursive: true });
