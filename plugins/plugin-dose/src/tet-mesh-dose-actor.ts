import { formatGeneral } from '@postern/formats';
import { defineActor, gridWithSquares, InputError } from '@postern/sdk';
import { JOULE_PER_MEV, KILOGRAM_PER_MM3 } from './units.js';

const MM3_PER_CM3 = 1000;
const HEADER =
  '# Tetrahedron-ID, Dose [Gy], Relative Uncertainty, Sum of Squared Dose [Gy^2], Volume [cm^3], ' +
  'Density [g / cm^3], Region Marker\n';
const ROWS_A_PART = 10_000;

/** The table of a whole body is longer than a string can be. */
function* tableOf(count: number, rowAt: (tetrahedron: number) => string): Iterable<string> {
  yield HEADER;
  for (let first = 0; first < count; first += ROWS_A_PART) {
    yield Array.from({ length: Math.min(ROWS_A_PART, count - first) }, (_, row) => `${rowAt(first + row)}\n`).join('');
  }
}

export const tetMeshDoseActor = defineActor({
  type: 'TetMeshDoseActor',
  help: 'Scores the dose in each tetrahedron of a TetMeshBox.',
  options: {},
  create(setup) {
    const { volume, histories } = setup;
    if (volume.tetrahedra === undefined) {
      throw new InputError(`"${setup.name}" needs a mesh of tetrahedra, which "${volume.name}" is not.`, {
        pointer: setup.isAttached ? '/attachTo' : undefined,
        hint: 'Attach it to a TetMeshBox.',
      });
    }
    const { labels, materials, volumesMm3, regions } = volume.tetrahedra;
    const edepMeV = gridWithSquares(setup, 'Edep', labels.length);
    const file = setup.textFile();
    setup.describe(`${labels.length} tetrahedra in ${volume.name}`);
    if (volume.copies > 1) setup.describe(`its ${volume.copies} copies share them: doses are means, and volumes sums`);
    return {
      steps(steps) {
        while (steps.next()) if (steps.tetrahedron >= 0) edepMeV.add(steps.tetrahedron, steps.edepMeV * steps.weight);
      },
      save() {
        const [sums, squares, uncertainties] = [edepMeV.sums(), edepMeV.squares(), edepMeV.relativeUncertainties()];
        if (histories.count > 0 && sums.every((sum) => sum === 0)) setup.warn('No tetrahedron received any dose.');
        const rowAt = (at: number): string => {
          const density = materials[labels[at]].densityGramPerCm3;
          const volumeMm3 = volumesMm3[at] * volume.copies;
          const grayPerMeV = JOULE_PER_MEV / (density * volumeMm3 * KILOGRAM_PER_MM3);
          const uncertainty = sums[at] > 0 && histories.count > 1 ? formatGeneral(uncertainties[at]) : 'inf';
          const rest = [squares[at] * grayPerMeV ** 2, volumeMm3 / MM3_PER_CM3, density].map(formatGeneral);
          return [at, formatGeneral(sums[at] * grayPerMeV), uncertainty, ...rest, regions[at]].join(', ');
        };
        file.write(tableOf(labels.length, rowAt));
      },
    };
  },
});
