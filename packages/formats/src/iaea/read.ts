import { InputError } from '@postern/kernel';
import { withInputFile } from '../files/input-file.js';
import { companionOf } from '../files/locate.js';
import { checkDataSize, reading } from '../records/faults.js';
import { FixedRecords } from '../records/fixed-records.js';
import type { RecordReader } from '../records/record-reader.js';
import { decodeLeniently } from '../text/decode.js';
import { fieldsOf } from './fields.js';
import { pairOf, PARTICLE_TYPES } from './format.js';
import { parseHeader, type IaeaHeader } from './read-header.js';

const LONGEST_HEADER_BYTES = 2 ** 20;
/** A file that marks no history among this many records is taken to mark none, until `verify` finds otherwise. */
const BLOCK_RECORDS = 65_536;
const WRONG_PAIR = 'Check that the header and the data belong together.';

type Read = (column: string, first: number, count: number) => Float64Array;

function verify(header: IaeaHeader, read: Read, marksHistories: boolean): void {
  const counts = PARTICLE_TYPES.map(() => 0);
  const codes = PARTICLE_TYPES.map(({ pdg }) => pdg);
  let histories = 0;
  for (let first = 0; first < header.count; first += BLOCK_RECORDS) {
    const count = Math.min(BLOCK_RECORDS, header.count - first);
    for (const pdg of read('PDGCode', first, count)) counts[codes.indexOf(pdg)]++;
    for (const begun of read('NewHistories', first, count)) histories += begun;
    read('dZ', first, count);
  }
  header.countsByType.forEach((stated, type) => {
    if (stated === undefined || stated === counts[type]) return;
    const cause = `its header gives ${stated} $${PARTICLE_TYPES[type].keyword}, and it holds ${counts[type]}`;
    throw new InputError(cause, { hint: WRONG_PAIR });
  });
  if (histories > (header.originalHistories ?? Infinity)) {
    const cause = `its header gives ${header.originalHistories} $ORIG_HISTORIES, and its records mark ${histories}`;
    throw new InputError(cause, { hint: WRONG_PAIR });
  }
  if (histories > 0 && !marksHistories) {
    throw new InputError(`it marks new histories, but none in its first ${BLOCK_RECORDS} records`, {
      hint: 'If it was joined from the files of different programs, give those one by one.',
    });
  }
}

export function openIaea(path: string): RecordReader {
  const { headerPath, dataPath } = pairOf(path, (one, other) => companionOf(one, other, other.toLowerCase()));
  const text = withInputFile(headerPath, (file) => decodeLeniently(file.read(0, LONGEST_HEADER_BYTES)));
  const header = reading('IAEA header', headerPath, () => parseHeader(text));
  const sizeBytes = withInputFile(dataPath, (file) => file.sizeBytes);
  const naming = <T>(action: () => T): T => reading('IAEA phase space', dataPath, action);
  naming(() => checkDataSize(sizeBytes, header.count, header.recordBytes));

  const fields = fieldsOf(header);
  const records = new FixedRecords(dataPath, 0, header.recordBytes);
  const read: Read = (column, first, count) => records.numbers(fields[column], first, first + count);
  try {
    const marksHistories = naming(() => read('NewHistories', 0, Math.min(header.count, BLOCK_RECORDS)).some(Boolean));
    const names = Object.keys(fields).filter((name) => marksHistories || name !== 'NewHistories');
    return {
      files: [headerPath, dataPath],
      count: header.count,
      columns: names.map((name) => ({ name, type: 'number' })),
      originalHistories: header.originalHistories,
      read: (column, first, count) => naming(() => read(column, first, count)),
      verify: () => naming(() => verify(header, read, marksHistories)),
      close: () => records.close(),
    };
  } catch (error) {
    records.close();
    throw error;
  }
}
