import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRecords } from '../../../../tests/support/records.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { recordFormatOf } from '../records/record-writer.js';

const scratch = scratchFolder();

function npy(descr, shape, data, version = 1) {
  const text = Buffer.from(`{'descr': ${descr}, 'fortran_order': False, 'shape': ${shape},}  \n`);
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(text.length);
  const bytes = Buffer.from(data.replace(/\s/g, ''), 'hex');
  return Buffer.concat([Buffer.from('\x93NUMPY', 'latin1'), Buffer.of(version, 0), length, text, bytes]);
}
const read = (bytes) => readRecords(scratch.write('in.npy', bytes));

const CASES = [
  ['|b1', '01', 1],
  ['<?', '01', 1],
  ['<b', 'fe', -2],
  ['|i1', 'ff', -1],
  ['|u1', 'ff', 255],
  ['>i2', 'fffe', -2],
  ['<u2', 'fffe', 65_279],
  ['<i4', 'f5ffffff', -11],
  ['>u4', '80000001', 2 ** 31 + 1],
  ['<i8', '0000000000ffffff', -(2 ** 40)],
  ['>u8', '0000010000000001', 2 ** 40 + 1],
  ['<f2', '00c1', -2.5],
  ['>f2', '0001', 2 ** -24],
  ['>f4', '3fc00000', 1.5],
  ['<f8', '000000000000f8bf', -1.5],
  ['|S5', '652d006d61', 'e-'],
  ['|S2', '652b', 'e+'],
  ['<U3', 'b3030000 31000000 00000000', 'γ1'],
  ['>U1', '000003b1', 'α'],
];
const SKIPPED = "('', '|V3'), ('v', '<f2', (2, 1)), ('n', [('a', '|u1'), ('b', '<M8[ns]')])";
const EVERY_TYPE = [
  `[${SKIPPED}, ${CASES.map(([type], at) => `('c${at}', '${type}')`)}, (('title', 'last'), '|u1')]`,
  '(    2,)',
  `${'aa'.repeat(16)} ${CASES.map(([, bytes]) => bytes).join('')} 07`.repeat(2),
];

test.each([1, 2, 3])('reads every type of number and string in version %i, and passes over other fields', (version) => {
  const columns = Object.fromEntries(CASES.map(([, , value], at) => [`c${at}`, [value, value]]));
  expect(read(npy(...EVERY_TYPE, version))).toEqual({ ...columns, last: [7, 7] });
});

test.each([
  [npy("[('a', '<i2')]", '(3,)', '0100 0200'), /truncated: 3 records of 2 bytes make 6 bytes, and it has 4/],
  [npy("[('a', '<i2')]", '(0,)', '0100'), /longer than its header says/],
  [npy("'<i2'", '(1, 1)', '0100'), /not a structured array/],
  [npy("[('a', '|O')]", '(1,)', '00'), /Python objects/],
  [Buffer.from('a,b\n1,2\n3,4\n5,6\n'), /does not begin as a .npy file/],
])('refuses a bad file with the cause (%#)', (bytes, cause) => {
  expect(inputErrorOf(() => read(bytes))?.message).toMatch(cause);
});

test('writes version 1.0, with the data packed and aligned to 64 bytes', () => {
  const columns = [
    { name: 'E', type: 'float32' },
    { name: 'Name', type: 'string', maxBytes: 3 },
    { name: 'ID', type: 'int32' },
    { name: 'T', type: 'float64' },
  ];
  const writer = recordFormatOf('a.npy').create(scratch.path('out.npy'), { name: 't', columns });
  const add = (name) =>
    writer.append({
      columns: { E: Float32Array.of(1.5), Name: [name], ID: Int32Array.of(-11), T: Float64Array.of(2) },
      events: Float64Array.of(0),
    });
  add('C12');
  add('e-');
  expect(() => add('gamma')).toThrow(/longer than the 3 bytes/);
  writer.close(1);
  const bytes = readFileSync(scratch.path('out.npy'));
  const start = 10 + bytes.readUInt16LE(8);
  expect([bytes.toString('hex', 0, 8), start % 64, bytes[start - 1]]).toEqual(['934e554d50590100', 0, 10]);
  expect(bytes.toString('latin1', 10, start).replace(/\s/g, '')).toBe(
    "{'descr':[('E','<f4'),('Name','|S3'),('ID','<i4'),('T','<f8')],'fortran_order':False,'shape':(2,),}",
  );
  const record = (name) => `0000c03f${name}f5ffffff0000000000000040`;
  expect(bytes.toString('hex', start)).toBe(record('433132') + record('652d00'));
});
