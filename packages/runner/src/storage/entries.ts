// The container of checkpoints, journals and shares. docs/stored-formats.md describes it.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { withInputFile } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';

const MAGIC = 'POSTERN\n';
const FORMAT_VERSION = 1;
const START_BYTES = 12;
const PREFIX_BYTES = 12;

export interface Entry<Header> {
  readonly header: Header;
  readonly payload: Buffer;
}

export function fileStart(): Buffer {
  const start = Buffer.alloc(START_BYTES, MAGIC);
  start.writeUInt32LE(FORMAT_VERSION, MAGIC.length);
  return start;
}

export function encodeEntry(header: { readonly kind: string }, ...payload: readonly ArrayBufferView[]): Buffer {
  const text = Buffer.from(JSON.stringify(header));
  const parts = payload.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  const entry = Buffer.concat([Buffer.alloc(PREFIX_BYTES), text, ...parts]);
  entry.writeUInt32LE(text.length, 4);
  entry.writeUInt32LE(entry.length - PREFIX_BYTES - text.length, 8);
  entry.writeUInt32LE(crc32(entry.subarray(4)), 0);
  return entry;
}

export function damaged(path: string): InputError {
  return new InputError(`${path} is cut short or damaged.`, {
    hint: 'Copy it again, or remove it and run again what wrote it.',
  });
}

export function isStoredFile(path: string): boolean {
  return withInputFile(path, (file) => file.read(0, MAGIC.length).toString('latin1') === MAGIC);
}

/** Reads up to `endBytes`, by default the end of the file. */
export function* readEntries<Header>(path: string, endBytes?: number): Generator<Entry<Header>, void> {
  if (!isStoredFile(path)) {
    throw new InputError(`${path} is no checkpoint or share of Postern's.`, { hint: 'Check the path.' });
  }
  const end = endBytes ?? statSync(path).size;
  const descriptor = openSync(path, 'r');
  let at = 0;
  const take = (length: number): Buffer => {
    if (at + length > end) throw damaged(path);
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(descriptor, bytes, 0, length, at) < length) throw damaged(path);
    at += length;
    return bytes;
  };
  try {
    const version = take(START_BYTES).readUInt32LE(MAGIC.length);
    if (version !== FORMAT_VERSION) {
      throw new InputError(`${path} has format version ${version}; this Postern reads ${FORMAT_VERSION}.`, {
        hint: 'Update Postern.',
      });
    }
    while (at < end) {
      const prefix = take(PREFIX_BYTES);
      const textBytes = prefix.readUInt32LE(4);
      const body = take(textBytes + prefix.readUInt32LE(8));
      if (crc32(body, crc32(prefix.subarray(4))) !== prefix.readUInt32LE(0)) throw damaged(path);
      yield { header: JSON.parse(body.toString('utf8', 0, textBytes)) as Header, payload: body.subarray(textBytes) };
    }
  } finally {
    closeSync(descriptor);
  }
}
