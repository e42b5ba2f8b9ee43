import { endianness } from 'node:os';
import { InputError } from '@postern/kernel';
import { checkMemory } from '@postern/kernel/internal';
import { voxelCount, type ImageValues } from './image.js';

export type PixelArrayType = {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): ImageValues | BigInt64Array | BigUint64Array;
  readonly BYTES_PER_ELEMENT: number;
};

export const HOST_IS_BIG_ENDIAN: boolean = endianness() === 'BE';

/** The most that the values of one image may take, which is also the most that WebAssembly can address. */
export const LARGEST_IMAGE_BYTES = 2 ** 32 - 1;
const MOST_VOXELS = 2 ** 30;

function exactDouble(value: bigint): number {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new InputError(`The voxel value ${value} is too large to hold exactly.`, {
    hint: 'Check the pixel type and the byte order in the header.',
  });
}

function swapBytes(bytes: Buffer, size: number): Buffer {
  if (size === 2) bytes.swap16();
  if (size === 4) bytes.swap32();
  if (size === 8) bytes.swap64();
  return bytes;
}

/** The bytes that the voxels take, unless that is more than an image may have. */
export function checkedLengthBytes(path: string, resolution: readonly number[], bytesPerVoxel: number): number {
  const lengthBytes = voxelCount(resolution) * bytesPerVoxel;
  const voxels = `${resolution.join(' x ')} voxels`;
  const hint = 'Correct the header if it is damaged, or crop or resample the image.';
  if (lengthBytes > LARGEST_IMAGE_BYTES || voxelCount(resolution) > MOST_VOXELS) {
    const limits = `an image may have ${MOST_VOXELS}, and must stay below 4 GiB`;
    throw new InputError(`"${path}" claims ${voxels}; ${limits}.`, { hint });
  }
  // Unpacking, joining or converting them takes a second copy.
  checkMemory(2 * lengthBytes, `Reading the ${voxels} of "${path}"`, hint);
  return lengthBytes;
}

export function littleEndianBytes(values: ImageValues): Buffer {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return HOST_IS_BIG_ENDIAN ? swapBytes(Buffer.from(bytes), values.BYTES_PER_ELEMENT) : bytes;
}

/** Views `bytes` as pixels, swapping them in place if need be. 64-bit integers become doubles. */
export function decodePixels(bytes: Buffer<ArrayBuffer>, type: PixelArrayType, bigEndian: boolean): ImageValues {
  const size = type.BYTES_PER_ELEMENT;
  if (bigEndian !== HOST_IS_BIG_ENDIAN) swapBytes(bytes, size);
  // A caller may transfer the buffer to another thread, so it must not be a slice of Node's shared pool.
  const owned = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  const values = new type(owned.buffer, 0, owned.length / size);
  const isWide = values instanceof BigInt64Array || values instanceof BigUint64Array;
  return isWide ? Float64Array.from(values, exactDouble) : values;
}
