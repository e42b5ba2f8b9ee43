import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@postern/kernel';
import { cross, dot, rotationAbout } from '@postern/kernel/internal';
import { afterAll, describe, expect, test } from 'vitest';
import { buildSourceTable } from '../../../packages/transport/src/sources/index.js';
import { loadProbe } from '../../../tests/support/probe.js';
import {
  binIntegrals,
  CHI_SQUARE_LIMIT,
  chiSquareDeviate,
  histogramOf,
  linearEdges,
} from '../../../tests/support/statistics.js';

const { call, upload } = await loadProbe('source');
const { PI, abs, acos, atan2, cos, exp, hypot, sin, sqrt, tan } = Math;
const folder = mkdtempSync(join(tmpdir(), 'postern-source-'));
afterAll(() => rmSync(folder, { recursive: true }));

const context = {
  frameOf(name) {
    if (name !== 'gantry') throw new InputError(`No volume "${name}".`);
    return { rotation: rotationAbout([0, 1, 0], PI / 2), translationMm: [100, 0, 0] };
  },
};

const build = (...settings) =>
  buildSourceTable(
    settings.map((setting, index) => ({
      type: 'gps',
      name: `source${index}`,
      particle: 'gamma',
      direction: { type: 'fixed', vector: [0, 0, 1] },
      energy: { type: 'mono', energyMeV: 1 },
      ...setting,
    })),
    context,
  );

/** Each call of the function returned draws a primary. */
function emitter(...settings) {
  const address = upload(build(...settings).table);
  call.seed(7);
  return () => {
    call.samplePrimary(address);
    const [at, to] = [call.trackPosition, call.trackDirection].map((read) => [read(0), read(1), read(2)]);
    return { at, to, energy: call.trackEnergy(), particle: call.trackParticle() };
  };
}

function expectDensity(draw, low, high, density) {
  const edges = linearEdges(low, high, 40);
  expect(chiSquareDeviate(histogramOf(edges, 60_000, draw), binIntegrals(edges, density))).toBeLessThan(
    CHI_SQUARE_LIMIT,
  );
}

function expectShares(draw, shares) {
  const edges = linearEdges(-0.5, shares.length - 0.5, shares.length);
  expect(chiSquareDeviate(histogramOf(edges, 60_000, draw), shares)).toBeLessThan(CHI_SQUARE_LIMIT);
}

function spectrumFile(text) {
  const path = join(folder, 'spectrum.txt');
  writeFileSync(path, text);
  return { type: 'file', path };
}

const flat = () => 1;
const gauss =
  (sigma, mean = 0) =>
  (x) =>
    exp(-0.5 * ((x - mean) / sigma) ** 2);
const near = (values) => values.map((value) => expect.closeTo(value, 10));

