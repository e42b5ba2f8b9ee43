// Rewrites the checked-in files that derive from the source. tools/generated.test.ts fails while one is stale.
import { writeFileSync } from 'node:fs';
import { COMMANDS_PATH, generateCommandReference } from './command-reference.js';
import { generateOptionReference, REFERENCE_PATH } from './option-reference.js';
import { generateSimulationSchema, SCHEMA_PATH } from './simulation-schema.js';

writeFileSync(SCHEMA_PATH, generateSimulationSchema());
writeFileSync(REFERENCE_PATH, await generateOptionReference());
writeFileSync(COMMANDS_PATH, await generateCommandReference());
