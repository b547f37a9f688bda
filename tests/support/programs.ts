import { spawnSync } from 'node:child_process';

export const hasProgram = name => !spawnSync(name, ['--version']).error;
