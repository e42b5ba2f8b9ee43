import { resolve } from 'node:path';
import type { Option, TypeDescription } from '@postern/kernel';
import { optionDefaultText, optionValueText, Registry } from '@postern/kernel/internal';
import { findPlugins } from '@postern/runner/internal';

export const REFERENCE_PATH = resolve(import.meta.dirname, '../docs/options.md');

function row(name: string, option: Option): string {
  const commands = option.macro.map((command) => `\`${command}\``).join(', ');
  return `| ${commands} | \`${name}\` | ${optionValueText(option)} | ${optionDefaultText(option)} | ${option.help} |\n`;
}

function section({ type, help, options }: TypeDescription, plugin: string): string {
  const rows = Object.entries(options).map(([name, option]) => row(name, option));
  const table = `\n| Macro command | JSON | Value | Default | Meaning |\n|---|---|---|---|---|\n${rows.join('')}`;
  return `\n## ${type}\n\nIn \`${plugin}\`. ${help}\n${rows.length > 0 ? table : ''}`;
}

/** The reference page of every official actor, filter and source, from their declarations. */
export async function generateOptionReference(): Promise<string> {
  const registry = new Registry(findPlugins());
  const plugins = await Promise.all(registry.sources.available.map((source) => registry.load(source)));
  const sections = (['actors', 'filters', 'sources'] as const).flatMap((group) =>
    plugins.flatMap((plugin) => (plugin[group] ?? []).map((type) => section(type, plugin.name))),
  );
  return `# Options of actors, filters and sources

Generated from their declarations by \`npm run generate\`. A command follows \`/gate/actor/<name>/\`, for a filter
\`/gate/actor/<name>/<filter>/\`, and for a source \`/gate/source/<name>/\`. One that starts with a slash stands alone.
Units are those of JSON; a macro may use any.
[Actors](actors.md) has the commands that all actors share, and what each computes; [Sources](sources.md) has the sources.
${sections.join('')}`;
}
