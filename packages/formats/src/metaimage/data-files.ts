import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { withoutComment, type TextLine } from '../text/lines.js';
import type { Header } from './header.js';

/** A printf pattern, then optionally the first number, the last and the step: "slice%03d.raw 1 40 1". */
const NUMBERED_FILES = /^(.{0,4096})%(0?\d?)d(\S{0,255})((?:\s+\d+){0,3})$/;
const MOST_NUMBERED_FILES = 100_000;

function numberedNames(header: Header, pattern: RegExpExecArray, slices: number): string[] {
  const [, before, width, after, numbers] = pattern;
  const [first = 1, last = first + slices - 1, given] = (numbers.match(/\d+/g) ?? []).map(Number);
  const step = given ?? Math.max(1, Math.floor((last - first) / slices));
  if (step < 1 || first + (slices - 1) * step > last || slices > MOST_NUMBERED_FILES) {
    const cause = `The numbers ${first} to ${last} in steps of ${step} do not name the ${slices} slices of the image.`;
    throw header.fault('ElementDataFile', cause, 'Check them against DimSize.');
  }
  return Array.from({ length: slices }, (_, slice) => {
    return before + String(first + slice * step).padStart(Number(width), width.startsWith('0') ? '0' : ' ') + after;
  });
}

/** The paths of the files that hold the voxels, in equal shares, each with the line that names it. */
export function dataFiles(header: Header, resolution: readonly number[]): TextLine[] {
  const { text: value, location } = header.required('ElementDataFile');
  const beside = (name: string): string => resolve(dirname(header.path), name);
  const nameIn = (line: string): string => (existsSync(beside(line)) ? line : withoutComment(line));
  const text = nameIn(value);
  if (text === '') throw header.fault('ElementDataFile', 'ElementDataFile is empty.', 'Name the file with the voxels.');
  const [columns, rows, slices] = resolution;
  if (header.listsFiles) {
    const count = header.listedFiles.length;
    if (![1, slices, slices * rows].includes(count)) {
      const cause = `${count} files are listed for an image of ${columns} x ${rows} x ${slices} voxels.`;
      throw header.fault('ElementDataFile', cause, 'List one file for each slice.');
    }
    return header.listedFiles.map((line) => ({ ...line, text: beside(nameIn(line.text)) }));
  }
  const pattern = existsSync(beside(text)) ? null : NUMBERED_FILES.exec(text);
  const names = pattern === null ? [text] : numberedNames(header, pattern, slices);
  return names.map((name) => ({ text: beside(name), location }));
}
