import { readTextRows } from '@postern/formats';
import { atLocation } from '@postern/formats/internal';
import { InputError, type Acquisition } from '@postern/kernel';
import type { Reading } from '../reading.js';
import { NON_NEGATIVE, POSITIVE } from '../syntax/arguments.js';
import { toInternalUnit } from '../syntax/units.js';

const GATE_TIME_STOP_NS = 1e9;

/** Reads "Time <unit>", and then the start of each slice and the end of the last. */
export function readSliceEdgesNs(path: string): number[] {
  const [first, ...rows] = readTextRows(path);
  const hint = 'Begin with a line such as "Time s". Then give the start of each slice, and the end of the last.';
  if (first?.words[0] !== 'Time') {
    throw new InputError(`"${path}" does not begin with "Time".`, { location: first?.location, hint });
  }
  first.expectColumns(2, hint);
  const unitNs = atLocation(first.location, () => toInternalUnit(1, first.words[1], 'time'));
  const edgesNs: number[] = [];
  for (const row of rows) {
    for (const [column, word] of row.words.entries()) {
      const edgeNs = row.number(column, 'a time') * unitNs;
      if (!(edgeNs >= 0 && edgeNs < Infinity && edgeNs > (edgesNs.at(-1) ?? -1))) {
        throw new InputError(`The time ${word} is out of order.`, {
          location: row.location,
          hint: 'Give times from 0 up, each later than the last.',
        });
      }
      edgesNs.push(edgeNs);
    }
  }
  if (edgesNs.length < 2) throw new InputError(`"${path}" has no whole slice.`, { location: first.location, hint });
  return edgesNs;
}

/** Reads the number of primaries of each run. */
export function readPrimariesByRun(path: string): number[] {
  const hint = 'Give a whole number from 0 up for each run.';
  const counts = readTextRows(path).flatMap((row) =>
    row.words.map((_, column) => {
      const count = row.integer(column, 'a number of primaries');
      if (count >= 0) return count;
      throw new InputError(`A run cannot have ${count} primaries.`, { location: row.location, hint });
    }),
  );
  if (counts.length === 0) throw new InputError(`"${path}" is empty.`, { hint });
  return counts;
}

function evenTimes(reading: Reading, times: Acquisition): Acquisition {
  const { timeStartNs = 0, timeStopNs = GATE_TIME_STOP_NS } = times;
  if (timeStopNs > timeStartNs) return timeStartNs > 0 ? { ...times, timeStopNs } : times;
  throw reading.errorAt(
    `/acquisition/${times.timeStopNs === undefined ? 'timeStartNs' : 'timeStopNs'}`,
    `The acquisition starts at ${timeStartNs / 1e9} s and stops at ${timeStopNs / 1e9} s.`,
    'Set a later time with /gate/application/setTimeStop, which is 1 s by default.',
  );
}

/** The function returned gives the acquisition's times. */
export function addTimeCommands(reading: Reading): () => Acquisition {
  const application = reading.commands.directory('/gate/application/', 'start');
  const times: Acquisition = {};
  const fields = { setTimeStart: 'timeStartNs', setTimeStop: 'timeStopNs', setTimeSlice: 'timeSliceNs' } as const;
  for (const [name, field] of Object.entries(fields)) {
    application.add(name, (args) => {
      const timeNs = args.number({ quantity: 'time', ...NON_NEGATIVE });
      // To GATE, a slice of no length is the whole acquisition.
      times[field] = field === 'timeSliceNs' && timeNs === 0 ? undefined : timeNs;
      reading.mark(`/acquisition/${field}`);
    });
  }
  const lengthsNs: number[] = [];
  const files: number[][] = [];
  application.add('addSlice', (args) => {
    lengthsNs.push(args.number({ quantity: 'time', ...POSITIVE }));
    reading.mark('/acquisition/sliceEdgesNs');
  });
  application.add('readTimeSlicesIn', (args) => {
    files.push(readSliceEdgesNs(args.text('a path')));
    reading.mark('/acquisition/sliceEdgesNs');
  });

  return () => {
    if (lengthsNs.length + files.length === 0) return evenTimes(reading, times);
    if (files.length + Math.sign(lengthsNs.length) + Number(times.timeSliceNs !== undefined) > 1) {
      const hint = 'Use only one of setTimeSlice, addSlice and readTimeSlicesIn.';
      throw reading.errorAt('/acquisition/sliceEdgesNs', 'The time slices are given twice.', hint);
    }
    let edgeNs = times.timeStartNs ?? 0;
    const sliceEdgesNs = files.at(0) ?? [edgeNs, ...lengthsNs.map((lengthNs) => (edgeNs += lengthNs))];
    const ends = { timeStartNs: sliceEdgesNs[0], timeStopNs: sliceEdgesNs[sliceEdgesNs.length - 1] };
    for (const field of ['timeStartNs', 'timeStopNs'] as const) {
      if ((times[field] ?? ends[field]) === ends[field]) continue;
      reading.warn(
        `The slices put this time at ${ends[field] / 1e9} s, so the line is ignored.`,
        `/acquisition/${field}`,
      );
    }
    return { sliceEdgesNs };
  };
}
