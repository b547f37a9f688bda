/** Builds a static JupyterLite site with the kernel and the example notebooks: `[--contents FOLDER] [--out FOLDER]`. */
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { inRoot, jupyterData, python, run, writeJson } from './support.js';

const { values } = parseArgs({ options: { contents: { type: 'string' }, out: { type: 'string' } } });
// npm runs a script in the package's folder, and says where the user was.
const fromUser = path => resolve(process.env.INIT_CWD ?? '.', path);
const contents = values.contents ? fromUser(values.contents) : inRoot('notebooks');
const output = values.out ? fromUser(values.out) : inRoot('site');

function refuse(message) {
  console.error(`porism: ${message}`);
  process.exit(2);
}

if (!existsSync(contents)) refuse(`there is no folder ${contents}.`);
if (existsSync(output) && readdirSync(output).length > 0 && !existsSync(join(output, 'jupyter-lite.json'))) {
  refuse(`${output} holds something other than a JupyterLite site. Choose an empty folder.`);
}

const workshop = inRoot('build', 'site');
rmSync(workshop, { recursive: true, force: true });
mkdirSync(workshop, { recursive: true });

// An exposed app lets tests, and a page that embeds the site, run its commands.
const page = { appName: 'Porism', defaultKernelName: 'porism', exposeAppInBrowser: true };
writeJson(join(workshop, 'jupyter-lite.json'), { 'jupyter-lite-schema-version': 0, 'jupyter-config-data': page });
const LiteBuildConfig = {
  contents: [contents],
  output_dir: output,
  federated_extensions: [join(jupyterData, 'labextensions', 'porism')],
  // Other extensions in .venv need a server.
  ignore_sys_prefix: ['federated_extensions'],
  no_sourcemaps: true
};
writeJson(join(workshop, 'jupyter_lite_config.json'), { LiteBuildConfig });
run(python, ['-m', 'jupyterlite_core', 'build'], { cwd: workshop, stdio: ['ignore', 'ignore', 'inherit'] });
console.log(`The site is in ${output}. Any file server can serve it.`);
