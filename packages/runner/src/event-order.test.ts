import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EventOrder } from './event-order.js';

test('chunks come out in order and few ever wait, in whatever order three lanes finish them', async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), async (scheduler) => {
      const taken = [];
      const order = new EventOrder(2, (chunk) => taken.push(chunk));
      let [dealt, mostAhead] = [0, 0];
      const lane = async () => {
        while (dealt < 30) {
          const [chunk, turn] = [dealt++, order.nextTurn()];
          mostAhead = Math.max(mostAhead, dealt - taken.length);
          await scheduler.schedule(Promise.resolve());
          await order.put(turn, chunk);
        }
      };
      await scheduler.waitFor(Promise.all([lane(), lane(), lane()]));
      expect(taken).toEqual([...new Array(30).keys()]);
      expect(mostAhead).toBeLessThanOrEqual(5);
    }),
    { seed: 1 },
  );
});
