import { InputError } from '@postern/kernel';
import { hasLayout, layoutOf } from '../class-layouts.js';
import type { NumberArrayType } from '../column-types.js';
import {
  BYTE_COUNT_FLAG,
  CLASS_REFERENCE_FLAG,
  MemberType,
  NEW_CLASS_TAG,
  REFERENCE_SHIFT,
  type ClassLayout,
  type Member,
} from '../format.js';
import { readEmbeddedBasket } from './basket.js';
import type { StoredRecord } from './container.js';
import { Cursor } from './cursor.js';
import { damaged } from './faults.js';
import { StoredObject, type StoredValue } from './stored-object.js';

const NUMBER_TYPES = new Map<number, NumberArrayType>([
  [MemberType.Char, Int8Array],
  [MemberType.UnsignedChar, Uint8Array],
  [MemberType.Bool, Uint8Array],
  [MemberType.Short, Int16Array],
  [MemberType.UnsignedShort, Uint16Array],
  [MemberType.Int, Int32Array],
  [MemberType.Counter, Int32Array],
  [MemberType.UnsignedInt, Uint32Array],
  [MemberType.Bits, Uint32Array],
  [MemberType.Long, BigInt64Array],
  [MemberType.Long64, BigInt64Array],
  [MemberType.UnsignedLong, BigUint64Array],
  [MemberType.UnsignedLong64, BigUint64Array],
  [MemberType.Float, Float32Array],
  [MemberType.Double, Float64Array],
]);

const ARRAY_CLASSES = new Map<string, NumberArrayType>([
  ['TArrayC', Int8Array],
  ['TArrayS', Int16Array],
  ['TArrayI', Int32Array],
  ['TArrayL64', BigInt64Array],
  ['TArrayF', Float32Array],
  ['TArrayD', Float64Array],
]);

/** Other objects behind pointers, such as fitted functions, do not bear on the values and are skipped. */
const NEEDED_CLASSES = /^(TBranch|TLeaf[BCDFGILOS]|TList|THashList|TObjArray|TObjString)$/;
const IS_REFERENCED_BIT = 0x10;
const DEEPEST_NESTING = 200;
const MOST_POINTERS = 2 ** 22;

/** Reads the one object of a record, by the layouts that its file gives. */
class ObjectReader {
  private readonly cursor: Cursor;
  /** Added to a position of the cursor, gives the number by which the record refers to it. */
  private readonly referenceShift: number;
  private readonly objects = new Map<number, StoredObject>();
  private depth = 0;
  private pointers = 0;

  constructor(
    { key, content }: StoredRecord,
    private readonly layouts: readonly ClassLayout[],
  ) {
    this.cursor = new Cursor(content);
    this.referenceShift = key.keyBytes + REFERENCE_SHIFT;
  }

  /** Reads the part of `object` that `className` declares; by default, all of it. */
  read(object: StoredObject, className: string = object.className): StoredObject {
    const { cursor } = this;
    if (++this.depth > DEEPEST_NESTING) throw damaged('its objects are nested without end');
    const arrayType = ARRAY_CLASSES.get(className);
    if (arrayType !== undefined) object.values.set('fArray', cursor.numbers(arrayType, cursor.signed(4)));
    else if (className === 'TObject') this.readTObject(object);
    else {
      const { version, end } = this.header();
      if (['TList', 'THashList', 'TObjArray'].includes(className)) this.readItems(object, className, version);
      else if (className.startsWith('TStreamer')) this.readStreamer(object, className, end);
      else {
        const layout = this.layoutFor(className, version);
        for (const member of layout.members) this.readMember(object, member, layout);
      }
      if (end !== undefined && end !== cursor.position) throw damaged(`a ${className} does not have its stated length`);
    }
    this.depth--;
    return object;
  }

  private header(): { version: number; end?: number } {
    const { cursor } = this;
    const first = cursor.unsigned(2);
    if ((first & (BYTE_COUNT_FLAG >>> 16)) === 0) return { version: first };
    const lengthBytes = first * 2 ** 16 + cursor.unsigned(2) - BYTE_COUNT_FLAG;
    return { end: cursor.position + lengthBytes, version: cursor.unsigned(2) };
  }

  private layoutFor(className: string, version: number): ClassLayout {
    // A class that declares no version is identified by its checksum.
    const checksum = version === 0 ? this.cursor.unsigned(4) : undefined;
    const fits = (layout: ClassLayout): boolean =>
      layout.name === className && (version === 0 ? layout.checksum === checksum : layout.version === version);
    const layout = this.layouts.find(fits) ?? (hasLayout(className) ? [layoutOf(className)].find(fits) : undefined);
    if (layout === undefined) throw damaged(`it does not describe version ${version} of its class ${className}`);
    return layout;
  }

  private readTObject(object: StoredObject): void {
    const { cursor } = this;
    this.header();
    object.values.set('fUniqueID', cursor.unsigned(4));
    if (cursor.unsigned(4) & IS_REFERENCED_BIT) cursor.skip(2);
  }

