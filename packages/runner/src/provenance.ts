import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeFileAtomically } from '@postern/formats';
import type { PluginSource } from '@postern/kernel/internal';
import { hashFiles, type HashedFile } from './input-hashes.js';
import type { RunResult } from './ledger.js';
import type { Prepared } from './prepare.js';
import { POSTERN_VERSION, sha256Of } from './storage/description.js';

const FORMAT_VERSION = 1;

/** How a simulation came to be run. */
export interface Origin {
  /** The macros or the JSON file. */
  readonly files?: readonly string[];
  readonly command?: readonly string[];
  /** Those that reading the files drew. */
  readonly warnings?: readonly string[];
}

export interface HashedOrigin extends Omit<Origin, 'files'> {
  readonly macros: readonly HashedFile[];
}

/** Call it at the start, since a user may well edit a macro while it runs. */
export function hashOrigin({ files = [], ...rest }: Origin = {}): HashedOrigin {
  return { ...rest, macros: hashFiles(files.filter((file) => existsSync(file))) };
}

/** Its package's version, or for a lone file its hash. */
function versionOf({ name, url }: PluginSource): string {
  const path = fileURLToPath(url);
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    const found = existsSync(manifest) ? (JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, string>) : {};
    if (found.name === name) return found.version;
  }
  return `sha256:${hashFiles([path])[0].sha256}`;
}

/** To the result's `provenanceFile`, if it has one. */
export function writeProvenance(
  prepared: Prepared,
  result: RunResult,
  { warnings: ofMacros = [], ...origin }: HashedOrigin,
  history: { readonly resumedAfter?: number; readonly mergedJobs?: number },
): void {
  if (result.provenanceFile === undefined) return;
  const { seed, physics, primaries, runs, threads, seconds, stoppedBy, uncertainty, balance, files, warnings } = result;
  const plugins = Object.fromEntries(prepared.usedPlugins.map((plugin) => [plugin.name, versionOf(plugin)]));
  const provenance = {
    format: 'postern-provenance',
    formatVersion: FORMAT_VERSION,
    versions: { postern: POSTERN_VERSION, node: process.versions.node, plugins },
    startDate: prepared.startDate,
    ...origin,
    simulationSha256: sha256Of({ ...prepared.simulation, seed }),
    inputs: prepared.inputs(),
    ...{ seed, physics, primaries, runs, threads, seconds, stoppedBy, uncertainty, ...history },
    ...{ balance, files, warnings: [...ofMacros, ...warnings] },
  };
  writeFileAtomically(result.provenanceFile, `${JSON.stringify(provenance, undefined, 2)}\n`);
}
