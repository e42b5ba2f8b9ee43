// Reads the block that packages/materials/src/nuclear/tables.layout.ts describes.
import {
  LevelRecord,
  NuclearGrid,
  NuclearHeader,
  NuclearMaterial,
  NuclearProjectile,
  SchemeRecord,
} from '../../../packages/materials/src/nuclear/tables.layout';
import { greater, lesser } from '../numbers';
import { floatAt, follow, interpolate, powerOfTwo } from '../photon/tables';
import { chartIndex } from './masses';

export class NuclearTables {
  static address: usize = 0;
  static schemes: usize = 0;
  static shapes: usize = 0;
  static inMedium: usize = 0;
  static carbonLine: usize = 0;
}

export function installNuclearTables(address: usize): void {
  NuclearTables.address = address;
  NuclearTables.schemes = follow(address, address + NuclearHeader.SchemesAt);
  NuclearTables.shapes = follow(address, address + NuclearHeader.ShapesAt);
  NuclearTables.inMedium = follow(address, address + NuclearHeader.InMediumAt);
  NuclearTables.carbonLine = follow(address, address + NuclearHeader.CarbonLineAt);
}

/** Follows the offset in a field. */
// @inline
export function partAt(field: usize): usize {
  return follow(NuclearTables.address, field);
}

// @inline
export function nuclearMaterialAt(material: i32): usize {
  return NuclearTables.address + NuclearHeader.Materials + <usize>material * NuclearMaterial.Bytes;
}

// @inline
export function shapeOf(a: i32): usize {
  return partAt(NuclearTables.shapes + ((<usize>a) << 2));
}

// @inline
export function schemeOf(z: i32, a: i32): usize {
  return partAt(NuclearTables.schemes + (chartIndex(z, a) << 2));
}

// @inline
export function levelAt(scheme: usize, index: i32): usize {
  return scheme + SchemeRecord.Levels + <usize>index * LevelRecord.Bytes;
}

// @inline
export function levelCount(scheme: usize): i32 {
  return load<i32>(scheme + SchemeRecord.LevelCount);
}

// @inline
export function levelMeV(scheme: usize, index: i32): f64 {
  return floatAt(levelAt(scheme, index) + LevelRecord.EnergyMeV);
}

/** A row's value. Past its ends, that of the nearer end. */
// @inline
export function rowValue(table: usize, row: i32, perNucleonMeV: f64): f64 {
  const lowestOctave = select<i32>(
    NuclearGrid.NeutronLowestOctave,
    NuclearGrid.ChargedLowestOctave,
    row == NuclearGrid.ChargedRows,
  );
  const withinMeV = lesser(greater(perNucleonMeV, powerOfTwo(lowestOctave)), powerOfTwo(NuclearGrid.HighestOctave) - 1);
  return interpolate(table + <usize>(row * NuclearGrid.ChargedNodes * 4), withinMeV, lowestOctave, NuclearGrid.Bits);
}

// @inline
export function hasRow(z: i32, a: i32): bool {
  return z <= NuclearProjectile.HighestAtomicNumber && a <= NuclearGrid.ChargedRows;
}

// @inline
export function rowOf(z: i32, a: i32): i32 {
  return z == 0 ? NuclearGrid.ChargedRows : z == 1 && a == 3 ? 4 : a - 1;
}

/** Interactions of any kind per mm, for a projectile of this total kinetic energy. */
// @inline
export function nuclearPerMm(material: i32, z: i32, a: i32, energyMeV: f64): f64 {
  if (!hasRow(z, a)) return 0;
  const record = nuclearMaterialAt(material);
  const table = partAt(record + NuclearMaterial.TableAt);
  return load<f64>(record + NuclearMaterial.Scale) * rowValue(table, rowOf(z, a), energyMeV / <f64>a);
}
