// GATE's older voxel volumes, which get their image from a reader and its translator.
import type { ImageShape, VoxelTranslator } from '@postern/kernel';
import { unsupported } from '../command-table.js';
import type { VolumeScope } from './volume-scope.js';

const KINDS = ['range', 'tabulated'] as const;

export function addVoxelMatrixCommands({ reading, name, directory, pointer }: VolumeScope): () => ImageShape {
  let image: string | undefined;
  let translator: VoxelTranslator | undefined;
  let defaultMaterial: string | undefined;

  const addReaderCommands = (): void => {
    directory.add('interfileReader/readFile', (args) => {
      image = args.text('a path');
      reading.mark(`${pointer}/shape/image`);
    });
    directory.add('interfileReader/setDefaultMaterial', (args) => (defaultMaterial = args.word('a material')));
    directory.add('interfileReader/insertTranslator', (args) => {
      const kind = args.choice(KINDS);
      directory.add(`interfileReader/${kind}Translator/readTable`, (tableArgs) => {
        translator = { kind, table: tableArgs.text('a path') };
        reading.mark(`${pointer}/shape/translator`);
      });
      directory.ignore(`interfileReader/${kind}Translator/describe`);
    });
    directory.ignore('interfileReader/describe');
  };
  directory.add('geometry/insertReader', (args) => {
    if (args.choice(['interfile', 'image']) === 'interfile') return addReaderCommands();
    throw unsupported('voxels in a text file', 'Save them as an image, and use the reader "interfile".');
  });
  directory.ignore(['attachVoxelPhantomSD', 'setSkipEqualMaterials']);
  directory.refuse('addOutput', 'the dose output of a voxel matrix');
  reading.commands.explain(`/gate/${name}/`, `A reader's commands exist after /gate/${name}/geometry/insertReader.`);

  return () => {
    if (image !== undefined && translator !== undefined) {
      return { type: 'image', image, translator: { ...translator, defaultMaterial } };
    }
    const [what, command] = image === undefined ? ['image', 'readFile'] : ['table', 'rangeTranslator/readTable'];
    throw reading.errorAt(
      pointer,
      `The volume "${name}" has no ${what}.`,
      `Add /gate/${name}/interfileReader/${command}.`,
    );
  };
}
