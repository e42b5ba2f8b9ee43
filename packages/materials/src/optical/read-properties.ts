import { readXmlFile, type XmlNode } from '@postern/formats';
import { atLocation, parseNumber } from '@postern/formats/internal';
import { InputError, suggestName } from '@postern/kernel';
import type { ConstantName, CurveName, OpticalCurve, OpticalProperties } from './properties.js';

interface Kind {
  /** Sizes in mm, MeV and ns, which also hold without a unit. */
  readonly units: Readonly<Record<string, number>>;
  readonly accepts: (value: number) => boolean;
  readonly demand: string;
}

const LENGTH_UNITS = { nm: 1e-6, um: 1e-3, mum: 1e-3, mm: 1, cm: 10, m: 1e3, km: 1e6 };
const POSITIVE: Kind = { units: {}, accepts: (value) => value > 0, demand: 'above 0' };
const ENERGY: Kind = { ...POSITIVE, units: { meV: 1e-9, eV: 1e-6, keV: 1e-3, MeV: 1 } };
const ABSORPTION_LENGTH: Kind = { units: LENGTH_UNITS, accepts: (value) => value >= 0, demand: 'at least 0' };
const SCATTERING_LENGTH: Kind = { ...POSITIVE, units: LENGTH_UNITS };
const MEAN_COSINE: Kind = { units: {}, accepts: (value) => Math.abs(value) <= 1, demand: 'from -1 to 1' };

const CURVES: Readonly<Record<CurveName, Kind>> = {
  RINDEX: POSITIVE,
  GROUPVEL: { ...POSITIVE, units: { 'mm/ns': 1, 'cm/ns': 10, 'm/s': 1e-6, 'km/s': 1e-3 } },
  ABSLENGTH: ABSORPTION_LENGTH,
  NANOABSLENGTH: ABSORPTION_LENGTH,
  MIEHG: SCATTERING_LENGTH,
  RAYLEIGH: SCATTERING_LENGTH,
};

const CONSTANTS: Readonly<Record<ConstantName, Kind>> = {
  MIEHG_FORWARD: MEAN_COSINE,
  MIEHG_BACKWARD: MEAN_COSINE,
  MIEHG_FORWARD_RATIO: { units: {}, accepts: (value) => value >= 0 && value <= 1, demand: 'from 0 to 1' },
  ISOTHERMAL_COMPRESSIBILITY: { ...POSITIVE, units: { 'mm3/MeV': 1, 'm3/MeV': 1e9 } },
  RS_SCALE_FACTOR: POSITIVE,
};

/** Geant4 reads these only for scintillation, wavelength shifting and surfaces, all of which are refused elsewhere. */
const WITHOUT_EFFECT =
  /TILLATION|^(WLS|FAST|SLOW|SPECULAR|COATED)|^(RESOLUTIONSCALE|YIELDRATIO|REFLECTIVITY|EFFICIENCY|TRANSMITTANCE|BACKSCATTERCONSTANT|SURFACEROUGHNESS|(REAL|IMAGINARY)RINDEX)$/;

function fault(node: XmlNode, cause: string, hint: string): InputError {
  return new InputError(cause, { location: node.location, hint });
}

/** A misspelt tag or attribute would silently drop a property or its unit. */
function expectForm(node: XmlNode, tags: readonly string[], attributes: readonly string[]): void {
  const stranger = node.children.find(({ name }) => !tags.includes(name));
  if (stranger !== undefined) {
    const hint = tags.length === 0 ? `End the <${node.name}> with "/>".` : suggestName(stranger.name, tags);
    throw fault(stranger, `<${stranger.name}> does not belong in <${node.name}>.`, hint);
  }
  const unknown = Object.keys(node.attributes).find((name) => !attributes.includes(name));
  if (unknown !== undefined) {
    throw fault(node, `<${node.name}> has no attribute "${unknown}".`, suggestName(unknown, attributes));
  }
}

