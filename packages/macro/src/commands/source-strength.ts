import type { Source, SourceStrength } from '@postern/kernel';
import type { Reading } from '../reading.js';
import { NON_NEGATIVE, POSITIVE, type Measure } from '../syntax/arguments.js';

const TIME: Measure = { quantity: 'time', ...POSITIVE };

/** Adds the commands that say how often a source emits. The function returned puts them into the finished source. */
export function addStrengthCommands(reading: Reading, name: string, pointer: string): (source: Source) => Source {
  const directory = reading.commands.directory(`/gate/source/${name}/`, 'start');
  const strength: SourceStrength = {};
  let [isUnstable, usesOwnHalfLife] = [false, false];
  const set = (field: keyof SourceStrength, value: number): void => {
    strength[field] = value;
    if (field === 'halfLifeNs') usesOwnHalfLife = false;
    reading.mark(`${pointer}/${field}`);
  };
  directory.add('setIntensity', (args) => set('intensity', args.number(POSITIVE)));
  directory.add('setActivity', (args) => set('activityBq', args.number({ quantity: 'activity', ...NON_NEGATIVE })));
  directory.add('setStartTime', (args) => set('startNs', args.number({ quantity: 'time', ...NON_NEGATIVE })));
  directory.add('setForcedHalfLife', (args) => set('halfLifeNs', args.number(TIME)));
  directory.add('setForcedLifeTime', (args) => set('halfLifeNs', args.number(TIME) * Math.LN2));
  directory.add('setForcedUnstableFlag', (args) => {
    isUnstable = args.flag(true);
    if (strength.halfLifeNs === undefined) reading.mark(`${pointer}/halfLifeNs`);
  });
  directory.add('useDefaultHalfLife', () => {
    usesOwnHalfLife = true;
    reading.mark(`${pointer}/halfLifeNs`);
  });

  return (source) => {
    const warn = (field: string, text: string): void =>
      reading.warn(`The source "${name}" ${text}`, `${pointer}/${field}`);
    if (usesOwnHalfLife && source.type === 'gps' && source.energy.type === 'decay') strength.halfLifeNs = 'nuclide';
    if (isUnstable && strength.halfLifeNs === undefined) {
      warn('halfLifeNs', 'is unstable but has no half-life, so its activity stays constant, as in GATE.');
    } else if (!isUnstable && strength.halfLifeNs !== undefined) {
      warn('halfLifeNs', 'lacks "setForcedUnstableFlag true", so its activity stays constant, as in GATE.');
      delete strength.halfLifeNs;
    }
    if (hasVoxels(source) && strength.activityBq !== undefined) {
      warn('activityBq', 'has the activity of its voxels, so setActivity is ignored, as in GATE.');
      delete strength.activityBq;
    }
    return { ...source, ...strength };
  };
}

function hasVoxels(source: Source): boolean {
  return source.type === 'gps' && source.position?.type === 'voxels';
}

/** Without a number of primaries, GATE goes by activities alone. This spells that out, so that --primaries keeps it. */
export function drivenByActivity(reading: Reading, sources: Source[]): Source[] {
  const hasActivity = (source: Source): boolean => hasVoxels(source) || source.activityBq !== undefined;
  const hasCount = ['primaries', 'primariesPerRun'].some((field) => reading.locations.has(`/acquisition/${field}`));
  if (hasCount || !sources.some(hasActivity)) return sources;
  return sources.map(({ intensity, ...source }, index) => {
    const lead = `Activities decide the number of events, so, as in GATE, the source "${source.name}"`;
    if (intensity !== undefined) reading.warn(`${lead} ignores its intensity.`, `/sources/${index}/intensity`);
    if (hasActivity(source)) return source;
    reading.warn(`${lead} emits nothing without setActivity.`, `/sources/${index}`);
    return { ...source, activityBq: 0 };
  });
}
