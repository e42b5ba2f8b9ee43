import { basename } from 'node:path';
import type { ActorSetup } from '@postern/sdk';
import { interfileHeader, metaImageHeader, type Study } from './headers.js';

/** Gives one projection. Its run counts from the first that is saved. */
export type Projections = (window: number, head: number, run: number) => Float64Array;

/** Writes sets of projections one after another. The Interfile header describes the first set, the MetaImage all. */
export type ProjectionWriter = (study: Study, sets: readonly Projections[]) => void;

/** Declares the three files. Runs change fastest in the data, then heads, then energy windows. */
export function projectionFiles(setup: ActorSetup, stem: string): ProjectionWriter {
  const data = setup.binaryFile({ path: `${stem}.sin` });
  const [interfile, metaImage] = ['hdr', 'mhd'].map((extension) => setup.textFile({ path: `${stem}.${extension}` }));

  return (study, sets) => {
    const { windows, orbit, runs, matrix } = study;
    const heads = orbit.startsRad.length;
    const maxima = windows.map(() => new Array<number>(heads).fill(0));
    function* slices(): Generator<Float64Array> {
      for (const set of sets)
        for (let window = 0; window < windows.length; window++)
          for (let head = 0; head < heads; head++)
            for (let run = 0; run < runs; run++) {
              const slice = set(window, head, run);
              if (set === sets[0])
                for (const count of slice) if (count > maxima[window][head]) maxima[window][head] = count;
              yield slice;
            }
    }
    data.write(slices());
    const dataFile = basename(data.path());
    interfile.write(interfileHeader(study, dataFile, maxima));
    metaImage.write(metaImageHeader(matrix, sets.length * windows.length * heads * runs, dataFile));
  };
}
