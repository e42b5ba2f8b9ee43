import { readResponseCurve } from '@postern/formats';
import { atPointer, counter, defineActor, scoredImage, voxelsOf, warnOfSummedRuns, type FileName } from '@postern/sdk';
import { fluenceOptions } from './fluence-options.js';
import { scatterMaps } from './scatter-maps.js';

function fileOf(stemSuffix: string): (suffix: string) => FileName {
  return (suffix) => ({ suffix: stemSuffix + suffix, runNumber: 'printf' });
}

export const fluenceActor = defineActor({
  type: 'FluenceActor',
  help: 'Counts, on a grid, the particles that cross into the volume, each with a response to its energy.',
  options: fluenceOptions,
  create(setup) {
    const { squares, uncertainty, ignoreWeight, response: path, ...options } = setup.options;
    if (options.normalise) setup.warn('As in GATE, enableNormalise changes nothing: the maps hold totals.');
    if (path !== undefined) setup.inputFile(path);
    const response = path === undefined ? undefined : atPointer('/options/response', () => readResponseCurve(path));
    const voxels = voxelsOf(setup, 'surfaces');
    const settings = { on: true, squares, uncertainty };
    const all = scoredImage(setup, voxels, 'all', { ...settings, fileOf: fileOf('') });
    const scatter = options.scatter
      ? scoredImage(setup, voxels, 'scatter', { ...settings, fileOf: fileOf('-scatter') })
      : undefined;
    const hits = scoredImage(setup, voxels, 'hits', { on: options.hits, fileOf: fileOf('-NbOfHits') });
    const separate = scatterMaps(setup, voxels);
    const beyondCurve = counter(setup, 'beyond the curve');
    return {
      needs: 'voxel-steps',
      witness: separate?.witness,
      steps(steps) {
        while (steps.next()) {
          const voxel = steps.startsOnBoundary ? voxels.at(steps.preX, steps.preY, steps.preZ) : -1;
          if (voxel < 0) continue;
          const weight = ignoreWeight ? 1 : steps.weight;
          hits?.tally.add(voxel, weight);
          const factor = response === undefined ? 1 : response.at(steps.preEnergyMeV);
          if (factor === undefined) beyondCurve.add(1);
          else {
            all?.tally.add(voxel, weight * factor);
            if (steps.parentId !== 0 || steps.isScattered) scatter?.tally.add(voxel, weight * factor);
            separate?.add(voxel, weight * factor);
          }
        }
      },
      endRun(run) {
        if (beyondCurve.value === 0) return;
        setup.warn(`By the end of run ${run.index}, ${beyondCurve.value} particles lay outside ${path} and scored 0.`);
      },
      save(progress) {
        warnOfSummedRuns(setup, progress);
        for (const image of [all, scatter, hits, separate]) image?.save();
      },
    };
  },
});
