import { readXmlFile, type XmlNode } from '@postern/formats';
import { InputError, suggestName } from '@postern/sdk';
import { matrixOf, PARAMETERS, type Projection } from './projection.js';

const ROOT = 'RTKThreeDCircularGeometry';
const VERSIONS = ['2', '3'];
/** As in GATE, the source's own commands set the field. */
const COLLIMATION = ['CollimationUInf', 'CollimationUSup', 'CollimationVInf', 'CollimationVSup'];
const ELEMENTS = [...PARAMETERS, ...COLLIMATION, 'Angle', 'Matrix', 'RadiusCylindricalDetector'];
/** RTK's own. */
const MATRIX_TOLERANCE = 1e-3;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

type Values = Partial<Record<keyof Projection, number>>;

function numbersIn({ name, text, location }: XmlNode, count: number): number[] {
  const words = text.split(/\s+/);
  if (words.length === count && words.every((word) => DECIMAL.test(word) && Number.isFinite(Number(word)))) {
    return words.map(Number);
  }
  const comma = /\d,\d/.test(text) ? ': it has a decimal comma' : '';
  throw new InputError(`<${name}> does not hold ${count === 1 ? 'a number' : `${count} numbers`}${comma}.`, {
    location,
    hint: 'Give lengths in mm and angles in degrees, with a decimal point and no unit.',
  });
}

/** Returns the numbers of a matrix. As in RTK, case does not matter. */
function readElement(node: XmlNode, values: Values): number[] | undefined {
  const { location } = node;
  const name = ELEMENTS.find((known) => known.toLowerCase() === node.name.toLowerCase());
  if (name === undefined) {
    throw new InputError(`An RTK geometry has no <${node.name}>.`, {
      location,
      hint: suggestName(node.name, ELEMENTS),
    });
  }
  if (name === 'Matrix') return numbersIn(node, 12);
  if (COLLIMATION.includes(name)) return undefined;
  const [value] = numbersIn(node, 1);
  if (name !== 'RadiusCylindricalDetector')
    values[name === 'Angle' ? 'GantryAngle' : (name as keyof Projection)] = value;
  else if (value !== 0) {
    throw new InputError('The detector is a cylinder, but forced detection needs a flat one.', {
      location,
      hint: 'Set the radius to 0, and resample the projections afterwards.',
    });
  }
  return undefined;
}

function readProjection({ children, location }: XmlNode, values: Values): Projection {
  const matrices = children.flatMap((child) => [readElement(child, values) ?? []]);
  const projection = Object.fromEntries(PARAMETERS.map((name) => [name, values[name] ?? 0])) as Projection;
  const expected = matrixOf(projection).flat();
  if (matrices.some((matrix) => matrix.some((value, at) => !(Math.abs(value - expected[at]) <= MATRIX_TOLERANCE)))) {
    throw new InputError("The projection's matrix does not follow from its parameters.", {
      location,
      hint: 'Have RTK write the file anew, or remove the matrix.',
    });
  }
  return projection;
}

/** A value holds until another replaces it, so those before the first projection are common to all. */
export function readRtkGeometry(path: string): Projection[] {
  const { name, attributes, children, location } = readXmlFile(path);
  if (name !== ROOT || !VERSIONS.includes(attributes.version)) {
    throw new InputError(`The file is no <${ROOT}> of version ${VERSIONS.join(' or ')}.`, {
      location,
      hint: 'Write it with an RTK program, such as rtksimulatedgeometry.',
    });
  }
  const values: Values = {};
  const projections: Projection[] = [];
  for (const child of children) {
    if (child.name.toLowerCase() === 'projection') projections.push(readProjection(child, values));
    else readElement(child, values);
  }
  return projections;
}

/** With 15 digits, as RTK writes, and without the crumbs of rounding. */
const textOf = (value: number): string => String(Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(15)));

export function rtkGeometryText(projections: readonly Projection[]): string {
  const element = (projection: Projection, name: keyof Projection): string =>
    `<${name}>${textOf(projection[name])}</${name}>`;
  const [first] = projections;
  const varying = PARAMETERS.filter((name) => projections.some((one) => element(one, name) !== element(first, name)));
  const common = PARAMETERS.filter((name) => !varying.includes(name) && textOf(first[name]) !== '0');
  return [
    '<?xml version="1.0"?>',
    '<!DOCTYPE RTKGEOMETRY>',
    `<${ROOT} version="3">`,
    ...common.map((name) => `  ${element(first, name)}`),
    ...projections.flatMap((projection) => [
      '  <Projection>',
      ...varying.map((name) => `    ${element(projection, name)}`),
      '    <Matrix>',
      ...matrixOf(projection).map((row) => `      ${row.map((value) => textOf(value).padStart(22)).join(' ')}`),
      '    </Matrix>',
      '  </Projection>',
    ]),
    `</${ROOT}>`,
    '',
  ].join('\n');
}
