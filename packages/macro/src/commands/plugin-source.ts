import type { PluginSourceEntry, TypeDescription } from '@postern/kernel';
import type { Reading } from '../reading.js';
import { addOptionCommands } from './options.js';
import { SourceScope } from './source-scope.js';

/** Adds the commands of a source whose type a plugin has. The function returned gives the source. */
export function addPluginSourceCommands(
  reading: Reading,
  name: string,
  pointer: string,
  description: TypeDescription,
): () => PluginSourceEntry {
  const scope = new SourceScope<Pick<PluginSourceEntry, 'attachTo'>>(reading, name, pointer);
  scope.add('attachTo', 'attachTo', (args) => args.text('a volume'));
  const options = addOptionCommands(reading, `/gate/source/${name}/`, description, pointer, '', 'start');
  return () => ({ type: 'plugin', source: description.type, name, ...scope.settings, options });
}
