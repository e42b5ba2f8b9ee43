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
function headerText({ geometry, values, isTable }: Image, dataFile: string): string {
  const dimensions = isTable ? 2 : 3;
  const listed = (vector: readonly number[]): string => vector.slice(0, dimensions).join(' ');
  const fields = {
    ObjectType: 'Image',
    NDims: dimensions,
    BinaryData: 'True',
    BinaryDataByteOrderMSB: HOST_IS_BIG_ENDIAN ? 'True' : 'False',
    CompressedData: 'False',
    TransformMatrix: geometry.axes.slice(0, dimensions).map(listed).join(' '),
    Offset: listed(geometry.originMm),
    CenterOfRotation: listed([0, 0, 0]),
    ElementSpacing: listed(geometry.spacingMm),
    DimSize: listed(geometry.resolution),
    AnatomicalOrientation:
      geometry.anatomicalOrientation ?? anatomicalOrientationOf(geometry.axes).slice(0, dimensions),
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
