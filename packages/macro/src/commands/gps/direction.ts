import type { SourceAxes, SourceDirection, Vector3 } from '@postern/kernel';
import { unsupported } from '../../command-table.js';
import { NON_NEGATIVE, type Measure } from '../../syntax/arguments.js';
import { Axes } from './axes.js';
import type { GpsScope } from './scope.js';

const ANGLE: Measure = { quantity: 'angle', defaultUnit: 'rad' };
const POINT: Measure = { quantity: 'length', defaultUnit: 'cm' };
const SPREAD: Measure = { ...ANGLE, ...NON_NEGATIVE };

const RANGE_COMMANDS = {
  minThetaRad: [['ang/mintheta', 'mintheta'], ANGLE, '/minThetaRad'],
  maxThetaRad: [['ang/maxtheta', 'maxtheta'], ANGLE, '/maxThetaRad'],
  minPhiRad: [['ang/minphi', 'minphi'], ANGLE, '/minPhiRad'],
  maxPhiRad: [['ang/maxphi', 'maxphi'], ANGLE, '/maxPhiRad'],
} as const;

const SPREAD_COMMANDS = {
  radialRad: [['ang/sigma_r', 'sigmaangr'], SPREAD, '/sigmaRad'],
  xRad: [['ang/sigma_x', 'sigmaangx'], SPREAD, '/sigmaRad/0'],
  yRad: [['ang/sigma_y', 'sigmaangy'], SPREAD, '/sigmaRad/1'],
} as const;

const TYPES = ['planar', 'iso', 'cos', 'beam1d', 'beam2d', 'focused', 'userFocused'] as const;

/** Axes this near to perpendicular distort no angle in Geant4 by more than a milliradian. */
const NEARLY_UNIT_LENGTH = 0.999;

/** The function returned takes the axes that the position implies, if it is a plane. */
export function addDirectionCommands(scope: GpsScope): (planeAxes?: SourceAxes) => SourceDirection {
  let type: (typeof TYPES)[number] = 'planar';
  let vector: Vector3 = [0, 0, -1];
  let focusMm: Vector3 = [0, 0, 0];
  let discCentreMm: Vector3 = [0, 0, 0];
  let discRadiusMm = 0;
  let usesOwnAxes = false;
  let lostType: string | undefined;
  const range = scope.addNumbers(RANGE_COMMANDS);
  const spread = scope.addNumbers(SPREAD_COMMANDS);
  const frame = new Axes(scope, 'ang', () => (usesOwnAxes = true));

  scope.add(['ang/type', 'angtype'], ['', '/type'], (args) => {
    const choice = args.choice([...TYPES, 'user']);
    if (choice === 'user') throw unsupported(`the angular distribution "${choice}"`);
    [type, lostType] = [choice, undefined];
    if (type === 'cos') range.maxThetaRad = Math.PI / 2;
  });
  scope.add(['direction'], ['', '/type', '/vector'], (args) => {
    if (type !== 'planar') lostType = type;
    [type, vector] = ['planar', scope.readDirection(args)];
  });
  scope.add(['ang/focuspoint'], ['/pointMm'], (args) => (focusMm = args.vector(POINT)));
  scope.add(['ang/centre'], ['/pointMm'], (args) => (discCentreMm = args.vector(POINT)));
  scope.add(['ang/radius'], ['/radiusMm'], (args) => (discRadiusMm = args.number({ ...POINT, ...NON_NEGATIVE })));
  scope.add(['ang/user_coor', 'useuserangaxis'], ['/axes'], (args) => (usesOwnAxes = args.flag(false)));
  // Only the distribution "user" reads these.
  scope.directory.ignore(['ang/surfnorm', 'surfnorm']);

  const ownAxes = (): SourceAxes | undefined => {
    if (!usesOwnAxes) return undefined;
    const axes = frame.finish();
    if (frame.unnormalisedLength < NEARLY_UNIT_LENGTH) {
      scope.warn('/axes', 'has angular axes that are not perpendicular. Postern makes them so; GATE distorts angles.');
    }
    return axes;
  };

  return (planeAxes) => {
    switch (type) {
      case 'planar':
        if (lostType !== undefined) {
          scope.warn('/vector', `has one fixed direction: as in GATE, gps/direction cancels the type "${lostType}".`);
        }
        return { type: 'fixed', vector };
      case 'focused':
        return { type, pointMm: focusMm };
      case 'userFocused':
        return {
          type: 'focused',
          pointMm: discCentreMm,
          radiusMm: discRadiusMm,
          axes: frame.isSet ? frame.finish() : undefined,
        };
      case 'beam1d':
        return { type, sigmaRad: spread.radialRad ?? 0, axes: ownAxes() };
      case 'beam2d':
        return { type, sigmaRad: [spread.xRad ?? 0, spread.yRad ?? 0], axes: ownAxes() };
      case 'iso':
      case 'cos':
        return { type, ...range, axes: ownAxes() ?? planeAxes };
    }
  };
}
