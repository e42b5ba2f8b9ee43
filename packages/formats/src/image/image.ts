import type { ImageGeometry } from '@postern/kernel';

export type ImageValues =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface Image {
  readonly geometry: ImageGeometry;
  /** One for each voxel; the first index runs fastest. */
  readonly values: ImageValues;
  /** Of the values, if known. Only DICOM RTDOSE stores it, and takes nothing but "Gy". */
  readonly unit?: string;
  /** Its one slice is a table, which a MetaImage stores with two dimensions. */
  readonly isTable?: boolean;
}

/** An image whose headers have been read, but not yet its voxels. */
export interface ImageInput {
  /** Every file that the image is stored in. */
  readonly files: readonly string[];
  /** Where other programs would make another image of these files. */
  readonly warnings?: readonly string[];
  read(): Image;
}

/** What a folder of this package offers for writing one file extension. */
export interface ImageWriter {
  /** The file that takes the voxels, if it is not the header's. */
  dataFileFor?(path: string): string;
  /** Why the format cannot hold this image, if it cannot. */
  obstacle?(image: Image): string | undefined;
  write(path: string, image: Image): void;
}

export function voxelCount(resolution: readonly number[]): number {
  return resolution.reduce((product, length) => product * length, 1);
}