describe('position', () => {
  const ring = { type: 'disc', radiusMm: 3, innerRadiusMm: 1 };
  const ellipse = { type: 'ellipse', halfSizeMm: [2, 5] };
  const rectangle = { type: 'rectangle', halfSizeMm: [2, 5] };
  const spot = { type: 'disc', radiusMm: 0, sigmaMm: [1, 2] };
  const cylinder = { type: 'cylinder', radiusMm: 2, halfHeightMm: 3 };
  const ellipsoid = { type: 'ellipsoid', halfSizeMm: [1, 2, 3] };
  const leaning = { type: 'box', halfSizeMm: [1, 2, 3], alphaRad: 0.3, thetaRad: 0.4, phiRad: 0.5 };
  const unleanY = ([, y, z]) => y - z * tan(0.4) * sin(0.5);
  const unleanX = (at) => at[0] - at[2] * tan(0.4) * cos(0.5) - unleanY(at) * tan(0.3);
  const blurredSlit = (x) => binIntegrals([x - 2, x + 2], gauss(1))[0];

  test.each([
    ['radius in a ring', ring, ([x, y, z]) => hypot(x, y, z), 1, 3, (r) => r],
    ['azimuth in a ring', ring, ([x, y]) => atan2(y, x), -PI, PI, flat],
    ['x in an ellipse', ellipse, ([x]) => x, -2, 2, (x) => sqrt(4 - x * x)],
    ['y in an ellipse', ellipse, ([, y]) => y, -5, 5, (y) => sqrt(25 - y * y)],
    ['y in a rectangle', rectangle, ([, y]) => y, -5, 5, flat],
    ['a diagonal of a rectangle', rectangle, ([x, y]) => x / 2 + y / 5, -2, 2, (s) => 2 - abs(s)],
    ['x in a Gaussian spot', spot, ([x]) => x, -6, 6, gauss(1)],
    ['x + y in a Gaussian spot', spot, ([x, y]) => x + y, -14, 14, gauss(sqrt(5))],
    ['x in a blurred rectangle', { ...rectangle, sigmaMm: [1, 0] }, ([x]) => x, -8, 8, blurredSlit],
    ['radius in a ball', { type: 'sphere', radiusMm: 2 }, (at) => hypot(...at), 0, 2, (r) => r * r],
    ['z on a sphere', { type: 'sphere', radiusMm: 2, surface: true }, ([, , z]) => z, -2, 2, flat],
    ['radius in a cylinder', cylinder, ([x, y]) => hypot(x, y), 0, 2, (r) => r],
    ['z in a cylinder', cylinder, ([, , z]) => z, -3, 3, flat],
    ['y in an ellipsoid', ellipsoid, ([, y]) => y, -2, 2, (y) => 4 - y * y],
    ['z in an ellipsoid', ellipsoid, ([, , z]) => z, -3, 3, (z) => 9 - z * z],
    ['x in a parallelepiped', leaning, unleanX, -1, 1, flat],
    ['y in a parallelepiped', leaning, unleanY, -2, 2, flat],
  ])('%s', (_, position, measure, low, high, density) => {
    const emit = emitter({ position });
    expectDensity(() => measure(emit().at), low, high, density);
  });

  test("a cylinder's ends and side emit by their areas", () => {
    const emit = emitter({ position: { ...cylinder, surface: true } });
    const face = ([x, y, z]) => (abs(hypot(x, y) - 2) < 1e-12 ? 0 : z === 3 ? 1 : z === -3 ? 2 : NaN);
    expectShares(() => face(emit().at), [2 * PI * 2 * 6, PI * 4, PI * 4]);
  });

  test('the axes, the centre and the volume place a shape in turn', () => {
    // The line runs along z in the gantry, whose z is the world's x and whose x is the world's -z.
    const axes = { x: [0, 0, 2], y: [0, 1, 1] };
    const position = { type: 'rectangle', halfSizeMm: [4, 0], centreMm: [1, 2, 3], axes };
    const emit = emitter({ position, attachTo: 'gantry' });
    expect(emit().at.slice(1)).toEqual(near([2, -1]));
    expect(emit().to).toEqual(near([1, 0, 0]));
    expectDensity(() => emit().at[0], 99, 107, flat);
  });
});

