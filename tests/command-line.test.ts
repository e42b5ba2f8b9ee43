import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { readImage } from '@postern/formats';
import { loadMacro } from 'postern';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { node, postern, ROOT } from './support/command.js';
import { voxelPhantom } from './support/phantom.js';
import { scratchFolder } from './support/scratch.js';

const scratch = scratchFolder();
const cwd = scratch.path('');
const geometry = {
  resolution: [9, 8, 7],
  spacingMm: [1.03516, 2.5, 3],
  originMm: [250.5, -7.25, 100],
  axes: [
    [-1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
  ],
  anatomicalOrientation: 'LPI',
};
const phantom = () =>
  voxelPhantom(scratch, geometry, ['G4_WATER', 'G4_BONE_COMPACT_ICRU'], (i, j, k) => (i + j + k) % 2);
const ct = phantom();

const MACRO = `/gate/world/geometry/setXLength 1 m
/gate/world/geometry/setYLength 1 m
/gate/world/geometry/setZLength 1 m
/gate/world/setMaterial G4_AIR
/gate/world/daughters/name ct
/gate/world/daughters/insert ImageRegularParametrisedVolume
/gate/ct/geometry/setImage ${ct.image}
/gate/ct/geometry/setRangeToMaterialFile ${ct.rangeTable}
/gate/physics/addPhysicsList emstandard_opt3
/gate/actor/addActor DoseActor dose
/gate/actor/dose/attachTo ct
/gate/actor/dose/save out/d.mhd
/gate/actor/dose/setVoxelSize 1.03516 2.5 3 mm
/gate/actor/dose/stepHitType random
/gate/actor/dose/enableUncertaintyDose true
/gate/actor/dose/enableNumberOfHits true
/gate/run/initialize
/gate/source/addSource beam gps
/gate/source/beam/gps/particle e-
/gate/source/beam/gps/ene/mono 6 MeV
/gate/source/beam/gps/pos/centre 0 0 -10 cm
/gate/source/beam/gps/direction 0 0 1
/gate/random/setEngineSeed 7
/gate/application/setTotalNumberOfPrimaries {N}
/gate/application/start
`;
scratch.write('main.mac', MACRO);
const run = (...flags) => postern(cwd, 'run', 'main.mac', '-a', '[N,3000]', ...flags);
const image = (suffix) => readImage(scratch.path(`out/d-${suffix}.mhd`));

beforeEach(() => rmSync(scratch.path('out'), { recursive: true, force: true }));

test('a run tells what it does, and its dose overlays the CT', () => {
  const { status, stdout, stderr } = run('--threads', '2');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^Physics {3}emstandard_opt3: /);
  expect(stdout).toContain('dose: 9 x 8 x 7 voxels of 1.03516 x 2.5 x 3 mm on ct');
  expect(stdout).toContain('3,000 primaries in 1 run on 2 threads, seed 7');
  expect(stdout).toMatch(/emitted +1.80000e\+4 MeV +100.000%\n +deposited/);
  expect(stdout).toContain('out/d-Dose-Uncertainty.mhd');
  expect(image('Dose').geometry).toEqual(geometry);
  expect(readdirSync(scratch.path('out')).filter((name) => !name.startsWith('main-'))).toHaveLength(8);
});

test('one seed gives the same images on one thread and on two, and another seed does not', () => {
  const [one, two, other] = [
    ['--threads', '1'],
    ['--threads', '2'],
    ['--seed', '8'],
  ].map((flags) => {
    expect(run('--quiet', ...flags).stdout).toBe('');
    return ['NbOfHits', 'Dose', 'Dose-Squared', 'Dose-Uncertainty'].map((suffix) => Array.from(image(suffix).values));
  });
  expect(two[0]).toEqual(one[0]);
  expect(other[0]).not.toEqual(one[0]);
  const expected = one.flat();
  // Sums in another order can round to the neighbouring 32-bit float.
  expect(two.flat().filter((value, at) => Math.abs(value - expected[at]) > 1.2e-7 * value)).toEqual([]);
});

