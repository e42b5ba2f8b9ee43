import { element, ELEMENTS_BY_NAME, ELEMENTS_BY_SYMBOL } from './elements.js';

/** Of the element with this symbol or English name, in the spellings of GATE's databases too. */
export function atomicNumberOf(name: string): number | undefined {
  return (ELEMENTS_BY_NAME.get(name) ?? ELEMENTS_BY_SYMBOL.get(name))?.atomicNumber;
}

export function elementName(atomicNumber: number): string {
  return element(atomicNumber).name;
}
