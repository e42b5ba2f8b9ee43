import { readFileSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { rotationAbout } from '@postern/kernel/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { imageFilesFor, readImage, writeImage } from '../index.js';

const scratch = scratchFolder();
const FOUR = Buffer.from([1, 2, 3, 4]);

function header(fields = {}, dataFile = 'v.raw') {
  const all = { NDims: 3, DimSize: '2 1 2', ElementType: 'MET_UCHAR', ...fields, ElementDataFile: dataFile };
  return Object.entries(all)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');
}

function read(fields = {}, data: string | Uint8Array = FOUR, dataFile = 'v.raw') {
  scratch.write('v.raw', data);
  return readImage(scratch.write('v.mhd', header(fields, dataFile)));
}

describe('reading', () => {
  // prettier-ignore
  it.each([
    ['CHAR', 'Int8', 1, -100], ['UCHAR', 'Uint8', 1, 200], ['SHORT', 'Int16', 2, -1000], ['USHORT', 'Uint16', 2, 60000],
    ['INT', 'Int32', 4, -70000], ['UINT', 'Uint32', 4, 4e9], ['LONG', 'Int32', 4, -70000], ['ULONG', 'Uint32', 4, 4e9],
    ['LONG_LONG', 'BigInt64', 8, -5e12], ['ULONG_LONG', 'BigUint64', 8, 5e12],
    ['FLOAT', 'Float32', 4, -0.375], ['DOUBLE', 'Float64', 8, 0.1],
  ])('takes MET_%s in either byte order, packed or not, beside or behind the header', (type, setter, size, value) => {
    const values = [value, 1, 2, 3];
    for (const bigEndian of [false, true]) {
      const view = new DataView(new ArrayBuffer(4 * size));
      values.forEach((each, i) => view[`set${setter}`](i * size, setter.startsWith('Big') ? BigInt(each) : each, !bigEndian));
      const plain = Buffer.from(view.buffer);
      for (const data of [plain, deflateSync(plain), gzipSync(plain)]) {
        const fields = { ElementType: `MET_${type}`, ElementByteOrderMSB: bigEndian, CompressedData: data !== plain };
        expect([...read(fields, data).values]).toEqual(values);
        const single = scratch.write('v.mha', Buffer.concat([Buffer.from(header(fields, 'LOCAL')), data]));
        expect([...readImage(single).values]).toEqual(values);
      }
    }
  });

  it('takes each triple of TransformMatrix for the direction of one index, and knows the synonyms', () => {
    const fields = { Orientation: '0 1 0 -1 0 0 0 0 1', Position: '1 2 3', ElementSize: '4 5 6' };
    // prettier-ignore
    expect(read({ ...fields, AnatomicalOrientation: 'ALI' }).geometry).toEqual({
      resolution: [2, 1, 2], spacingMm: [4, 5, 6], originMm: [1, 2, 3],
      axes: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]], anatomicalOrientation: 'ALI',
    });
    expect(read({ ...fields, ElementSpacing: '7 8 9' }).geometry.spacingMm).toEqual([7, 8, 9]);
  });

  it('makes one slice of a 2D image', () => {
    const fields = { NDims: 2, DimSize: '2 2', TransformMatrix: '0 1 -1 0', Offset: '5 6', ElementSpacing: '2 3' };
    // prettier-ignore
    expect(read(fields).geometry).toEqual({
      resolution: [2, 2, 1], spacingMm: [2, 3, 1], originMm: [5, 6, 0], axes: [[0, 1, 0], [-1, 0, 0], [0, 0, 1]],
    });
  });

  it('finds voxels behind other data, as text, and in a file for each slice', () => {
    scratch.write('s08.raw', FOUR.subarray(0, 2));
    scratch.write('s10.raw', FOUR.subarray(2));
    for (const image of [
      read({ HeaderSize: 3 }, Buffer.from([9, 9, 9, ...FOUR])),
      read({ HeaderSize: -1 }, Buffer.from([9, ...FOUR])),
      read({ BinaryData: 'False' }, '1 2\n3 4\n'),
      read({}, '', 'LIST 2D\ns08.raw\ns10.raw'),
      read({}, '', 's%02d.raw 8 10 2'),
    ]) {
      expect([...image.values]).toEqual([1, 2, 3, 4]);
    }
  });

  it('passes over what ITK copies from NIfTI and DICOM, and takes a UTF-16 header', () => {
    expect(read({ dim_info: '\u0000', '0020|4000': 'two\nlines' }).values).toHaveLength(4);
    expect(readImage(scratch.write('w.mhd', Buffer.from(`\ufeff${header()}`, 'utf16le'))).values).toHaveLength(4);
  });

  it('gives both sizes for too few or too many bytes', () => {
    expect(() => read({}, Buffer.alloc(3))).toThrow(/holds 3 bytes.*2 x 1 x 2.* 4\./);
    expect(() => read({}, Buffer.alloc(8))).toThrow(/holds 8 bytes.* 4\./);
    expect(() => read({ CompressedData: true }, deflateSync(Buffer.alloc(8)))).toThrow(/holds 8 bytes.* 4\./);
    expect(() => read({ CompressedData: true }, deflateSync(Buffer.alloc(1e6)))).toThrow(/more than/);
    expect(() => read({ CompressedData: true }, deflateSync(FOUR).subarray(0, 6))).toThrow(/6 compressed bytes/);
    expect(() => read({ DimSize: '500 500 500' })).toThrow(/holds 4 bytes.* 125000000/);
  });

  it.each([
    [{ DimSize: '100000 100000 100000' }, /4 GiB/, 2],
    [{ DimSize: '2 2' }, /2 numbers, but needs 3/, 2],
    [{ DimSize: '2 0 2' }, /DimSize/, 2],
    [{ NDims: 4, DimSize: '1 1 2 2' }, /4 dimensions/, 2],
    [{ ElementType: 'MET_SHROT' }, /Unknown ElementType/, 3],
    [{ ElementSpacing: '0,5 1 1' }, /decimal comma/, 4],
    [{ ElementSpacing: '-1 1 1' }, /above zero/, 4],
    [{ ElementSpaceing: '2 2 2' }, /Unknown key/, 4],
    [{ TransformMatrix: '1 0 0 0 1 0 0 0.26 0.97' }, /perpendicular/, 4],
    [{ ElementNumberOfChannels: 3 }, /3 values/, 4],
    [{ ElementToIntensityFunctionOffset: -1024 }, /rescales/, 4],
    [{ DistanceUnits: 'cm' }, /millimetres/, 4],
    [{ Offset: '0 0 0', Origin: '1 0 0' }, /on line 4/, 5],
  ])('refuses %o at its line', (fields, cause, line) => {
    expect(inputErrorOf(() => read(fields))).toMatchObject({
      message: expect.stringMatching(cause),
      location: { line },
    });
  });

  it('refuses a key that other programs would not see', () => {
    expect(() => read({}, FOUR, 'v.raw\nElementSpacing = 2 2 2')).toThrow(/after ElementDataFile/);
  });
});

