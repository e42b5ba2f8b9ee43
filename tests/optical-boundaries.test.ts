import { writeImage } from '@postern/formats';
import { add, dot, IDENTITY, normalise, scale } from '@postern/kernel/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockSurface, gridMesh, meshShape, stlBytes, surfaceShape } from './support/meshes.js';
import { binomialDeviate, escapingShares, HALF_SPACE_SHARES, laser, turbid, withOptics } from './support/optics.js';
import { scratchFolder } from './support/scratch.js';
import { box, simulate } from './support/simulate.js';

const scratch = scratchFolder();
const DEG = Math.PI / 180;

/** Fresnel's sine and tangent laws, for s and p. */
function reflectances(angleRad, ratio) {
  if (Math.sin(angleRad) >= ratio) return [1, 1];
  const refractedRad = Math.asin(Math.sin(angleRad) / ratio);
  return [Math.sin, Math.tan].map((law) => (law(angleRad - refractedRad) / law(angleRad + refractedRad)) ** 2);
}

function aimedAtOrigin(angleRad, polarisation) {
  const direction = [Math.sin(angleRad), 0, Math.cos(angleRad)];
  return laser(scale(direction, -5), direction, polarisation);
}

function imageShape(name, resolution, spacingMm, labelOf, materials) {
  const values = new Uint8Array(resolution[0] * resolution[1] * resolution[2]).map((_, at) =>
    labelOf([
      at % resolution[0],
      Math.floor(at / resolution[0]) % resolution[1],
      Math.floor(at / resolution[0] / resolution[1]),
    ]),
  );
  writeImage(scratch.path(`${name}.mhd`), {
    geometry: { resolution, spacingMm, originMm: [0, 0, 0], axes: IDENTITY },
    values,
  });
  const rows = materials.map((material, label) => `${label} ${label} ${material}\n`);
  const rangeTable = scratch.write(`${name}.txt`, `${rows.length}\n${rows.join('')}`);
  return { type: 'image', image: scratch.path(`${name}.mhd`), rangeTable };
}

test.each([
  [1, 1.5, 30, 's'],
  [1, 1.5, 75, 'p'],
  [1, 1.5, 60, 'neither'],
  [1.5, 1, 40, 's'],
  [1.5, 1, 40, 'p'],
  [1.33, 1.6, 70, 'both'],
])(
  'from index %s to %s at %s degrees, light polarised along %s reflects by Fresnel',
  async (from, to, degrees, along) => {
    const angleRad = degrees * DEG;
    const p = [Math.cos(angleRad), 0, -Math.sin(angleRad)];
    const polarisation = { s: [0, 1, 0], p, both: add(p, [0, 1, 0]) }[along];
    const { reflected } = await escapingShares(
      {
        ...withOptics(scratch, { G4_Galactic: { RINDEX: from }, G4_WATER: { RINDEX: to, ABSLENGTH: 0 } }),
        volumes: [box('block', 'G4_WATER', [100, 100, 100], { translationMm: [0, 0, 50] })],
        sources: [aimedAtOrigin(angleRad, polarisation)],
      },
      50_000,
    );
    const [ofS, ofP] = reflectances(angleRad, to / from);
    expect(binomialDeviate(reflected, { s: ofS, p: ofP }[along] ?? (ofS + ofP) / 2, 50_000)).toBeLessThan(4);
  },
);

test("a pile of plates at Brewster's angle passes all of p, and of s what Stokes' sum gives", async () => {
  const angleRad = Math.atan(1.5);
  const volumes = [0, 1, 2, 3].map((at) =>
    box(`plate${at}`, 'G4_WATER', [1900, 100, 1], { translationMm: [0, 0, 2 * at] }),
  );
  const passed = async (polarisation) => {
    const sources = [aimedAtOrigin(angleRad, polarisation)];
    return (await escapingShares({ ...withOptics(scratch, { G4_WATER: { RINDEX: 1.5 } }), volumes, sources }, 40_000))
      .transmitted;
  };
  const [ofS] = reflectances(angleRad, 1.5);
  const stokes = (1 - ofS) / (1 + 7 * ofS);
  expect(await passed([1, 0, 0])).toBe(1);
  // Light that forgot its polarisation between the surfaces would give 0.61.
  expect(binomialDeviate(await passed(undefined), (1 + stokes) / 2, 40_000)).toBeLessThan(4);
});

