import { InputError, type FileName } from '@postern/sdk';
import type { ForcedImage, ForcedImages } from './forced-images.js';
import { SCATTER_COMPONENTS } from './forced-points.js';
import { writeMaterialTable } from './material-table.js';
import { commandOf, type ForcedSetup, type Output } from './options.js';
import type { PrimaryImages } from './primary-images.js';
import { rtkGeometryText } from './rtk/geometry-file.js';
import type { Stage } from './scene/stage.js';
import { highestPhotonMeV, type Signal } from './signal.js';
import type { Wishes } from './wishes.js';

/** Traces a fault of a file to the command that named it, rather than to `save`. */
export function declared<File>(output: Output, declare: () => File): File {
  try {
    return declare();
  } catch (error) {
    if (error instanceof InputError) error.pointer = `/options/${output}`;
    throw error;
  }
}

function projectionName(path: string, suffix: string): FileName {
  return { path: path.replace(/(\.nii\.gz|\.\w+)?$/i, (extension) => suffix + extension), runNumber: 'printf' };
}

/** Declares the images of each projection, and returns what writes them. */
export function projectionFiles(
  setup: ForcedSetup,
  { paths }: Wishes,
  { geometry, cellCount }: Signal,
  cast: PrimaryImages | undefined,
  forced: ForcedImages,
): () => void {
  const writers: (() => void)[] = [];
  const add = (output: Output, valuesOf: () => Float64Array | undefined, suffix = ''): void => {
    const path = paths[output];
    if (path === undefined) return;
    const file = declared(output, () => setup.imageFile(projectionName(path, suffix)));
    writers.push(() => file.write(geometry, valuesOf() ?? new Float64Array(cellCount)));
  };
  const addForced = (output: Output, name: ForcedImage): void => {
    const tally = forced.grids[name];
    add(output, () => tally?.sums());
    if (tally === undefined || !('squares' in tally)) return;
    if (setup.options.squares) add(output, () => tally.squares(), '-Squared');
    if (setup.options.uncertainty) add(output, () => tally.relativeUncertainties(), '-Uncertainty');
  };
  const primary = (): Float64Array | undefined => forced.grids.primary?.sums() ?? cast?.image('primary');
  add('primary', primary);
  add('flatField', () => cast?.image('flatField'));
  add('attenuation', () => {
    const values = cast?.image('attenuation');
    if (values?.includes(Infinity))
      setup.warn(`No photon reaches some pixels of ${paths.attenuation}: they hold infinity.`);
    return values;
  });
  for (const name of [...SCATTER_COMPONENTS, 'secondary'] as const) addForced(name, name);
  addForced('isotropicPrimary', 'primary');
  add('total', () => {
    const unscattered = primary();
    return forced.grids.secondary?.sums().map((sum, cell) => sum + (unscattered?.[cell] ?? 0));
  });
  return () => writers.forEach((write) => write());
}

/** Declares the files that describe the scene, and returns what writes them as of a run. */
export function sceneFiles(setup: ForcedSetup, { paths }: Wishes, stage: Stage): (run: number) => void {
  const writers: ((run: number) => void)[] = [];
  const { geometry, materialMu } = paths;
  if (geometry !== undefined) {
    const file = declared('geometry', () => setup.textFile({ path: geometry }));
    const projections = setup.scene.runStartsNs.map((timeNs) => stage.projectionAt(timeNs));
    writers.push((run) => file.write(rtkGeometryText(projections.slice(0, run + 1))));
  }
  if (materialMu !== undefined) {
    const file = declared('materialMu', () => setup.imageFile({ path: materialMu }));
    const highestMeV = declared('materialMu', () => highestPhotonMeV(setup.sources, commandOf('materialMu')));
    const names = stage.phantom.materials.map(({ name }) => name).join(', ');
    setup.warn(
      `Unlike GATE's, the columns of ${materialMu} are only the materials in the image, and the world's: ${names}.`,
    );
    writers.push(() => writeMaterialTable(file, stage.phantom, highestMeV));
  }
  return (run) => writers.forEach((write) => write(run));
}
