// The two headers that GATE writes for a set of projections (GateToInterfile), key for key.
import { formatGeneral } from '@postern/formats';
import type { SceneVolume } from '@postern/sdk';
import { inKeV } from '../energy-ranges.js';
import type { EnergyRange } from '../table-file.js';
import type { Orbit } from './orbit.js';

export interface Matrix {
  readonly columns: number;
  readonly rows: number;
  readonly pixelWidthMm: number;
  readonly pixelHeightMm: number;
}

export interface Study {
  readonly matrix: Matrix;
  readonly windows: readonly (EnergyRange & { readonly name: string })[];
  readonly head: SceneVolume;
  readonly orbit: Orbit;
  readonly runs: number;
  readonly durationNs: number;
  readonly startDate: Date;
}

type Entry = readonly [key: string, value?: string | number];

const SECTION_END: Entry = [';'];

function degrees(angleRad: number): number {
  return (angleRad * 180) / Math.PI;
}

function clock(...parts: readonly number[]): string {
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function generalEntries({ windows, orbit, runs, startDate: date }: Study, dataFile: string): Entry[] {
  return [
    ['!INTERFILE'],
    ['!imaging modality', 'nucmed'],
    ['!version of keys', '3.3'],
    ['date of keys', '1992:01:01'],
    SECTION_END,
    ['!GENERAL DATA'],
    ['data description', 'Postern simulation'],
    ['!data starting block', 0],
    ['!name of data file', dataFile],
    SECTION_END,
    ['!GENERAL IMAGE DATA'],
    ['!type of data', 'TOMOGRAPHIC'],
    ['!total number of images', windows.length * orbit.startsRad.length * runs],
    ['study date', clock(date.getFullYear(), date.getMonth() + 1, date.getDate())],
    ['study time', clock(date.getHours(), date.getMinutes(), date.getSeconds())],
    ['imagedata byte order', 'LITTLEENDIAN'],
    ['number of energy windows', windows.length],
    SECTION_END,
  ];
}

function headEntries({ matrix, orbit, runs, durationNs }: Study, head: number, maximum: number): Entry[] {
  const sense = orbit.stepRad < 0 ? -1 : 1;
  const startDegrees = sense * degrees(orbit.startsRad[head]) + 0;
  return [
    ['!number of images/energy window', orbit.startsRad.length * runs],
    ['!process status', 'Acquired'],
    ['!matrix size [1]', matrix.columns],
    ['!matrix size [2]', matrix.rows],
    ['!number format', 'double'],
    ['!number of bytes per pixel', 8],
    ['scaling factor (mm/pixel) [1]', matrix.pixelWidthMm],
    ['scaling factor (mm/pixel) [2]', matrix.pixelHeightMm],
    ['!number of projections', runs],
    // As in GATE, a head at rest makes a whole turn between projections.
    ['!extent of rotation', runs * (degrees(orbit.stepRad) || 360)],
    ['!time per projection (sec)', durationNs / runs / 1e9],
    ['study duration (sec)', durationNs / 1e9],
    ['!maximum pixel count', maximum],
    SECTION_END,
    ['!SPECT STUDY (acquired data)'],
    ['!direction of rotation', sense > 0 ? 'CW' : 'CCW'],
    ['start angle', startDegrees],
    ['first projection angle in data set', startDegrees],
    ['acquisition mode', 'stepped'],
    ['orbit', 'Circular'],
    SECTION_END,
  ];
}

function closingEntries({ head, orbit, runs }: Study): Entry[] {
  const perAxis = (what: string, valuesMm: readonly number[]): Entry[] =>
    valuesMm.map((valueMm, axis) => [`;head ${'xyz'[axis]} ${what} (cm)`, valueMm / 10]);
  return [
    [';GATE GEOMETRY'],
    ...perAxis('dimension', head.boundsMm),
    [';head material', head.material?.name],
    ...perAxis('translation', orbit.firstPositionMm),
    SECTION_END,
    [';GATE SIMULATION'],
    [';number of runs', runs],
    SECTION_END,
    ['!END OF INTERFILE'],
  ];
}

function lineOf([key, value]: Entry): string {
  if (key === ';') return ';\n';
  if (value === undefined) return `${key} :=\n`;
  return `${key} := ${typeof value === 'string' || Number.isInteger(value) ? value : formatGeneral(value)}\n`;
}

/** `maxima` are by window and head. */
export function interfileHeader(study: Study, dataFile: string, maxima: readonly (readonly number[])[]): string {
  const windows = study.windows.flatMap(({ name, lowMeV, highMeV }, index): Entry[] => [
    [`energy window [${index + 1}]`, name],
    [`energy window lower level [${index + 1}]`, inKeV(lowMeV)],
    [`energy window upper level [${index + 1}]`, inKeV(highMeV)],
    SECTION_END,
    ['!SPECT STUDY (general)'],
    ['number of detector heads', maxima[index].length],
    SECTION_END,
    ...maxima[index].flatMap((maximum, head) => headEntries(study, head, maximum)),
  ]);
  return [...generalEntries(study, dataFile), ...windows, ...closingEntries(study)].map(lineOf).join('');
}

/** Presents the same data file as a MetaImage, whose first pixel has its corner at zero. */
export function metaImageHeader(matrix: Matrix, slices: number, dataFile: string): string {
  const spacingMm = [matrix.pixelWidthMm, matrix.pixelHeightMm, 1];
  return `ObjectType = Image
NDims = 3
BinaryData = True
BinaryDataByteOrderMSB = False
CompressedData = False
TransformMatrix = 1 0 0 0 1 0 0 0 1
Offset = ${spacingMm.map((sideMm) => sideMm / 2).join(' ')}
CenterOfRotation = 0 0 0
ElementSpacing = ${spacingMm.join(' ')}
DimSize = ${matrix.columns} ${matrix.rows} ${slices}
ElementType = MET_DOUBLE
ElementDataFile = ${dataFile}
`;
}
