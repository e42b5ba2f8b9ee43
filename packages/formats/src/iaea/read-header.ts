import { InputError } from '@postern/kernel';
import { isNumber } from '../text/number.js';
import { FIXED_BYTES, PARTICLE_TYPES, VARIABLES, type Variable } from './format.js';

export interface IaeaHeader {
  readonly isLittleEndian: boolean;
  /** In the file's units. A variable that is not here is stored. */
  readonly constants: Readonly<Partial<Record<Variable, number>>>;
  readonly extraFloats: number;
  /** The kind of each. */
  readonly extraLongs: readonly number[];
  readonly recordBytes: number;
  readonly count: number;
  /** For each of `PARTICLE_TYPES`, where the header gives it. */
  readonly countsByType: readonly (number | undefined)[];
  readonly originalHistories: number | undefined;
}

const CORRECT_IT = 'Correct the header, or get the file again.';

/** Also matches from a "/*" that is never closed to the next keyword, so that no stretch is searched twice. */
const COMMENTS = /(?:\/\/|#).*|\/\*[^$]*?(?:\*\/|(?=\$)|$)/g;

function isUnclosed(comment: string): boolean {
  return comment.startsWith('/*') && !comment.endsWith('*/');
}

function fault(cause: string): InputError {
  return new InputError(cause, { hint: CORRECT_IT });
}

/** The first word of each line under each "$KEYWORD:". Of two blocks with one keyword, the first counts. */
function blocksOf(text: string): Map<string, string[]> {
  const blocks = new Map<string, string[]>();
  let words: string[] = [];
  for (const line of text.replace(COMMENTS, (match) => (isUnclosed(match) ? match : '')).split('\n')) {
    const content = line.trim();
    if (content.startsWith('$')) {
      words = [];
      const keyword = content.slice(1).split(':', 1)[0].trim();
      if (!blocks.has(keyword)) blocks.set(keyword, words);
    } else if (content !== '') words.push(content.split(/\s/, 1)[0]);
  }
  return blocks;
}

class Blocks {
  private readonly blocks: Map<string, string[]>;

  constructor(text: string) {
    this.blocks = blocksOf(text);
  }

  number(keyword: string, line: number = 0): number {
    const words = this.blocks.get(keyword);
    if (words === undefined) throw fault(`it has no $${keyword}`);
    if (line >= words.length) throw fault(`$${keyword} has ${words.length} values, and needs more`);
    // Fortran writes 1.5D+03.
    const word = words[line].replace(/[dD]/, 'e');
    if (isNumber(word)) return Number(word);
    const found = `$${keyword} has "${words[line].slice(0, 40)}"`;
    throw fault(
      isNumber(word.replace(',', '.')) ? `${found}, with a decimal comma` : `${found} where a number belongs`,
    );
  }

  whole(keyword: string, line: number = 0, most: number = Number.MAX_SAFE_INTEGER): number {
    const value = this.number(keyword, line);
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw fault(`$${keyword} has ${value} where a whole number from 0 to ${most} belongs`);
  }

  optionalWhole(keyword: string): number | undefined {
    return this.blocks.get(keyword)?.length ? this.whole(keyword) : undefined;
  }
}

function contentsOf(blocks: Blocks): Pick<IaeaHeader, 'constants' | 'extraFloats' | 'extraLongs' | 'recordBytes'> {
  const constant = VARIABLES.filter((_, line) => blocks.whole('RECORD_CONTENTS', line, 1) === 0);
  const [extraFloats, longs] = [7, 8].map((line) => blocks.whole('RECORD_CONTENTS', line, 1000));
  const floats = VARIABLES.filter((name) => name !== 'dZ' && !constant.includes(name)).length + extraFloats;
  return {
    constants: Object.fromEntries(constant.map((name, line) => [name, blocks.number('RECORD_CONSTANT', line)])),
    extraFloats,
    extraLongs: Array.from({ length: longs }, (_, index) => blocks.whole('RECORD_CONTENTS', 9 + extraFloats + index)),
    recordBytes: FIXED_BYTES + 4 * (floats + longs),
  };
}

/** Its errors are clauses. */
export function parseHeader(text: string): IaeaHeader {
  const blocks = new Blocks(text);
  if (blocks.optionalWhole('FILE_TYPE')) {
    throw new InputError('it describes an event generator, not a phase space', { hint: 'Name a file of particles.' });
  }
  const byteOrder = blocks.whole('BYTE_ORDER');
  if (byteOrder !== 1234 && byteOrder !== 4321) throw fault(`$BYTE_ORDER is ${byteOrder}, not 1234 or 4321`);

  const contents = contentsOf(blocks);
  const statedBytes = blocks.whole('RECORD_LENGTH');
  // The IAEA's library takes off the 4 bytes of W even when W is constant, and it never added them.
  const isLibrarySlip = contents.constants.dZ !== undefined && statedBytes === contents.recordBytes - 4;
  if (statedBytes !== contents.recordBytes && !isLibrarySlip) {
    throw fault(`$RECORD_LENGTH is ${statedBytes}, but $RECORD_CONTENTS makes ${contents.recordBytes} bytes`);
  }

  const count = blocks.whole('PARTICLES');
  const checksum = blocks.number('CHECKSUM');
  // Programs with 32-bit longs let the checksum wrap round.
  if ((checksum - count * statedBytes) % 2 ** 32 !== 0) {
    throw fault(
      `$CHECKSUM is ${checksum}, but ${count} $PARTICLES of ${statedBytes} bytes make ${count * statedBytes}`,
    );
  }
  return {
    ...contents,
    isLittleEndian: byteOrder === 1234,
    count,
    countsByType: PARTICLE_TYPES.map(({ keyword }) => blocks.optionalWhole(keyword)),
    originalHistories: blocks.optionalWhole('ORIG_HISTORIES') || undefined,
  };
}
