import { dirname, join } from 'node:path';
import { readResponseCurve } from '@postern/formats';
import { readPlacementFile } from '../../../packages/macro/src/commands/placement-file.js';
import { readPrimariesByRun, readSliceEdgesNs } from '../../../packages/macro/src/commands/slices.js';
import { readPlanFile } from '../../../packages/transport/src/sources/pencil/plan-file.js';
import { readSourceDescriptionFile } from '../../../packages/transport/src/sources/pencil/source-description-file.js';
import { segmentsOf } from '../../../packages/transport/src/sources/spectrum.js';
import {
  readActivityCurves,
  readActivityRanges,
} from '../../../packages/transport/src/sources/voxels/activity-files.js';
import { readWashOutTable } from '../../../plugins/plugin-activation/src/washout/table.js';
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

const WASHOUT = '2\nbrain Water 0.35 2 s 0.3 140.5 s 3.5e-1 10191 s\nthigh Muscle 0.3 10 0.19 195 0.51 3175\n';
const CURVE = '3\n0 1e-3\n2.5 40\n10 5\n';

/** As rates, since a half-life may be infinite. */
function readWashOutRates(path: string): unknown {
  return readWashOutTable(path).map(({ source, terms }) => [
    source,
    terms.map((term) => [term.fraction, Math.min(1 / term.halfLifeNs, 1)]),
  ]);
}

/** A list of curves names each by its path. `own` is the file to vary. */
function activityCurves(name: string, own: string, marks: Pick<TextSample, 'decimal' | 'count'>): TextSample {
  const write = (folder: string): string => {
    writing({ 'the list.txt': `1\n-1 7.5 ${join(folder, 'curve.txt')}\n`, 'curve.txt': CURVE })(folder);
    return join(folder, own);
  };
  return { ...table(name, '', (path) => readActivityCurves(join(dirname(path), 'the list.txt')), marks), write };
}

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
  table('time slices', 'Time s\n0\n5e-1\n1.5 4\n', readSliceEdgesNs, { decimal: '1.5' }),
  table('primaries of each run', '1000000\n20e-1 0\n', readPrimariesByRun, { count: '1000000' }),
  table('activity ranges', '2\n-5 0 1.5\n1 9 200\n', readActivityRanges, { decimal: '1.5', count: '2' }),
  activityCurves('list of activity curves', 'the list.txt', { decimal: '7.5', count: '1' }),
  activityCurves('activity curve', 'curve.txt', { decimal: '2.5', count: '3' }),
  table('washout table', WASHOUT, readWashOutRates, { decimal: '140.5', count: '2' }),
  { ...table('RTK geometry', RTK_GEOMETRY, readRtkGeometry, { decimal: '22.5' }), comment: XML_COMMENT },
];
