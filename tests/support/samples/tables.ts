import { readResponseCurve } from '@postern/formats';
import { readPlacementFile } from '../../../packages/macro/src/commands/placement-file.js';
import { readPlanFile } from '../../../packages/transport/src/sources/pencil/plan-file.js';
import { readSourceDescriptionFile } from '../../../packages/transport/src/sources/pencil/source-description-file.js';
import { segmentsOf } from '../../../packages/transport/src/sources/spectrum.js';
import { readEfficiencyTable } from '../../../plugins/plugin-dose/src/efficiency.js';
import { readRtkGeometry } from '../../../plugins/plugin-forced-detection/src/rtk/geometry-file.js';
import { planText, sourceDescriptionText } from '../plan-files.js';
import { finite, HASH_COMMENT, writing, XML_COMMENT, type TextSample } from './sample.js';

function table(
  name: string,
  text: string,
  read: (path: string) => unknown,
  marks: Pick<TextSample, 'decimal' | 'count'>,
): TextSample {
  const write = writing({ 'the table.txt': text });
  return { name, write, read: (path) => finite(read(path)), comment: HASH_COMMENT, ...marks };
}

// prettier-ignore
const PLAN = planText([{ gantryDeg: -90, layers: [[120.5, [[-5, 0, 1], [5, 0, 2]]], [100, [[0, 0, 3]]]] }]);
const MACHINE = sourceDescriptionText({ x: [-0.01, 4.5], theta: [0.003] }, 'percent');

const PLACEMENTS = `Time s
NumberOfPlacements 2
Rotation deg
Translation mm
0 0 0 0 1 5 0 0 90 0 1 0 -5 0 0
1.5 10 0 0 1 6 0 0 90 0 1 0 -6 0 0
`;

const RTK_GEOMETRY = `<?xml version="1.0"?>
<!DOCTYPE RTKGEOMETRY>
<RTKThreeDCircularGeometry version="3">
<SourceToIsocenterDistance>1000</SourceToIsocenterDistance>
<SourceToDetectorDistance>1500</SourceToDetectorDistance>
<Projection>
<GantryAngle>0</GantryAngle>
<Matrix> -1500 0 0 0 0 -1500 0 0 0 0 1 -1000 </Matrix>
</Projection>
<Projection><GantryAngle>22.5</GantryAngle></Projection>
</RTKThreeDCircularGeometry>
`;

export const TABLE_SAMPLES: readonly TextSample[] = [
  table('spectrum', '2 1e-2\n0.5 3\n1.25 2\n6 0.1\n', (path) => segmentsOf({ type: 'file', path }), {
    decimal: '1.25',
    count: '2',
  }),
  table('treatment plan', `${PLAN}\n`, readPlanFile, { decimal: '120.5', count: '120.5\n2' }),
  table('source description', `${MACHINE}\n`, readSourceDescriptionFile, { decimal: '4.5', count: '2500\n1' }),
  table('response curve', '1e-3 0\n0.5 2.5\n2 1\n', (path) => [0.1, 0.5, 1].map(readResponseCurve(path).at), {
    decimal: '2.5',
  }),
  table('efficiency table', '3\n1e-3 0.2\n3 0.6\n5 3\n', readEfficiencyTable, { decimal: '0.6', count: '3' }),
  table('placements', PLACEMENTS, (path) => readPlacementFile(path, { hasSeveralAtATime: true, isTimed: true }), {
    decimal: '1.5',
    count: 'Placements 2',
  }),
  { ...table('RTK geometry', RTK_GEOMETRY, readRtkGeometry, { decimal: '22.5' }), comment: XML_COMMENT },
];
