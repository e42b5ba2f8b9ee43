import { expect, test } from 'vitest';
import { faultOf, readLines } from '../../../../../tests/support/macro.js';

/** Commands below gps/, with semicolons between. The first is on line 4. */
const read = (commands) =>
  readLines([
    '/gate/source/addSource s GPS',
    ...`particle gamma; ene/mono 1 MeV; ${commands}`.split('; ').map((command) => `/gate/source/s/gps/${command}`),
  ]);
const sourceOf = async (commands) => (await read(commands)).simulation.sources[0];
const axes = (x, y) => ({ x: x.map((v) => expect.closeTo(v, 12)), y: y.map((v) => expect.closeTo(v, 12)) });
const PLANE = 'pos/type Plane; pos/shape Circle; pos/radius 1';

test.each([
  ['pos/centre 1 2 3', { type: 'point', centreMm: [10, 20, 30] }],
  [`${PLANE}; position 0 0 1 m`, { type: 'point', centreMm: [0, 0, 1000] }],
  ['type Plane; shape Annulus; radius 2; radius0 1', { type: 'disc', radiusMm: 20, innerRadiusMm: 10 }],
  [`${PLANE}; pos/inner_radius 0.5; pos/sigma_r 1`, { type: 'disc', radiusMm: 10 }],
  ['pos/type Plane; pos/shape Square; pos/halfx 1; pos/halfy 2', { type: 'rectangle', halfSizeMm: [10, 20] }],
  ['pos/type Plane; pos/shape Ellipse; halfx 1; halfy 2', { type: 'ellipse', halfSizeMm: [10, 20] }],
  ['pos/type Beam; pos/shape Circle; pos/sigma_r 1; pos/sigma_y 2', { type: 'disc', radiusMm: 0, sigmaMm: [10, 20] }],
  ['pos/type Beam; pos/shape Ellipse; pos/halfx 1', { type: 'rectangle', halfSizeMm: [10, 0], sigmaMm: [0, 0] }],
  ['pos/type Volume; pos/shape Cylinder; radius 1; halfz 2', { type: 'cylinder', radiusMm: 10, halfHeightMm: 20 }],
  ['pos/type Surface; pos/shape Sphere; radius 1', { type: 'sphere', radiusMm: 10, surface: true }],
  ['pos/type Volume; pos/shape Para; halfz 1; paralp 0.1', { type: 'box', halfSizeMm: [0, 0, 10], alphaRad: 0.1 }],
  [`${PLANE}; pos/rot1 0 2 0; pos/rot2 0 1 1`, { type: 'disc', radiusMm: 10, axes: axes([0, 1, 0], [0, 0, 1]) }],
  [`${PLANE}; posrot2 1 0 1; posrot1 0 1`, { type: 'disc', radiusMm: 10, axes: axes([0, 1, 0], [0, 0, 1]) }],
])('position of %s', async (commands, expected) => {
  expect((await sourceOf(commands)).position).toEqual({ centreMm: [0, 0, 0], ...expected });
});

const TURNED = 'pos/rot1 1 0 0; pos/rot2 0 0 1';

test.each([
  ['ang/type iso; direction 0 2 0', { type: 'fixed', vector: [0, 2, 0] }],
  ['direction 0 2 0; angtype iso; maxtheta 1; minphi 180 deg', { type: 'iso', maxThetaRad: 1, minPhiRad: Math.PI }],
  ['ang/maxtheta 0.1; ang/type cos', { type: 'cos', maxThetaRad: Math.PI / 2 }],
  ['ang/type beam1d; ang/sigma_r 2 mrad; ang/sigma_x 1', { type: 'beam1d', sigmaRad: 0.002 }],
  ['ang/type beam2d; ang/sigma_r 1; sigmaangy 0.1', { type: 'beam2d', sigmaRad: [0, 0.1] }],
  ['ang/type focused; ang/focuspoint 0 0 5', { type: 'focused', pointMm: [0, 0, 50] }],
  ['ang/type iso; ang/rot1 -1 0 0', { type: 'iso', axes: axes([-1, 0, 0], [0, 1, 0]) }],
  ['ang/type iso; ang/rot1 -1 0 0; ang/user_coor false', { type: 'iso' }],
  // Only a plane lends its axes to the angles, only to iso and cos, and turned over if it faces the origin.
  [`${PLANE}; ${TURNED}; ang/type iso`, { type: 'iso', axes: axes([1, 0, 0], [0, 0, 1]) }],
  [`${PLANE}; ${TURNED}; pos/centre 0 1 0; ang/type iso`, { type: 'iso', axes: axes([1, 0, 0], [0, 0, -1]) }],
  [`${PLANE}; pos/centre 0 0 -1; ang/type iso`, { type: 'iso', axes: axes([1, 0, 0], [0, -1, 0]) }],
  [`${PLANE}; pos/centre 0 0 -1; ang/type iso; ang/user_coor 1`, { type: 'iso', axes: axes([1, 0, 0], [0, 1, 0]) }],
  [`${PLANE}; ${TURNED}; ang/type beam1d`, { type: 'beam1d', sigmaRad: 0 }],
  [`pos/type Beam; ${TURNED}; ang/type iso`, { type: 'iso' }],
])('direction of %s', async (commands, expected) => {
  expect((await sourceOf(commands)).direction).toEqual(expected);
});

