// GATE's units of speed and frequency, which only moves have.
import { InputError, type Vector3 } from '@postern/kernel';
import { scale } from '@postern/kernel/internal';
import type { Arguments } from '../syntax/arguments.js';

type Units = ReadonlyMap<string, number>;

const SECONDS: Readonly<Record<string, number>> = { s: 1, min: 60, h: 3600 };
const [DEGREE_RAD, TURN_RAD] = [Math.PI / 180, 2 * Math.PI];

function perTime(sizes: Readonly<Record<string, number>>): Units {
  return new Map(
    Object.entries(sizes).flatMap(([name, size]) =>
      Object.entries(SECONDS).map(([time, seconds]): [string, number] => [`${name}/${time}`, size / seconds]),
    ),
  );
}

const MM_PER_S = perTime({ mm: 1, cm: 10, m: 1000 });
const RAD_PER_S = perTime({
  deg: DEGREE_RAD,
  rad: 1,
  rot: TURN_RAD,
  degree: DEGREE_RAD,
  radian: 1,
  rotation: TURN_RAD,
});
const HERTZ: Units = new Map(Object.entries({ Hz: 1, kHz: 1e3, MHz: 1e6, hertz: 1, kilohertz: 1e3, megahertz: 1e6 }));

function unitSize(args: Arguments, units: Units, quantity: string): number {
  const hint = `The units of ${quantity} are ${[...units.keys()].slice(0, 9).join(', ')}.`;
  if (args.remaining === 0) throw new InputError(`${args.command} lacks a unit.`, { hint });
  const unit = args.word('a unit');
  const size = units.get(unit);
  if (size === undefined) throw new InputError(`"${unit}" is not a unit of ${quantity}.`, { hint });
  return size;
}

export function velocityMmPerS(args: Arguments): Vector3 {
  return scale(args.vector(), unitSize(args, MM_PER_S, 'speed'));
}

export function speedRadPerS(args: Arguments): number {
  return args.number() * unitSize(args, RAD_PER_S, 'angular speed');
}

export function frequencyHz(args: Arguments): number {
  return args.number() * unitSize(args, HERTZ, 'frequency');
}
