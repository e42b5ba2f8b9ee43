import { openRootFile, type RootHistogram } from '@postern/formats';
import { statOf } from '@postern/formats/internal';
import { InputError } from '@postern/kernel';

const topOf = ({ name }: { readonly name: string }): string => name.split('/')[0];

/** What an update of a ROOT file leaves as it is. A file that holds anything but histograms is an input error. */
export function histogramsKeptIn(path: string, written: readonly { readonly name: string }[]): RootHistogram[] {
  if (!statOf(path)?.isFile()) return [];
  const replaced = new Set(written.map(topOf));
  const file = openRootFile(path);
  try {
    const kept = file.list().filter((each) => !replaced.has(topOf(each)) && !each.className.startsWith('TDirectory'));
    return kept.map(({ name, className }) => {
      if (/^TH[123][FD]$/.test(className)) return file.histogram(name);
      throw new InputError(`${path} cannot be updated without losing its ${className} "${name}".`, {
        hint: 'Save under another name.',
      });
    });
  } finally {
    file.close();
  }
}
