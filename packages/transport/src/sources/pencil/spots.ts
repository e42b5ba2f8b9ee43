import type { Frame } from '@postern/kernel';
import { aliasTable } from '@postern/materials/internal';
import type { LaidOutSource } from '../laid-out-source.js';
import { BeamField, SourceField, SpotField } from '../source.layout.js';
import { gaussSegment, segmentFields, spanOf } from '../spectrum.js';
import type { EllipseFactor } from './ellipse.js';

/** As `SpotField` describes. */
export interface Spot {
  /** The relative chance of being drawn. */
  readonly frequency: number;
  readonly weight: number;
  readonly offsetMm: readonly [number, number];
  readonly slope: readonly [number, number];
}

/** Spots of one energy and shape, which fly along the z of `frame` unless they are tilted. */
export interface Beam {
  readonly meanMeV: number;
  readonly sigmaMeV: number;
  readonly ellipses: readonly [EllipseFactor, EllipseFactor];
  readonly frame: Frame;
  readonly spots: readonly Spot[];
}

export function layOutBeams(beams: readonly Beam[]): LaidOutSource {
  const frequencies = beams.flatMap(({ spots }) => spots.map(({ frequency }) => frequency));
  const firstBeamAt = frequencies.length * SpotField.Length;
  const body = new Float64Array(firstBeamAt + beams.length * BeamField.Length);
  const { keep, other } = aliasTable(frequencies);
  keep.forEach((chance, spot) => {
    body[spot * SpotField.Length + SpotField.KeepChance] = chance;
    body[spot * SpotField.Length + SpotField.Alias] = other[spot];
  });

  let spotAt = 0;
  const segments = beams.map(({ meanMeV, sigmaMeV, ellipses, frame, spots }, index) => {
    const beamAt = firstBeamAt + index * BeamField.Length;
    const segment = gaussSegment({ type: 'gauss', meanMeV, sigmaMeV });
    body.set(segmentFields([segment]), beamAt);
    body.set(ellipses[0], beamAt + BeamField.EllipseX);
    body.set(ellipses[1], beamAt + BeamField.EllipseY);
    body.set(frame.translationMm, beamAt + BeamField.CentreMm);
    body.set(frame.rotation.flat(), beamAt + BeamField.Matrix);
    for (const { weight, offsetMm, slope } of spots) {
      body[spotAt + SpotField.BeamAt] = beamAt;
      body[spotAt + SpotField.Weight] = weight;
      body.set(offsetMm, spotAt + SpotField.OffsetXMm);
      body.set(slope, spotAt + SpotField.SlopeX);
      spotAt += SpotField.Length;
    }
    return segment;
  });

  const record = new Float64Array(SourceField.Length);
  record[SourceField.SpotCount] = frequencies.length;
  return { record, body, reach: spanOf(segments) };
}
