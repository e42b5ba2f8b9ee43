import { resolve } from 'node:path';
import { conformanceChecks } from '@postern/sdk/testing';
import { expect, test } from 'vitest';

const plugins = [resolve(import.meta.dirname, '../../../../tests/fixtures/faulty-plugin.js')];
// An empty world keeps transport out of the way.
const checksOf = (type) =>
  conformanceChecks({ plugins, actor: { type, save: 'out.txt' }, simulation: { volumes: [] } });

test('a sound actor passes every check', async () => {
  for (const { run } of checksOf('Sound')) await expect(run()).resolves.toBeUndefined();
});

test.each([
  ['DividesByEvents', /no events/, /holds NaN/],
  ['Untallied', /in tallies/, /tallies are empty/],
  ['RemembersEvents', /one thread/, /on two threads/],
  ['RemembersEvents', /merged jobs/, /from three jobs/],
  ['RemembersEvents', /several runs/, /rebuilt for each run/],
  ['RemembersEvents', /afresh/, /after earlier runs/],
  ['RescalesOnSave', /on the way/, /intermediate saves/],
  ['BadDefault', /default/, /must be >= 1/],
  ['Leaks', /memory/, /Memory grew/],
])('%s fails the check %s', async (type, name, message) => {
  await expect(
    checksOf(type)
      .find((check) => name.test(check.name))!
      .run(),
  ).rejects.toThrow(message);
});
