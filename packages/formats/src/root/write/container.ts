import { createHash } from 'node:crypto';
import { InputError } from '@postern/kernel';
import { WIDE_FILE_VERSION, WIDE_RECORD_VERSION } from '../format.js';
import { ByteWriter } from './byte-writer.js';
import { ObjectWriter, type Instance } from './object-writer.js';
import { PendingFile } from '../../files/pending-file.js';
import { compress, COMPRESSION_SETTING, encodeKey, FIXED_DATE, keyLength, type Key } from './records.js';
import { streamerInfoFor } from './streamer-info.js';

/** ROOT 6.24/06, whose class layouts we write. */
const FILE_VERSION = 62406;
const HEADER_BYTES = 100;
/** With room for 64-bit positions, whether they are needed or not. */
const DIRECTORY_BYTES = 60;
/** ROOT's kStartBigFile. */
const NARROW_LIMIT_BYTES = 2_000_000_000;
/** Readers ignore the name that a file gives itself; a fixed one keeps the bytes independent of the path. */
const OWN_NAME = 'postern.root';
/** Names and titles are repeated in keys, whose length is a 16-bit number. */
const LONGEST_KEY_TEXT = 1000;

/** Settings that only tests change. */
export interface ContainerOptions {
  readonly narrowLimitBytes?: number;
  readonly uncompressed?: boolean;
}

interface Directory {
  readonly key: Key;
  /** From the start of its record to the directory's own fields. */
  readonly nameBytes: number;
  readonly keys: Buffer[];
}

export interface WrittenRecord {
  readonly seek: number;
  readonly key: Buffer;
  /** Key included. */
  readonly lengthBytes: number;
}

