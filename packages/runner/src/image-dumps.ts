import { imageFilesFor } from '@postern/formats';
import { obstacleToWriting } from '@postern/formats/internal';
import { atPointer, InputError } from '@postern/kernel';
import type { buildScene } from '@postern/transport/internal';
import type { FileSink } from './file-sink.js';
import type { OutputPaths } from './output-paths.js';

/** Checks that the images of the image volumes can be written. The function returned writes them, and lists them. */
export function claimDumps(
  { dumps }: ReturnType<typeof buildScene>,
  paths: OutputPaths,
  sink: FileSink,
): () => string[] {
  for (const { path, volume, pointer, geometry } of dumps) {
    atPointer(pointer, () => {
      for (const file of imageFilesFor(path)) paths.claim(file, volume, 'volume');
      const obstacle = obstacleToWriting(path, { geometry, values: new Float32Array() });
      if (obstacle !== undefined)
        throw new InputError(`Cannot write the image "${path}": ${obstacle}.`, { hint: 'End the name in .mhd.' });
    });
  }
  return () => {
    for (const { path, make } of dumps) sink.image(path, make());
    return dumps.map(({ path }) => path);
  };
}
