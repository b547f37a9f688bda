#!/usr/bin/env node
/** The `porism` command. Each subcommand imports its code when it runs, which keeps start-up quick. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { METHODS, STYLES } from '../../src/model/statement.js';
import { LANGUAGES } from '../../src/syntax/reading.js';
import type { ConvertFlags } from './convert.js';
import type { DrawFlags } from './draw.js';
import type { ProveFlags } from './prove.js';

/** The exit status for wrong input, on the command line or in a file. */
const ERROR = 2;

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a positive number of seconds.');
}

function threads(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 999.');
}

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

const program = new Command('porism')
  .description('Plane geometry: figures, checked proofs and their conditions.')
  .version(version, '--version', 'print the version')
  .exitOverride(({ exitCode }) => process.exit(exitCode && ERROR));

program
  .command('prove')
  .description('decide each statement of some files, or of the files below some folders')
  .argument('<files...>')
  .option('--json', 'print one line of JSON for each statement')
  .addOption(new Option('--method <method>', 'the method of proof').choices(['auto', ...METHODS]))
  .addOption(new Option('--style <style>', 'the kind of proof that the method auto prefers').choices(STYLES))
  .option('--no-aux', 'do not search for auxiliary points')
  .option('--hints', 'construct the points after "|" in an AlphaGeometry problem')
  .option('--timeout <seconds>', 'the time limit for each statement (default: 10)', seconds)
  .option('--jobs <n>', 'how many threads to use', threads, 1)
  .option('--proofs <folder>', 'write each proof there, as JSON')
  .action(async (files: string[], flags: ProveFlags) => {
    const { proveFiles } = await import('./prove.js');
    process.exitCode = await proveFiles(files, flags);
  });

program
  .command('check')
  .description('replay proofs that `prove --proofs` wrote')
  .argument('<proofs...>')
  .action(async (files: string[]) => {
    const { checkFiles } = await import('./check.js');
    process.exitCode = await checkFiles(files);
  });

program
  .command('draw')
  .description('draw the figure of a statement')
  .argument('<file>')
  .addOption(
    new Option('--format <format>', 'default: by the name of the output, else svg').choices([
      'svg',
      'png',
      'tikz',
      'json'
    ])
  )
  .option('-o, --output <file>', 'write there, and not to the standard output')
  .option('--statement <name or index>', 'which of several statements; the first has index 0')
  .option('--seed <n>', 'another number gives another figure', wholeNumber)
  .option('--width <pixels>', 'the most that the drawing may take, from 160 to 2000', wholeNumber)
  .action(async (file: string, flags: DrawFlags) => {
    const { drawFile } = await import('./draw.js');
    process.exitCode = await drawFile(file, flags);
  });

program
  .command('convert')
  .description('write the statements of a file in another language')
  .argument('<file>')
  .addOption(new Option('--to <language>', 'the language to write').choices(LANGUAGES).makeOptionMandatory())
  .option('-o, --output <file>', 'write there, and not to the standard output')
  .option('--statement <name or index>', 'only this one of several statements; the first has index 0')
  .option('--hints', 'keep the points after "|" in an AlphaGeometry problem')
  .action(async (file: string, flags: ConvertFlags) => {
    const { convertFile } = await import('./convert.js');
    process.exitCode = await convertFile(file, flags);
  });

program
  .command('kernel')
  .description('run the Jupyter kernel; Jupyter does this for you')
  .argument('<connection-file>')
  // `jupyter run` and `jupyter console` pass their own arguments on to the kernel.
  .allowExcessArguments()
  .allowUnknownOption()
  .action(async (connectionFile: string) => {
    const { serveKernel } = await import('../serve.js');
    await serveKernel(connectionFile);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

await program.parseAsync().catch((error: Error) => program.error(`porism: ${error.message}`));