/** Tissue above z = 0 and vacuum below, in each kind of geometry. Every one has edges that meet at the origin. */
const HALF_SPACES = {
  'two boxes that touch': () =>
    [-1, 1].map((side) => box(`half${side + 1}`, 'G4_WATER', [20, 40, 20], { translationMm: [10 * side, 0, 10] })),
  'copies of a box': () => [
    box('cell', 'G4_WATER', [1, 0.5, 20], {
      translationMm: [0, 0, 10],
      repeaters: [{ type: 'cubicArray', counts: [30, 60, 1], stepMm: [1, 0.5, 0] }],
    }),
  ],
  'a daughter that shares the face': () => [
    box('mother', 'G4_Galactic', [40, 40, 20], { translationMm: [0, 0, 10] }),
    box('daughter', 'G4_WATER', [40, 40, 20], { mother: 'mother' }),
  ],
  voxels: () => [
    {
      name: 'image',
      shape: imageShape('flat', [40, 20, 80], [1, 2, 0.5], ([, , k]) => k >= 40, ['G4_Galactic', 'G4_WATER']),
    },
  ],
  'turned voxels': () => [
    {
      name: 'image',
      shape: imageShape('turned', [40, 80, 20], [1, 0.5, 2], ([, j]) => j >= 40, ['G4_Galactic', 'G4_WATER']),
      rotation: { axis: [1, 0, 0], angleRad: 90 * DEG },
    },
  ],
  facets: () => {
    const facets = blockSurface(
      [2, 2, 1],
      ([i, j, k]) => [20 * i - 20, 20 * j - 20, 20 * k],
      () => true,
    );
    return [{ name: 'surface', material: 'G4_WATER', shape: surfaceShape(scratch, stlBytes(facets)) }];
  },
  tetrahedra: () => {
    const mesh = gridMesh(
      [4, 4, 4],
      (node) => node.map((index) => 10 * index - 20),
      ([, , k]) => Number(k >= 2),
    );
    return [{ name: 'mesh', material: 'G4_Galactic', shape: meshShape(scratch, mesh, ['G4_Galactic', 'G4_WATER']) }];
  },
};

test.each(Object.keys(HALF_SPACES))('a half-space of %s reflects the published share', async (kind) => {
  const scene = { ...withOptics(scratch, { G4_WATER: turbid(1.5, 1, 9, 0) }), volumes: HALF_SPACES[kind]() };
  const { reflected, warnings } = await escapingShares({ ...scene, sources: [laser([0, 0, -30])] }, 60_000);
  expect(binomialDeviate(reflected, HALF_SPACE_SHARES.reflected, 60_000)).toBeLessThan(4);
  expect(warnings).toEqual([]);
});

test.each(Object.keys(HALF_SPACES))("a beam through a corner of %s refracts by Snell's law", async (kind) => {
  const scene = { ...withOptics(scratch, { G4_WATER: { RINDEX: 1.5, ABSLENGTH: 0.1 } }), volumes: HALF_SPACES[kind]() };
  // prettier-ignore
  const directions = [[0, 0, 1], [1, 0, 1], [-1, 0, 1], [-1, 1, 1], [1, 1, 1], [3, 1, 2], [0, -4, 1]].map(normalise);
  const sources = directions.map((direction, at) => ({
    ...laser(scale(direction, -5), direction),
    name: `laser${at}`,
  }));
  const errors = [];
  const endTrack = ({ energyMeV, directionX, directionY, birthX, birthY }) => {
    const index = energyMeV > 0 ? 1 : 1.5;
    errors.push(Math.hypot(index * directionX + birthX / 5, index * directionY + birthY / 5));
  };
  await simulate({ ...scene, sources }, 2000, [{ create: () => ({ endTrack }) }]);
  expect(errors).toHaveLength(2000);
  expect(Math.max(...errors)).toBeLessThan(1e-7);
});

test('a ball bends each ray about its radius, wherever it is and however it is turned', async () => {
  const coordinate = fc.double({ min: -20, max: 20, noNaN: true });
  const vector = fc.tuple(coordinate, coordinate, coordinate);
  const optics = withOptics(scratch, { G4_WATER: { RINDEX: 1.33, ABSLENGTH: 50 } });
  const property = fc.asyncProperty(
    vector,
    vector.filter((axis) => Math.hypot(...axis) > 1),
    async (centreMm, axis) => {
      const ball = {
        name: 'ball',
        material: 'G4_WATER',
        shape: { type: 'sphere', rMaxMm: 10 },
        translationMm: centreMm,
      };
      const source = {
        ...laser([0, 0, 0]),
        position: { type: 'disc', radiusMm: 9.9, centreMm: add(centreMm, [0, 0, -50]) },
      };
      const impacts = [];
      const endTrack = (track) => {
        const offset = add([track.x, track.y, track.z], scale(centreMm, -1));
        const along = dot(offset, [track.directionX, track.directionY, track.directionZ]);
        const impactMm = Math.sqrt(dot(offset, offset) - along ** 2) * (track.energyMeV > 0 ? 1 : 1.33);
        impacts.push(impactMm - Math.hypot(track.birthX - centreMm[0], track.birthY - centreMm[1]));
      };
      const volumes = [{ ...ball, rotation: { axis, angleRad: 1 } }];
      await simulate({ ...optics, volumes, sources: [source] }, 300, [{ create: () => ({ endTrack }) }]);
      // Bouguer's invariant: the index times the distance of the ray from the centre.
      expect(Math.max(...impacts.map(Math.abs))).toBeLessThan(1e-6);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 5 });
});

