/** Bundles the command line and its worker threads into dist/. */
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { inRoot, root } from './support.js';

const workers = readdirSync(inRoot('kernel'), { recursive: true })
  .filter(path => path.endsWith('.worker.ts'))
  .map(path => ({ in: join('kernel', path), out: basename(path, '.ts') }));

rmSync(inRoot('dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: [{ in: 'kernel/cli/main.ts', out: 'cli' }, ...workers],
  outdir: 'dist',
  bundle: true,
  // A dynamic import becomes a chunk, so a command loads only what it uses. Chunks stay beside
  // the entries, where `new URL('./NAME.worker.js', import.meta.url)` finds a worker.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: ['zeromq'],
  loader: { '.wasm': 'file', '.ttf': 'file', '.otf': 'file' },
  // Bundled CommonJS packages expect these two.
  define: { __filename: 'import.meta.filename' },
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);"
  },
  logLevel: 'warning'
});
