import { defineActor, InputError, isWithin, type ActorType, type SceneVolume } from '@postern/sdk';
import { KermaMaps, RayKind } from './kerma-maps.js';
import { kermaWatch, PHOTON } from './kerma-watch.js';
import { addTleDose } from './tle-dose.js';
import { tleOptions, type TleSetup } from './options.js';

function checkName(
  setup: TleSetup,
  option: 'volumeFilter' | 'materialFilter',
  choices: readonly { name: string }[],
): void {
  const wanted = setup.options[option];
  if (wanted === undefined || choices.some(({ name }) => name === wanted)) return;
  throw new InputError(`There is no "${wanted}" where "${setup.name}" scores.`, {
    pointer: `/options/${option}`,
    hint: `There is: ${[...new Set(choices.map(({ name }) => name))].join(', ')}.`,
  });
}

function scoredVolumes(setup: TleSetup): SceneVolume[] {
  const within = setup.scene.volumes.filter((volume) => isWithin(volume, setup.volume));
  checkName(setup, 'volumeFilter', within);
  const scored = within.filter(({ name }) => name === (setup.options.volumeFilter ?? name));
  checkName(
    setup,
    'materialFilter',
    scored.flatMap((part) => (part.voxels ?? part.tetrahedra)?.materials ?? part.material ?? []),
  );
  return scored;
}

export const tleDoseActor: ActorType<typeof tleOptions> = defineActor({
  type: 'TLEDoseActor',
  help: "Scores photons' collision kerma along their tracks: the dose of low-energy beams, with far less noise.",
  options: tleOptions,
  create(setup) {
    const { options } = setup;
    const volumes = scoredVolumes(setup);
    const isScored = setup.scene.volumes.map((volume) => volumes.includes(volume));
    const maps = new KermaMaps(setup, ({ name }) => name === (options.materialFilter ?? name));
    const edep = maps.energy('Edep', {
      on: options.edep,
      squares: options.edepSquared,
      uncertainty: options.edepUncertainty,
    });
    const saveDose = addTleDose(setup, maps);
    maps.check();
    const watch = kermaWatch(setup, maps.voxels);
    return {
      // The caster finds the materials along a step in an image, but not in a mesh.
      needs: volumes.some(({ tetrahedra }) => tetrahedra) ? 'voxel-steps' : 'steps',
      beginRun: () => maps.beginRun(),
      steps(steps) {
        const { caster } = maps;
        const { wasm, images } = caster;
        while (steps.next()) {
          if (!isScored[steps.volume.index]) continue;
          watch.observe(steps);
          if (steps.particle !== PHOTON) continue;
          if (steps.volume.copies > 1) caster.followCopy(steps);
          const { preX, preY, preZ, preDirectionX, preDirectionY, preDirectionZ, lengthMm, weight, material } = steps;
          if (wasm.aim(preX, preY, preZ, preDirectionX, preDirectionY, preDirectionZ, lengthMm) > 0) {
            const image = images[steps.volume.index];
            caster.followHistory();
            wasm.launch(RayKind.any, steps.preEnergyMeV, weight, false);
            if (image) wasm.crossImage(image.lattice, image.materials);
            else wasm.cross(material.index, lengthMm);
            wasm.finish();
          }
          if (steps.process === 'UserSpecialCut') {
            maps.deposit(steps.postX, steps.postY, steps.postZ, material, weight * steps.edepMeV);
          }
        }
      },
      save() {
        edep?.save();
        saveDose?.();
        watch.warn();
      },
    };
  },
});