test('a lens that is merged into an image refracts at its own surface', async () => {
  const volumes = [
    { name: 'image', shape: imageShape('empty', [8, 8, 8], [2, 2, 2], () => 0, ['G4_Galactic']) },
    { name: 'lens', material: 'G4_WATER', shape: { type: 'sphere', rMaxMm: 5 } },
  ];
  const actors = [{ type: 'MergedVolumeActor', name: 'merge', attachTo: 'world', options: { volumes: ['lens'] } }];
  const scene = { ...withOptics(scratch, { G4_WATER: { RINDEX: 1.5 } }), volumes, actors };
  const turnsRad = [];
  const endTrack = ({ directionZ }) => turnsRad.push(Math.acos(directionZ));
  await simulate({ ...scene, sources: [laser([3, 0, -50])] }, 200, [{ create: () => ({ endTrack }) }]);
  const median = turnsRad.sort((a, b) => a - b)[100];
  expect(median).toBeCloseTo(2 * (Math.asin(0.6) - Math.asin(0.4)), 6);
});

const BODIES = {
  torus: [{ type: 'torus', ringRadiusMm: 5, rMaxMm: 2.5 }, 2 * Math.PI ** 2 * 5 * 2.5 ** 2],
  hexagon: [{ type: 'hexagon', apothemMm: 4, heightMm: 8 }, 2 * Math.sqrt(3) * 16 * 8],
  cylinder: [{ type: 'cylinder', rMaxMm: 5, heightMm: 8 }, Math.PI * 25 * 8],
  voxels: [
    imageShape('ball', [8, 8, 8], [1, 1.5, 0.5], (at) => Math.hypot(...at.map((index) => index - 3.5)) < 3.5, [
      'G4_Galactic',
      'G4_WATER',
    ]),
    160 * 0.75,
  ],
};

test.each(Object.keys(BODIES))(
  'in even light, the path in a scattering body of %s is n² times its share',
  async (kind) => {
    // The invariance of the mean path (Blanco and Fournier, Europhys. Lett. 61, 168) needs every reflection to be right.
    const [shape, volumeMm3] = BODIES[kind];
    const volumes = [
      {
        name: 'body',
        shape,
        material: kind === 'voxels' ? undefined : 'G4_WATER',
        rotation: { axis: [1, 2, 3], angleRad: 1 },
      },
    ];
    const source = {
      ...laser([0, 0, 0]),
      position: { type: 'sphere', radiusMm: 8, surface: true },
      direction: { type: 'cos', maxThetaRad: Math.PI / 2 },
    };
    const paths = new Float64Array(100_000);
    const steps = (step) => {
      while (step.next()) if (step.material.name === 'G4_WATER') paths[step.event] += step.lengthMm;
    };
    const optics = withOptics(scratch, { G4_WATER: { ...turbid(1.4, 1e-12, 0.5, 0.5), RAYLEIGH: 4 } });
    await simulate({ ...optics, volumes, sources: [source] }, paths.length, [
      { create: () => ({ needs: 'steps', steps }) },
    ]);
    const [mean, square] = [1, 2].map((power) => paths.reduce((sum, mm) => sum + mm ** power, 0) / paths.length);
    const expectedMm = (1.4 ** 2 * volumeMm3) / (Math.PI * 8 ** 2);
    expect(Math.abs(mean - expectedMm)).toBeLessThan(4 * Math.sqrt((square - mean ** 2) / paths.length));
  },
);

test('light that total reflection holds for ever is ended, with a warning', async () => {
  const volumes = [box('cube', 'G4_WATER', [10, 11, 12])];
  const scene = {
    ...withOptics(scratch, { G4_WATER: { RINDEX: 1.5 } }),
    volumes,
    sources: [laser([0, 0, 0], [1, 1, 1])],
  };
  const { warnings, balance } = await simulate(scene, 1);
  expect([warnings, balance.killedMeV]).toEqual([[expect.stringMatching(/^1 tracks? .* stuck/)], 2e-6]);
});
