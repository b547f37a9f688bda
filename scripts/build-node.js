/** Bundles the command line and its worker threads into dist/. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { inRoot, root, workersIn } from './support.js';

rmSync(inRoot('dist'), { recursive: true, force: true });
const { metafile } = await build({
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
  metafile: true,
  logLevel: 'warning'
});

/** The packages in a bundle may be passed on only with their licences. */
function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap(path => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...packages].sort().flatMap(folder => {
    const read = name => readFileSync(inRoot(folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(inRoot(folder)).filter(file => /^(un)?licen[cs]e/i.test(file));
    return [`======== ${name} ${version} (${license})`, ...files.map(read)];
  });
}

writeFileSync(inRoot('dist/THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'));
