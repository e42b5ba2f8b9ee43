import { unzipSync } from 'node:zlib';
import { InputError } from '@postern/kernel';
import type { InputFile } from '../files/input-file.js';
import { LARGEST_IMAGE_BYTES } from './pixels.js';

/** Where in a file the voxels are, and how many bytes they must come to. */
export interface Payload {
  /** -1 puts the voxels at the end of the file. */
  readonly offsetBytes: number;
  readonly lengthBytes: number;
  readonly compressed: boolean;
  /** What comes before the voxels inside the compressed stream. */
  readonly packedHeaderBytes?: number;
  /** For messages: what calls for that length, and the fields of the header that decide it. */
  readonly description: string;
  readonly fields: string;
}

/** How much is unpacked before the voxels or after them. A small file can unpack to a thousand times its size. */
const MOST_SURPLUS_BYTES = 2 ** 26;

function sizeError(file: InputFile, payload: Payload, found: string, tooShort: boolean): InputError {
  const cause = `"${file.path}" holds ${found} bytes of voxels, but ${payload.description} ${payload.lengthBytes}.`;
  const remedy = tooShort ? 'Copy the file again if it was cut short, or correct' : 'Correct';
  return new InputError(cause, { hint: `${remedy} ${payload.fields} in the header.` });
}

function inflate(file: InputFile, payload: Payload): Buffer<ArrayBuffer> {
  const { packedHeaderBytes = 0 } = payload;
  if (packedHeaderBytes > MOST_SURPLUS_BYTES) {
    throw new InputError(`The voxels of "${file.path}" would begin after ${packedHeaderBytes} unpacked bytes.`, {
      hint: `A compressed file may have ${MOST_SURPLUS_BYTES} before them. Correct ${payload.fields} in the header.`,
    });
  }
  const packed = file.read(Math.max(0, payload.offsetBytes), LARGEST_IMAGE_BYTES);
  // Room for more than is expected, so that a header with too small a pixel type is told the true size.
  const roomBytes = Math.min(8 * payload.lengthBytes, payload.lengthBytes + MOST_SURPLUS_BYTES);
  const maxOutputLength = Math.min(packedHeaderBytes + roomBytes, LARGEST_IMAGE_BYTES);
  try {
    return (unzipSync(packed, { maxOutputLength }) as Buffer<ArrayBuffer>).subarray(packedHeaderBytes);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw sizeError(file, payload, `more than ${roomBytes}`, false);
    if (!code?.startsWith('Z_')) throw error;
    throw new InputError(
      `The ${packed.length} compressed bytes in "${file.path}" do not unpack to ${payload.lengthBytes}: ${message}.`,
      { hint: `Copy the file again if it was cut short or damaged, or correct ${payload.fields} in the header.` },
    );
  }
}

/** Exactly the bytes of the voxels. Memory is taken only for what the file really holds. */
export function readPayload(file: InputFile, payload: Payload): Buffer<ArrayBuffer> {
  const { lengthBytes, offsetBytes } = payload;
  const check = (foundBytes: number): void => {
    if (foundBytes !== lengthBytes) throw sizeError(file, payload, String(foundBytes), foundBytes < lengthBytes);
  };
  if (payload.compressed) {
    const bytes = inflate(file, payload);
    check(bytes.length);
    return bytes;
  }
  const start = offsetBytes < 0 ? Math.max(0, file.sizeBytes - lengthBytes) : offsetBytes;
  check(Math.max(0, file.sizeBytes - start));
  return file.read(start, lengthBytes);
}