const POINTS = 'hist/point 1 2; hist/point 2 4; hist/point 4 6 0';
const interpolated = (interpolation, energiesMeV, densities) => ({
  type: 'interpolated',
  interpolation,
  energiesMeV,
  densities: densities.map((density) => expect.closeTo(density, 12)),
});

test.each([
  ['ene/type Gauss; energy 2', { type: 'mono', energyMeV: 2000 }],
  [
    'energytype Gauss; monoenergy 100; sigmae 5; emax 0.2 MeV',
    { type: 'gauss', meanMeV: 0.1, sigmaMeV: 0.005, maxMeV: 0.2 },
  ],
  [`ene/type User; hist/type energy; ${POINTS}`, { type: 'histogram', edgesMeV: [1, 1, 2, 4], weights: [2, 4, 6] }],
  [
    `ene/type User; hist/type energy; ${POINTS}; ene/min 1.5 MeV; ene/max 3 MeV`,
    { type: 'histogram', edgesMeV: [1.5, 2, 3], weights: [2, 3] },
  ],
  [`ene/type Arb; histname arb; ${POINTS}; arbint Log`, interpolated('power', [1, 2, 4], [2, 4, 6])],
  ['ene/type Lin; ene/max 0.3 MeV; ene/gradient -10; ene/intercept 3', interpolated('linear', [0, 0.3], [3, 0])],
  ['ene/type Pow; ene/min 1 MeV; ene/max 2 MeV; ene/alpha -2', interpolated('power', [1, 2], [1, 0.25])],
  ['ene/type Exp; ene/max 2 MeV; ene/ezero 2', interpolated('exponential', [0, 2], [1, 1 / Math.E])],
  ['energytype UserSpectrum; setSpectrumFile a b.txt', { type: 'file', path: 'a b.txt' }],
])('energy of %s', async (commands, expected) => {
  expect((await sourceOf(commands)).energy).toEqual(expected);
});

test.each([
  ['ang/type iso; direction 0 0 1', /:5: .*cancels the type "iso"/],
  [`${PLANE}; position 0 0 1`, /:7: .*is a Point/],
  ['pos/type Plane; pos/shape Square; pos/halfx 1', /is a line/],
  ['ene/sigma 1', /:4: .*ene\/sigma is ignored/],
  ['ang/type iso; ang/rot1 1 1 0', /:5: .*not perpendicular/],
])('%s draws a warning', async (commands, pattern) => {
  expect((await read(commands)).warnings).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ['particle ion', /^4: .*which ion/],
  ['particle mu-', /^4: Unsupported.*"mu-"/],
  ['ion 6 12', /^4: .*unless the particle is "ion"/],
  ['particle ion; ion 12 6', /^5: .*at least 12/],
  ['particle ion; ion 6 12 6 4439', /^5: Unsupported feature: an excited ion/],
  ['particle gama', /^4: Unknown particle.*"gamma"/],
  ['ene/type Brem', /^4: Unsupported.*Brem/],
  ['positronRange Fluor18', /^4: Unsupported/],
  ['hist/type biasx; hist/point 0 1', /^5: Unsupported.*biasx/],
  ['direction 0 0 0', /^4: .*0 0 0/],
  ['ene/mono 0', /^4: .*no energy/],
  ['pos/type Plane', /^4: .*without a shape/],
  ['pos/type Volume; pos/shape Circle', /^5: .*Sphere, Ellipsoid/],
  [`${PLANE}; pos/rot2 1 0 0; pos/rot1 0 1 0`, /^8: .*no plane/],
  [`hist/type energy; ${POINTS}; ene/type User`, /^8: .*clears them/],
  ['ene/type User; hist/type energy; hist/point 2 1; hist/point 1 1', /^7: .*ascending/],
  [`ene/type Arb; hist/type arb; ${POINTS}`, /^4: .*no interpolation/],
  ['ene/type Lin; ene/max 2 MeV; ene/gradient -1', /^6: .*negative/],
  ['ene/type Pow; ene/max 2 MeV', /^4: .*above zero/],
])('%s is refused', async (commands, pattern) => {
  expect(await faultOf(read(commands))).toMatch(pattern);
});

test.each([
  ['6 12', 'C12'],
  ['8 16 3 0.0', 'O16'],
  ['2 4 2', 'alpha'],
  ['1 1', 'proton'],
])('the ion %s is %s', async (numbers, name) => {
  expect((await sourceOf(`particle ion; ion 3 7; ion ${numbers}`)).particle).toBe(name);
});
