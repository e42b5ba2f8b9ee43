import { InputError, type CosineDirection, type Frame, type IsotropicDirection } from '@postern/kernel';
import type { SourceAxes, SourceDirection } from '@postern/kernel';
import { add, apply, multiply, normalise } from '@postern/kernel/internal';
import { rotationOf } from './axes.js';
import type { PlacedShape } from './position.js';
import { AngularLaw, SourceField } from './source.layout.js';

/** People round pi, as in "3.142 rad". */
const ROUNDING_RAD = 0.01;
const UNIT_HINT = 'An angle without a unit is in radians.';

function degrees(angleRad: number): string {
  return `${Number(((angleRad * 180) / Math.PI).toPrecision(6))} degrees`;
}

function writeRange(record: Float64Array, range: IsotropicDirection | CosineDirection, pointer: string): void {
  const isotropic = range.type === 'iso';
  const widestRad = isotropic ? Math.PI : Math.PI / 2;
  const { minThetaRad = 0, maxThetaRad = widestRad, minPhiRad = 0, maxPhiRad = 2 * Math.PI } = range;
  for (const [field, thetaRad] of Object.entries({ minThetaRad, maxThetaRad })) {
    if (thetaRad >= 0 && thetaRad <= widestRad + ROUNDING_RAD) continue;
    throw new InputError(
      `Theta of a "${range.type}" source lies between 0 and ${degrees(widestRad)}, not at ${degrees(thetaRad)}.`,
      { hint: `${UNIT_HINT} To aim the source elsewhere, turn its angular axes.`, pointer: `${pointer}/${field}` },
    );
  }
  const phiSpanRad = maxPhiRad - minPhiRad;
  if (Math.abs(phiSpanRad) > 2 * Math.PI + ROUNDING_RAD) {
    throw new InputError(`The source's range of phi, ${degrees(phiSpanRad)}, is more than a full turn.`, {
      hint: `${UNIT_HINT} Unless it is set, the range ends at 360 degrees.`,
      pointer: `${pointer}/maxPhiRad`,
    });
  }
  const polar = (thetaRad: number): number => (isotropic ? Math.cos(thetaRad) : Math.sin(thetaRad) ** 2);
  record[SourceField.AngularLaw] = isotropic ? AngularLaw.Isotropic : AngularLaw.Cosine;
  record[SourceField.PolarStart] = polar(minThetaRad);
  record[SourceField.PolarSpan] = polar(maxThetaRad) - polar(minThetaRad);
  record[SourceField.PhiStartRad] = minPhiRad;
  record[SourceField.PhiSpanRad] = phiSpanRad;
}

/** Fills the direction fields of a source's record. */
export function writeDirection(
  record: Float64Array,
  direction: SourceDirection,
  frame: Frame,
  shape: PlacedShape,
  pointer: string,
): void {
  const writeAxes = (axes: SourceAxes | undefined): void =>
    record.set(multiply(frame.rotation, rotationOf(axes, `${pointer}/axes`)).flat(), SourceField.DirectionMatrix);

  switch (direction.type) {
    case 'fixed':
      if (Math.hypot(...direction.vector) === 0) {
        throw new InputError("The source's direction is the zero vector.", {
          hint: 'Give a vector such as 0 0 1.',
          pointer: `${pointer}/vector`,
        });
      }
      record[SourceField.AngularLaw] = AngularLaw.Fixed;
      record.set(normalise(apply(frame.rotation, direction.vector)), SourceField.Aim);
      return;
    case 'focused': {
      const focusMm = add(apply(frame.rotation, direction.pointMm), frame.translationMm);
      const { radiusMm = 0 } = direction;
      if (radiusMm === 0 && shape.isPoint && focusMm.every((valueMm, axis) => valueMm === shape.centreMm[axis])) {
        throw new InputError('A point source is focused on itself, so it has no direction.', {
          hint: 'Move the focus or the source.',
          pointer: `${pointer}/pointMm`,
        });
      }
      record[SourceField.AngularLaw] = AngularLaw.Focused;
      record.set(focusMm, SourceField.Aim);
      const rotation = multiply(frame.rotation, rotationOf(direction.axes, `${pointer}/axes`));
      record[SourceField.FocusIsDisc] = Number(radiusMm > 0);
      record.set(apply(rotation, [radiusMm, 0, 0]), SourceField.FocusXMm);
      record.set(apply(rotation, [0, radiusMm, 0]), SourceField.FocusYMm);
      return;
    }
    case 'beam1d':
      record[SourceField.AngularLaw] = AngularLaw.Beam1d;
      record[SourceField.SigmaXRad] = direction.sigmaRad;
      return writeAxes(direction.axes);
    case 'beam2d':
      record[SourceField.AngularLaw] = AngularLaw.Beam2d;
      [record[SourceField.SigmaXRad], record[SourceField.SigmaYRad]] = direction.sigmaRad;
      return writeAxes(direction.axes);
    case 'iso':
    case 'cos':
      writeRange(record, direction, pointer);
      if (direction.axes !== undefined || shape.surfaceRotation === undefined) return writeAxes(direction.axes);
      record[SourceField.FollowsSurface] = 1;
      record.set(shape.surfaceRotation.flat(), SourceField.DirectionMatrix);
  }
}
