// A material's optical properties at the track's energy, which no optical process changes. They are worked out when the
// energy differs from the last, so a laser pays for them once.
import { SPEED_OF_LIGHT_MM_PER_NS } from '../../../packages/materials/src/constants';
import { OpticalField, OpticalHeader } from '../../../packages/materials/src/optical/tables.layout';
import { greater } from '../numbers';
import { field, integerField } from '../source/table';
import { Track } from '../track';

/** Stands in for an absorption length of 0. */
const SHORTEST_PATH_MM: f64 = 1e-12;

let tables: usize = 0;
/** Of the curve that was last read, at that energy. */
let slopePerMeV: f64 = 0;

export function installOpticalTables(address: usize): void {
  tables = address;
}

// @inline
export function hasBoundaries(): bool {
  return field(tables, OpticalHeader.HasBoundaries) != 0;
}

/** Linear between the points and level beyond them, as in Geant4. */
function readCurve(optics: usize, curve: i32, absent: f64): f64 {
  slopePerMeV = 0;
  const count = integerField(optics, curve);
  if (count == 0) return absent;
  const points = tables + 8 * <usize>integerField(optics, curve + 1);
  let low = 0;
  let high = count - 1;
  if (Track.energyMeV >= field(points, 2 * high)) return field(points, 2 * high + 1);
  if (Track.energyMeV <= field(points, 0)) return field(points, 1);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (Track.energyMeV < field(points, 2 * middle)) high = middle;
    else low = middle;
  }
  const rise = field(points, 2 * high + 1) - field(points, 2 * low + 1);
  const widthMeV = field(points, 2 * high) - field(points, 2 * low);
  slopePerMeV = rise / widthMeV;
  return field(points, 2 * low + 1) + rise * ((Track.energyMeV - field(points, 2 * low)) / widthMeV);
}

function ratePerMm(optics: usize, curve: i32): f64 {
  return 1 / greater(readCurve(optics, curve, Infinity), SHORTEST_PATH_MM);
}

// @inline
function keep(optics: usize, index: i32, value: f64): void {
  store<f64>(optics + 8 * <usize>index, value);
}

function evaluate(optics: usize): void {
  const index = readCurve(optics, OpticalField.IndexCurve, 1);
  // Light travels at the group velocity. As in Geant4, only normal dispersion counts.
  const groupIndex = index + Track.energyMeV * greater(0, slopePerMeV);
  const mie = ratePerMm(optics, OpticalField.MieCurveMm);
  const scattering = mie + ratePerMm(optics, OpticalField.RayleighCurveMm);
  const ofTissue = scattering + ratePerMm(optics, OpticalField.AbsorptionCurveMm);
  const total = ofTissue + ratePerMm(optics, OpticalField.NanoCurveMm);
  const mmPerNs = readCurve(optics, OpticalField.SpeedCurveMmPerNs, SPEED_OF_LIGHT_MM_PER_NS / groupIndex);
  keep(optics, OpticalField.EnergyMeV, Track.energyMeV);
  keep(optics, OpticalField.Index, index);
  keep(optics, OpticalField.NsPerMm, 1 / mmPerNs);
  keep(optics, OpticalField.FreePathMm, 1 / total);
  keep(optics, OpticalField.UpToMie, mie / total);
  keep(optics, OpticalField.UpToRayleigh, scattering / total);
  keep(optics, OpticalField.UpToAbsorption, ofTissue / total);
}

/** The address of the material's record, whose `OpticalField`s then hold for the track. */
// @inline
export function opticsOf(material: i32): usize {
  const optics = tables + 8 * <usize>(<i32>OpticalHeader.Length + material * <i32>OpticalField.Length);
  if (field(optics, OpticalField.EnergyMeV) != Track.energyMeV) evaluate(optics);
  return optics;
}
