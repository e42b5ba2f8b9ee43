export { element, ELEMENTS, type Element } from './elements.js';
export { nistMaterial } from './named-materials.js';
export { loadMaterials, MaterialLibrary } from './library.js';
export { labelVoxels, middlesOfRows, type LabelledVoxels, type VoxelTable } from './voxels/label-voxels.js';
