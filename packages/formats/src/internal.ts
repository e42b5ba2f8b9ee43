// For Postern's own packages only: any release may change what is exported here.
export { dicomIdentityObstacle } from './dicom/write-dose.js';
export { extensionOf, withExtension } from './files/extension.js';
export { canonicalPath, statOf } from './files/locate.js';
export { withInputFile, type InputFile } from './files/input-file.js';
export { listingOpenedFiles } from './files/opened-files.js';
export { removeAbandonedFiles, whileWriting, writeAt, writingTogether } from './files/pending-file.js';
export { writePartsAtomically } from './files/write-atomically.js';
export { openImage } from './image/read-image.js';
export { obstacleToWriting } from './image/write-image.js';
export { readStl } from './stl/read.js';
export { readAttributeMap } from './tetgen/attribute-map.js';
export { nodePathOf, readTetGen } from './tetgen/read.js';
export { atLocation, contentLines, type TextLine } from './text/lines.js';
export { isNumber, parseInteger, parseNumber } from './text/number.js';
export { recordFormatOf, type RecordBatch, type RecordWriter } from './records/record-writer.js';
