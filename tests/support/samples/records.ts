import { join } from 'node:path';
import { openRootFile } from '@postern/formats';
import { recordFormatOf } from '@postern/formats/internal';
import { writeHistograms } from '../../../packages/formats/src/root/write/histogram.js';
import { TreeWriter } from '../../../packages/formats/src/root/write/tree.js';
import { readRecords } from '../records.js';
import { writing, type Sample, type TextSample } from './sample.js';

const IAEA_HEADER = `$FILE_TYPE:
0
$CHECKSUM:
50
$RECORD_CONTENTS:
1 // X
1 // Y
0 // Z
1 /* U */
1
1
1
0
0
$RECORD_CONSTANT:
-2.5
$RECORD_LENGTH:
25
$BYTE_ORDER:
1234
$ORIG_HISTORIES:
6.5D+08
$PARTICLES:
2
$PHOTONS:
1
`;
/** A photon and an electron: the type, then E, x, y, u, v and the weight. */
const IAEA_DATA = Buffer.concat([
  ...[Uint8Array.of(1), new Uint8Array(Float32Array.of(-2, 1, -2, 0.5, 0, 1).buffer)],
  ...[Uint8Array.of(2), new Uint8Array(Float32Array.of(0.5, 0, 0, 0, 0, 2).buffer)],
]);

const LAYOUT = {
  name: 'PhaseSpace',
  columns: [
    { name: 'Ekine', type: 'float32' },
    { name: 'Time', type: 'float64' },
    { name: 'EventID', type: 'int32' },
    { name: 'ParticleName', type: 'string', maxBytes: 5 },
  ],
} as const;
const ROWS = 30;
const COLUMNS = {
  Ekine: new Float32Array(ROWS).fill(2),
  Time: new Float64Array(ROWS).fill(0.5),
  EventID: new Int32Array(ROWS).fill(7),
  ParticleName: new Array<string>(ROWS).fill('gamma'),
};

function writeNpy(folder: string): string {
  const path = join(folder, 'the records.npy');
  const writer = recordFormatOf(path).create(path, LAYOUT);
  writer.append({ columns: COLUMNS, events: new Float64Array(ROWS) });
  writer.close(1);
  return path;
}

function readHistograms(path: string): unknown {
  const file = openRootFile(path);
  try {
    return file.list().flatMap(({ name, className }) => (className === 'TDirectory' ? [] : [file.histogram(name)]));
  } finally {
    file.close();
  }
}

/** Damage to a packed record ends at its checksum, so the reader of objects is reached only without compression. */
function rootSamples(uncompressed: boolean): Sample[] {
  const packing = uncompressed ? '' : ', packed';
  const writeTree = (folder: string): string => {
    const writer = new TreeWriter(join(folder, 'the tree.root'), LAYOUT, { uncompressed });
    writer.append(COLUMNS);
    writer.close();
    return join(folder, 'the tree.root');
  };
  const writeTwo = (folder: string): string => {
    const axes = [{ bins: 2, min: 1, max: 9, labels: ['a', 'b'] }];
    const histograms = ['d/h1', 'd/h2'].map((name) => ({ name, axes, contents: Float32Array.of(0, 1, 2, 3) }));
    writeHistograms(join(folder, 'the histograms.root'), histograms, { uncompressed });
    return join(folder, 'the histograms.root');
  };
  return [
    { name: `ROOT tree${packing}`, write: writeTree, read: readRecords, cost: uncompressed ? 1 : 3 },
    { name: `ROOT histograms${packing}`, write: writeTwo, read: readHistograms, cost: uncompressed ? 1 : 3 },
  ];
}

export const IAEA_HEADER_SAMPLE: TextSample = {
  name: 'IAEA header',
  write: writing({ 'the beam.IAEAheader': IAEA_HEADER, 'the beam.IAEAphsp': IAEA_DATA }),
  read: readRecords,
  comment: (remark) => `// ${remark}`,
  decimal: '-2.5',
  count: '$PARTICLES:\n2',
};

export const RECORD_SAMPLES: readonly Sample[] = [
  {
    name: 'IAEA data',
    write: writing({ 'the beam.IAEAphsp': IAEA_DATA, 'the beam.IAEAheader': IAEA_HEADER }),
    read: readRecords,
  },
  { name: 'npy', write: writeNpy, read: readRecords },
  ...rootSamples(true),
  ...rootSamples(false),
];
