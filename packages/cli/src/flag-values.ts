import { InvalidArgumentError } from 'commander';

const SECONDS_PER_UNIT: Readonly<Record<string, number>> = { '': 1, s: 1, m: 60, min: 60, h: 3600, d: 86_400 };

export function wholeNumber(text: string): number {
  const value = /^\d[\d.e+]*$/i.test(text) ? Number(text) : NaN;
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError('Give a whole number, such as 4 or 1e6.');
  return value;
}

export function seconds(text: string): number {
  const [, hours, minutes, rest] = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(text) ?? [];
  if (hours !== undefined) return 3600 * Number(hours) + 60 * Number(minutes) + Number(rest);
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(s|m|min|h|d|)$/.exec(text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError('Give a time such as 90s, 30min, 1.5h, 2d or 12:00:00.');
  return Number(amount) * SECONDS_PER_UNIT[unit];
}

/** The sign is needed, since 0.5 could be a share or a percentage. */
export function percentage(text: string): number {
  const [, amount] = /^(\d*\.?\d+) ?%$/.exec(text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError('Give a percentage with its sign, such as 2%.');
  return Number(amount) / 100;
}

export function job(text: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (index === undefined) throw new InvalidArgumentError('Give the job and the number of jobs, such as 3/10.');
  return { index: Number(index), count: Number(count) };
}
