import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { faultOf, readLines, writeMacroFile } from '../../../../tests/support/macro.js';

/** Each turn adds an actor that is named after the alias. */
const turn = writeMacroFile('turn.mac', '/gate/actor/addActor probe a{i}');
const namesOf = async (lines) => (await readLines(lines)).simulation.actors!.map(({ name }) => name.slice(1));
const valueOf = async (...lines) => (await namesOf([...lines, '/gate/actor/addActor probe a{x}']))[0];

test.each([
  ['i 1 3', ['1', '2', '3']],
  ['i 3 1 -1', ['3', '2', '1']],
  ['i 0 0.5 0.1', ['0', '0.1', '0.2', '0.3', '0.4', '0.5']],
  ['i 2 1', []],
  ['i 1000000 1000001', ['1e+06', '1000001']],
])('/control/loop %s', async (range, names) => {
  expect(await namesOf([`/control/loop ${turn} ${range}`])).toEqual(names);
});

test('a loop that rounding cuts short warns', async () => {
  const { simulation, warnings } = await readLines([`/control/loop ${turn} i 0 0.3 0.1`]);
  expect(simulation.actors).toHaveLength(3);
  expect(warnings).toEqual([expect.stringMatching(/main.mac:1: .*reaching 0.3/)]);
});

test('foreach takes its values with or without quotes', async () => {
  expect(await namesOf([`/control/foreach ${turn} i "a b"`, `/control/foreach ${turn} i c d`])).toEqual([...'abcd']);
});

test('conditions compare numbers as numbers and words as words', async () => {
  const add = (name) => `/gate/actor/addActor probe a${name}`;
  const names = await namesOf([
    '/control/alias i m',
    `/control/doif 1e1 == 10 ${add(1)}`,
    `/control/strdoif 1e1 == 10 ${add(2)}`,
    `/control/doif 9 < 10 "${add(3)}"`,
    `/control/strdoif {i} != n ${add(4)}`,
    `/control/if 2 >= 3 missing.mac`,
    `/control/strif m == {i} ${turn}`,
    `/control/doifBatch ${add(5)}`,
    `/control/doif 1 != 1 /no/such/command`,
  ]);
  expect(names).toEqual([...'134m5']);
});

test('a conditional command keeps a quoted path whole', async () => {
  const lines = ['/gate/actor/addActor probe a', '/control/doif 1 > 0 /gate/actor/a/setFile "my  file.txt"'];
  expect((await readLines(lines)).simulation.actors![0].options).toEqual({ file: 'my  file.txt' });
});

test('a macro may execute itself until a condition fails', async () => {
  const again = writeMacroFile('again.mac', '');
  writeMacroFile('again.mac', `/control/execute ${turn}\n/control/add i {i} 1\n/control/if {i} < 3 ${again}`);
  expect(await namesOf(['/control/alias i 0', `/control/execute ${again}`])).toEqual(['0', '1', '2']);
});

test('arithmetic keeps six digits, or all on request', async () => {
  expect(await valueOf('/control/divide x 1 3')).toBe('0.333333');
  expect(await valueOf('/control/useDoublePrecision', '/control/divide x 1 3')).toBe(String(1 / 3));
  expect(await valueOf('/control/remainder x -7 3')).toBe('-1');
});

test('arithmetic on whole numbers is exact', async () => {
  const whole = fc.integer({ min: -1e7, max: 1e7 });
  await fc.assert(
    fc.asyncProperty(whole, whole, async (a, b) => {
      const lines = [`/control/multiply x ${a} ${b}`, `/control/subtract x {x} ${a}`, `/control/add x {x} 1`];
      expect(BigInt(Number(await valueOf(...lines)))).toBe(BigInt(a) * BigInt(b) - BigInt(a) + 1n);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('getEnv makes an alias of an environment variable', async () => {
  vi.stubEnv('x', 'fromOutside');
  expect(await valueOf('/control/getEnv x', '/control/shell mkdir -p output')).toBe('fromOutside');
  vi.unstubAllEnvs();
});

test.each([
  [`/control/loop ${turn} i 0 1 0`, /^1: The loop takes more than 100000 turns/],
  [`/control/loop ${turn} i 0 1e9`, /^1: The loop takes more than 100000 turns/],
  [`/control/loop ${turn} i 1000.5 1000.6 1e-4`, /^1: The loop's step is lost/],
  ['/control/divide x 1 0', /^1: .*no finite number/],
  ['/control/doif a == 1 /control/echo', /^1: Expected a number/],
  ['/control/doif 1 = 1 /control/echo', /^1: .*does not take "="/],
  ['/control/getEnv POSTERN_UNSET', /^1: .*is not set/],
  ['/control/shell echo a > b', /^1: Unsupported feature: shell/],
])('%s is refused', async (line, pattern) => {
  expect(await faultOf(readLines([line]))).toMatch(pattern);
});

test('loops within loops end at the limit on commands', async () => {
  const inner = writeMacroFile('inner.mac', '/control/alias a b\n'.repeat(1000));
  expect(await faultOf(readLines([`/control/loop ${inner} i 1 99999`]))).toMatch(/more than 1000000 commands/);
});
