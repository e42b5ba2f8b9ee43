import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMANDS_PATH, generateCommandReference } from './command-reference.js';
import { generateOptionReference, REFERENCE_PATH } from './option-reference.js';
import { generateSimulationSchema, SCHEMA_PATH } from './simulation-schema.js';

test.each([
  ['schema', SCHEMA_PATH, generateSimulationSchema],
  ['reference of options', REFERENCE_PATH, generateOptionReference],
  ['table of commands', COMMANDS_PATH, generateCommandReference],
])('the %s is as "npm run generate" writes it', async (_, path, generate) => {
  expect(readFileSync(path, 'utf8')).toBe(await generate());
});
