// The stoichiometric calibration of Schneider, Bortfeld and Schlegel, Phys. Med. Biol. 45 (2000) 459, divided into
// materials as GATE divides it.
import { InputError } from '@postern/kernel';
import { MOST_TABLE_ROWS } from '../voxels/table.js';
import type { DensityPoint, Tissue } from './calibration.js';

interface Band {
  readonly lower: number;
  readonly upper: number;
  readonly densityGramPerCm3: number;
  readonly tissue: Tissue;
}

export interface GeneratedTexts {
  readonly database: string;
  readonly hounsfieldTable: string;
}

/** These stay one material, with the density at their lower bound. */
const AIR_NAMES: readonly string[] = ['Air', 'G4_AIR'];
/** Keeps rounding from adding an empty band when the tolerance divides the range of density exactly. */
const ROUNDING_ALLOWANCE = 1e-9;

/** Linear between the points, constant beyond the ends. */
function densityAt(points: readonly DensityPoint[], hounsfield: number): number {
  const above = points.findIndex((point) => point.hounsfield >= hounsfield);
  if (above <= 0) return points[above === 0 ? 0 : points.length - 1].densityGramPerCm3;
  const [low, high] = [points[above - 1], points[above]];
  const share = (hounsfield - low.hounsfield) / (high.hounsfield - low.hounsfield);
  return low.densityGramPerCm3 + share * (high.densityGramPerCm3 - low.densityGramPerCm3);
}

/** The curve need not be monotonic, so its corners count too. */
function densitySpread(points: readonly DensityPoint[], lower: number, upper: number): number {
  const corners = points.filter((point) => point.hounsfield > lower && point.hounsfield < upper);
  const densities = [
    densityAt(points, lower),
    densityAt(points, upper),
    ...corners.map((point) => point.densityGramPerCm3),
  ];
  return densities.reduce((a, b) => Math.max(a, b)) - densities.reduce((a, b) => Math.min(a, b));
}

function divide(tissues: readonly Tissue[], points: readonly DensityPoint[], toleranceGramPerCm3: number): Band[] {
  const bands: Band[] = [];
  tissues.forEach((tissue, index) => {
    const start = tissue.hounsfield;
    const end = tissues[index + 1]?.hounsfield ?? start + 1;
    const isAir = AIR_NAMES.includes(tissue.name);
    // Not rounded: all bands but the last are one tolerance wide.
    const count = isAir ? 1 : Math.max(1, densitySpread(points, start, end) / toleranceGramPerCm3);
    if (!(toleranceGramPerCm3 > 0 && bands.length + count <= MOST_TABLE_ROWS)) {
      throw new InputError(
        `A density tolerance of ${toleranceGramPerCm3} g/cm3 makes over ${MOST_TABLE_ROWS} materials.`,
        {
          hint: 'Use a larger tolerance; 0.01 to 0.1 g/cm3 is usual.',
        },
      );
    }
    const width = (end - start) / count;
    for (let band = 0; band < count - ROUNDING_ALLOWANCE; band++) {
      const [lower, upper] = [start + band * width, Math.min(start + (band + 1) * width, end)];
      bands.push({ lower, upper, tissue, densityGramPerCm3: densityAt(points, isAir ? lower : (lower + upper) / 2) });
    }
  });
  return bands;
}

/** GATE writes six digits, and the bounds as written decide which material a voxel gets. */
function sixDigits(value: number): number {
  return Number(value.toPrecision(6));
}

function materialText(band: Band, name: string): string {
  const { parts } = band.tissue;
  return [
    `# Material corresponding to H=[ ${sixDigits(band.lower)};${sixDigits(band.upper)} ]`,
    `${name}: d=${sixDigits(band.densityGramPerCm3)} g/cm3; n=${parts.length};`,
    ...parts.map((part) => `+el: name=${part.element.text}; f=${sixDigits(part.massFraction)}`),
    '\n',
  ].join('\n');
}

/** The two files that GATE's generator writes, as text. */
export function generateMaterials(
  tissues: readonly Tissue[],
  points: readonly DensityPoint[],
  toleranceGramPerCm3: number,
): GeneratedTexts {
  const bands = divide(tissues, points, toleranceGramPerCm3);
  const names = bands.map((band, index) => `${band.tissue.name}_${index}`);
  return {
    database: `[Materials]\n${bands.map((band, index) => materialText(band, names[index])).join('')}`,
    hounsfieldTable: bands
      .map((band, index) => `${sixDigits(band.lower)} ${sixDigits(band.upper)} ${names[index]}\n`)
      .join(''),
  };
}
