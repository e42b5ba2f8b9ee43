import { nistMaterial, photonAttenuationPerMm } from '@postern/materials';
import { expect, test } from 'vitest';
import { detectorPlane, focusedBeam, forcedActor, outputs, photons } from '../../../tests/support/forced-detection.js';
import { voxelPhantom } from '../../../tests/support/phantom.js';
import { scratchFolder } from '../../../tests/support/scratch.js';
import { simulate, sumOf } from '../../../tests/support/simulate.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../tests/support/statistics.js';

const scratch = scratchFolder();
const [PIXELS, PITCH_MM, FOCUS_MM, DETECTOR_MM, EVENTS] = [15, 20, 600, -400, 10];
const LAYERS = ['G4_WATER', 'G4_WATER', 'G4_Al', 'G4_WATER', 'G4_Xe'];
const LAYER_MM = 20;
const slabs = voxelPhantom(scratch, { resolution: [9, 7, 5], spacingMm: [50, 60, LAYER_MM] }, LAYERS, (_, __, k) => k);
const AIR = { sizeMm: [2000, 2000, 2000], material: 'G4_AIR' } as const;
const POINT = { position: { type: 'point', centreMm: [0, 0, FOCUS_MM] } } as const;
const PARALLEL = {
  position: { type: 'rectangle', halfSizeMm: [150, 150], centreMm: [0, 0, FOCUS_MM] },
  direction: { type: 'fixed', vector: [0, 0, -1] },
} as const;

async function project(source, options = {}, parts = {}) {
  const actor = forcedActor({
    resolution: [PIXELS, PIXELS],
    ...outputs('primary', 'flatField', 'attenuation'),
    ...options,
  });
  const volumes = [{ name: 'slabs', shape: slabs }, detectorPlane(PIXELS * PITCH_MM, DETECTOR_MM)];
  const { images } = await simulate({ world: AIR, volumes, sources: [source], actors: [actor], ...parts }, EVENTS);
  const [primary, flat, attenuation] = ['primary', 'flatField', 'attenuation'].map(
    (name) => images[`${name}.mha`].values,
  );
  return { primary, flat, attenuation, geometry: images['primary.mha'].geometry };
}

const centreOf = (pixel) =>
  [pixel % PIXELS, Math.floor(pixel / PIXELS)].map((at) => (at - (PIXELS - 1) / 2) * PITCH_MM);
const materials = Object.fromEntries([...LAYERS, 'G4_AIR'].map((name) => [name, nistMaterial(name)]));
const perMm = (name, energyMeV) => photonAttenuationPerMm(materials[name], energyMeV).total;
/** Straight down, from a height. */
const depthsAt = (energyMeV, fromMm) => {
  const flat = perMm('G4_AIR', energyMeV) * (fromMm - DETECTOR_MM);
  return [flat + sumOf(LAYERS.map((name) => LAYER_MM * (perMm(name, energyMeV) - perMm('G4_AIR', energyMeV)))), flat];
};

/** By the midpoint rule. */
function solidAngleOf([uMm, vMm]) {
  const heightMm = FOCUS_MM - DETECTOR_MM;
  const offsets = Array.from({ length: 20 }, (_, at) => ((at + 0.5) / 20 - 0.5) * PITCH_MM);
  const terms = offsets.flatMap((du) => offsets.map((dv) => heightMm / Math.hypot(uMm + du, vMm + dv, heightMm) ** 3));
  return (sumOf(terms) * PITCH_MM ** 2) / terms.length;
}

const slantOf = (centreMm) => Math.hypot(...centreMm, FOCUS_MM - DETECTOR_MM) / (FOCUS_MM - DETECTOR_MM);
const BEAMS = {
  point: { source: POINT, fromMm: FOCUS_MM, slantOf, shareOf: (at) => solidAngleOf(at) / (4 * Math.PI) },
  focused: { source: focusedBeam(FOCUS_MM, 240), fromMm: FOCUS_MM + 50, slantOf, shareOf: () => (PITCH_MM / 400) ** 2 },
  parallel: { source: PARALLEL, fromMm: FOCUS_MM, slantOf: () => 1, shareOf: () => 1 / PIXELS ** 2 },
};
/** Bins far wider than the bands of the quadrature, across xenon's K edge. */
const HISTOGRAM = { type: 'histogram', edgesMeV: [0.02, 0.04, 0.05, 0.12], weights: [5, 3, 2] };
const SPECTRA = {
  mono: { energy: { type: 'mono', energyMeV: 0.06 }, lines: [[0.06, 1]] },
  poly: {
    energy: HISTOGRAM,
    lines: HISTOGRAM.weights.flatMap((weight, bin) => {
      const [lowMeV, highMeV] = HISTOGRAM.edgesMeV.slice(bin);
      return Array.from({ length: 500 }, (_, at) => [lowMeV + ((at + 0.5) / 500) * (highMeV - lowMeV), weight / 5000]);
    }),
  },
};
const energyResponse = scratch.write('energy.txt', '0 0\n1 1\n');

