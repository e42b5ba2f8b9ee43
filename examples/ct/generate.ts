// Writes generated/phantom.mhd: a 160 mm cylinder of water (1) in air (0), with rods of bone (2) and of air along y.
import { writeImage } from '@postern/formats';

const [ACROSS, ALONG, VOXEL_MM] = [80, 50, 2];

function labelAt(xMm: number, zMm: number): number {
  if (Math.hypot(xMm - 40, zMm) < 15) return 2;
  return Number(Math.hypot(xMm, zMm) < 80 && Math.hypot(xMm + 20, zMm - 35) > 15);
}

const placeMm = (index: number): number => (index - (ACROSS - 1) / 2) * VOXEL_MM;
writeImage('generated/phantom.mhd', {
  geometry: {
    resolution: [ACROSS, ALONG, ACROSS],
    spacingMm: [VOXEL_MM, VOXEL_MM, VOXEL_MM],
    originMm: [0, 0, 0],
    axes: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  },
  values: Uint8Array.from({ length: ACROSS * ALONG * ACROSS }, (_, at) =>
    labelAt(placeMm(at % ACROSS), placeMm(Math.floor(at / (ACROSS * ALONG)))),
  ),
});
