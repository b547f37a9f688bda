/** The JupyterLab extension. */
import { cellsPlugin } from './cells.js';
import { commandsPlugin } from './commands.js';
import { completionPlugin } from './completion.js';
import { filesPlugin } from './files.js';
import { languagePlugin } from './language.js';
import { litePlugin } from './lite/plugin.js';
import { renderersPlugin } from './renderers.js';
import { settingsPlugin } from './settings.js';

export default [
  settingsPlugin,
  renderersPlugin,
  languagePlugin,
  completionPlugin,
  cellsPlugin,
  commandsPlugin,
  filesPlugin,
  litePlugin
];
