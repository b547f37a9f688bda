/** Bundles the command line and its worker threads into dist/. */
import { cpSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { inRoot, root, workersIn } from './support.js';

rmSync(inRoot('dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: [{ in: 'kernel/cli/main.ts', out: 'cli' }, ...workersIn('kernel')],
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

// The fonts of PNG files may be passed on only with their licence.
cpSync(inRoot('node_modules/@expo-google-fonts/stix-two-text/LICENSE_FONT'), inRoot('dist/STIX-LICENSE.txt'));