test("GATE's own form of the command works, and the macro's JSON gives the same files", async () => {
  expect(postern(cwd, '-a', '[N,5]', 'main.mac', '--primaries', '1e2', '--threads', '1').stdout).toContain(
    '100 primaries',
  );
  const fromMacro = image('Dose');
  rmSync(scratch.path('out'), { recursive: true });
  scratch.write(
    'main.json',
    JSON.stringify((await loadMacro(scratch.path('main.mac'), { aliases: { N: '100' } })).simulation),
  );
  expect(postern(cwd, 'main.json', '--threads', '1').status).toBe(0);
  expect(image('Dose')).toEqual(fromMacro);
});

test('a run whose reader goes away still writes its files', async () => {
  const child = spawn(process.execPath, [join(ROOT, 'packages/cli/bin/postern.js'), 'main.mac', '-a', '[N,10]'], {
    cwd,
  });
  child.stdout.destroy();
  expect((await once(child, 'exit'))[0]).toBe(0);
  expect(image('Dose').geometry).toEqual(geometry);
});

test.each(['1', '2'])('an interrupted run on %s threads saves what it has and exits with 1', async (threads) => {
  // This actor's file shows that transport has begun: an earlier signal rightly leaves no hits.
  const witness = `/gate/actor/addActor SimulationStatisticActor begun
/gate/actor/begun/save out/begun.txt
/gate/actor/begun/saveEveryNEvents 100
`;
  scratch.write('long.mac', MACRO.replace('/gate/run/initialize', `${witness}$&`));
  const flags = ['-a', '[N,1e12]', '--threads', threads];
  const child = spawn(process.execPath, [join(ROOT, 'packages/cli/bin/postern.js'), 'long.mac', ...flags], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => existsSync(scratch.path('out/begun.txt')), { timeout: 30_000 }).toBe(true);
  expect(existsSync(scratch.path('out/d-NbOfHits.mhd'))).toBe(false);
  child.kill('SIGTERM');
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Interrupted. The files hold the first [\d,]+ primaries. Go on with --resume.\n$/),
  ]);
  expect(image('NbOfHits').values.some((hits) => hits > 0)).toBe(true);
});

test('check writes nothing', () => {
  expect(postern(cwd, 'check', 'main.mac', '-a', '[N,1e9]')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('main.mac is ready'),
  });
  expect(existsSync(scratch.path('out'))).toBe(false);
});

