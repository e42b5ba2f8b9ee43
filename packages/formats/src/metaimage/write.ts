import { basename } from 'node:path';
import { withExtension } from '../files/extension.js';
import { writeFileAtomically, writePartsAtomically } from '../files/write-atomically.js';
import { anatomicalOrientationOf } from '../image/axes.js';
import type { Image, ImageValues, ImageWriter } from '../image/image.js';
import { HOST_IS_BIG_ENDIAN } from '../image/pixels.js';
import { ELEMENT_TYPES } from './element-types.js';

function elementType(values: ImageValues): string {
  for (const [name, type] of ELEMENT_TYPES) if (values instanceof type) return name;
  throw new TypeError('The values of an image must be a typed array of numbers.');
}

/** The keys are in GATE's order, for scripts that read a header by line number. */
function headerText({ geometry, values }: Image, dataFile: string): string {
  const fields = {
    ObjectType: 'Image',
    NDims: 3,
    BinaryData: 'True',
    BinaryDataByteOrderMSB: HOST_IS_BIG_ENDIAN ? 'True' : 'False',
    CompressedData: 'False',
    TransformMatrix: geometry.axes.flat().join(' '),
    Offset: geometry.originMm.join(' '),
    CenterOfRotation: '0 0 0',
    ElementSpacing: geometry.spacingMm.join(' '),
    DimSize: geometry.resolution.join(' '),
    AnatomicalOrientation: geometry.anatomicalOrientation ?? anatomicalOrientationOf(geometry.axes),
    ElementType: elementType(values),
    ElementDataFile: dataFile,
  };
  return Object.entries(fields)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');
}

export const MHD_WRITER: ImageWriter = {
  dataFileFor: (path) => withExtension(path, '.raw'),
  write(path, image) {
    const dataPath = withExtension(path, '.raw');
    const header = headerText(image, basename(dataPath));
    // Data first: whoever sees a new header finds its voxels complete.
    writeFileAtomically(dataPath, image.values);
    writeFileAtomically(path, header);
  },
};

export const MHA_WRITER: ImageWriter = {
  write: (path, image) => writePartsAtomically(path, [headerText(image, 'LOCAL'), image.values]),
};
