// The limits of docs/limits.md. Those of loops, commands, aliases, runs, repeaters, grids and XML are tested beside their code.
import { readFileSync, truncateSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { readImage, readTextFile, readTextRows, writeImage } from '@postern/formats';
import { readStl, readTetGen } from '@postern/formats/internal';
import { labelVoxels, loadMaterials } from '@postern/materials/internal';
import { grid, histogram } from '@postern/sdk';
import { checkSimulation, runSimulation } from 'postern';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readJson } from '../packages/cli/src/json-input.js';
import { decodeBasket } from '../packages/formats/src/root/read/basket.js';
import { decompress } from '../packages/formats/src/root/read/decompress.js';
import { readObject } from '../packages/formats/src/root/read/object-reader.js';
import { checkedEngineBytes, uploaderFor } from '../packages/transport/src/engine/engine-memory.js';
import { compileEngine } from '../packages/transport/dist/engine/load-engine.js';
import { curveLevels } from '../packages/transport/src/sources/voxels/curve-levels.js';
import { voxelTable } from '../packages/transport/src/sources/voxels/voxel-table.js';
import { dicomFile, SYNTAXES } from './support/dicom.js';
import { DIRECTIONS } from './support/images.js';
import { faultOf, readLines, writeMacroFile } from './support/macro.js';
import { inputErrorOf, scratchFolder } from './support/scratch.js';
import { beam, box } from './support/simulate.js';

afterEach(() => vi.unstubAllEnvs());

const scratch = scratchFolder();
const MIB = 2 ** 20;
const noTallies = { addTally: () => undefined };

/** Takes no room on the disk beyond its start. */
function sparse(name, start, sizeBytes) {
  truncateSync(scratch.write(name, start), sizeBytes);
  return scratch.path(name);
}

function metaImage(size, type, more = '', voxels = Buffer.alloc(1)) {
  const header = `NDims = 3\nDimSize = ${size}\nElementType = ${type}\n${more}ElementDataFile = LOCAL\n`;
  return scratch.write('image.mha', Buffer.concat([Buffer.from(header), voxels]));
}

function refusal(action) {
  const { message, hint } = inputErrorOf(action);
  return `${message} ${hint}`;
}

describe('text', () => {
  test('macros nest 64 deep, and no deeper', async () => {
    const chain = (depth) =>
      depth === 0 ? '' : `/control/execute ${writeMacroFile(`${depth}.mac`, chain(depth - 1))}`;
    await readLines([chain(63)]);
    expect(await faultOf(readLines([chain(64)]))).toMatch(/nested more than 64 deep/);
  });

  test('a line of a macro has 65,536 characters', async () => {
    await readLines(['/control/echo a'.padEnd(65_536, 'a')]);
    expect(await faultOf(readLines(['/control/echo a'.padEnd(65_537, 'a')]))).toMatch(/^1: .*65536 characters/);
  });

  const mixtures = (count) => {
    const entries = Array.from({ length: count }, (_, at) => `M${at}: d=1 g/cm3; n=1\n+mat: name=M${at + 1}; f=1`);
    const text = ['[Materials]', ...entries].join('\n').replace(`=M${count};`, '=G4_WATER;');
    return loadMaterials({ databases: [scratch.write('deep.db', text)] }).get('M0');
  };
  const labelled = (rows, table = { kind: 'range' }) => {
    const path = scratch.write('ranges.txt', '0 1 G4_AIR\n'.repeat(rows));
    return labelVoxels([0], { ...table, path }, loadMaterials(undefined));
  };
  const nested = (depth) => readJson('a.json', `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`);

  test.each([
    ['lines', 2e6, (count) => readTextFile(scratch.write('a.txt', '\n'.repeat(count)))],
    ['characters', 65_536, (count) => readTextRows(scratch.write('a.txt', 'a'.repeat(count)))],
    ['characters', MIB, (count) => readStl(scratch.write('a.stl', `${'solid '.padEnd(count, 'a')}\nendsolid`))],
    ['deep', 100, mixtures],
    ['deep', 100, nested],
    ['rows', 65_535, labelled],
    ['rows', 32_767, (rows) => labelled(rows, { kind: 'rangeTranslator', defaultMaterial: 'G4_AIR' })],
  ])('%s: %i are read, and one more is refused (%#)', (what, most, read) => {
    read(most);
    expect(refusal(() => read(most + 1))).toMatch(new RegExp(`${most} ${what}|${what}.* ${most}`));
  });

  test.each(['latin1', 'utf16le'])('a mesh in %s is read in pieces, which may part a line end', (encoding) => {
    const [lines, blank] = [70_000, '\r\n'.padStart(64)];
    for (const shift of ['', ' ', '    ']) {
      const path = scratch.write('a.stl', Buffer.from(`${shift}solid${blank.repeat(lines).slice(5)}wrong`, encoding));
      const { message, location } = inputErrorOf(() => readStl(path));
      expect([message, location.line]).toEqual([expect.stringContaining('"wrong"'), lines + 1]);
    }
  });
});

