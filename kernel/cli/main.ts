#!/usr/bin/env node
/** The `porism` command. Each subcommand imports its code when it runs, which keeps start-up quick. */
import { Command } from 'commander';

const program = new Command('porism').description('Plane geometry: figures, checked proofs and their conditions.');

await program.parseAsync();
