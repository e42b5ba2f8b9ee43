import { formatGeneral } from '@postern/formats';
import { defineActor, grid, InputError, particleCode, voxelsOf, type ActorSetup } from '@postern/sdk';
import { portionsOf } from './frames.js';
import { diffuse, MOST_VOXELS, MOST_VOXELS_ON_AXIS, remainingShare, sumOf } from './heat-map.js';
import { thermalOptions } from './options.js';
import { SECONDS_PER_NS, settingsOf } from './settings.js';

const EV_PER_MEV = 1e6;
const JOULE_PER_EV = 1.602176634e-19;
/** Past this share of the heat, what lies beyond the grid matters to the result. */
const NOTABLE_LOSS = 0.05;
/** Less than this underflows in the 32-bit floats of the blur, and of the files. */
const LEAST_HEAT_EV = 1e-25;
const ROUNDING = 1e-6;

function multiply(values: Float64Array, factor: number): Float64Array {
  for (let voxel = 0; voxel < values.length; voxel++) values[voxel] *= factor;
  return values;
}

/** Why the light may not be steady, if it may not. */
function changeOfLight({ scene, sources }: ActorSetup): string | undefined {
  if (scene.volumes.some(({ isMoving }) => isMoving)) return 'Volumes move';
  const unsteady = sources.find(
    ({ entry }) => (entry.startNs ?? 0) > scene.runStartsNs[0] || entry.halfLifeNs !== undefined,
  );
  return unsteady && `The source "${unsteady.entry.name}" starts late or fades`;
}

export const thermalActor = defineActor({
  type: 'ThermalActor',
  help: "Maps the energy of absorbed light, in eV, and diffuses it by Pennes' bioheat equation.",
  options: thermalOptions,
  create(setup) {
    const { options } = setup;
    const { tissue, timeFrames, diffusionTimeS, joulePerMm3K } = settingsOf(setup.name, options);
    // Light is absorbed at a point, so no particle needs shorter steps.
    const voxels = voxelsOf(setup, 'surfaces');
    const { geometry } = voxels;
    if (voxels.count > MOST_VOXELS || Math.max(...geometry.resolution) > MOST_VOXELS_ON_AXIS) {
      throw new InputError(`A grid of ${geometry.resolution.join(' x ')} voxels is too large to diffuse.`, {
        hint: `Use at most ${MOST_VOXELS} voxels, and ${MOST_VOXELS_ON_AXIS} along an axis.`,
      });
    }
    const absorbedMeV = grid(setup, 'absorbed', voxels.count);
    const absorbedFile = options.absorbedEnergy ? setup.imageFile('-AbsorbedEnergy') : undefined;
    const maps = Object.entries({ AbsorptionMap: 0, HeatDiffusionMap: diffusionTimeS }).map(([name, youngestS]) => ({
      name,
      youngestS,
      file: setup.imageFile(`-${name}`),
      temperatureFile: options.temperature ? setup.imageFile(`-${name}-Temperature`) : undefined,
    }));
    const sigmaMm = Math.sqrt(2 * tissue.diffusivityMm2PerS * diffusionTimeS);
    setup.describe(
      `after the light, heat spreads by a sigma of ${formatGeneral(sigmaMm)} mm; blood takes ${formatGeneral(tissue.washoutPerS)} of it a second`,
    );
    const change = changeOfLight(setup);
    if (change !== undefined)
      setup.warn(`${change}, but it takes the light of all runs as absorbed evenly over the whole time.`);
    return {
      review(highestEnergiesMeV) {
        if (!highestEnergiesMeV.has(particleCode('opticalphoton'))) setup.warn('No source emits optical photons.');
      },
      steps(steps) {
        while (steps.next()) {
          const { process } = steps;
          if (process !== 'OpticalAbsorption' && process !== 'NanoAbsorption') continue;
          const voxel = voxels.at(steps.postX, steps.postY, steps.postZ);
          if (voxel >= 0) absorbedMeV.add(voxel, steps.edepMeV * steps.weight);
        }
      },
      save({ run, runs, startNs, stopNs, timeNs, isEndOfRun }) {
        const isLast = isEndOfRun && run.stopNs === stopNs;
        // The photons done before an early stop are a sample of the whole run's light, not a shorter illumination.
        const endNs = isEndOfRun ? run.stopNs : timeNs;
        const shareDone = (timeNs - run.startNs) / (run.stopNs - run.startNs);
        if (isEndOfRun && shareDone < 1 - ROUNDING) {
          setup.warn(
            `The stop left it ${Number((100 * shareDone).toPrecision(4))}% of the run's light, spread over the run's whole time. Scale its maps up to match, temperatures too.`,
          );
        }
        const frameS = ((endNs - (runs === 1 ? run.startNs : startNs)) * SECONDS_PER_NS) / timeFrames;
        const values = new Float64Array(voxels.count);
        const absorbedEv = (): Float64Array => multiply(absorbedMeV.sums(values), EV_PER_MEV * options.simulationScale);
        const totalEv = sumOf(absorbedEv());
        absorbedFile?.write(geometry, values);
        for (const { name, youngestS, file, temperatureFile } of maps) {
          const portions = portionsOf({ count: timeFrames, frameS, youngestS }, tissue.washoutPerS);
          diffuse(absorbedEv(), geometry, tissue, portions);
          file.write(geometry, values);
          const heatEv = totalEv * remainingShare(portions, tissue);
          const loss = 1 - sumOf(values) / heatEv;
          if (isLast && heatEv > LEAST_HEAT_EV && loss > NOTABLE_LOSS) {
            setup.warn(
              `${Math.round(100 * loss)}% of the heat has left the grid of its ${name}, as if the tissue went on. If the grid ends at the skin, consider setEdges insulated.`,
            );
          }
          if (joulePerMm3K === undefined) continue;
          temperatureFile?.write(geometry, multiply(values, JOULE_PER_EV / (joulePerMm3K * voxels.volumeMm3)));
        }
      },
    };
  },
});
