import { Conductor, Lane, MemorySink, prepare } from '@postern/runner/internal';
import { expect, test } from 'vitest';
import { beam, box } from './support/simulate.js';

const PRIMARIES = 5 * 2 ** 32 + 3;

async function opened(...actors) {
  const sink = new MemorySink();
  const simulation = {
    world: { sizeMm: [100, 100, 100], material: 'G4_Galactic' },
    volumes: [box('tank', 'G4_WATER', [50, 50, 50])],
    physics: { list: 'emstandard' },
    sources: [beam('e-', 1, [0, 0, 0])],
    actors: actors.map((actor) => ({ name: actor.type, attachTo: 'tank', ...actor })),
    acquisition: { primaries: PRIMARIES },
  };
  const prepared = await prepare(simulation, {}, sink);
  return { prepared, kept: sink.kept, lane: await Lane.open(prepared.lane) };
}

test('events that are 2^31 or 2^32 apart have histories of their own', async () => {
  const { prepared, lane } = await opened({ type: 'DoseActor', save: 'd.mhd', options: { resolution: [5, 5, 50] } });
  lane.beginRun(prepared.runs[0]);
  const scores = [7, 7, 7 + 2 ** 31, 7 + 2 ** 32, 7 + 2 ** 34].map((event) => {
    expect(lane.simulate(event, 3)).toMatchObject({ firstEvent: event, events: 3 });
    return lane.drain(0).tallies.Dose.values.join();
  });
  expect([scores[1], new Set(scores).size]).toEqual([scores[0], 4]);
});

test('events, steps and hits are counted past 2^32', async () => {
  const { prepared, kept, lane } = await opened(
    { type: 'SimulationStatisticActor', save: 's.txt' },
    { type: 'DoseActor', save: 'd.mhd', options: { hits: true } },
  );
  let next = 0;
  const once = [];
  // Each event is taken to score what the first does.
  const repeating = {
    beginRun: (run) => (lane.beginRun(run), void lane.simulate(0, 1)),
    simulate(firstEvent, events) {
      expect(firstEvent).toBe(next);
      next += events;
      return { ...lane.simulate(0, 0), firstEvent, events };
    },
    drain(actor) {
      const state = lane.drain(actor);
      once[actor] = structuredClone(state.tallies);
      for (const { values } of Object.values(state.tallies)) values.set(values.map((value) => value * next));
      return { ...state, events: next, histories: next };
    },
  };
  const { primaries, warnings } = await new Conductor(prepared, [repeating]).conduct();
  expect(primaries).toBe(PRIMARIES);
  expect(kept.texts['s.txt']).toContain(`NumberOfEvents = ${PRIMARIES}\n`);
  expect(kept.texts['s.txt']).toContain(`NumberOfSteps  = ${once[0].steps.values[0] * PRIMARIES}\n`);
  expect([...kept.images['d-NbOfHits.mhd'].values]).toEqual([once[1].NbOfHits.values[0] * PRIMARIES]);
  expect(warnings).toEqual([expect.stringContaining('written as floats')]);
});
