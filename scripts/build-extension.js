/** Builds the prebuilt JupyterLab extension into build/jupyter. */
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { inRoot, jupyterData, readJson, root, workersIn, writeJson } from './support.js';

/**
 * Jupyter's builder takes a package of JavaScript, and makes each of its dependencies a shared module.
 * So it is given one with none: D3 is then pruned, and the Web Worker needs nothing from the page.
 */
async function stageExtension(stage) {
  rmSync(stage, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: [{ in: 'src/lab/index.ts', out: 'index' }, ...workersIn('src')],
    outdir: stage,
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    target: 'es2022',
    loader: { '.svg': 'text' },
    logLevel: 'warning'
  });
  for (const folder of ['style', 'schema']) cpSync(inRoot(folder), join(stage, folder), { recursive: true });
  const { name, version, description, license } = readJson(inRoot('package.json'));
  const jupyterlab = {
    extension: true,
    schemaDir: 'schema',
    outputDir: relative(stage, join(jupyterData, 'labextensions', name)),
    sharedPackages: { '@jupyterlite/services': { bundled: false, singleton: true, requiredVersion: false } }
  };
  const entries = { main: 'index.js', style: 'style/index.css' };
  writeJson(join(stage, 'package.json'), { name, version, description, license, ...entries, jupyterlab });
}

function buildExtension(stage) {
  const builder = inRoot('node_modules/@jupyter/builder/lib/build-labextension.js');
  const core = inRoot('node_modules/@jupyterlab/core-meta/core.package.json');
  const { status, stdout, stderr } = spawnSync(process.execPath, [builder, '--core-package-file', core, stage], {
    cwd: root,
    encoding: 'utf8'
  });
  if (status !== 0) throw new Error(`The extension did not build.\n${stdout}${stderr}`);
}

const stage = inRoot('build', 'extension');
await stageExtension(stage);
buildExtension(stage);
