// Writes generated/phantom.mhd: a water cylinder (1) in air (0), 200 mm wide, with two hot balls (2) and a cold one (3).
import { writeImage } from '@postern/formats';

const COUNT = 52;
const VOXEL_MM = 4;
const BALLS = [
  { label: 2, centreMm: [50, 0, 0], radiusMm: 16 },
  { label: 2, centreMm: [-20, 40, 40], radiusMm: 12 },
  { label: 3, centreMm: [-30, -40, -30], radiusMm: 24 },
];

const firstMm = -0.5 * (COUNT - 1) * VOXEL_MM;
const values = new Uint8Array(COUNT ** 3).map((_, at) => {
  const pointMm = [1, COUNT, COUNT ** 2].map((stride) => firstMm + (Math.floor(at / stride) % COUNT) * VOXEL_MM);
  const ball = BALLS.find(
    ({ centreMm, radiusMm }) => Math.hypot(...centreMm.map((mm, axis) => mm - pointMm[axis])) < radiusMm,
  );
  return ball?.label ?? Number(Math.hypot(pointMm[0], pointMm[1]) < 100);
});
writeImage('generated/phantom.mhd', {
  values,
  geometry: {
    resolution: [COUNT, COUNT, COUNT],
    spacingMm: [VOXEL_MM, VOXEL_MM, VOXEL_MM],
    originMm: [firstMm, firstMm, firstMm],
    axes: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  },
});