test.each([
  ['a text file', () => readTextFile(sparse('large.txt', 'a', 64 * MIB + 1)), /may have 64 MiB/],
  ['the voxels of an image', () => readImage(metaImage('1024 1024 1025', 'MET_UCHAR')), /may have 1073741824/],
  ['the bytes of an image', () => readImage(metaImage('1024 1024 512', 'MET_DOUBLE')), /below 4 GiB/],
  [
    'facets',
    () => readStl(sparse('large.stl', Buffer.from('01000002'.padStart(168, '0'), 'hex'), 84 + 50 * (2 ** 25 + 1))),
    /more than 33554432 facets/,
  ],
  [
    'nodes and tetrahedra',
    () => readTetGen(sparse('large.node', `${2 ** 25 + 1} 3\n`, 2 ** 29).replace(/node$/, 'ele')),
    /more than 33554432 nodes/,
  ],
  ['voxels that emit', () => voxelTable(1e8 + 1, () => 1), /the limit is 100000000/],
  [
    'samples of an activity curve',
    () => curveLevels({ timesS: [0, 1], activitiesBq: [1, 1] }, 1000),
    /limit is 1000000\./,
  ],
  ['bins', () => histogram(noTallies, 'h', { low: 0, high: 1, bins: 1e7 + 1 }), /at most 10000000/],
])('the limit on %s is refused by what is announced', (_, action, message) => expect(refusal(action)).toMatch(message));

describe('a small file that unpacks to a large one', () => {
  const mebibyte = deflateRawSync(Buffer.alloc(MIB), { finishFlush: constants.Z_FULL_FLUSH });
  /** A deflated stream of zeros, made without packing them all. */
  const zeros = (mebibytes) => Buffer.concat([...new Array(mebibytes).fill(mebibyte), deflateRawSync('')]);

  test('is refused soon after the voxels that its MetaImage header announces', () => {
    const packed = Buffer.concat([deflateSync('').subarray(0, 2), zeros(4000)]);
    const path = metaImage('256 256 256', 'MET_UCHAR', 'CompressedData = True\n', packed);
    expect(refusal(() => readImage(path))).toContain(`more than ${16 * MIB + 64 * MIB} bytes`);
  });

  test('is refused if its NIfTI header puts the voxels far into it', () => {
    const geometry = { resolution: [1, 1, 1], spacingMm: [1, 1, 1], originMm: [0, 0, 0], axes: DIRECTIONS.plain };
    const bytes = readFileSync(writeImage(scratch.path('a.nii'), { geometry, values: Uint8Array.of(1) })[0]);
    bytes.writeFloatLE(2 ** 31, 108);
    expect(refusal(() => readImage(scratch.write('a.nii.gz', gzipSync(bytes))))).toMatch(/may have 67108864 before/);
  });

  test.each([
    [4000, /unpacks to more than 268435456 bytes/],
    [20, /more than 2097152 attributes/],
  ])('is refused as DICOM of %i MiB', (mebibytes, message) => {
    const start = dicomFile({}, SYNTAXES.deflated).subarray(0, -deflateRawSync('').length);
    const path = scratch.write('a.dcm', Buffer.concat([start, zeros(mebibytes)]));
    expect(refusal(() => readImage(path))).toMatch(message);
  });

  test('is refused as a ROOT record, as its strings and as its list', () => {
    expect(refusal(() => decompress(Buffer.alloc(99), 2 ** 30 + 1))).toMatch(/more than 1 GiB/);
    const entries = 2 ** 25 + 1;
    expect(refusal(() => decodeBasket({ entries, data: Buffer.alloc(entries) }, 'string'))).toMatch(/33554432/);
    // Version 1 of a list: its count, then pointers to nothing.
    const content = Buffer.concat([Buffer.from('0001ffffffff', 'hex'), Buffer.alloc(20 * MIB)]);
    const record = { key: { className: 'TList', keyBytes: 0 }, content };
    expect(refusal(() => readObject(record, []))).toMatch(/more than 4194304 objects/);
  });
});

