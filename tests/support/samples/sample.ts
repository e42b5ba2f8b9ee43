import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readImage, type Image } from '@postern/formats';

/** A small, sound file of one input format, and the way to read it. */
export interface Sample {
  readonly name: string;
  /** Writes the file with those that it needs, and returns its path. */
  write(folder: string): string;
  /** Asserts that what it returns is whole. */
  read(path: string): unknown;
  /** For a slow reader: how many mutations of another one of its own counts for. */
  readonly cost?: number;
}

/** Its text has a negative number or exponent. */
export interface TextSample extends Sample {
  /** Absent if the format has no comments. */
  comment?(remark: string): string;
  /** A stretch of the text with a decimal point in it; absent if the format has only whole numbers. */
  readonly decimal?: string;
  /** A stretch of the text that ends in a count; absent if the format has none. */
  readonly count?: string;
}

export const HASH_COMMENT = (remark: string): string => `# ${remark}`;
export const XML_COMMENT = (remark: string): string => `<!-- ${remark} -->`;

/** The first file is the sample's own. */
export function writing(files: Readonly<Record<string, string | Uint8Array>>): Sample['write'] {
  return (folder) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return join(folder, Object.keys(files)[0]);
  };
}

/** Asserts that no number anywhere in `value` is infinite or NaN. */
export function finite<Value>(value: Value): Value {
  if (typeof value === 'number') assert.ok(Number.isFinite(value), `The result holds ${value}.`);
  else if (typeof value === 'object' && value !== null) Object.values(value).forEach(finite);
  return value;
}

export function readWholeImage(path: string): Image {
  const image = readImage(path);
  const { resolution, spacingMm } = finite(image.geometry);
  assert.equal(image.values.length, resolution[0] * resolution[1] * resolution[2]);
  assert.ok(spacingMm.every((lengthMm) => lengthMm > 0));
  return image;
}
