import { histogramImageHeader } from '@postern/formats';
import { expect, test } from 'vitest';
import { DIRECTIONS } from '../../../../tests/support/images.js';
import { voxelPhantom } from '../../../../tests/support/phantom.js';
import { HADRONIC, yieldActor } from '../../../../tests/support/prompt-gammas.js';
import { scratchFolder } from '../../../../tests/support/scratch.js';
import { beam, box, simulate } from '../../../../tests/support/simulate.js';
import { CHI_SQUARE_LIMIT, chiSquareDeviate } from '../../../../tests/support/statistics.js';

const scratch = scratchFolder();
// prettier-ignore
const GEOMETRY = { resolution: [2, 1, 2], spacingMm: [2, 4, 6], originMm: [1, 2, 3], axes: [[1, 0, 0], [0, 1, 0], [0, 0, 1]] };
/** Three bins of four voxels. */
const YIELDS = [1, 0, 0, 2, 3, 0, 4, 0, 0, 0, 5, 5].map((share) => share / 100);
const TIMES = [4, 0, 0, 3, 0, 0, 9, 4].map((share) => share / 100);

function image(stem, values, max, geometry = GEOMETRY) {
  const path = scratch.write(`${stem}.raw`, new Uint8Array(Float32Array.from(values).buffer));
  const header = histogramImageHeader(
    { geometry, bins: values.length / 4, min: 0, max },
    { path, sum: 0, isInMeV: false },
  );
  return scratch.write(`${stem}.mhd`, header);
}

const source = (options, name = 'photons') => ({
  type: 'plugin',
  source: 'SourceOfPromptGamma',
  name,
  attachTo: 'phantom',
  options,
});
const PHANTOM = box('phantom', 'G4_Galactic', [30, 30, 30], { translationMm: [100, 0, 0] });

async function emitted(sources, primaries, volumes = [PHANTOM]) {
  const photons = [];
  const create = () => ({
    beginTrack({ parentId, x, y, z, energyMeV, timeNs, directionX, directionZ }) {
      if (parentId === 0) photons.push({ x, y, z, energyMeV, timeNs, directionX, directionZ });
    },
  });
  return { ...(await simulate({ volumes, sources }, primaries, [{ create }])), photons };
}

test('it draws voxel, place, energy, time and direction as the images say', async () => {
  image('a-tof', TIMES, 4);
  const { photons, warnings } = await emitted([source({ file: image('a', YIELDS, 9), timeOfFlight: true })], 10_000);
  const fits = (frequencies, binOf) => {
    const counts = frequencies.map(() => 0);
    for (const photon of photons) counts[binOf(photon)]++;
    expect(counts.map(Math.sign)).toEqual(frequencies.map(Math.sign));
    expect(chiSquareDeviate(counts, frequencies)).toBeLessThan(CHI_SQUARE_LIMIT);
  };
  const voxelOf = ({ x, z }) => Math.floor((x - 100) / 2) + 2 * Math.floor(z / 6);
  const even = new Array(8).fill(1);
  fits(YIELDS, (photon) => voxelOf(photon) + 4 * Math.floor(photon.energyMeV / 3));
  fits(TIMES, (photon) => voxelOf(photon) + 4 * Math.floor(photon.timeNs / 2));
  fits(even, ({ y }) => Math.floor(2 * y));
  fits(even, ({ energyMeV }) => Math.floor((8 * (energyMeV % 3)) / 3));
  fits(even, ({ directionX }) => Math.floor(4 * (directionX + 1)));
  fits(even, ({ directionZ }) => Math.floor(4 * (directionZ + 1)));
  expect([photons.length, warnings]).toEqual([10_000, []]);
});

test('its total counts protons only when it is alone and named PGS', async () => {
  const named = source({ file: image('b', YIELDS, 9) }, 'PGS');
  expect((await emitted([named], 1000)).photons.length).toBe(200);
  const { photons, warnings } = await emitted([named, beam('gamma', 1)], 100);
  expect([photons.length, warnings.join()]).toEqual([100, expect.stringMatching(/counts photons, not protons/)]);
});

test('on a turned and shifted CT, photons start where the protons went', async () => {
  const geometry = {
    resolution: [10, 12, 14],
    spacingMm: [2, 2, 2],
    originMm: [300, -200, 50],
    axes: DIRECTIONS.oblique,
  } as const;
  const volumes = [
    { name: 'phantom', shape: voxelPhantom(scratch, geometry, ['G4_WATER'], () => 0), translationMm: [40, 0, 0] },
  ];
  const actors = [
    yieldActor('TLE', {
      voxelSizeMm: [1, 1, 1],
      positionMm: [1, 0, -1],
      gammaBins: 2,
      timeBins: 0,
      modelReactions: 5000,
    }),
  ];
  const { texts, binaries } = await simulate(
    { volumes, physics: HADRONIC, sources: [beam('proton', 200, [43, -2, -99])], actors },
    2,
  );
  scratch.write('TLE.raw', Buffer.concat(binaries['TLE.raw'].map(({ buffer }) => new Uint8Array(buffer))));
  const { photons } = await emitted([source({ file: scratch.write('TLE.mhd', texts['TLE.mhd']) })], 200, volumes);
  expect(Math.max(...photons.map(({ x, y }) => Math.hypot(x - 43, y + 2)))).toBeLessThan(2);
  expect(Math.max(...photons.map(({ z }) => Math.abs(z)))).toBeGreaterThan(8);
});

test('it warns of photons outside its volume, and of times that are cut short', async () => {
  const geometry = { ...GEOMETRY, originMm: [500, 0, 0] };
  image('c-tof', TIMES.slice(0, 4), 2, geometry);
  const { warnings } = await emitted([source({ file: image('c', YIELDS, 9, geometry), timeOfFlight: true })], 1);
  expect(warnings.join()).toMatch(/100% of its photons start outside "phantom".*holds 35% of the photons/);
});

test.each([
  [() => ({}), /no image of yields/],
  [() => ({ file: image('d', [0, 0, 0, 0], 9) }), /only zeros/],
  [() => ({ file: image('d', [1, 0, -1, 0], 9) }), /holds -1 in bin 0 of voxel 2/],
  [() => ({ file: image('d', YIELDS, 9), timeOfFlight: true }), /d-tof.mhd" does not exist/],
])('bad input is refused: %#', async (options, message) => {
  await expect(emitted([source(options())], 1)).rejects.toThrow(message);
});
