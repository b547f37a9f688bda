/** Builds the library into lib/: one module, and its type declarations. */
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inRoot, root, run } from './support.js';

rmSync(inRoot('lib'), { recursive: true, force: true });
// Not tsc, whose output throws for a class with both static fields and private static methods.
await build({
  absWorkingDir: root,
  entryPoints: ['src/index.ts'],
  outdir: 'lib',
  bundle: true,
  packages: 'external',
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning'
});
run(process.execPath, [inRoot('node_modules/typescript/bin/tsc'), '-p', 'tsconfig.lib.json']);
