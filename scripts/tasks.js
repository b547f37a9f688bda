/** The npm scripts that work on a fresh clone: `node scripts/tasks.js TASK [ARGUMENTS]`. */
import { spawn } from 'node:child_process';
import { build, installNodePackages, installPythonPackages } from './setup.js';
import { inRoot, jupyterEnvironment, python, root, run } from './support.js';

const node = (script, ...args) => run(process.execPath, [inRoot(script), ...args], { env: jupyterEnvironment });
const pythonModule = (...args) => run(python, ['-m', ...args], { env: jupyterEnvironment });

const tasks = {
  build,

  start(args) {
    build();
    installPythonPackages('lab');
    const asRoot = process.getuid?.() === 0 ? ['--allow-root'] : [];
    const options = ['--ServerApp.root_dir=notebooks', '--LabApp.default_url=/lab/tree/tour.ipynb', ...asRoot];
    const lab = spawn(python, ['-m', 'jupyterlab', ...options, ...args], {
      cwd: root,
      env: jupyterEnvironment,
      stdio: 'inherit'
    });
    // Ctrl+C reaches JupyterLab too, and it asks before it stops.
    process.on('SIGINT', () => {});
    process.on('SIGTERM', () => lab.kill());
    lab.on('exit', status => process.exit(status ?? 1));
  },

  test(args) {
    build();
    installPythonPackages('test');
    node('node_modules/vitest/vitest.mjs', 'run', ...args);
  },

  lint() {
    installNodePackages();
    installPythonPackages('lint');
    node('node_modules/eslint/bin/eslint.js', '.');
    node('node_modules/typescript/bin/tsc');
    node('node_modules/prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.');
    pythonModule('ruff', 'check');
    pythonModule('ruff', 'format', '--check');
    pythonModule('mypy');
  },

  site(args) {
    build();
    installPythonPackages('site');
    node('scripts/build-site.js', ...args);
  },

  async bench(args) {
    build();
    const esbuild = await import('esbuild');
    const bundle = { entryPoints: [inRoot('bench', 'main.ts')], outfile: inRoot('build', 'bench.js'), bundle: true };
    await esbuild.build({ ...bundle, format: 'esm', platform: 'node', packages: 'external' });
    node('build/bench.js', ...args);
  },

  classroom(args) {
    build();
    installPythonPackages('classroom');
    run(python, [inRoot('bench', 'classroom.py'), ...args], { env: jupyterEnvironment });
  },

  /** What `npm pack` holds. */
  library() {
    build();
    node('scripts/build-library.js');
  },

  /** What the wheel holds. */
  runtime() {
    build();
    node('scripts/build-runtime.js');
  },

  wheel() {
    installPythonPackages('package');
    pythonModule('build', '--outdir', inRoot('build', 'python'));
  }
};

const [task, ...args] = process.argv.slice(2);
await tasks[task](args);
