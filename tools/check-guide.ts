// Checks and runs every snippet of the Actors chapter of GATE's guide: npx tsx tools/check-guide.ts actors-guide.txt
// A pattern after the path picks the snippets to try; the others count as not covered.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTextFile } from '@postern/formats';
import { checkSimulation, isInputError, loadMacro, runSimulation } from 'postern';
import { commandLineNumbers, snippetsOf, withSequels, type Snippet } from './guide/snippets.js';
import { macroAround, writeInputFiles } from './guide/stand-ins.js';
import { stop } from './reference-table.js';

const path = process.argv[2] ?? stop('Usage: npx tsx tools/check-guide.ts actors-guide.txt');
const pattern = new RegExp(process.argv[3] ?? '');
const lines = readTextFile(path).split('\n');

/** Undefined if the snippet is read without a word ignored, passes every check, and runs. */
async function faultOf(snippet: Snippet): Promise<string | undefined> {
  const macro = macroAround(snippet);
  writeFileSync('snippet.mac', macro.join('\n'));
  try {
    const { simulation, warnings } = await loadMacro('snippet.mac');
    await checkSimulation(simulation);
    const { primaries } = await runSimulation(simulation, { threads: 1 });
    return primaries === 0 ? 'No primary was simulated.' : warnings.find((warning) => warning.includes('no use for'));
  } catch (error) {
    if (!isInputError(error)) return (error as Error).stack;
    const command = error.location?.file === 'snippet.mac' ? macro[(error.location.line ?? 0) - 1] : error.pointer;
    return [command, error.message, error.hint].filter(Boolean).join('\n  ');
  }
}

// One folder for all, since the guide imports a mass image that it has exported before.
const folder = mkdtempSync(join(tmpdir(), 'postern-guide-'));
process.chdir(folder);
writeInputFiles();
const snippets = snippetsOf(lines).filter(({ commands, context }) => pattern.test([...context, ...commands].join()));
const covered = new Set<number>();
for (const snippet of snippets) {
  let fault = await faultOf(snippet);
  if (fault?.includes(' lacks ')) fault = await faultOf(withSequels(snippet, snippets));
  if (fault === undefined) snippet.lineNumbers.forEach((line) => covered.add(line));
  else console.log(`${path}:${snippet.lineNumbers[0]}: ${fault}`);
}
process.chdir(tmpdir());
rmSync(folder, { recursive: true });

const all = commandLineNumbers(lines);
const left = all.filter((line) => !covered.has(line));
console.log(`${all.length - left.length} of ${all.length} command lines run, in ${snippets.length} snippets.`);
if (all.length === 0) stop(`${path} holds no commands.`);
if (left.length > 0) stop(`Not covered: lines ${left.join(', ')}.`);
