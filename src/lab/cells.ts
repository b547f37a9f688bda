/** Keeps the kernel in step with the notebook: its settings, and which cells it has in what order. */
import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INotebookTracker, NotebookActions } from '@jupyterlab/notebook';
import type { INotebookModel, Notebook, NotebookPanel } from '@jupyterlab/notebook';
import type { Kernel } from '@jupyterlab/services';
import { KERNEL, CONTEXT_TARGET } from '../session/protocol/identity.js';
import { ISettings, type Settings } from './settings.js';

export function geometryKernel(panel: NotebookPanel | null | undefined): Kernel.IKernelConnection | undefined {
  const kernel = panel?.sessionContext.session?.kernel;
  return kernel?.name === KERNEL.name ? kernel : undefined;
}

/** Adds a cell below the one that holds `output`, or else below the active one. It is left for the user to run. */
export function insertCodeCell(notebook: Notebook, source: string, output?: HTMLElement): void {
  const holder = output ? notebook.widgets.findIndex(cell => cell.node.contains(output)) : -1;
  const index = (holder < 0 ? notebook.activeCellIndex : holder) + 1;
  notebook.model?.sharedModel.insertCell(index, { cell_type: 'code', source, metadata: {} });
  notebook.activeCellIndex = index;
  notebook.mode = 'edit';
}

/**
 * The kernel sets aside any cell that is not listed. JupyterLab by itself reports only what its delete command
 * removes, so a cell that was emptied, merged or turned into Markdown would leave its hypotheses behind.
 */
function codeCells({ sharedModel }: INotebookModel) {
  return sharedModel.cells.flatMap(cell => {
    const source = cell.getSource();
    if (cell.cell_type !== 'code' || !source.trim()) return [];
    return { id: cell.getId(), source, showsAsRun: 'execution_count' in cell && cell.execution_count !== null };
  });
}

export const cellsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:cells',
  description: 'Tells the geometry kernel of settings, and of the cells as they now stand.',
  autoStart: true,
  requires: [INotebookTracker, ISettings],
  activate(_app, notebooks: INotebookTracker, settings: Settings) {
    // This signal comes just before each execute request, so even a kernel that has restarted is told in time.
    NotebookActions.executionScheduled.connect((_, { notebook }) => {
      const kernel = geometryKernel(notebooks.find(panel => panel.content === notebook));
      if (!kernel || !notebook.model) return;
      const comm = kernel.createComm(CONTEXT_TARGET);
      comm.open({ preferences: { ...settings.preferences }, cells: codeCells(notebook.model) });
      comm.close();
    });
  }
};