/** Refuses names that a reader could not ask for, or could not tell apart. */
export function checkObjectNames(names: readonly string[]): void {
  const folders = new Set(
    names.flatMap((name) => [...name.matchAll(/\//g)].map((slash) => name.slice(0, slash.index))),
  );
  const seen = new Set<string>();
  for (const name of names) {
    if (name.length > LONGEST_KEY_TEXT || !/^[^/;\p{Cc}]+(\/[^/;\p{Cc}]+)*$/u.test(name)) {
      throw new InputError(`"${name}" cannot name an object in a ROOT file.`, {
        hint: `Use 1 to ${LONGEST_KEY_TEXT} characters, no semicolon, and a slash only after the name of a directory.`,
      });
    }
    if (seen.has(name) || folders.has(name)) {
      throw new InputError(`Two objects of a ROOT file are named "${name}".`, { hint: 'Rename one of them.' });
    }
    seen.add(name);
  }
}

/** A ROOT file in the making: records one after another, and at the end the tables that find them. */
export class ContainerWriter {
  readonly file: PendingFile;
  sizeBytes: number = HEADER_BYTES;
  private readonly narrowLimitBytes: number;
  private readonly top: Directory;
  private readonly directories = new Map<string, Directory>();
  private readonly classNames = new Set<string>();
  private readonly digest = createHash('sha256');

  constructor(
    path: string,
    private readonly options: ContainerOptions = {},
  ) {
    this.file = new PendingFile(path);
    this.narrowLimitBytes = options.narrowLimitBytes ?? NARROW_LIMIT_BYTES;
    const names = new ByteWriter().string(OWN_NAME).string('').bytes;
    this.top = this.addDirectory('', this.nextKey('TFile', OWN_NAME, '', 0), names);
  }

  /** The key of the record that will be written next. */
  nextKey(className: string, name: string, title: string, directorySeek: number): Key {
    const seek = this.sizeBytes;
    const isWide = seek > this.narrowLimitBytes;
    return { className, name, title: title.slice(0, LONGEST_KEY_TEXT), seek, directorySeek, isWide };
  }

  /** Makes the directories of `path` that are missing, and returns where the innermost is. */
  directorySeekFor(path: string): number {
    return this.directoryOf(path).key.seek;
  }

  addCompressed(key: Key, content: Buffer): WrittenRecord {
    return this.addRecord(key, content, this.options.uncompressed ? content : compress(content));
  }

  /** Adds an object, and lists it in the directory that `path` names. */
  addObject(path: string, { className, values }: Instance): void {
    const directory = this.directoryOf(path);
    const fName = path.slice(path.lastIndexOf('/') + 1);
    const key = this.nextKey(className, fName, (values.fTitle ?? '') as string, directory.key.seek);
    const writer = new ObjectWriter(keyLength(key));
    writer.object(className, { ...values, fName });
    for (const name of writer.classNames) this.classNames.add(name);
    directory.keys.push(this.addCompressed(key, writer.output.bytes).key);
  }

  close(): void {
    const infoKey = this.nextKey('TList', 'StreamerInfo', 'Doubly linked list', HEADER_BYTES);
    // No references: when uproot adds to a file, it copies these bytes behind a key of its own.
    const infoWriter = new ObjectWriter();
    infoWriter.object('TList', streamerInfoFor(this.classNames).values);
    const info = this.addCompressed(infoKey, infoWriter.output.bytes);
    const contentHash = this.digest.copy().digest('hex');
    for (const [path, directory] of this.directories) this.finishDirectory(directory, uuidOf(contentHash + path));

    const freeKey = this.nextKey('TFile', OWN_NAME, '', HEADER_BYTES);
    const narrowEnd = freeKey.seek + keyLength(freeKey) + 10;
    const isWide = narrowEnd > this.narrowLimitBytes;
    const end = isWide ? narrowEnd + 8 : narrowEnd;
    // The one free segment is all that follows the file; ROOT extends it a gigabyte at a time.
    const freeEnd = isWide ? NARROW_LIMIT_BYTES + Math.ceil(end / 1e9) * 1e9 : NARROW_LIMIT_BYTES;
    const segment = new ByteWriter().int16(1 + (isWide ? WIDE_RECORD_VERSION : 0));
    const free = this.addRecord(freeKey, segment.seek(end, isWide).seek(freeEnd, isWide).bytes);

    const header = new ByteWriter().raw(Buffer.from('root')).int32(FILE_VERSION + (isWide ? WIDE_FILE_VERSION : 0));
    header.int32(HEADER_BYTES).seek(end, isWide);
    header.seek(free.seek, isWide).int32(free.lengthBytes).int32(1);
    header
      .int32(this.top.nameBytes)
      .int8(isWide ? 8 : 4)
      .int32(COMPRESSION_SETTING);
    header.seek(info.seek, isWide).int32(info.lengthBytes).raw(uuidOf(contentHash));
    this.file.write(0, header.bytes);
    this.file.commit();
  }

  private addRecord(key: Key, content: Buffer, stored: Buffer = content): WrittenRecord {
    const encoded = encodeKey(key, content.length, stored.length);
    for (const part of [encoded, stored]) {
      this.file.write(this.sizeBytes, part);
      this.digest.update(part);
      this.sizeBytes += part.length;
    }
    return { seek: key.seek, key: encoded, lengthBytes: encoded.length + stored.length };
  }

  private directoryOf(objectPath: string): Directory {
    const path = objectPath.slice(0, Math.max(0, objectPath.lastIndexOf('/')));
    const known = this.directories.get(path);
    if (known !== undefined) return known;
    const parent = this.directoryOf(path);
    const name = path.slice(path.lastIndexOf('/') + 1);
    const key = this.nextKey('TDirectory', name, name, parent.key.seek);
    parent.keys.push(encodeKey(key, DIRECTORY_BYTES, DIRECTORY_BYTES));
    return this.addDirectory(path, key, Buffer.alloc(0));
  }

  /** Leaves room for the fields that `finishDirectory` fills in. */
  private addDirectory(path: string, key: Key, prefix: Buffer): Directory {
    const { lengthBytes } = this.addRecord(key, Buffer.concat([prefix, Buffer.alloc(DIRECTORY_BYTES)]));
    const directory = { key, nameBytes: lengthBytes - DIRECTORY_BYTES, keys: [] };
    this.directories.set(path, directory);
    return directory;
  }

  private finishDirectory({ key, nameBytes, keys }: Directory, uuid: Buffer): void {
    const listKey = this.nextKey(key.className, key.name, key.title, key.seek);
    const list = this.addRecord(listKey, new ByteWriter().int32(keys.length).raw(Buffer.concat(keys)).bytes);
    const { isWide } = listKey;
    const fields = new ByteWriter()
      .int16(5 + (isWide ? WIDE_RECORD_VERSION : 0))
      .int32(FIXED_DATE)
      .int32(FIXED_DATE);
    fields.int32(list.lengthBytes).int32(nameBytes);
    fields.seek(key.seek, isWide).seek(key.directorySeek, isWide).seek(list.seek, isWide).raw(uuid);
    this.file.write(key.seek + nameBytes, fields.bytes);
  }
}

/** A TUUID: its class version, then 16 bytes. */
function uuidOf(seed: string): Buffer {
  return new ByteWriter().int16(1).raw(createHash('sha256').update(seed).digest().subarray(0, 16)).bytes;
}