test.each(Object.keys(BEAMS).flatMap((beam) => Object.keys(SPECTRA).map((spectrum) => [beam, spectrum])))(
  'a %s %s beam follows Beer and Lambert within 0.1%',
  async (beam, spectrum) => {
    const { source, fromMm, slantOf, shareOf } = BEAMS[beam];
    const { energy, lines } = SPECTRA[spectrum];
    const found = await project(photons(1, { ...source, energy }), { response: energyResponse });
    const depths = lines.map(([energyMeV]) => depthsAt(energyMeV, fromMm));
    let worst = 0;
    for (let pixel = 0; pixel < PIXELS ** 2; pixel++) {
      const [slant, share] = [slantOf(centreOf(pixel)), shareOf(centreOf(pixel))];
      const [primary, flat] = [0, 1].map((kind) =>
        sumOf(
          lines.map(([energyMeV, part], at) => EVENTS * share * part * energyMeV * Math.exp(-slant * depths[at][kind])),
        ),
      );
      const errors = [found.primary[pixel] / primary - 1, found.flat[pixel] / flat - 1];
      worst = Math.max(worst, ...[...errors, found.attenuation[pixel] - Math.log(flat / primary)].map(Math.abs));
    }
    expect(worst).toBeLessThan(1e-3);
  },
);

test("in a vacuum, a cone's flat field is each pixel's share of its solid angle, and holds all its photons", async () => {
  const maxThetaRad = 0.13;
  const source = photons(0.06, { ...POINT, direction: { type: 'iso', maxThetaRad } });
  const { flat, geometry } = await project(source, {}, { world: { ...AIR, material: 'G4_Galactic' } });
  const coneSr = 2 * Math.PI * (1 - Math.cos(maxThetaRad));
  flat.forEach((value, pixel) => {
    const radiusMm = Math.hypot(...centreOf(pixel));
    if (radiusMm < 115) expect(value / ((EVENTS * solidAngleOf(centreOf(pixel))) / coneSr)).toBeCloseTo(1, 5);
    if (radiusMm > 146) expect(value).toBe(0);
  });
  expect(sumOf(flat) / EVENTS).toBeCloseTo(1, 5);
  expect(geometry).toMatchObject({ resolution: [15, 15, 1], spacingMm: [20, 20, 1], originMm: [-140, -140, 0] });
});

