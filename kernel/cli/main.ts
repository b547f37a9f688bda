#!/usr/bin/env node
/** The `porism` command. Each subcommand imports its code when it runs, which keeps start-up quick. */
import { Command } from 'commander';

const program = new Command('porism').description('Plane geometry: figures, checked proofs and their conditions.');

program
  .command('kernel')
  .description('run the Jupyter kernel; Jupyter does this for you')
  .argument('<connection-file>')
  .action(async (connectionFile: string) => {
    const { serveKernel } = await import('../serve.js');
    await serveKernel(connectionFile).catch((error: Error) =>
      program.error(`porism: ${error.message}`, { exitCode: 2 })
    );
  });

await program.parseAsync();
