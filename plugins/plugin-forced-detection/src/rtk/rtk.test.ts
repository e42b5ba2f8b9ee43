import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectorPlane, focusedBeam, forcedActor, photons } from '../../../../tests/support/forced-detection.js';
import { voxelPhantom } from '../../../../tests/support/phantom.js';
import { inputErrorOf, scratchFolder } from '../../../../tests/support/scratch.js';
import { simulate, sumOf } from '../../../../tests/support/simulate.js';
import { rotationAbout, turnedBack } from '../vector.js';
import { readRtkGeometry, rtkGeometryText } from './geometry-file.js';
import { axisAndAngle } from './placement.js';
import { matrixOf, PARAMETERS, projectionOnto, rotationOf, type Projection } from './projection.js';

const scratch = scratchFolder();
const fileOf = (body: string) =>
  scratch.write(
    'geometry.xml',
    `<?xml version="1.0"?>\n<RTKThreeDCircularGeometry version="3">\n${body}\n</RTKThreeDCircularGeometry>`,
  );
const projectionOf = (given) =>
  ({ ...Object.fromEntries(PARAMETERS.map((name) => [name, 0])), ...given }) as Projection;
const expectClose = (found: number[], expected: number[], digits: number) =>
  expect(found).toEqual(expected.map((value) => expect.closeTo(value, digits)));

test("the matrix is the one in RTK's documentation of its geometry", () => {
  const projection = projectionOf({
    SourceToIsocenterDistance: 1000,
    SourceToDetectorDistance: 1536,
    GantryAngle: 271.847274780273,
    ProjectionOffsetX: -117.056503295898,
    ProjectionOffsetY: -1.01195001602173,
  });
  const published = [
    [-166.5093078829, 0, -1531.42837748039, -117056.503295898],
    [-1.01142410874151, -1536, 0.0326206557691505, -1011.95001602173],
    [-0.999480303105996, 0, 0.0322354417240802, -1000],
  ];
  expectClose(matrixOf(projection).flat(), published.flat(), 8);
});

test('any projection survives its file, its vectors and its axis of rotation', () => {
  const value = fc.oneof(
    fc.integer({ min: -9e5, max: 9e5 }).map((whole) => whole / 997),
    fc.constantFrom(0, 90, 180, 270),
  );
  const projections = fc.array(fc.record(Object.fromEntries(PARAMETERS.map((name) => [name, value]))), {
    minLength: 1,
    maxLength: 3,
  });
  const check = (all) => {
    const read = readRtkGeometry(scratch.write('any.xml', rtkGeometryText(all)));
    expectClose(
      read.flatMap(Object.values),
      all.flatMap((one) => PARAMETERS.map((name) => one[name])),
      9,
    );
    const [one] = read;
    const rotation = rotationOf(one);
    const [u, v, normal] = rotation;
    const zMm = one.SourceToIsocenterDistance;
    const centreMm = turnedBack(rotation, [
      one.ProjectionOffsetX,
      one.ProjectionOffsetY,
      zMm - one.SourceToDetectorDistance,
    ]);
    const sourceMm = turnedBack(rotation, [one.SourceOffsetX, one.SourceOffsetY, zMm]);
    const found = projectionOnto({ centreMm, u, v, normal }, one.SourceToDetectorDistance === 0 ? undefined : sourceMm);
    expectClose(matrixOf(found).flat(), matrixOf(one).flat(), 5);
    const { axis, angleRad } = axisAndAngle(rotation);
    expectClose(rotationAbout(axis, angleRad).flat(), rotation.flat(), 12);
  };
  fc.assert(fc.property(projections, check), { seed: 1, numRuns: 150 });
});

test.each([
  ['<Projection>\n<GantryAngle>1,5</GantryAngle></Projection>', /does not hold a number/, 4],
  ['<GantryAngel>1</GantryAngel>', /has no <GantryAngel>/, 3],
  ['<RadiusCylindricalDetector>1536</RadiusCylindricalDetector>', /cylinder/, 3],
  ['<Projection><Matrix>1 0 0 0 0 1 0 5 0 0 0 1</Matrix></Projection>', /does not follow/, 3],
])('%s is refused at its line', (body, cause, line) => {
  expect(inputErrorOf(() => readRtkGeometry(fileOf(body)))).toMatchObject({
    message: expect.stringMatching(cause),
    location: { line },
  });
});

const [RUNS, PIXELS, PITCH_MM] = [90, 120, 2];
const shape = voxelPhantom(
  scratch,
  { resolution: [60, 3, 60], spacingMm: [2, 30, 2] },
  ['G4_Galactic', 'G4_WATER', 'G4_Al'],
  (i, _, k) => {
    const [x, z] = [2 * i - 59, 2 * k - 59];
    return Math.hypot(x - 25, z + 15) < 14 ? 2 : Number(Math.hypot(x, z) < 55);
  },
);