describe('direction', () => {
  const theta = ([, , z]) => acos(-z);
  const phi = ([x, y]) => atan2(-y, -x);
  const cone = { minThetaRad: 0.2, maxThetaRad: 1, minPhiRad: 0.5, maxPhiRad: 2 };
  const beam2d = { type: 'beam2d', sigmaRad: [0.1, 0.3] };

  test.each([
    ['theta of iso', { type: 'iso' }, theta, 0, PI, sin],
    ['phi of iso', { type: 'iso' }, phi, -PI, PI, flat],
    ['theta of iso in a cone', { type: 'iso', ...cone }, theta, 0.2, 1, sin],
    ['phi of iso in a cone', { type: 'iso', ...cone }, phi, 0.5, 2, flat],
    ['theta of cos', { type: 'cos' }, theta, 0, PI / 2, (t) => sin(t) * cos(t)],
    ['theta of cos in a cone', { type: 'cos', ...cone }, theta, 0.2, 1, (t) => sin(t) * cos(t)],
    ['theta of beam1d', { type: 'beam1d', sigmaRad: 0.1 }, theta, 0, 0.6, gauss(0.1)],
    ['phi of beam1d', { type: 'beam1d', sigmaRad: 0.1 }, phi, -PI, PI, flat],
    ['x angle of beam2d', beam2d, (to) => theta(to) * cos(phi(to)), -0.6, 0.6, gauss(0.1)],
    ['y angle of beam2d', beam2d, (to) => theta(to) * sin(phi(to)), -1.8, 1.8, gauss(0.3)],
  ])('%s', (_, direction, measure, low, high, density) => {
    const emit = emitter({ direction });
    expect(hypot(...emit().to)).toBeCloseTo(1, 14);
    expectDensity(() => measure(emit().to), low, high, density);
  });

  const sharp = (thetaRad, phiRad) => ({
    type: 'iso',
    ...{ minThetaRad: thetaRad, maxThetaRad: thetaRad, minPhiRad: phiRad, maxPhiRad: phiRad },
  });

  test.each([
    [{ direction: { type: 'fixed', vector: [3, 0, 4] } }, [0.6, 0, 0.8]],
    [{ direction: { type: 'beam2d', sigmaRad: [0, 0] } }, [0, 0, -1]],
    [{ direction: { type: 'beam1d', sigmaRad: 0, axes: { x: [1, 0, 0], y: [0, 0, 1] } } }, [0, 1, 0]],
    [{ direction: { ...sharp(PI / 2, PI / 2), axes: { x: [0, 1, 0], y: [0, 0, 1] } } }, [0, 0, -1]],
    [{ direction: sharp(0, 0), attachTo: 'gantry' }, [-1, 0, 0]],
  ])('%j flies along %j', (setting, expected) => {
    expect(emitter(setting)().to).toEqual(near(expected));
  });

  test("every focused particle meets the focus, given in its volume's frame", () => {
    const direction = { type: 'focused', pointMm: [0, 0, 50] };
    const emit = emitter({ position: { type: 'sphere', radiusMm: 5 }, direction, attachTo: 'gantry' });
    for (const { at, to } of Array.from({ length: 50 }, emit)) {
      const distance = hypot(150 - at[0], at[1], at[2]);
      expect(at.map((start, axis) => start + distance * to[axis])).toEqual(near([150, 0, 0]));
    }
  });

  test('cos from a turned sphere fills it evenly, so chords have a density proportional to their length', () => {
    const position = { type: 'sphere', radiusMm: 2, surface: true, axes: { x: [1, 1, 0], y: [0, 1, 3] } };
    const emit = emitter({ position, direction: { type: 'cos' } });
    const chord = ({ at, to }) => -2 * dot(at, to);
    expectDensity(
      () => chord(emit()),
      0,
      4,
      (length) => length,
    );
  });

  test("angles on a sphere refer to x' = z cross n and y' = x' cross n", () => {
    const emit = emitter({ position: { type: 'sphere', radiusMm: 1, surface: true }, direction: sharp(1, 2) });
    for (const { at, to } of Array.from({ length: 20 }, emit)) {
      const across = cross([0, 0, 1], at).map((value) => value / hypot(at[0], at[1]));
      const local = [across, cross(across, at), at].map((axis) => dot(axis, to));
      expect(local).toEqual(near([-sin(1) * cos(2), -sin(1) * sin(2), -cos(1)]));
    }
  });

  test("theta = 0 points into each of a cylinder's faces", () => {
    const position = { type: 'cylinder', radiusMm: 1, halfHeightMm: 1, surface: true };
    for (const { at, to } of Array.from({ length: 50 }, emitter({ position, direction: sharp(0, 0) }))) {
      expect(to).toEqual(near(abs(at[2]) === 1 ? [0, 0, -at[2]] : [-at[0], -at[1], 0]));
    }
  });
});

describe('energy', () => {
  const between = (interpolation, density, energiesMeV = [1, 2, 5]) => [
    { type: 'interpolated', interpolation, energiesMeV, densities: energiesMeV.map(density) },
    1,
    5,
    density,
  ];
  const tent = (e) => (e < 2 ? e - 1 : (5 - e) / 3);

  test.each([
    [{ type: 'gauss', meanMeV: 10, sigmaMeV: 1 }, 4, 16, gauss(1, 10)],
    [{ type: 'gauss', meanMeV: 1, sigmaMeV: 1 }, 0, 7, gauss(1, 1)],
    [{ type: 'gauss', meanMeV: 10, sigmaMeV: 1, minMeV: 14.5, maxMeV: 15.5 }, 14.5, 15.5, gauss(1, 10)],
    [{ type: 'histogram', edgesMeV: [0, 1, 2, 5, 6], weights: [0, 1, 6, 0] }, 1, 5, (e) => (e < 2 ? 1 : 2)],
    between('linear', tent),
    between('linear', flat),
    between('power', (e) => e ** -2.5),
    between('power', (e) => 1 / e),
    between('power', (e) => e * e),
    between('exponential', (e) => exp(-e / 0.7)),
    between('exponential', (e) => exp(e)),
    ['2 1\n2 1\n5 2', 1, 5, (e) => (e < 2 ? 1 : 2)],
    ['# tent\r\n3 0\r\n1\t0\r\n2 1 # peak\r\n5 0\r\n\r\n', 1, 5, tent],
  ])('%j', (spectrum, low, high, density) => {
    const energy = typeof spectrum === 'string' ? spectrumFile(spectrum) : spectrum;
    const emit = emitter({ energy });
    expectDensity(() => emit().energy, low, high, density);
    expect(build({ energy }).emissions[0]).toMatchObject({ lowestEnergyMeV: low, highestEnergyMeV: high });
  });

  test('lines come in proportion to their weights, one at zero among them', () => {
    const emit = emitter({ energy: spectrumFile('1 0\n0.662 85\n0 9\n9 0\n0.032 6\n\n') });
    expectShares(() => [0.662, 0, 0.032].indexOf(emit().energy), [85, 9, 6]);
  });
});

