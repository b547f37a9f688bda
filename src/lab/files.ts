/** Opening a geometry file leads to a notebook of it. */
import { ILabShell, type JupyterFrontEnd, type JupyterFrontEndPlugin } from '@jupyterlab/application';
import { Notification, showErrorMessage } from '@jupyterlab/apputils';
import { PathExt } from '@jupyterlab/coreutils';
import { ABCWidgetFactory, DocumentWidget, type DocumentRegistry } from '@jupyterlab/docregistry';
import { IFileBrowserFactory } from '@jupyterlab/filebrowser';
import { NotebookActions, NotebookPanel } from '@jupyterlab/notebook';
import { Widget } from '@lumino/widgets';
import { KERNEL, LANGUAGE } from '../session/protocol/identity.js';
import { isFormalGeo } from '../syntax/formalgeo/file.js';
import { logo } from './icon.js';

const OPEN_AS_NOTEBOOK = 'porism:open-as-notebook';

const FILE_TYPES: (Partial<DocumentRegistry.IFileType> & { name: string })[] = [
  { name: 'geoscript', displayName: 'GeoScript', extensions: ['.geo'], mimeTypes: [LANGUAGE.mimetype] },
  { name: 'jgex-script', displayName: 'JGEX Script', extensions: ['.jgex'], mimeTypes: [LANGUAGE.mimetype] },
  { name: 'jgex-drawing', displayName: 'JGEX Drawing', extensions: ['.gex'], fileFormat: 'base64' }
];

/** Resolves to whether the file could be read. */
async function openAsNotebook({ commands, serviceManager }: JupyterFrontEnd, file: string): Promise<boolean> {
  const { notebookOfFile } = await import('./notebook-of-file.js');
  const notebook = await notebookOfFile(serviceManager.contents, file).catch((error: Error) => {
    void showErrorMessage(`${PathExt.basename(file)} cannot be opened as a geometry notebook`, error.message);
  });
  if (!notebook) return false;
  const panel: unknown = await commands.execute('docmanager:open', { path: notebook.path, factory: 'Notebook' });
  if (notebook.isSafeToRun && panel instanceof NotebookPanel) {
    const { context, content, sessionContext } = panel;
    void Promise.all([context.ready, sessionContext.ready]).then(() => NotebookActions.runAll(content, sessionContext));
  }
  return true;
}

/** Stands for the file until its notebook opens. Notebook 7 opens that in another tab, which may need a click. */
class OpenPrompt extends Widget {
  constructor(open: () => void) {
    super();
    this.addClass('porism-OpenPrompt');
    const button = document.createElement('button');
    button.className = 'jp-mod-styled jp-mod-accept';
    button.textContent = 'Open as Geometry Notebook';
    button.onclick = open;
    this.node.append(logo.element({ width: '96px' }), button);
  }
}

class OpenPromptFactory extends ABCWidgetFactory<DocumentWidget> {
  constructor(private readonly open: (prompt: DocumentWidget) => Promise<void>) {
    const fileTypes = FILE_TYPES.map(({ name }) => name);
    const name = `${KERNEL.display_name} Notebook`;
    super({ name, fileTypes, defaultFor: fileTypes, modelName: 'base64', readOnly: true });
  }

  protected createNewWidget(context: DocumentRegistry.Context): DocumentWidget {
    const open = () => void this.open(prompt);
    const prompt = new DocumentWidget({ context, content: new OpenPrompt(open) });
    void context.ready.then(open);
    return prompt;
  }
}

function formatOf(path: string, text: string): string | undefined {
  if (isFormalGeo(text)) return 'a FormalGeo problem';
  return !PathExt.extname(path) && /^[ \t]*HYPOTHESES[ \t]*:/im.test(text) ? 'a JGEX script' : undefined;
}

/**
 * JGEX's own scripts have no extension, and FormalGeo's problems have that of any JSON file. So they open in the usual
 * viewers, and we offer the notebook from there.
 */
function offerNotebook(app: JupyterFrontEnd, { path, model }: DocumentRegistry.Context): void {
  const format = formatOf(path, model.toString());
  if (!format) return;
  Notification.info(`${PathExt.basename(path)} is ${format}.`, {
    autoClose: 15_000,
    actions: [{ label: 'Open as Geometry Notebook', callback: () => void openAsNotebook(app, path) }]
  });
}

export const filesPlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:files',
  description: 'Opens GeoScript, JGEX, AlphaGeometry and FormalGeo files as notebooks.',
  autoStart: true,
  optional: [IFileBrowserFactory, ILabShell],
  activate(app, browsers: IFileBrowserFactory | null, labShell: ILabShell | null) {
    const { commands, docRegistry } = app;
    FILE_TYPES.forEach(fileType => docRegistry.addFileType({ ...fileType, icon: logo }));
    docRegistry.addWidgetFactory(
      new OpenPromptFactory(async prompt => {
        if ((await openAsNotebook(app, prompt.context.path)) && labShell) prompt.dispose();
      })
    );
    for (const viewer of ['Editor', 'JSON']) {
      docRegistry.addWidgetExtension(viewer, {
        createNew: (_viewer, context) => void context.ready.then(() => offerNotebook(app, context))
      });
    }
    commands.addCommand(OPEN_AS_NOTEBOOK, {
      label: 'Open as Geometry Notebook',
      icon: logo.bindprops({ stylesheet: 'menuItem' }),
      async execute() {
        for (const { path } of browsers?.tracker.currentWidget?.selectedItems() ?? []) await openAsNotebook(app, path);
      }
    });
  }
};
