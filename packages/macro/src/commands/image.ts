import type { ImageShape } from '@postern/kernel';
import type { VolumeScope } from './volume-scope.js';

const PATH_COMMANDS = {
  image: ['geometry/setImage', 'geometry/SetImage'],
  rangeTable: ['geometry/setRangeToMaterialFile'],
  hounsfieldTable: ['geometry/setHUToMaterialFile', 'geometry/SetHUToMaterialFile'],
} as const;

const DUMP_COMMANDS = {
  labels: 'LabeledImage',
  density: 'DensityImage',
  mass: 'MassImage',
  distance: 'DistanceTransfo',
};

export function addImageCommands({ reading, name, directory, pointer }: VolumeScope): () => ImageShape {
  const shape: Partial<ImageShape> = {};
  for (const [field, names] of Object.entries(PATH_COMMANDS)) {
    directory.add(names, (args) => {
      Object.assign(shape, { [field]: args.text('a path') });
      reading.mark(`${pointer}/shape/${field}`);
    });
  }
  directory.add('geometry/TranslateTheImageAtThisIsoCenter', (args) => {
    shape.isocentreMm = args.vector({ quantity: 'length' });
    reading.mark(`${pointer}/shape/isocentreMm`);
  });

  directory.add('geometry/setOrigin', (args) => {
    args.skipRest();
    reading.warn('setOrigin has no effect, as in GATE: the origin is that of the image file.');
  });
  for (const [field, command] of Object.entries(DUMP_COMMANDS)) {
    directory.add(`geometry/buildAndDump${command}`, (args) => {
      shape.dumps = { ...shape.dumps, [field]: args.text('a path') };
      reading.mark(`${pointer}/shape/dumps/${field}`);
    });
  }
  // Both only speed up GATE's navigation.
  directory.ignore(['setSkipEqualMaterials', 'geometry/distanceMap']);
  directory.refuse('geometry/setLabelToMaterialFile', 'label tables');
  directory.refuseUnless('geometry/enableBoundingBoxOnly', 'an image without its voxels', (args) => !args.flag());
  // An image always turns about its isocentre, with a warning that GATE's default differs.
  directory.ignore('geometry/setRotationAroundPixelIsoCenter');
  directory.refuseUnless(
    'geometry/setMaxOutOfRangeFraction',
    'voxel values outside the material table',
    (args) => args.number() === 0,
  );

  return () => {
    if (shape.image === undefined) {
      throw reading.errorAt(pointer, `The volume "${name}" has no image.`, `Add /gate/${name}/geometry/setImage.`);
    }
    if ((shape.rangeTable === undefined) === (shape.hounsfieldTable === undefined)) {
      throw reading.errorAt(
        `${pointer}/shape/rangeTable`,
        `The volume "${name}" has ${shape.rangeTable === undefined ? 'no table' : 'two tables'} of materials.`,
        `Give it either geometry/setRangeToMaterialFile or geometry/setHUToMaterialFile.`,
      );
    }
    return { type: 'image', image: shape.image, ...shape };
  };
}