function unitOf(node: XmlNode, attribute: string, { units }: Kind): number {
  const unit = node.attributes[attribute]?.trim() ?? '';
  if (unit === '' || Object.hasOwn(units, unit)) return units[unit] ?? 1;
  const choices = Object.keys(units);
  const hint = choices.length === 0 ? 'It is a pure number: remove the unit.' : `Choose from: ${choices.join(', ')}.`;
  throw fault(node, `${node.attributes.name} cannot have the ${attribute} "${unit}".`, hint);
}

function numberOf(node: XmlNode, attribute: string, owner: string, kind: Kind, unit: number): number {
  const what = `the ${attribute} of ${owner}`;
  const written = atLocation(node.location, () => parseNumber(node.attributes[attribute]?.trim() ?? '', what));
  if (kind.accepts(written * unit) && Number.isFinite(written * unit)) return written * unit;
  throw fault(node, `${written} is out of range for ${what}.`, `It must be ${kind.demand}.`);
}

function readCurve(node: XmlNode, name: CurveName): OpticalCurve {
  expectForm(node, ['ve'], ['name', 'unit', 'energyunit']);
  if (node.children.length === 0) throw fault(node, `${name} has no points.`, 'Add <ve energy="..." value="..."/>.');
  const [energyUnit, unit] = [unitOf(node, 'energyunit', ENERGY), unitOf(node, 'unit', CURVES[name])];
  const points = node.children.map((point): [number, number] => {
    expectForm(point, [], ['energy', 'value']);
    return [numberOf(point, 'energy', name, ENERGY, energyUnit), numberOf(point, 'value', name, CURVES[name], unit)];
  });
  return { points: points.sort(([a], [b]) => a - b), location: node.location };
}

function readConstant(node: XmlNode, name: ConstantName): number {
  expectForm(node, [], ['name', 'value', 'unit']);
  return numberOf(node, 'value', name, CONSTANTS[name], unitOf(node, 'unit', CONSTANTS[name]));
}

function isIn<Name extends string>(table: Readonly<Record<Name, Kind>>, name: string): name is Name {
  return Object.hasOwn(table, name);
}

function readMaterial(material: XmlNode): OpticalProperties {
  expectForm(material, ['propertiestable'], Object.keys(material.attributes));
  const properties: OpticalProperties = { curves: {}, constants: {}, location: material.location };
  const { curves, constants } = properties;
  for (const table of material.children) {
    expectForm(table, ['property', 'propertyvector'], Object.keys(table.attributes));
    for (const node of table.children) {
      const { name = '' } = node.attributes;
      if (WITHOUT_EFFECT.test(name)) continue;
      if (Object.hasOwn(curves, name) || Object.hasOwn(constants, name)) {
        throw fault(node, `${material.attributes.name} has ${name} twice.`, 'Remove one.');
      }
      if (isIn(CURVES, name) && node.name === 'propertyvector') curves[name] = readCurve(node, name);
      else if (isIn(CONSTANTS, name) && node.name === 'property') constants[name] = readConstant(node, name);
      else if (isIn(CURVES, name) || isIn(CONSTANTS, name)) {
        const form = isIn(CURVES, name) ? '<propertyvector>, with a <ve> for each energy' : '<property> with a value';
        throw fault(node, `${name} cannot be a <${node.name}>.`, `Make it a ${form}.`);
      } else {
        const hint = suggestName(name, Object.keys({ ...CURVES, ...CONSTANTS }));
        throw fault(node, `Unknown optical property "${name}".`, hint);
      }
    }
  }
  return properties;
}

/** Reads GATE's Materials.xml. As in GATE, only the entries of the materials in use are looked at. */
export function readOpticalProperties(path: string, names: readonly string[]): Map<string, OpticalProperties> {
  const found = new Map<string, OpticalProperties>();
  for (const node of readXmlFile(path).children) {
    const { name } = node.attributes;
    if (node.name !== 'material' || !names.includes(name)) continue;
    const earlier = found.get(name);
    if (earlier !== undefined) {
      throw fault(node, `${name} has an entry in line ${earlier.location.line} already.`, 'Remove one, or join them.');
    }
    found.set(name, readMaterial(node));
  }
  return found;
}