describe('memory', () => {
  const withMemory = (gigabytes) => vi.stubEnv('POSTERN_MEMORY_GB', String(gigabytes));
  /** Its tally takes 0.1 GB. */
  const simulation = {
    world: { sizeMm: [100, 100, 100], material: 'G4_AIR' },
    volumes: [box('tank', 'G4_WATER', [50, 50, 50])],
    physics: { list: 'emstandard' },
    sources: [beam('e-', 1, [0, 0, 0])],
    actors: [
      {
        type: 'ParticleInVolumeActor',
        name: 'map',
        attachTo: 'tank',
        save: scratch.path('map.mhd'),
        options: { resolution: [250, 250, 200] },
      },
    ],
    acquisition: { primaries: 4 },
  };

  test("a grid beyond any machine's is refused before it is allocated", () => {
    expect(refusal(() => grid(noTallies, 'g', 2 ** 50))).toMatch(/would take 9010000 GB of memory, and there is/);
  });

  test('an image is refused before it is read, and before it is labelled', () => {
    withMemory(0.003);
    expect(refusal(() => readImage(metaImage('100 100 100', 'MET_SHORT')))).toMatch(/0.004 GB.*there is 0.003 GB/);
    const table = { kind: 'range', path: scratch.write('ranges.txt', '0 1 G4_AIR') };
    expect(refusal(() => labelVoxels(new Uint8Array(1e6), table, loadMaterials(undefined)))).toMatch(/0.005 GB/);
  });

  test.each([
    [0.09, /A tally .* 0.1 GB/, '/actors/0'],
    [0.19, /Even on one thread.* 0.2\d* GB/, undefined],
    ['lots', /POSTERN_MEMORY_GB is "lots"/, '/actors/0'],
  ])('a check with %s GB refuses a grid that is needed twice', async (gigabytes, message, pointer) => {
    withMemory(gigabytes);
    await expect(checkSimulation(simulation)).rejects.toMatchObject({
      message: expect.stringMatching(message),
      pointer,
    });
  });

  test('threads that were asked for are refused if they do not fit, and by default as many run as do', async () => {
    withMemory(0.35);
    vi.spyOn(os, 'availableParallelism').mockReturnValue(4);
    syncBuiltinESMExports();
    await expect(runSimulation(simulation, { threads: 3 })).rejects.toMatchObject({
      message: expect.stringMatching(/On 3 threads.* 0.4\d* GB/),
      hint: expect.stringContaining('at most 2'),
    });
    const { threads, primaries, warnings } = await runSimulation(simulation);
    expect([threads, primaries]).toEqual([2, 4]);
    expect(warnings).toContainEqual(expect.stringMatching(/room for 2 of 4 threads/));
  });

  test('more threads than 1024 are refused', async () => {
    await expect(runSimulation(simulation, { threads: 1025 })).rejects.toThrow(/1025 threads/);
  });
});

describe("an engine's memory", () => {
  /** The system gives it no memory until it is written to. */
  const labels = () => new Uint16Array(2 ** 30);

  test('holds 4 GB of a plan, whose arrays count once each', () => {
    const planOf = (...arrays) => ({
      scene: { labels: labels() },
      sources: {},
      volumes: arrays.map((each) => ({ voxels: each })),
    });
    const shared = labels();
    expect(checkedEngineBytes(planOf(shared, shared))).toBe(2 ** 31);
    expect(refusal(() => checkedEngineBytes(planOf(shared, labels())))).toMatch(/4.29 GB in each thread.* 4 GB/);
  });

  test('takes an array of over 1 GiB, gives out addresses past 2 GiB, and never wraps round', async () => {
    const host = new Proxy({}, { get: () => () => undefined });
    const wasm = new WebAssembly.Instance(await compileEngine(), { host }).exports;
    const upload = uploaderFor(wasm);
    const copy = vi.spyOn(Uint8Array.prototype, 'set').mockImplementationOnce(() => undefined);
    const large = upload(labels());
    copy.mockRestore();
    const small = upload(Float64Array.of(1.5));
    expect(small - large).toBeGreaterThanOrEqual(2 ** 31);
    expect(new Float64Array(wasm.memory.buffer, small, 1)[0]).toBe(1.5);
    expect(refusal(() => upload(labels()))).toMatch(/can have 4 GB/);
  });
});