const TILTED = { x: [1, 0.4, 0.2], y: [0, 1, -0.3] };
const FOCUSED = { type: 'focused', pointMm: [10, -5, 500] };
test.each([
  [{ type: 'rectangle', halfSizeMm: [12, 7], centreMm: [9, 0, 600], axes: TILTED }, FOCUSED],
  [
    { type: 'ellipse', halfSizeMm: [300, 90], centreMm: [0, 0, 200], axes: TILTED },
    { type: 'focused', pointMm: [0, 0, -900] },
  ],
  [
    { type: 'disc', radiusMm: 120, innerRadiusMm: 50, centreMm: [-90, 0, 600] },
    { type: 'fixed', vector: [0.1, 0.05, -1] },
  ],
  [{ type: 'disc', radiusMm: 1, centreMm: [10.3, 9.5, 600] }, PARALLEL.direction],
  [
    POINT.position,
    {
      type: 'iso',
      minThetaRad: 0.04,
      maxThetaRad: 0.2,
      minPhiRad: 5,
      maxPhiRad: 9,
      axes: { x: [1, 1, 0.05], y: [0, 1, 0] },
    },
  ],
  [
    POINT.position,
    {
      type: 'iso',
      minThetaRad: 1.55,
      maxThetaRad: 1.6,
      minPhiRad: -0.1,
      maxPhiRad: 0.12,
      axes: { x: [0, 0, 1], y: [1, 0.3, 0] },
    },
  ],
  [
    { type: 'point', centreMm: [10, 10, 600] },
    { type: 'iso', maxThetaRad: 1e-4 },
  ],
])('the flat field of %j, %j is where the engine sends its photons', async (position, direction) => {
  const resolution = [PIXELS, PIXELS];
  const actors = [
    forcedActor({ resolution, ...outputs('flatField') }),
    { type: 'FluenceActor', name: 'f', attachTo: 'plane', save: 'f.mha', options: { resolution: [...resolution, 1] } },
  ];
  const volumes = [
    { name: 'aside', shape: slabs, translationMm: [700, 700, -700] as const },
    detectorPlane(PIXELS * PITCH_MM, DETECTOR_MM),
  ];
  const { images } = await simulate(
    { volumes, sources: [photons(0.06, { position, direction } as never)], actors },
    5e4,
  );
  const [flat, counts] = ['flatField.mha', 'f.mha'].map((name) => images[name].values);
  const withMisses = (values) => [...values, Math.max(0, 5e4 - sumOf(values))];
  expect(counts.filter((count, pixel) => count > 0 && flat[pixel] === 0)).toHaveLength(0);
  expect(sumOf(flat) / 5e4).toBeLessThan(1.0001);
  expect(chiSquareDeviate(withMisses(counts), withMisses(flat))).toBeLessThan(CHI_SQUARE_LIMIT);
});

test('an energy goes to the nearest slice, and the slices add up to the plain image', async () => {
  const source = photons(1, { ...PARALLEL, energy: HISTOGRAM } as never);
  const world = { ...AIR, material: 'G4_Galactic' };
  const [sliced, plain] = [
    await project(source, { energyBinMeV: 0.03 }, { world }),
    await project(source, {}, { world }),
  ];
  expect(sliced.geometry).toMatchObject({ resolution: [15, 15, 5], spacingMm: [20, 20, 30] });
  const shares = [0, 1, 2, 3, 4].map((slice) => sumOf(sliced.flat.slice(225 * slice, 225 * (slice + 1))) / EVENTS);
  const expected = [0, 0.5 + 0.15, 0.15 + (0.2 * 25) / 70, (0.2 * 30) / 70, (0.2 * 15) / 70];
  shares.forEach((share, slice) => expect(share).toBeCloseTo(expected[slice], 5));
  expect(sumOf(sliced.primary) / sumOf(plain.primary)).toBeCloseTo(1, 5);
  expect(sliced.attenuation[0]).toBe(0);
});

test('binning sums the rays of a finer detector, and averages their attenuation', async () => {
  const source = photons(0.06, POINT);
  const [fine, binned] = [await project(source), await project(source, { resolution: [5, 3], binning: [3, 5] })];
  const block = (values) => sumOf(values.filter((_, at) => at % PIXELS >= 12 && Math.floor(at / PIXELS) < 5));
  expect(binned.primary[4] / block(fine.primary)).toBeCloseTo(1, 10);
  expect(binned.attenuation[4]).toBeCloseTo(block(fine.attenuation) / 15, 10);
});

test('noise has the variance of that many photons a ray, each with its response, and spares the flat field', async () => {
  const source = photons(1, { ...PARALLEL, energy: { type: 'lines', energiesMeV: [0.04, 0.12], weights: [3, 1] } });
  const options = { resolution: [100, 100], response: energyResponse };
  const [noisy, quiet] = [await project(source, { ...options, noisePrimaries: 2000 }), await project(source, options)];
  const moment = (power) =>
    sumOf(
      [
        [0.04, 0.75],
        [0.12, 0.25],
      ].map(([meV, share]) => 2000 * share * meV ** power * Math.exp(-depthsAt(meV, FOCUS_MM)[0])),
    );
  const errors = noisy.primary.map((value, pixel) => value / quiet.primary[pixel] - 1);
  const variance = moment(2) / moment(1) ** 2;
  expect(Math.abs(sumOf(errors)) / Math.sqrt(1e4 * variance)).toBeLessThan(3.5);
  expect(sumOf(errors.map((error) => error * error)) / 1e4 / variance).toBeCloseTo(1, 1);
  expect(noisy.flat).toEqual(quiet.flat);
});
