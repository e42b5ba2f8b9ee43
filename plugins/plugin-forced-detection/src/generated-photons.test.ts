import { expect, test } from 'vitest';
import * as scenes from '../../../tests/support/forced-detection.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { box, simulate, sumOf } from '../../../tests/support/simulate.js';

const { detectorPlane, focusedBeam, forcedActor, outputs, photons } = scenes;
const PHANTOM = { name: 'phantom', shape: scenes.waterCylinder(scratchFolder(), 8, 80, 'G4_CESIUM_IODIDE') };
const PLANE = detectorPlane(300, -150);
/** Half of it lies outside the image. */
const BALL = photons(0.08, { position: { type: 'sphere', radiusMm: 30, centreMm: [0, 0, 35] } });
/** A filter that covers a part of the detector, and so scatters onto it too. */
const FILTER = box('filter', 'G4_Al', [100, 100, 10], { translationMm: [20, 0, -120] });

const counter = (filters = [{ type: 'particleFilter', options: { particles: ['gamma'] } }]) => ({
  type: 'FluenceActor',
  name: 'counter',
  attachTo: 'plane',
  save: 'counts.mha',
  filters,
  options: { resolution: [2, 2, 1], uncertainty: true },
});

test.each([
  ['isotropic', BALL],
  ['plane', photons(0.08, focusedBeam(400, 90))],
])('behind a second object, the photons generated for %s count as the real ones would', async (sourceType, source) => {
  const scene = { volumes: [PHANTOM, PLANE, FILTER], sources: [source] };
  const generator = forcedActor({ sourceType, generatePhotons: true, resolution: [3, 3] });
  const [forced, analogue] = [
    (await simulate({ ...scene, actors: [generator, counter()] }, 2e4)).images,
    (await simulate({ ...scene, actors: [counter()], seed: 2 }, 2e5)).images,
  ];
  analogue['counts.mha'].values.forEach((count, pixel) => {
    const error = Math.hypot(...[forced, analogue].map((images) => images['counts-Uncertainty.mha'].values[pixel]));
    expect(error).toBeLessThan(0.03);
    expect(Math.abs((10 * forced['counts.mha'].values[pixel]) / count - 1)).toBeLessThan(3.5 * error);
  });
});

test('the photons whose parent is 666 carry the forced scatter of a beam', async () => {
  const scene = { volumes: [PHANTOM, PLANE], sources: [photons(0.08, focusedBeam(400, 90))] };
  const marked = counter([{ type: 'IDFilter', options: { parentIds: [666] } }] as never);
  const generator = forcedActor({ generatePhotons: true, resolution: [4, 4], ...outputs('secondary') });
  const generated = await simulate({ ...scene, actors: [generator, marked] }, 1e4);
  const scored = await simulate(
    { ...scene, actors: [forcedActor({ resolution: [4, 4], ...outputs('secondary') })] },
    1e4,
  );
  expect(sumOf(generated.images['counts.mha'].values) / sumOf(scored.images['secondary.mha'].values)).toBeCloseTo(1, 1);
  expect(generated.warnings.join()).toMatch(/With generatePhotons, secondary.mha .* is not written/);
});

test('more rays than the stack holds are thinned, and keep their weight', async () => {
  const scene = {
    volumes: [{ ...PHANTOM, translationMm: [0, 900, 900] as const }, PLANE],
    sources: [photons(0.08, { position: { type: 'point', centreMm: [0, 0, -60] } })],
  };
  const generator = forcedActor({ sourceType: 'isotropic', generatePhotons: true, resolution: [1101, 1101] });
  const { images } = await simulate({ ...scene, actors: [generator, counter()] }, 1);
  const solidAngleSr = 4 * Math.asin(150 ** 2 / (150 ** 2 + 90 ** 2));
  expect(sumOf(images['counts.mha'].values) / (solidAngleSr / (4 * Math.PI))).toBeCloseTo(1, 2);
});

test("the camera's own fluorescence is left to the engine", async () => {
  const screen = box('screen', 'G4_CESIUM_IODIDE', [300, 300, 1], { translationMm: [0, 0, -170] });
  const scene = {
    volumes: [{ ...PHANTOM, translationMm: [0, 900, 900] as const }, PLANE, screen],
    sources: [photons(0.04, focusedBeam(400, 90))],
  };
  const [generated, real] = await Promise.all(
    [[forcedActor({ generatePhotons: true })], []].map((more) =>
      simulate({ ...scene, actors: [...more, counter()] }, 500),
    ),
  );
  expect(sumOf(real.images['counts.mha'].values)).toBeGreaterThan(550);
  expect(generated.images['counts.mha'].values).toEqual(real.images['counts.mha'].values);
});
