import { counter, defineActor, grid, isWithin, type Track } from '@postern/sdk';
import { PHOTON } from '../../forced-points.js';
import { rowOf } from '../angles.js';
import { rangeOf, rangeText } from '../energy-ranges.js';
import { emptyLine, Heads } from '../head.js';
import { isLastSave } from '../last-save.js';
import { encodeResponseTables } from '../table-file.js';
import { bandsOf, chancesOf, SUMS_PER_TABLE, sumsAt } from './estimate.js';
import { tableOptions, tableSettingsOf } from './options.js';
import { chanceInWindow } from './pulse-height.js';
import { inDegrees, summaryOf, warningsOf } from './report.js';
import { checkSources } from './source-check.js';

/** Of the events in which anything came in. Air alone gives a few with a second particle. */
const HARMLESS_SHARE = 0.01;

export const arfTableActor = defineActor({
  type: 'ARFTableActor',
  help: "Computes a SPECT head's angular response tables for one energy window, in GATE's format.",
  options: tableOptions,
  create(setup) {
    const heads = new Heads(setup.volume);
    const settings = tableSettingsOf(setup);
    checkSources(setup, heads, settings);
    const { crystal, ranges, window, maxAngleRad } = settings;
    const endRow = rowOf(Math.cos(maxAngleRad * (1 - 1e-9))) + 1;
    const [tableFile, summaryFile] = [setup.binaryFile(), setup.textFile({ suffix: '-summary', extension: '.txt' })];
    const tally = grid(setup, 'sums', ranges.length * SUMS_PER_TABLE);
    const [events, crowded, reweighted] = ['events', 'crowded', 'reweighted'].map((name) => counter(setup, name));
    const [isInCrystal, isInHead] = [crystal, heads.volume].map((outer) =>
      setup.scene.volumes.map((volume) => isWithin(volume, outer)),
    );
    setup.describe(
      `${ranges.length} ARF table(s) up to ${inDegrees(maxAngleRad)} degrees, for pulses of ${rangeText(window)}`,
    );

    const local = emptyLine();
    // Of the event: the track that came in first, where its sums are, and what followed.
    let [firstTrack, at, weight, edepMeV] = [0, -1, 0, 0];
    let [isCrowded, isReweighted] = [false, false];

    function sumsOf(track: Track): number {
      if (track.particle !== PHOTON || heads.enteredBy(track, local) < 0) return -1;
      const [range, row] = [rangeOf(ranges, track.energyMeV), rowOf(local.directionX)];
      if (range < 0 || row < 0 || row >= endRow) return -1;
      return range * SUMS_PER_TABLE + sumsAt(row, local.directionY, local.directionZ);
    }

    return {
      beginRun: () => heads.beginRun(),
      steer: {
        volumeEntry(track): void {
          if (firstTrack === 0) [firstTrack, at, weight] = [track.trackId, sumsOf(track), track.weight];
          else if (track.trackId !== firstTrack && !isInHead[track.productionVolume.index]) isCrowded = true;
        },
      },
      steps(steps): void {
        while (steps.next()) {
          if (!isInCrystal[steps.volume.index]) continue;
          edepMeV += steps.edepMeV;
          isReweighted ||= steps.weight !== weight;
        }
      },
      endEvent(): void {
        if (firstTrack !== 0) events.add(1);
        if (isCrowded) crowded.add(1);
        else if (at >= 0) {
          if (isReweighted) reweighted.add(1);
          tally.add(at, 1);
          tally.add(at + 1, weight);
          tally.add(at + 2, weight * chanceInWindow(window, edepMeV));
        }
        [firstTrack, at, edepMeV, isCrowded, isReweighted] = [0, -1, 0, false, false];
      },
      save(progress): void {
        const all = tally.sums();
        const estimates = ranges.map((range, index) => {
          const sums = all.subarray(index * SUMS_PER_TABLE, (index + 1) * SUMS_PER_TABLE);
          return { range, sums, bands: bandsOf(sums, endRow) };
        });
        tableFile.write(
          encodeResponseTables(ranges.length, (index) => {
            const { range, sums, bands } = estimates[index];
            return { incident: range, window, chances: chancesOf(sums, bands) };
          }),
        );
        summaryFile.write(summaryOf(estimates));
        if (!isLastSave(progress)) return;
        for (const warning of warningsOf(estimates)) setup.warn(warning);
        if (crowded.value > HARMLESS_SHARE * events.value)
          setup.warn(
            `${crowded.value} of ${events.value} events are left out, since two particles came into the head. Emit one photon an event.`,
          );
        if (reweighted.value > 0)
          setup.warn('Weights changed inside the head, so the pulse heights are wrong. Turn variance reduction off.');
      },
    };
  },
});