describe('writing', () => {
  it("lays out GATE's header, with every digit", () => {
    const axes = [
      [-1, 0, 0],
      [0, -1, 0],
      [0, 0, 1],
    ] as const;
    const geometry = {
      resolution: [2, 1, 1],
      spacingMm: [0.9765625, 1, 2],
      originMm: [249.51171875, -0, 1e-7],
      axes,
    } as const;
    const files = writeImage(scratch.path('out/dose.v2.mhd'), { geometry, values: Float32Array.of(1, -2) });
    expect(files).toEqual([scratch.path('out/dose.v2.mhd'), scratch.path('out/dose.v2.raw')]);
    expect(readFileSync(files[0], 'utf8').split('\n')).toEqual([
      'ObjectType = Image',
      'NDims = 3',
      'BinaryData = True',
      'BinaryDataByteOrderMSB = False',
      'CompressedData = False',
      'TransformMatrix = -1 0 0 0 -1 0 0 0 1',
      'Offset = 249.51171875 0 1e-7',
      'CenterOfRotation = 0 0 0',
      'ElementSpacing = 0.9765625 1 2',
      'DimSize = 2 1 1',
      'AnatomicalOrientation = LPI',
      'ElementType = MET_FLOAT',
      'ElementDataFile = dose.v2.raw',
      '',
    ]);
    expect(readFileSync(files[1], 'hex')).toBe('0000803f000000c0');
    expect(() => writeImage(files[0], { geometry, values: Float32Array.of(1) })).toThrow(/do not fill/);
  });

  it('reads back exactly what it wrote', () => {
    const triple = <T>(each: fc.Arbitrary<T>) => fc.tuple(each, each, each);
    const positive = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
    const geometries = fc.record(
      {
        resolution: triple(fc.integer({ min: 1, max: 4 })),
        spacingMm: triple(positive),
        originMm: triple(positive.map((x) => x - 500)),
        axes: fc.tuple(triple(positive), positive).map(([axis, angle]) => rotationAbout(axis, angle)),
        anatomicalOrientation: fc.constantFrom('RAI', 'LPS'),
      },
      { noNullPrototype: true },
    );
    const types = fc.constantFrom(
      Int8Array,
      Uint8Array,
      Int16Array,
      Uint16Array,
      Int32Array,
      Uint32Array,
      Float32Array,
      Float64Array,
    );
    fc.assert(
      fc.property(geometries, types, fc.constantFrom('a b.mhd', '50%dose.mhd', 'x.MHA'), (geometry, type, name) => {
        const count = geometry.resolution.reduce((a, b) => a * b);
        const image = { geometry, values: new type(count).map((_, i) => 1000 * Math.cos(i)) };
        expect(writeImage(scratch.path(name), image)).toEqual(imageFilesFor(scratch.path(name)));
        expect(readImage(scratch.path(name))).toEqual(image);
      }),
      { seed: 4, numRuns: 50 },
    );
  });

  it('refuses other formats by name', () => {
    expect(inputErrorOf(() => imageFilesFor('dose.xyz'))!.message).toContain('".xyz"');
    expect(inputErrorOf(() => readImage('ct'))!.message).toContain('no extension');
  });
});
