/** Gathers in build/runtime what the wheel runs: dist/, and ZeroMQ with one binary for each 64-bit platform. */
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot, readJson, writeJson } from './support.js';

/** On Linux x64 the build numbered 127 is the one that also loads on older systems. */
const BINARIES = /^(linux\/\w+64\/node\/\w+-127|(darwin|win32)\/\w+64\/node\/\w+-115)-Release\//;

const runtime = inRoot('build', 'runtime');
const copyModuleFile = path =>
  cpSync(inRoot('node_modules', path), join(runtime, 'node_modules', path), { recursive: true });

rmSync(runtime, { recursive: true, force: true });
cpSync(inRoot('dist'), runtime, { recursive: true, filter: path => !path.endsWith('.stamp') });
cpSync(inRoot('LICENSE'), join(runtime, 'LICENSE'));
writeJson(join(runtime, 'package.json'), { type: 'module' });

const manifest = Object.entries(readJson(inRoot('node_modules/zeromq/build/manifest.json')))
  .map(([platform, path]) => [platform, path.replaceAll('\\', '/')])
  .filter(([, path]) => BINARIES.test(path));

[
  ...['package.json', 'LICENSE.txt', 'LICENSE_MPL-2.0.txt', 'lib'].map(path => `zeromq/${path}`),
  ...manifest.map(([, path]) => `zeromq/build/${path}`),
  ...['package.json', 'build/loader.js'].map(path => `cmake-ts/${path}`)
].forEach(copyModuleFile);
writeJson(join(runtime, 'node_modules/zeromq/build/manifest.json'), Object.fromEntries(manifest));
