export { withInputFile, type InputFile } from './files/input-file.js';
export { writeFileAtomically } from './files/write-atomically.js';
export type { Image, ImageValues } from './image/image.js';
export { readImage } from './image/read-image.js';
export { imageFilesFor, writeImage } from './image/write-image.js';
export {
  histogramImageHeader,
  openHistogramImage,
  type HistogramImage,
  type HistogramImageLayout,
} from './metaimage/histogram-image.js';
export { openRecordFile } from './records/open-record-file.js';
export type { RecordReader, StoredColumn } from './records/record-reader.js';
export { createRootTree, openRootFile, writeRootFile } from './root/index.js';
export type {
  RootAxis,
  RootColumnType,
  RootColumnValues,
  RootFile,
  RootHistogram,
  RootStatistics,
  RootTree,
  RootTreeLayout,
  RootTreeWriter,
} from './root/index.js';
export { formatGeneral } from './text/general-number.js';
export { readTextFile } from './text/read-text-file.js';
export { readResponseCurve, type ResponseCurve } from './text/response-curve.js';
export { readTextRows, type TextRow } from './text/table.js';
export { readXmlFile, type XmlNode } from './xml/read.js';
