import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readRecords } from '../../../../tests/support/records.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { openRecordFile } from '../records/open-record-file.js';
import { recordFormatOf } from '../records/record-writer.js';

const scratch = scratchFolder();
const hex = (text) => Buffer.from(text.replace(/\s/g, ''), 'hex');

function header(changes = {}) {
  const blocks = {
    FILE_TYPE: 0,
    CHECKSUM: 58,
    RECORD_CONTENTS: '1 // X\n1\n1\n1\n1\n1\n1\n0\n0',
    RECORD_CONSTANT: '',
    RECORD_LENGTH: 29,
    BYTE_ORDER: 1234,
    ORIG_HISTORIES: '6.5D+08',
    PARTICLES: 2,
    PHOTONS: 1,
    ...changes,
  };
  const given = Object.entries(blocks).filter(([, value]) => value !== undefined);
  return given.map(([key, value]) => `$${key}:\r\n ${value}\r\n\r\n`).join('');
}

function pair(text, data) {
  scratch.write('in.IAEAheader', text);
  return scratch.write('in.IAEAphsp', data);
}

// Type, then E, x, y, z, u, v and weight as little-endian floats: 0.5 is 3f000000, 1 is 3f800000 and 2 is 40000000.
const TWO = hex(`01 000000c0 0000803f 000000c0 0000003f 0000003f 00000000 0000803f
                 fe 0000003f 00000000 00000000 00000040 00000000 00000000 00000040`);

