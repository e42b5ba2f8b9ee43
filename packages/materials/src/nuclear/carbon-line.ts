// The 4.44 MeV line of C-12 from protons on O-16. It hangs on the spins and parities of single states, which a
// statistical decay does not know, so the engine takes its share of the reactions from measurements.
import { nuclearCrossSections } from './cross-sections.js';
import { PROTON } from './nuclide.js';
import { CHARGED_ENERGIES_MEV } from './target-tables.js';

/**
 * MeV and millibarn. Means, where they meet, of Dyer et al., Phys. Rev. C 23, 1865; Lang et al., Phys. Rev. C 35, 1214;
 * Lesko et al., Phys. Rev. C 37, 1808; Belhout et al., Phys. Rev. C 76, 034607; and Rahma et al., Nucl. Phys. A 1032,
 * 122622 (EXFOR C0481, C2576, C2577, O1631 and D1040).
 */
// prettier-ignore
const MEASURED: readonly (readonly [number, number])[] = [
  [13, 0], [14, 3], [15, 16], [16, 40], [17, 64], [18, 85], [19, 123], [20, 137], [22.5, 157], [25, 124], [30, 96],
  [33, 85], [41, 50], [52, 25], [66, 18], [80, 8.5], [95, 4.1], [110, 3.9], [125, 3.8], [150, 3.5], [175, 2.5],
  [200, 2.4],
];

function lineMillibarn(energyMeV: number): number {
  const above = MEASURED.findIndex(([atMeV]) => atMeV > energyMeV);
  if (above <= 0) return MEASURED[above === 0 ? 0 : MEASURED.length - 1][1];
  const [[lowMeV, low], [highMeV, high]] = [MEASURED[above - 1], MEASURED[above]];
  return low + ((high - low) * (energyMeV - lowMeV)) / (highMeV - lowMeV);
}

export function carbonLineShares(): Float32Array {
  const { inelastic } = nuclearCrossSections(PROTON, { atomicNumber: 8, massNumber: 16 });
  return Float32Array.from(CHARGED_ENERGIES_MEV, (energyMeV) =>
    lineMillibarn(energyMeV) === 0 ? 0 : lineMillibarn(energyMeV) / inelastic(energyMeV),
  );
}