/** Feldkamp's filtered back-projection in the middle plane. It knows the scan only by the file's matrices. */
function reconstruction(xml: string, images) {
  const matrices = [...xml.matchAll(/<Matrix>([^<]*)</g)].map(([, text]) => text.trim().split(/\s+/).map(Number));
  const views = matrices.map((m, run) => {
    const { values, geometry } = images[`attenuation${run}.mha`];
    // The first row is -SDD times the detector's u, plus the foot of the source times its normal, which is the third.
    const footMm = m[0] * m[8] + m[1] * m[9] + m[2] * m[10];
    const sddMm = Math.sqrt(m[0] ** 2 + m[1] ** 2 + m[2] ** 2 - footMm ** 2);
    const uOf = (pixel) => geometry.originMm[0] + pixel * geometry.spacingMm[0];
    const weighted = values.map((value, pixel) =>
      m[11] === 1 ? value : (value * sddMm) / Math.hypot(sddMm, uOf(pixel) - footMm),
    );
    const ramp = (lag) => (lag === 0 ? 0.25 : -(Math.abs(lag) % 2) / (Math.PI * lag) ** 2) / PITCH_MM;
    const filtered = weighted.map((_, pixel) => sumOf(weighted.map((value, other) => value * ramp(pixel - other))));
    return (x, z) => {
      const depthMm = m[8] * x + m[10] * z + m[11];
      const at = ((m[0] * x + m[2] * z + m[3]) / depthMm - uOf(0)) / PITCH_MM;
      const value = filtered[Math.floor(at)] * (1 - (at % 1)) + filtered[Math.floor(at) + 1] * (at % 1);
      return (value * sddMm * Math.abs(m[11])) / depthMm ** 2;
    };
  });
  const offsets = [-4, -2, 0, 2, 4];
  return (x, z) =>
    (sumOf(offsets.flatMap((dx) => offsets.flatMap((dz) => views.map((view) => view(x + dx, z + dz))))) * Math.PI) /
    (25 * views.length);
}

const circle = (given) =>
  Array.from({ length: RUNS }, (_, run) => projectionOf({ GantryAngle: (360 * run) / RUNS, ...given(run) }));
/** The gantry sags, as a real one does. */
const SAGGING = circle((run) => ({
  SourceToIsocenterDistance: 400,
  SourceToDetectorDistance: 700,
  SourceOffsetX: Math.sin(run / 9),
  ProjectionOffsetX: 6 + 3 * Math.cos(run / 7),
}));
const PARALLEL = {
  position: { type: 'rectangle', halfSizeMm: [120, 5], centreMm: [0, 0, 300] },
  direction: { type: 'fixed', vector: [0, 0, -1] },
} as const;

async function scan(source, projections?: Projection[], phantom = {}, more = {}) {
  const inputGeometry = projections && scratch.write('input.xml', rtkGeometryText(projections));
  const options = {
    resolution: [PIXELS, 1],
    binning: [4, 1],
    attenuation: 'attenuation%d.mha',
    geometry: 'geometry.xml',
    inputGeometry,
    ...more,
  };
  const volumes = [{ name: 'phantom', shape, ...phantom }, detectorPlane(PIXELS * PITCH_MM, -300)];
  const acquisition = { primariesPerRun: 1, timeStopNs: (projections?.length ?? RUNS) * 1e9, timeSliceNs: 1e9 };
  return simulate({ volumes, sources: [photons(0.06, source)], actors: [forcedActor(options)], acquisition }, 0);
}

const turning = { moves: [{ type: 'rotation', axis: [0, 1, 0], speedRadPerS: (2 * Math.PI) / RUNS }] };
test.each([
  [
    'a turning phantom off the axis',
    { position: { type: 'point', centreMm: [0, 0, 500] } },
    undefined,
    { ...turning, translationMm: [4, 0, 20] },
  ],
  ['a sagging gantry from a file', focusedBeam(500, 200), SAGGING, {}],
  [
    'a parallel beam from a file',
    PARALLEL,
    circle(() => ({ SourceToIsocenterDistance: 250, ProjectionOffsetX: 9 })),
    {},
  ],
])('the projections of %s reconstruct within 2%', async (_, source, projections, phantom) => {
  const { images, texts } = await scan(source, projections, phantom);
  const perMmAt = reconstruction(texts['geometry.xml'], images);
  // At 60 keV, from the tables of Hubbell and Seltzer (NISTIR 5632).
  const [water, aluminium] = [0.02059, 0.02778 * 2.699];
  const ratios = [
    perMmAt(25, -15) / aluminium,
    ...[
      [-25, -15],
      [25, 20],
      [0, 0],
    ].map(([x, z]) => perMmAt(x, z) / water),
  ];
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.02);
});

test('a geometry comes out as it went in, and the field follows the detector', async () => {
  const projections = [0, 1, 2].map((run) => ({
    ...SAGGING[20 * run],
    OutOfPlaneAngle: 10 * run,
    InPlaneAngle: 25,
    ProjectionOffsetY: 40 * run,
  }));
  const { texts, images } = await scan(focusedBeam(500, 150), projections, {}, { flatField: 'flat%d.mha' });
  const written = readRtkGeometry(scratch.write('output.xml', texts['geometry.xml']));
  expectClose(
    written.flatMap(Object.values),
    projections.flatMap((one) => PARAMETERS.map((name) => one[name])),
    8,
  );
  expectClose(
    [0, 1, 2].map((run) => sumOf(images[`flat${run}.mha`].values)),
    [1, 1, 1],
    6,
  );
});

test('a file that does not suit the scene is refused', async () => {
  await expect(scan(PARALLEL, SAGGING)).rejects.toThrow(/direction is fixed in a cone beam/);
  await expect(scan(focusedBeam(500, 200), SAGGING, turning)).rejects.toThrow(/"phantom", which moves/);
  const inputGeometry = scratch.write('short.xml', rtkGeometryText(SAGGING.slice(0, 2)));
  await expect(scan(focusedBeam(500, 200), undefined, {}, { inputGeometry })).rejects.toThrow(/90 runs, but .* has 2/);
});