describe('bad input stops before transport with exit 2, the place, the cause and a fix', () => {
  test('a truncated file', () => {
    const truncated = phantom().image;
    truncateSync(truncated.replace('.mhd', '.raw'), 100);
    scratch.write('bad.mac', MACRO.replace(ct.image, truncated));
    const stderr = expect.stringMatching(
      /\.mhd:13: error: .* holds 100 bytes .* take 1008\.\n.*ElementDataFile.*\n +\w/,
    );
    expect(postern(cwd, 'run', 'bad.mac', '-a', '[N,1e12]')).toMatchObject({ status: 2, stdout: '', stderr });
  });

  test.each([
    ['an unknown command', 'stepHitType', 'stepHitTyp', 14, /stepHitTyp/, /stepHitType/],
    ['a wrong unit', '6 MeV', '6 mm', 20, /"mm"/, /MeV/],
    ['a missing file', ct.image, 'absent.mhd', 7, /absent\.mhd/, /working directory/],
    ['a CT value outside its table', ct.rangeTable, scratch.write('short.txt', '1\n0 0 G4_WATER\n'), 8, /252/, /\w/],
    ['an unknown material', 'G4_AIR', 'G4_AIRE', 4, /G4_AIRE/, /"G4_AIR"/],
    ['an unknown volume', 'attachTo ct', 'attachTo cT', 11, /no volume "cT"/, /"ct"/],
    ['an unknown actor', 'DoseActor', 'DoseActr', 10, /Unknown actor/, /"DoseActor"/],
    ['an unknown physics list', 'opt3', 'opt9', 9, /opt9/, /emstandard_opt/],
    ['an energy beyond the models', '6 MeV', '6 GeV', 20, /6000 MeV/, /1000 MeV/],
    ['a source outside the world', '-10 cm', '-10 m', 21, /outside the world/, /Enlarge/],
    ['an output that cannot be written', 'out/d.mhd', 'main.mac/d.mhd', 12, /not a folder/, /another path/],
    ['an unknown image format', 'out/d.mhd', 'out/d.png', 12, /\.png/, /\.mhd/],
  ])('%s', (_, right, wrong, line, cause, fix) => {
    scratch.write('bad.mac', MACRO.replace(right, wrong));
    const { status, stdout, stderr } = postern(cwd, 'run', 'bad.mac', '-a', '[N,1e12]', '--threads', '1');
    expect([status, stdout]).toEqual([2, '']);
    const [headline, excerpt, hint] = stderr.split('\n');
    expect(headline).toContain(`bad.mac:${line}: error: `);
    expect(headline).toMatch(cause);
    expect(excerpt).toContain(wrong);
    expect(hint).toMatch(fix);
    expect(existsSync(scratch.path('out'))).toBe(false);
  });

  test.each([
    ['"dose": 1', /bad.json:3: error: \/actors\/0\/options\/dose must be boolean/],
    ['"doze": true', /bad.json:3: error: .*no setting "doze"[^]*"dose"/],
    ['"dose": true, "dose": false', /bad.json:3: error: .*twice/],
    ['"dose": true,', /bad.json:3: error: This is not JSON/],
  ])('JSON with %s', (options, message) => {
    const { actors, ...rest } = JSON.parse(readFileSync(join(ROOT, 'examples/typed-api/simulation.json'), 'utf8'));
    scratch.write(
      'bad.json',
      `${JSON.stringify(rest).slice(0, -1)},\n"actors": [{ "type": "${actors[0].type}", "name": "d",\n"options": { ${options} } }] }`,
    );
    expect(postern(cwd, 'check', 'bad.json')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test('a plugin that --plugins leaves out', () => {
    expect(run('--plugins', 'run-control')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/main.mac:10: [^]*Add @postern\/plugin-dose to --plugins/),
    });
  });

  test('a plugin that is not installed', () => {
    // A copy of the runner, outside the workspace, sees no plugins.
    const modules = scratch.path('bare/node_modules');
    mkdirSync(join(modules, '@postern'), { recursive: true });
    for (const name of ['cli', 'runner']) {
      const from = join(ROOT, 'packages', name);
      for (const part of ['package.json', 'dist', 'bin'].filter((entry) => existsSync(join(from, entry))))
        cpSync(join(from, part), join(modules, '@postern', name, part), { recursive: true });
      for (const dependency of Object.keys(JSON.parse(readFileSync(join(from, 'package.json'), 'utf8')).dependencies)) {
        if (dependency !== '@postern/runner' && !existsSync(join(modules, dependency)))
          symlinkSync(join(from, 'node_modules', dependency), join(modules, dependency));
      }
    }
    const { status, stderr } = node(cwd, join(modules, '@postern/cli/bin/postern.js'), 'main.mac', '-a', '[N,1]');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/main.mac:10: [^]*npm install @postern\/plugin-dose/)]);
  });

  test.each([[['--threads', 'many']], [['--threads', '0']], [['--sed', '1']], [['--plugins', './absent.js']]])(
    'the flags %j',
    (flags) => {
      expect(run(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining('error:') });
    },
  );
});

test("a plugin of one's own loads by path, and its failure in a thread exits with 1 and names it", () => {
  scratch.write(
    'own.mac',
    MACRO.replace('/gate/run/init', '/gate/actor/addActor Throws t\n/gate/actor/t/save out/t.txt\n/gate/run/init'),
  );
  const { status, stderr } = postern(
    cwd,
    'own.mac',
    '-a',
    '[N,10]',
    '--plugins',
    `dose,${join(ROOT, 'tests/fixtures/faulty-plugin.js')}`,
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Throws "t" failed in steps: [^]*faulty-plugin\.js/)]);
});

test('plugins, help and schema describe what is installed', () => {
  expect(postern(cwd, 'plugins').stdout).toMatch(/@postern\/plugin-dose\n {2}DoseActor/);
  expect(postern(cwd, 'help', 'DoseActor').stdout).toContain(
    'setVoxelSize, voxelsize (3 numbers in mm; JSON: voxelSizeMm)',
  );
  const { Ajv } = createRequire(join(ROOT, 'packages/kernel/'))('ajv');
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(postern(cwd, 'schema').stdout));
  const json = readFileSync(join(ROOT, 'examples/typed-api/simulation.json'), 'utf8');
  expect([isValid(JSON.parse(json)), isValid(JSON.parse(json.replace('"random"', '"anywhere"')))]).toEqual([
    true,
    false,
  ]);
});
