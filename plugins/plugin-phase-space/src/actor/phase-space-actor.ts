import { defineActor, isWithin, type Step } from '@postern/sdk';
import { columnsOf } from './columns.js';
import { options } from './options.js';
import { Past, TrackMark } from './past.js';
import { Point } from './point.js';

export const phaseSpaceActor = defineActor({
  type: 'PhaseSpaceActor',
  help: 'Records the particles that enter or leave a volume, in a ROOT, IAEA, NumPy or text file.',
  options,
  create(setup) {
    const { volume, scene } = setup;
    const { outgoing, secondaries, allSteps, kill, electronicStopping, totalStopping, maxFileBytes } = setup.options;
    const firstProcess = (step: Step): string => (isWithin(step.productionVolume, volume) ? '' : 'Transportation');
    let runIndex = 0;
    const point = new Point(setup);
    const past = new Past(firstProcess);
    const columns = columnsOf(setup, { point, past, firstProcess, runIndex: () => runIndex });
    const file = setup.recordFile({
      name: 'PhaseSpace',
      columns: columns.map(({ name, type, maxBytes, isConstant }) => ({ name, type, maxBytes, isConstant })),
      maxBytes: maxFileBytes,
    });
    const needs = new Set(columns.map((column) => column.needs));
    if (!outgoing && !secondaries && scene.volumes.some(({ mother }) => mother === volume)) {
      setup.describe(`as in GATE, particles born in the daughters of ${volume.name} are stored too`);
    }

    const [met, stored] = [new TrackMark(), new TrackMark()];
    const row: (number | string)[] = columns.map(() => '');
    return {
      needs: allSteps || kill || electronicStopping || totalStopping ? 'voxel-steps' : 'steps',
      witness: {
        birth: needs.has('births') ? past.noteBirth : undefined,
        step: needs.has('steps') || needs.has('all steps') ? past.noteStep : undefined,
        seesAllSteps: needs.has('all steps'),
      },
      beginRun(run) {
        runIndex = run.index;
        for (const mark of [met, stored, past.mark]) mark.clear();
      },
      steps(step) {
        while (step.next()) {
          if (!allSteps && met.isOn(step)) continue;
          if (outgoing ? isWithin(step.nextVolume, volume) : !secondaries && step.productionVolume === volume) continue;
          met.put(step);
          if (!point.moveTo(step)) continue;
          for (let column = 0; column < row.length; column++) row[column] = columns[column].value(step);
          file.add(row);
          stored.put(step);
        }
      },
      steer: kill ? { afterStep: (step, control) => (stored.isOn(step) ? control.kill() : undefined) } : undefined,
      endRun({ primaries }) {
        if (primaries > 2 ** 31 && columns.some(({ name }) => name === 'EventID'))
          setup.warn('EventID has 32 bits, and wraps round after event 2147483647.');
      },
    };
  },
});
