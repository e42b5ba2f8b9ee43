import { readResponseCurve } from '@postern/formats';
import { readPlanFile } from '../../../packages/transport/src/sources/pencil/plan-file.js';
import { readSourceDescriptionFile } from '../../../packages/transport/src/sources/pencil/source-description-file.js';
import { segmentsOf } from '../../../packages/transport/src/sources/spectrum.js';
import { readEfficiencyTable } from '../../../plugins/plugin-dose/src/efficiency.js';
import { planText, sourceDescriptionText } from '../plan-files.js';
import { finite, HASH_COMMENT, writing, type TextSample } from './sample.js';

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
];
