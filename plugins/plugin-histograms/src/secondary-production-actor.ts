import { defineActor, particleCode, particleName, table, warnOfSummedRuns, type Track } from '@postern/sdk';

/** GATE's first bins, in its order. */
// prettier-ignore
const FIRST_LABELS = [
  'e- Ioni', 'e-', 'e+', 'e+ Decay', 'gamma (EM)', 'gamma (HAD)', 'gamma Decay', 'gamma (others)',
  'proton', 'neutron', 'alpha', 'deuteron', 'triton', 'He3',
];
const ELECTROMAGNETIC = /^(phot|compt|conv|eBrem|annihil|\w+Ioni)$/;

function labelOf({ particle, creatorProcess }: Track): string {
  const name = particleName(particle);
  if (name === 'e-') return creatorProcess.endsWith('Ioni') ? 'e- Ioni' : name;
  if (creatorProcess.endsWith('Decay')) return `${name} Decay`;
  if (name !== 'gamma') return name;
  if (creatorProcess.endsWith('Inelastic')) return 'gamma (HAD)';
  return ELECTROMAGNETIC.test(creatorProcess) ? 'gamma (EM)' : 'gamma (others)';
}

export const secondaryProductionActor = defineActor({
  type: 'SecondaryProductionActor',
  help: 'Counts the secondary particles that are born in the volume, by kind.',
  options: {},
  create(setup) {
    const births = table(setup, 'births', ['count']);
    const file = setup.histogramFile({ suffix: '-Secondaries', extension: '.root' });
    return {
      beginTrack(track) {
        if (track.parentId !== 0) births.add(labelOf(track), 'count', 1);
      },
      save(progress) {
        warnOfSummedRuns(setup, progress);
        const rows = new Map(births.rows());
        const others = [...rows.keys()].filter((label) => !FIRST_LABELS.includes(label));
        const labels = [...FIRST_LABELS, ...others.sort((a, b) => particleCode(a) - particleCode(b))];
        const counts = labels.map((label) => rows.get(label)?.count ?? 0);
        file.write([
          {
            name: 'fragments',
            title: 'Fragment production',
            axes: [{ edges: [...labels.keys(), labels.length], labels, title: 'Fragment name' }],
            contents: Float32Array.from([0, ...counts, 0]),
            entries: counts.reduce((sum, count) => sum + count),
          },
        ]);
      },
    };
  },
});
