import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultOf, macroFolder, readLines, writeMacroFile } from '../../../../tests/support/macro.js';
import { parseAliases } from '../index.js';

const SET_X = '/gate/world/geometry/setXLength';
const worldX = async (lines, aliases?) => (await readLines(lines, aliases)).simulation.world.sizeMm[0];

test.each([
  [[`  ${SET_X}\t2 \t m  # metres {undefined} "open`]],
  [['# a comment \\', '', `${SET_X} 2. m`]],
  [[`${SET_X} \\`, '  2 _ # still', '# between', 'm']],
  [['/gate//world/geometry///setXLength +2e2 centimeter']],
  [['/control/alias size "2 m"', `${SET_X} {size}`]],
  [['/control/alias size \u201c2 m\u201d', `${SET_X} {size}`]],
  [[`/gate/world/geometry/setYLength 10.0 mm${SET_X} 2 m`]],
  [['/control/alias size 2 m', '/control/alias which ze', `${SET_X} {si{which}}`]],
  [['/control/alias n 1', '/control/alias n {n}000', '/control/alias n 2000', `${SET_X} {n} mm`]],
  [['/vis/open OGL', '/run/verbose 2', '/gate/verbose Core 1', '/gate/world/vis/setColor red', `${SET_X} 2 m`]],
])('%j makes the world 2 m wide', async (lines) => {
  expect(await worldX(lines)).toBe(2000);
});

test.each([
  ['0.07 cm', 0.7],
  ['3 um', 0.003],
  ['5 Ang', 5e-7],
  ['1.1 km', 1.1e6],
])('%s is %d mm', async (text, expected) => {
  expect(await worldX([`${SET_X} ${text}`])).toBe(expected);
});

test.each([
  [`${SET_X} 2`, /lacks a unit.*mm, cm, m/],
  [`${SET_X} 2 MeV`, /"MeV" is not a unit of length/],
  [`${SET_X} 2cm`, /space before the unit: 2 cm/],
  [`${SET_X} 2,5 cm`, /decimal comma/],
  [`${SET_X} 0 cm`, /out of range.*more than 0 mm/],
  [`${SET_X} 1e308 km`, /too large/],
  [`${SET_X} {size}`, /\{size\} is not defined.*-a '\[size,value\]'/],
  [`${SET_X} {size`, /never closed/],
  [`${SET_X} \\ 2 m`, /continues the line/],
  ['/gate/world/setMaterial "Air', /never closed/],
  ['/gate/application/setTotalNumberOfPrimaries 1 000', /more values than it takes: "000"/],
  ['/gate/world/geometry/setXlenght 2 m', /Unknown command.*Did you mean "\/gate\/world\/geometry\/setXLength"/],
  ['/gate/wrold/setMaterial Air', /Unknown command.*Did you mean "\/gate\/world\/setMaterial"/],
  ['/gate/world/setXLength 2 m', /Did you mean "\/gate\/world\/geometry\/setXLength"/],
  ['/gate/phantom/setMaterial Air', /Unknown command.*daughters\/insert/],
  ['gate/world/setMaterial Air', /starts with "\/"/],
  ['/control/execute absent.mac', /"absent.mac" does not exist/],
])('%s is refused at its line', async (line, pattern) => {
  const fault = await faultOf(readLines(['# first', line]));
  expect(fault).toMatch(/^2: /);
  expect(fault).toMatch(pattern);
});

test('a surplus word is reported and ignored', async () => {
  const { simulation, warnings } = await readLines([`${SET_X} 2 m wide`]);
  expect(simulation.world.sizeMm[0]).toBe(2000);
  expect(warnings).toEqual([expect.stringMatching(/main.mac:1: .*"wide"/)]);
});

test('exit ends only its own file, and locations name the file executed', async () => {
  const path = writeMacroFile('a part.mac', `\n${SET_X} 2 m\nexit\nnot a command`);
  const { simulation, locations } = await readLines([
    `/control/macroPath ${macroFolder}`,
    '/control/execute a part.mac',
    `/control/execute "${path}"`,
    '/gate/world/geometry/setYLength 3 m',
  ]);
  expect(simulation.world.sizeMm).toEqual([2000, 3000, 500]);
  expect(locations.get('/world/sizeMm/0')).toEqual({ file: path, line: 2 });
  expect(locations.get('/world/sizeMm/1')!.line).toBe(4);
});

test('a macro that executes itself is refused', async () => {
  const path = writeMacroFile('back.mac', `\n\n/control/execute ${macroFolder}/./main.mac`);
  expect(await faultOf(readLines([`/control/execute ${path}`]))).toMatch(/^3: A macro executes itself/);
});

test("the macro's aliases replace those of the command line, and none expands for ever", async () => {
  expect(await worldX([`${SET_X} {x} m`], { x: '3' })).toBe(3000);
  expect(await worldX(['/control/alias x 2', `${SET_X} {x} m`], { x: '3' })).toBe(2000);
  expect(await faultOf(readLines([`${SET_X} {x}`], { x: '{x}{x}' }))).toMatch(/without end/);
});

test('aliases of the command line', () => {
  expect(parseAliases('[a,1][size, 2 3 cm] [list,x,y] [none,]')).toEqual({
    a: '1',
    size: '2 3 cm',
    list: 'x,y',
    none: '',
  });
  expect(parseAliases('')).toEqual({});
  for (const text of ['a,1', '[a,1', '[a 1]', '[,1]', '[a,1] b']) expect(() => parseAliases(text)).toThrow(/aliases/);
  const pairs = fc.dictionary(fc.stringMatching(/^\w+$/), fc.stringMatching(/^[\w./-]+( [\w,]+)*$/));
  fc.assert(
    fc.property(pairs, fc.constantFrom('', ' '), (aliases, gap) => {
      const text = Object.entries(aliases).map(([name, value]) => `[${name},${value}]`);
      expect(Object.entries(parseAliases(text.join(gap)))).toEqual(Object.entries(aliases));
    }),
    { seed: 1 },
  );
});
