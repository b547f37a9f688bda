import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Runs the built command in a folder. */
export function porism(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], {
    cwd: folder,
    encoding: 'utf8'
  });
  return {
    status,
    stdout,
    stderr,
    rows: () =>
      stdout
        .trim()
        .split('\n')
        .map(line => JSON.parse(line))
  };
}
