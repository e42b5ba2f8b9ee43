import type { Option, OptionKind } from './option.js';
import { optionUnit } from './option-values.js';

const KINDS: Readonly<Record<OptionKind, string>> = {
  flag: 'true or false',
  integer: 'an integer',
  number: 'a number',
  integers2: '2 integers',
  integers3: '3 integers',
  numbers3: '3 numbers',
  text: 'text',
  choice: 'a word',
  texts: 'a list of words',
  integers: 'a list of integers',
  numbers: 'a list of numbers',
  lines: 'a list of lines',
};

/** What the option takes, for help and reference pages. */
export function optionValueText(option: Option): string {
  const unit = optionUnit(option);
  return (option.choices?.join(', ') ?? KINDS[option.kind]) + (unit === undefined ? '' : ` in ${unit}`);
}

/** Empty if it has none. */
export function optionDefaultText(option: Option): string {
  return [option.default ?? []].flat().join(' ');
}
