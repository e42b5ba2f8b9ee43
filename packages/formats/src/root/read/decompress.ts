import { inflateSync } from 'node:zlib';
import { InputError } from '@postern/kernel';
import { BLOCK_HEADER_BYTES } from '../format.js';
import { Cursor } from './cursor.js';
import { damaged } from './faults.js';
import { unpackLz4 } from './lz4.js';
import { zstdUnpacker } from './zstd.js';

type Unpacker = (packed: Buffer, lengthBytes: number) => Buffer;

/** ROOT itself writes no larger one. */
const LARGEST_RECORD_BYTES = 2 ** 30;

function unpackerFor(letters: string): Unpacker {
  if (letters === 'ZL') return (packed, lengthBytes) => inflateSync(packed, { maxOutputLength: lengthBytes });
  if (letters === 'L4') return unpackLz4;
  if (letters === 'ZS') return zstdUnpacker();
  if (letters !== 'XZ' && letters !== 'CS') throw damaged('a record names no known compression');
  throw new InputError(
    `it is compressed with ${letters === 'XZ' ? 'LZMA' : "ROOT's old algorithm"}, which is not supported`,
    {
      hint: 'Convert it to zlib with ROOT: hadd -f101 new.root old.root',
    },
  );
}

/** Memory is taken block by block, as the data bear out `contentBytes`. */
export function decompress(stored: Buffer, contentBytes: number): Buffer {
  if (contentBytes > LARGEST_RECORD_BYTES) throw damaged(`a record claims ${contentBytes} bytes, more than 1 GiB`);
  const cursor = new Cursor(stored);
  const blocks: Buffer[] = [];
  for (let missing = contentBytes; missing > 0;) {
    const header = cursor.take(BLOCK_HEADER_BYTES);
    const unpack = unpackerFor(header.toString('latin1', 0, 2));
    const packed = cursor.take(header.readUIntLE(3, 3));
    const lengthBytes = header.readUIntLE(6, 3);
    if (lengthBytes === 0 || lengthBytes > missing) throw damaged('a compressed block does not fit its record');
    let block: Buffer;
    try {
      block = unpack(packed, lengthBytes);
    } catch (error) {
      throw damaged(`a compressed block cannot be unpacked (${(error as Error).message})`);
    }
    if (block.length !== lengthBytes) throw damaged('a compressed block is shorter than it says');
    blocks.push(block);
    missing -= lengthBytes;
  }
  return blocks.length === 1 ? blocks[0] : Buffer.concat(blocks);
}
