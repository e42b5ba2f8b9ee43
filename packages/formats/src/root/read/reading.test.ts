import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inputErrorOf, scratchFolder } from '../../../../../tests/support/scratch.js';
import { openRootFile } from '../index.js';
import { writeHistograms } from '../write/histogram.js';
import { TreeWriter } from '../write/tree.js';
import { decompress } from './decompress.js';
import { xxhash64 } from './xxhash64.js';

const scratch = scratchFolder();

function histogramFile(uncompressed: boolean): Buffer {
  const axes = [{ bins: 2, min: 1, max: 9, labels: ['a', 'b'] }];
  const histograms = ['d/h1', 'd/h2'].map((name, i) => ({ name, axes, contents: Float32Array.of(0, i, 2, 3) }));
  writeHistograms(scratch.path('source.root'), histograms, { uncompressed });
  return readFileSync(scratch.path('source.root'));
}

function treeFile(uncompressed: boolean): Buffer {
  const columns = [
    { name: 'E', type: 'float64' },
    { name: 'name', type: 'string' },
  ] as const;
  const writer = new TreeWriter(scratch.path('source.root'), { name: 't', columns }, { uncompressed });
  writer.append({ E: new Float64Array(30).fill(2), name: new Array(30).fill('gamma') });
  writer.close();
  return readFileSync(scratch.path('source.root'));
}

function readEverything(bytes: Uint8Array): unknown[] {
  const file = openRootFile(scratch.write('read.root', bytes));
  try {
    return file.list().flatMap(({ name, className }): unknown[] => {
      if (className === 'TDirectory') return [];
      if (className !== 'TTree') return [file.histogram(name)];
      const tree = file.tree(name);
      return tree.columns.map((column) => tree.read(column.name));
    });
  } finally {
    file.close();
  }
}

const AWKWARD = ['00', '01', 'ff', '40', '80', '7fffffff', 'ffffffff', '00000000', '00000064', '3fffffff'];

/** `bytes` with a few stretches overwritten by what makes awkward lengths, counts and positions. */
function corruptionsOf(bytes: Buffer): fc.Arbitrary<Buffer> {
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.constantFrom(...AWKWARD));
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = Buffer.from(bytes);
    for (const [at, hex] of edits) copy.write(hex, at, 'hex');
    return copy;
  });
}

const replaced = (bytes: Buffer, pattern: RegExp, by: (match: string) => string) =>
  Buffer.from(bytes.toString('latin1').replace(pattern, by), 'latin1');

describe('openRootFile', () => {
  it("follows the file's description of a class, not its own", () => {
    const swapped = replaced(histogramFile(true), /fXm(in|ax)/g, (name) => (name === 'fXmin' ? 'fXmax' : 'fXmin'));
    expect(readEverything(swapped)[0]).toMatchObject({ axes: [{ min: 9, max: 1 }] });
  });

  it.each([0, 1])('takes the highest cycle of a name, wherever it is listed (%i)', (latest) => {
    const bytes = histogramFile(true);
    // In a 32-bit key, the low byte of the cycle lies 14 bytes before the name.
    bytes[bytes.lastIndexOf(`\x02h${latest + 1}`) - 14] = 2;
    const objects = readEverything(replaced(bytes, /TH1F.h2/g, (text) => text.replace('h2', 'h1')));
    expect(objects).toMatchObject([{ contents: Float32Array.of(0, latest, 2, 3) }]);
  });

  it('names the file and what is wrong', () => {
    const messageFor = (bytes: Uint8Array) => inputErrorOf(() => readEverything(bytes))?.message;
    const whole = treeFile(false);
    expect(messageFor(Buffer.alloc(0))).toBe(`Cannot read the ROOT file "${scratch.path('read.root')}": it is empty.`);
    expect(messageFor(Buffer.from('ObjectType = Image'))).toContain('does not start as a ROOT file');
    expect(messageFor(whole.subarray(0, 500))).toContain(`cut short, with 500 of its ${whole.length} bytes`);
    const keysSeekAt = 100 + whole.readInt32BE(28) + 26;
    expect(messageFor(Buffer.from(whole).fill(0, keysSeekAt, keysSeekAt + 4))).toContain('did not close it');
    expect(messageFor(replaced(whole, /ZL/, () => 'XZ'))).toContain('LZMA');
    expect(messageFor(replaced(histogramFile(false), /TH1F/g, () => 'TF12'))).toContain(
      'is a TF12, not a plain histogram',
    );
    expect(inputErrorOf(() => openRootFile(scratch.path('absent.root')))?.message).toContain('does not exist');
  });

  it('refuses a file cut at any length', () => {
    const whole = treeFile(false);
    const property = fc.property(fc.nat(whole.length - 1), (length) => {
      expect(inputErrorOf(() => readEverything(whole.subarray(0, length)))).toBeDefined();
    });
    fc.assert(property, { seed: 1 });
  });

  it('never returns other values from a corrupt compressed tree', () => {
    const whole = treeFile(false);
    const expected = readEverything(whole);
    const property = fc.property(corruptionsOf(whole), (bytes) => {
      let read = expected;
      inputErrorOf(() => (read = readEverything(bytes)));
      // A directory that lost its count lists nothing.
      if (read.length > 0) expect(read).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('compression', () => {
  const text = Array.from({ length: 60 }, (_, i) => `gamma ${i % 7} MeV; `).join('') + '!'.repeat(300);
  /** `text`, packed by liblz4 (after a checksum by libxxhash) and by libzstd. */
  const packed = {
    L4: 'd8a5ee11d30b7ecfd267616d6d612030204d65563b200d0018310d0018320d0018330d0018340d0018350d0018360d000f5b00ffff9a1f210100ff14502121212121',
    ZS: '28b52ffd603803650100a067616d6d612030204d65563b20313233343536210900284f15571eae0086031c039c00ee00c7001760985f',
  };

  it.each(Object.entries(packed))('unpacks %s, and gives only input errors when it is corrupt', (letters, hex) => {
    const block = Buffer.concat([Buffer.alloc(9, letters), Buffer.from(hex, 'hex')]);
    block.writeUIntLE(block.length - 9, 3, 3);
    block.writeUIntLE(text.length, 6, 3);
    expect(decompress(Buffer.concat([block, block]), 2 * text.length).toString()).toBe(text + text);
    const property = fc.property(corruptionsOf(block), (bytes) => {
      let read = Buffer.from(text);
      inputErrorOf(() => (read = decompress(bytes, text.length)));
      // Only LZ4 has a checksum.
      expect(letters === 'L4' ? read.toString() : read.length).toBe(letters === 'L4' ? text : text.length);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each([
    [0, 0xef46db3751d8e999n],
    [3, 0xe5c7bb4533bc65ddn],
    [12, 0x424af23f1f08dca5n],
    [31, 0xc346d2b59b4d8ee1n],
    [32, 0xcbf59c5116ff32b4n],
    [111, 0x666cc5e38345de58n],
  ])('hashes %i bytes as libxxhash does', (length, hash) => {
    expect(xxhash64(Uint8Array.from({ length }, (_, i) => i))).toBe(hash);
  });
});
