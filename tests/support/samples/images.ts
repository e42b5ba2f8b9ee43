import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { openHistogramImage, writeImage, type Image } from '@postern/formats';
import { SYNTAXES, writeCtSeries } from '../dicom.js';
import { DIRECTIONS } from '../images.js';
import { finite, HASH_COMMENT, readWholeImage, writing, type Sample, type TextSample } from './sample.js';

const IMAGE: Image = {
  geometry: {
    resolution: [2, 2, 3],
    spacingMm: [1, 2, 3],
    originMm: [4, 5, 6],
    axes: DIRECTIONS.oblique,
    dicomIdentity: { StudyInstanceUID: '2.25.1', FrameOfReferenceUID: '2.25.2' },
  },
  values: Int16Array.from({ length: 12 }, (_, voxel) => voxel),
  unit: 'Gy',
};
const VOXELS = Buffer.from(IMAGE.values.buffer);

const META_HEADER = `ObjectType = Image
NDims = 3
BinaryDataByteOrderMSB = False
TransformMatrix = -1 0 0 0 -1 0 0 0 1
Offset = -4 5 6
ElementSpacing = 1 2.5 3
DimSize = 2 2 3
HeaderSize = 0
ElementType = MET_SHORT
`;
const TEXT_VOXELS = '0 1\n2 -3\n\n4 5.5\n6 7\n\n8 9\n10 11\n';

const INTERFILE_HEADER = `!INTERFILE :=
!name of data file := the voxels.i33
!data offset in bytes := 0
imagedata byte order := LITTLEENDIAN
!matrix size [1] := 2
!matrix size [2] := 2
!number of slices := 3
scaling factor (mm/pixel) [1] := 2.5
scaling factor (mm/pixel) [2] := 5e-1
slice thickness (pixels) := 3
!number format := signed integer
!number of bytes per pixel := 2
!END OF INTERFILE :=
`;

const metaImage = { comment: HASH_COMMENT, decimal: '2.5', count: 'DimSize = 2' };
const interfile = {
  write: writing({ 'the image.h33': INTERFILE_HEADER, 'the voxels.i33': VOXELS }),
  decimal: '2.5',
  count: 'slices := 3',
};

export const TEXT_IMAGE_SAMPLES: readonly TextSample[] = [
  {
    name: 'MetaImage header',
    write: writing({ 'the image.mhd': `${META_HEADER}ElementDataFile = the voxels.raw\n`, 'the voxels.raw': VOXELS }),
    ...metaImage,
  },
  {
    name: 'MetaImage list of slices',
    write: writing({
      'the image.mhd': `${META_HEADER}ElementDataFile = LIST\nslice 1\nslice 2\nslice 3\n`,
      ...Object.fromEntries([1, 2, 3].map((slice) => [`slice ${slice}`, VOXELS.subarray(8 * slice - 8, 8 * slice)])),
    }),
    ...metaImage,
  },
  {
    name: 'MetaImage as text',
    write: writing({ 'the image.mha': `${META_HEADER}BinaryData = False\nElementDataFile = LOCAL\n${TEXT_VOXELS}` }),
    ...metaImage,
  },
  { name: 'Interfile header', ...interfile, comment: (remark: string) => `; ${remark}` },
  { name: 'Interfile header with "#"', ...interfile, comment: HASH_COMMENT },
  {
    name: "GATE's text image",
    write: writing({
      'the image.txt': `# Matrix Size= (2,4,9)\n# Resol = (2,2,3)\n# VoxelSize = (1,2,3)\n${TEXT_VOXELS}`,
    }),
    comment: HASH_COMMENT,
    decimal: '5.5',
    count: 'Resol = (2',
  },
].map((sample) => ({ ...sample, read: readWholeImage }));

export const HISTOGRAM_IMAGE_SAMPLE: TextSample = {
  name: 'MetaImage of histograms',
  write: writing({
    'the image.mhd': `NDims = 4
ElementSpacing = 1 2.5 3 1
HistoMin = -1
HistoMax = 10
DimSize = 2 1 1 3
ElementType = MET_FLOAT
ElementDataFile = the voxels.raw
`,
    'the voxels.raw': new Uint8Array(Float32Array.of(1, 2, 3, 4, 5, 6).buffer),
  }),
  read(path) {
    const image = finite(openHistogramImage(path));
    return { ...image, last: image.plane(image.bins - 1) };
  },
  ...metaImage,
};

const PACKED_HEADER = `${META_HEADER}CompressedData = True\nElementDataFile = LOCAL\n`;
const EXTENSIONS = { Analyze: 'hdr', NIfTI: 'nii', 'NIfTI, packed': 'nii.gz', RTDOSE: 'dcm', 'ROOT image': 'root' };

export const BINARY_IMAGE_SAMPLES: readonly Sample[] = [
  {
    name: 'MetaImage, packed',
    write: writing({ 'the image.mha': Buffer.concat([Buffer.from(PACKED_HEADER), deflateSync(VOXELS)]) }),
  },
  ...Object.entries(EXTENSIONS).map(([name, extension]) => ({
    name,
    write: (folder: string) => writeImage(join(folder, `the image.${extension}`), IMAGE)[0],
  })),
  ...Object.entries(SYNTAXES).map(([name, syntax]) => ({
    name: `DICOM CT, ${name}`,
    write: (folder: string) => writeCtSeries(folder, IMAGE, undefined, syntax)[0],
    cost: 2,
  })),
].map((sample) => ({ ...sample, read: readWholeImage }));
