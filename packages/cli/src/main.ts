import { createRequire } from 'node:module';
import { isInputError } from '@postern/kernel';
import { CHECKPOINT_SECONDS } from '@postern/runner/internal';
import { Command, CommanderError, Option } from 'commander';
import { job, percentage, seconds, wholeNumber } from './flag-values.js';
import { pluginsCommand, schemaCommand, typeHelpCommand, type PluginFlags } from './plugin-commands.js';
import { errorText } from './report/problems.js';
import { checkCommand, mergeCommand, runCommand } from './simulate-commands.js';
import type { SubmitFlags } from './slurm/submit-command.js';

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;
const FILE: [string, string] = ['<file>', 'a GATE macro, or a simulation as .json'];

function withPlugins(command: Command): Command {
  const help = 'use only these plugins: short names, packages or paths, with commas between';
  return command.option('--plugins <list>', help, (text: string) => text.split(',').filter((name) => name !== ''));
}

function withSimulation(command: Command, file: [string, string] = FILE): Command {
  return withPlugins(command)
    .argument(...file)
    .option(
      '-a, --param <aliases>',
      "aliases for the macro: '[name,value][name,value]'",
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--no-scripts', 'refuse a simulation that would run a script')
    .option('--seed <n>', "replace the simulation's seed", wholeNumber)
    .option('--primaries <n>', "replace the simulation's total of primaries", wholeNumber)
    .option('--work-folder <path>', 'for checkpoints and shares (default: <file>.postern, beside the outputs)');
}

function withLongRuns(command: Command): Command {
  const every = new Option('--checkpoint-every <time>', 'such as 90s, 30min or 2h').argParser(seconds);
  return command
    .option('--resume', 'go on from the checkpoint, or extend a finished run')
    .addOption(every.default(CHECKPOINT_SECONDS, `${CHECKPOINT_SECONDS / 60}min`))
    .option('--no-checkpoint', 'keep no checkpoint')
    .option('--max-time <time>', 'stop and save after this time', seconds)
    .option(
      '--until-uncertainty <percent>',
      'stop when the mean uncertainty has fallen to this, such as 2%',
      percentage,
    )
    .option('--uncertainty-of <actor>', 'the name of the actor, if several score an uncertainty')
    .option(
      '--uncertainty-above <percent>',
      'count the voxels above this share of the maximum (default: 50%)',
      percentage,
    )
    .option('--job <i/N>', 'simulate share i of N, for postern merge', job);
}

function addClusterCommands(postern: Command): void {
  withSimulation(postern.command('merge'), ['<files...>', 'the macro, or shares and their folders, or both'])
    .description("join the shares of all jobs into a single run's files")
    .option('--quiet', 'print only warnings and errors')
    .action(mergeCommand);
  withSimulation(postern.command('submit'))
    .description('send jobs and their merge to a cluster, and follow them')
    .argument('[sbatch-options...]', 'after --, such as: -- --partition=long --time=4:00:00')
    .option('--slurm', 'the cluster runs Slurm')
    .option('--jobs <n>', 'the number of jobs', wholeNumber)
    .option('--threads <n>', 'threads and processors of each job (default: 1)', wholeNumber)
    .option('--status', 'show the state of the jobs; <file> may be their work folder')
    .option('--rerun', 'submit the jobs that failed again; <file> may be their work folder')
    .action(async (path: string, sbatchOptions: string[], flags: SubmitFlags) =>
      (await import('./slurm/submit-command.js')).submitCommand(path, sbatchOptions, flags),
    );
}

function program(): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const postern = new Command('postern')
    .description('Monte Carlo radiation transport that runs GATE macros. For research; not a medical device.')
    .version(version)
    .helpCommand(false)
    .exitOverride();
  withLongRuns(withSimulation(postern.command('run', { isDefault: true })))
    .description('run a simulation (the default command)')
    .option('--threads <n>', 'threads to run on (default: one for each processor)', wholeNumber)
    .option('--quiet', 'print only warnings and errors')
    .action(runCommand);
  withSimulation(postern.command('check')).description('check a simulation without running it').action(checkCommand);
  addClusterCommands(postern);
  withPlugins(postern.command('plugins')).description('list the installed actors and filters').action(pluginsCommand);
  withPlugins(postern.command('schema')).description('print the JSON schema of a simulation').action(schemaCommand);
  withPlugins(postern.command('help'))
    .description('describe a command, an actor or a filter')
    .argument('[name]')
    .action(async (name: string | undefined, flags: PluginFlags) => {
      const command = postern.commands.find((candidate) => candidate.name() === name);
      if (name === undefined || command !== undefined) (command ?? postern).outputHelp();
      else await typeHelpCommand(name, flags);
    });
  return postern;
}

/** Runs the command line and returns its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader that has gone, such as a closed pager or a dropped connection, must not cost the run its results.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    await program().parseAsync(args.length === 0 ? ['help'] : args, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has printed its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    process.stderr.write(errorText(error));
    return isInputError(error) ? EXIT_BAD_INPUT : EXIT_FAILURE;
  }
}