describe('reading', () => {
  test('bytes laid out by the definition give MeV, mm and the third cosine', () => {
    expect(readRecords(pair(header(), TWO))).toEqual({
      PDGCode: [22, 11],
      Ekine: [2, 0.5],
      X: [10, 0],
      Y: [-20, 0],
      Z: [5, 20],
      dX: [0.5, 0],
      dY: [0, 0],
      dZ: [Math.sqrt(0.75), -1],
      Weight: [1, 2],
      NewHistories: [1, 0],
    });
    const file = openRecordFile(scratch.path('in.IAEAheader'));
    expect(file).toMatchObject({ count: 2, originalHistories: 6.5e8, files: { length: 2 } });
    expect([file.read('Z', 1, 9), file.read('Z', 5, 1)]).toEqual([Float64Array.of(20), Float64Array.of()]);
    expect(inputErrorOf(() => file.read('Ekin', 0, 1))?.hint).toMatch(/Ekine/);
    file.close();
  });

  test('any choice of constants, extra variables and byte order', () => {
    const names = ['X', 'Y', 'Z', 'dX', 'dY', 'dZ', 'Weight'];
    const [stored, constants] = [
      [1, 2, 3, 0.25, 0.5, NaN, 4],
      [5, 6, 7, 0.125, 0.375, -0.75, 8],
    ];
    const flags = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
    const kinds = fc.shuffledSubarray([0, 1, 2, 3]);
    const property = fc.property(flags, fc.nat(3), kinds, fc.boolean(), (isStored, floats, longs, isLittle) => {
      const values = [3, ...stored.filter((_, at) => isStored[at] && at !== 5), ...[9, 10, 11].slice(0, floats)];
      const view = new DataView(new ArrayBuffer(1 + 4 * (values.length + longs.length)));
      view.setInt8(0, -5);
      values.forEach((value, at) => view.setFloat32(1 + 4 * at, value, isLittle));
      longs.forEach((kind, at) => view.setInt32(1 + 4 * (values.length + at), 70_000 + kind, isLittle));
      const text = header({
        RECORD_CONTENTS: [...isStored.map(Number), floats, longs.length, ...Array(floats).fill(3), ...longs].join('\n'),
        RECORD_CONSTANT: constants.filter((_, at) => !isStored[at]).join('\n'),
        ...{ RECORD_LENGTH: view.byteLength, CHECKSUM: view.byteLength, PARTICLES: 1, PHOTONS: 0 },
        BYTE_ORDER: isLittle ? 1234 : 4321,
      });
      const truth = names.map((_, at) => (isStored[at] ? stored : constants)[at] * (at < 3 ? 10 : 1));
      if (isStored[5]) truth[5] = -Math.sqrt(1 - (truth[3] ** 2 + truth[4] ** 2));
      expect(readRecords(pair(text, new Uint8Array(view.buffer)))).toEqual({
        PDGCode: [2212],
        Ekine: [3],
        ...Object.fromEntries(names.map((name, at) => [name, [truth[at]]])),
        ...Object.fromEntries([9, 10, 11].slice(0, floats).map((value, at) => [`ExtraFloat${at}`, [value]])),
        ...Object.fromEntries(longs.map((kind, at) => [`ExtraLong${at}`, [70_000 + kind]])),
        ...(longs.includes(1) && { NewHistories: [70_001] }),
      });
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("a constant W, whose record length the IAEA's library gives 4 bytes short", () => {
    const changes = {
      RECORD_CONTENTS: '1\n1\n1\n1\n1\n0\n1\n0\n0',
      RECORD_CONSTANT: 1,
      RECORD_LENGTH: 25,
      CHECKSUM: 50,
    };
    expect(readRecords(pair(header(changes), TWO))).toMatchObject({ dZ: [1, 1], Weight: [1, 2] });
  });

  test.each([
    [{}, TWO.subarray(0, 50), /truncated: 2 records of 29 bytes make 58 bytes, and it has 50/],
    [{}, Buffer.concat([TWO, TWO]), /longer than its header says/],
    [{ RECORD_LENGTH: 33 }, TWO, /RECORD_LENGTH is 33, but \$RECORD_CONTENTS makes 29/],
    [{ CHECKSUM: 59 }, TWO, /CHECKSUM is 59/],
    [{ PHOTONS: 2 }, TWO, /gives 2 \$PHOTONS, and it holds 1/],
    [{ PARTICLES: undefined }, TWO, /no \$PARTICLES/],
    [{ BYTE_ORDER: 3412 }, TWO, /not 1234 or 4321/],
    [{ FILE_TYPE: 1 }, TWO, /event generator/],
    [{ RECORD_CONTENTS: '1\n1\n0\n1\n1\n1\n1\n0\n0' }, TWO, /RECORD_CONSTANT has 0 values/],
    [{}, Buffer.from(TWO).fill(9, 0, 1), /particle type 9/],
    [{}, Buffer.from(TWO).fill(0x41, 20, 21), /direction cosines 8 and 0/],
    [{ ORIG_HISTORIES: 1 }, Buffer.from(TWO).fill(0xbf, 33, 34), /1 \$ORIG_HISTORIES, and its records mark 2/],
  ])('refuses %o with the cause', (changes, data, cause) => {
    expect(inputErrorOf(() => readRecords(pair(header(changes), data)))?.message).toMatch(cause);
  });
});

describe('writing', () => {
  const batch = {
    PDGCode: [22, 1000060120, -11, 2112],
    Ekine: [2, 6, 0.5, 1],
    X: [10, 0, 0, 0],
    Y: [-20, 0, 0, 0],
    Z: [5, 5, 5, 5],
    dX: [0.5, 0, 0, 0],
    dY: [0, 0, 0, 0],
    dZ: [0.866, 1, -1, 1],
    Weight: [1, 1, 2, 1],
  };
  function start(name, constants = []) {
    const columns = Object.keys(batch).map((name) => ({ name, type: 'float64', isConstant: constants.includes(name) }));
    const writer = recordFormatOf(name).create(scratch.path(name), { name: 'PhaseSpace', columns });
    const events = Float64Array.of(2, 7, 7, 7);
    for (const range of [[0, 3], [3]]) {
      const part = Object.entries(batch).map(([name, values]) => [name, Float64Array.from(values.slice(...range))]);
      writer.append({ columns: Object.fromEntries(part), events: events.slice(...range) });
    }
    return writer;
  }
  const block = (name, key) =>
    new RegExp(`\\$${key}:\n([^$]*)`)
      .exec(readFileSync(scratch.path(name), 'latin1'))![1]
      .replace(/\/\/.*/g, '')
      .trim()
      .split(/\s+/)
      .join(' ');

  test('the bytes and the header are those of the definition, and an ion is reported', () => {
    const writer = start('out.IAEAphsp');
    writer.close(10);
    expect(readFileSync(scratch.path('out.IAEAphsp'))).toEqual(
      hex(`01 000000c0 0000803f 000000c0 0000003f 0000003f 00000000 0000803f 03000000
           fd 000000bf 00000000 00000000 0000003f 00000000 00000000 00000040 05000000
           04 0000803f 00000000 00000000 0000003f 00000000 00000000 0000803f 00000000`),
    );
    const stated = {
      ...{ FILE_TYPE: '0', CHECKSUM: '99', RECORD_LENGTH: '33', BYTE_ORDER: '1234', RECORD_CONSTANT: '' },
      ...{ RECORD_CONTENTS: '1 1 1 1 1 1 1 0 1 1', ORIG_HISTORIES: '10', PARTICLES: '3' },
      ...{ PHOTONS: '1', ELECTRONS: '0', POSITRONS: '1', NEUTRONS: '1', PROTONS: '0' },
      STATISTICAL_INFORMATION_GEOMETRY: '0 1 -2 0 0.5 0.5',
    };
    for (const [key, value] of Object.entries(stated)) expect(block('out.IAEAheader', key), key).toBe(value);
    expect(block('out.IAEAheader', 'STATISTICAL_INFORMATION_PARTICLES')).toMatch('2 2 2 0.5 0.5 0.5 POSITRONS');
    const mandatory = `IAEA_INDEX TITLE MACHINE_TYPE MONTE_CARLO_CODE_VERSION GLOBAL_PHOTON_ENERGY_CUTOFF
      GLOBAL_PARTICLE_ENERGY_CUTOFF TRANSPORT_PARAMETERS COORDINATE_SYSTEM_DESCRIPTION`.split(/\s+/);
    for (const key of mandatory) expect(block('out.IAEAheader', key), key).not.toBe('');
    const note = '1 particles with 60% of the energy are LEFT OUT (1 C12)';
    expect(writer.warnings).toEqual([expect.stringContaining(note)]);
    expect(block('out.IAEAheader', 'ADDITIONAL_NOTES')).toMatch(note);
    expect(readRecords(scratch.path('out.IAEAphsp')).NewHistories).toEqual([3, 5, 0]);
  });

  test('a constant goes to the header, with a warning if it was not one', () => {
    const writer = start('constant.IAEAheader', ['Z', 'Weight']);
    writer.close(10);
    expect(block('constant.IAEAheader', 'RECORD_CONSTANT')).toBe('0.5 1.33333333');
    expect(readFileSync(scratch.path('constant.IAEAphsp')).length).toBe(3 * 25);
    expect(writer.warnings!.slice(1)).toEqual([expect.stringMatching(/Weight is not stored, but runs from 1 to 2/)]);
  });

  test('nothing is left of a file that was not closed, and other columns are refused', () => {
    start('gone/out.IAEAphsp').discard();
    expect(readdirSync(scratch.path('gone'))).toEqual([]);
    const layout = { name: 't', columns: [{ name: 'Ekine', type: 'float32' }] };
    expect(inputErrorOf(() => recordFormatOf('a.IAEAphsp').files('a.IAEAphsp', layout))?.message).toMatch(/PDGCode/);
  });
});