  private readItems(object: StoredObject, className: string, version: number): void {
    const { cursor } = this;
    const isArray = className === 'TObjArray';
    if (version > 2) this.readTObject(object);
    if (version > 1) cursor.string();
    const count = cursor.unsigned(4);
    if (isArray) cursor.skip(4); // The lower bound.
    for (let index = 0; index < count; index++) {
      object.items.push(this.pointer());
      if (!isArray && version > 3) cursor.string(); // The drawing option.
    }
  }

  /** The classes of the streamer information itself, which no file describes. */
  private readStreamer(object: StoredObject, className: string, end: number | undefined): void {
    const { cursor } = this;
    const { values } = object;
    if (className === 'TStreamerInfo') {
      this.read(object, 'TNamed');
      values.set('fCheckSum', cursor.unsigned(4)).set('fClassVersion', cursor.signed(4));
      values.set('fElements', this.pointer());
    } else if (className === 'TStreamerElement') {
      this.read(object, 'TNamed');
      values.set('fType', cursor.signed(4));
      cursor.skip(32); // The size in memory and the dimensions of a fixed array.
      values.set('fTypeName', cursor.string());
    } else {
      this.read(object, className === 'TStreamerSTLstring' ? 'TStreamerSTL' : 'TStreamerElement');
      if (className === 'TStreamerBasicPointer') {
        cursor.skip(4); // The version of the class that holds the count.
        values.set('fCountName', cursor.string());
      }
    }
    if (end !== undefined) cursor.skip(end - cursor.position);
  }

  private readMember(object: StoredObject, member: Member, owner: ClassLayout): void {
    if (member.typeName === 'BASE') this.read(object, member.name);
    else object.values.set(member.name, this.value(object, member, owner));
  }

  private value(object: StoredObject, { name, type, typeName, countName }: Member, owner: ClassLayout): StoredValue {
    const { cursor } = this;
    if (type === MemberType.String) return cursor.string();
    if (type === MemberType.Pointer) return this.pointer();
    if (type >= MemberType.Object && type <= MemberType.TNamed) {
      return this.read(new StoredObject(typeName.replace('*', '')));
    }
    const numberType = NUMBER_TYPES.get(countName === undefined ? type : type - MemberType.CountedArray);
    if (numberType === undefined) {
      throw new InputError(`its class ${owner.name} has a member ${name} of the unsupported type ${typeName}`, {
        hint: 'Save the object with another version of ROOT, or with uproot.',
      });
    }
    if (countName === undefined) return Number(cursor.numbers(numberType, 1)[0]);
    const presence = cursor.unsigned(1);
    // Before version 10, this byte also says whether positions have 32 or 64 bits.
    const oldSeekType = presence === 2 ? BigInt64Array : Int32Array;
    const storedType: NumberArrayType = name === 'fBasketSeek' && owner.version < 10 ? oldSeekType : numberType;
    return cursor.numbers(storedType, presence === 0 ? 0 : object.count(countName));
  }

  private pointer(): StoredObject | null {
    const { cursor } = this;
    if (++this.pointers > MOST_POINTERS) throw damaged(`a record lists more than ${MOST_POINTERS} objects`);
    const start = cursor.position;
    const word = cursor.unsigned(4);
    if (word < BYTE_COUNT_FLAG) return this.earlierObject(word);
    const end = cursor.position + word - BYTE_COUNT_FLAG;
    const tag = cursor.unsigned(4);
    // Some writers give a reference a length too.
    if (tag < CLASS_REFERENCE_FLAG) return this.earlierObject(tag);
    const object = new StoredObject(this.classNameOf(tag));
    this.objects.set(start + this.referenceShift, object);
    if (NEEDED_CLASSES.test(object.className) || object.className.startsWith('TStreamer')) this.read(object);
    else if (object.className === 'TBasket') object.basket = readEmbeddedBasket(cursor);
    else if (object.className.startsWith('TBranch')) this.readNameOfBranch(object);
    cursor.skip(end - cursor.position);
    return object;
  }

  private earlierObject(reference: number): StoredObject | null {
    return reference === 0 ? null : (this.objects.get(reference) ?? new StoredObject('skipped object'));
  }

  private readNameOfBranch(object: StoredObject): void {
    this.header();
    // All but this one start with their base class TBranch, which starts with TNamed.
    if (object.className !== 'TBranchClones') this.header();
    this.read(object, 'TNamed');
  }

  /** A later use of a class points to the first, which is read where it lies: it may be in a skipped object. */
  private classNameOf(tag: number): string {
    if (tag === NEW_CLASS_TAG) return this.cursor.className();
    const firstUse = new Cursor(this.cursor.bytes).moveTo(tag - CLASS_REFERENCE_FLAG - this.referenceShift);
    if (firstUse.unsigned(4) !== NEW_CLASS_TAG) throw damaged('an object refers to a class that was never named');
    return firstUse.className();
  }
}

export function readObject(record: StoredRecord, layouts: readonly ClassLayout[]): StoredObject {
  return new ObjectReader(record, layouts).read(new StoredObject(record.key.className));
}
