import type { JupyterFrontEnd, JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INotebookTracker } from '@jupyterlab/notebook';
import type { IKernelSpecs } from '@jupyterlite/services';
import { KERNEL } from '../../session/protocol/identity.js';
import { geometryKernel } from '../cells.js';
import { filesIn } from '../contents.js';
import { logo } from '../icon.js';
import type { LiteKernel } from './kernel.js';

const INTERRUPT_COMMANDS = new Set(['notebook:interrupt-kernel', 'kernelmenu:interrupt']);

/** Only JupyterLite supplies this package, so its token cannot be named among the plugin's needs. */
async function findKernelSpecs(app: JupyterFrontEnd): Promise<IKernelSpecs | null> {
  const lite = await import('@jupyterlite/services').catch(() => undefined);
  return lite?.IKernelSpecs ? app.resolveOptionalService(lite.IKernelSpecs) : null;
}

export const litePlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:lite-kernel',
  description: 'Runs the geometry kernel in the browser, under JupyterLite.',
  autoStart: true,
  optional: [INotebookTracker],
  async activate(app, notebooks: INotebookTracker | null) {
    const specs = await findKernelSpecs(app);
    if (!specs) return;
    const running = new Map<string | undefined, LiteKernel>();
    const icon = `data:image/svg+xml,${encodeURIComponent(logo.svgstr)}`;
    specs.register({
      spec: { ...KERNEL, argv: [], resources: { 'logo-svg': icon, 'logo-64x64': icon } },
      async create(options) {
        const { LiteKernel } = await import('./kernel.js');
        const kernel = new LiteKernel(options, filesIn(app.serviceManager.contents, options.location));
        running.set(kernel.id, kernel);
        kernel.disposed.connect(() => running.delete(kernel.id));
        return kernel;
      }
    });
    // JupyterLite never tells a running kernel of an interrupt, so we listen for the user's command.
    app.commands.commandExecuted.connect((_, { id }) => {
      if (INTERRUPT_COMMANDS.has(id)) running.get(geometryKernel(notebooks?.currentWidget)?.id)?.interrupt();
    });
  }
};
