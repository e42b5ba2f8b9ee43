import { InputError, type Acquisition, type Run } from '@postern/kernel';

const DEFAULT_DURATION_NS = 1e9;
const MOST_RUNS = 1_000_000;
/** A remainder below this share of a slice is rounding, not another run. */
const SLICE_TOLERANCE = 1e-9;

function evenEdgesNs({ timeStartNs = 0, ...acquisition }: Acquisition): number[] {
  const { timeStopNs = timeStartNs + DEFAULT_DURATION_NS } = acquisition;
  const durationNs = timeStopNs - timeStartNs;
  const { timeSliceNs = durationNs } = acquisition;
  if (!(durationNs > 0)) {
    throw new InputError('The acquisition stops before it starts.', {
      pointer: '/acquisition/timeStopNs',
      hint: 'Set a stop time after the start time.',
    });
  }
  const count = Math.max(1, Math.ceil(durationNs / timeSliceNs - SLICE_TOLERANCE));
  if (count > MOST_RUNS) {
    throw new InputError(`The time slice makes ${count} runs; the limit is ${MOST_RUNS}.`, {
      pointer: '/acquisition/timeSliceNs',
      hint: 'Check its unit.',
    });
  }
  return [...Array.from({ length: count }, (_, index) => timeStartNs + index * timeSliceNs), timeStopNs];
}

function checkedEdgesNs(
  { timeStartNs, timeStopNs, timeSliceNs }: Acquisition,
  edgesNs: readonly number[],
): readonly number[] {
  const refuse = (cause: string, hint: string): never => {
    throw new InputError(cause, { pointer: '/acquisition/sliceEdgesNs', hint });
  };
  if ((timeStartNs ?? timeStopNs ?? timeSliceNs) !== undefined)
    refuse('The time slices are given twice.', 'Give their edges, or else a start, a stop and a length.');
  if (edgesNs.length - 1 > MOST_RUNS)
    refuse(`There are ${edgesNs.length - 1} time slices; the limit is ${MOST_RUNS}.`, 'Use longer ones.');
  if (edgesNs.some((edgeNs, index) => index > 0 && edgeNs <= edgesNs[index - 1]))
    refuse('A time slice does not end after it starts.', 'List the edges in ascending order.');
  return edgesNs;
}

/** Cuts the acquisition's time into runs. How many events each has depends on the sources. */
export function slicesOf(acquisition: Acquisition): Omit<Run, 'primaries'>[] {
  const { sliceEdgesNs } = acquisition;
  const edgesNs = sliceEdgesNs === undefined ? evenEdgesNs(acquisition) : checkedEdgesNs(acquisition, sliceEdgesNs);
  return edgesNs.slice(1).map((stopNs, index) => ({ index, startNs: edgesNs[index], stopNs }));
}
