import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICommandPalette } from '@jupyterlab/apputils';
import { INotebookTracker, NotebookActions } from '@jupyterlab/notebook';
import { KERNEL } from '../session/protocol/identity.js';
import { geometryKernel, insertCodeCell } from './cells.js';

const SIMSON = `%new
let ABC = triangle();
let D = Point() on circumcircle(ABC);
let P, Q, R = foot(D, (BC, CA, AB));
prove collinear(P, Q, R);`;

/** Commands that add a cell below the active one and run it. */
const CELL_COMMANDS = [
  { id: 'porism:discover', label: 'Discover What Is True in the Figure', code: 'discover;' },
  { id: 'porism:conditions', label: 'Show the Conditions of the Figure', code: 'conditions;' },
  { id: 'porism:new-figure', label: 'Start Another Figure', code: '%new' },
  { id: 'porism:example', label: "Insert an Example: Simson's Theorem", code: SIMSON },
  { id: 'porism:help', label: 'Show Geometry Help', code: '%help' }
];

export const commandsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:commands',
  description: 'Adds geometry commands to the palette.',
  autoStart: true,
  requires: [INotebookTracker],
  optional: [ICommandPalette],
  activate({ commands }, notebooks: INotebookTracker, palette: ICommandPalette | null) {
    const add = (id: string, options: Parameters<typeof commands.addCommand>[1]) => {
      commands.addCommand(id, options);
      palette?.addItem({ command: id, category: KERNEL.display_name });
    };

    add('porism:new-notebook', {
      label: 'New Geometry Notebook',
      execute: () => commands.execute('notebook:create-new', { kernelName: KERNEL.name })
    });
    add('porism:settings', {
      label: 'Geometry Settings',
      execute: () => commands.execute('settingeditor:open', { query: KERNEL.display_name })
    });
    for (const { id, label, code } of CELL_COMMANDS) {
      add(id, {
        label,
        isEnabled: () => geometryKernel(notebooks.currentWidget) !== undefined,
        execute() {
          const panel = notebooks.currentWidget;
          if (!panel) return;
          insertCodeCell(panel.content, code);
          return NotebookActions.run(panel.content, panel.sessionContext);
        }
      });
    }
  }
};