test('sources share the primaries by intensity, each with its own spectrum', () => {
  const emit = emitter(
    { particle: 'e-', intensity: 3, energy: { type: 'lines', energiesMeV: [1, 2], weights: [1, 2] } },
    { energy: { type: 'gauss', meanMeV: 3, sigmaMeV: 0 } },
    { particle: 'e+', intensity: 0.5 },
  );
  const kind = ({ particle, energy }) => ['11 1', '11 2', '22 3', '-11 1'].indexOf(`${particle} ${energy}`);
  expectShares(() => kind(emit()), [1, 2, 1, 0.5]);
});

test.each([
  [{ name: 'source0' }, 'name', /Two sources/],
  [{ particle: 'photon' }, 'particle', /Unknown particle/],
  [{ attachTo: 'couch' }, 'attachTo', /No volume/],
  [{ position: { type: 'disc', radiusMm: 1, innerRadiusMm: 2 } }, 'position/innerRadiusMm', /exceeds/],
  [{ position: { type: 'disc', radiusMm: 1, axes: { x: [1, 0, 0], y: [2, 0, 0] } } }, 'position/axes', /no plane/],
  [{ position: { type: 'box', halfSizeMm: [1, 1, 1], alphaRad: 30 } }, 'position', /lean/],
  [{ direction: { type: 'fixed', vector: [0, 0, 0] } }, 'direction/vector', /zero/],
  [{ direction: { type: 'focused', pointMm: [0, 0, 0] } }, 'direction/pointMm', /itself/],
  [{ direction: { type: 'iso', maxThetaRad: 180 } }, 'direction/maxThetaRad', /0 and 180 degrees/],
  [{ direction: { type: 'cos', maxThetaRad: PI } }, 'direction/maxThetaRad', /0 and 90 degrees/],
  [{ direction: { type: 'iso', maxPhiRad: 360 } }, 'direction/maxPhiRad', /full turn/],
  [{ energy: { type: 'gauss', meanMeV: 1, sigmaMeV: 0.1, minMeV: 2 } }, 'energy', /nothing/],
  [{ energy: { type: 'lines', energiesMeV: [1], weights: [1, 2] } }, 'energy', /2 weights/],
  [{ energy: { type: 'lines', energiesMeV: [1], weights: [0] } }, 'energy', /add up to 0/],
  [{ energy: { type: 'lines', energiesMeV: [0], weights: [1] } }, 'energy', /no energy/],
  [{ energy: { type: 'histogram', edgesMeV: [2, 1], weights: [1] } }, 'energy', /follows/],
  [{ energy: { type: 'file', path: 'absent.txt' } }, 'energy/path', /does not exist/],
])('%j is refused', (setting, field, pattern) => {
  const expected = { name: 'InputError', pointer: `/sources/1/${field}`, message: expect.stringMatching(pattern) };
  expect(() => build({}, setting)).toThrow(expect.objectContaining(expected));
});

test.each([
  ['1 0', undefined, /no energies/],
  ['0.1 5\n0.2 5', 1, /not a mode/],
  ['1 0\n\n0,1 5', 3, /decimal comma/],
  ['1 0\n0.1 5 7', 2, /two numbers/],
  ['1 0\n0.1 -5', 2, /negative/],
  ['2 0.5\n0.1 5', 2, /below the one before/],
])('the spectrum file %j is refused at its line', (text, line, pattern) => {
  const energy = spectrumFile(text);
  const expected = { location: { file: energy.path, line }, message: expect.stringMatching(pattern) };
  expect(() => build({ energy })).toThrow(expect.objectContaining(expected));
});
