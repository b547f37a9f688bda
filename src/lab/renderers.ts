import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INotebookTracker } from '@jupyterlab/notebook';
import { IRenderMimeRegistry, type IRenderMime } from '@jupyterlab/rendermime';
import { JSONExt, type ReadonlyPartialJSONValue } from '@lumino/coreutils';
import { Widget } from '@lumino/widgets';
import { MIME_TYPES } from '../views/mime.js';
import { insertCodeCell } from './cells.js';
import { ISettings, type Settings } from './settings.js';

/** Below 50, so that a payload wins over the HTML and images that accompany it. */
const RANK = 40;

type InsertCell = (code: string, below: HTMLElement) => void;

/** One output. The views, and D3 with them, are fetched when the first one is shown. */
class PayloadRenderer extends Widget implements IRenderMime.IRenderer {
  private model?: IRenderMime.IMimeModel;
  private view?: { dispose(): void };
  private shown?: ReadonlyPartialJSONValue;

  constructor(
    private readonly mimeType: string,
    private readonly settings: Settings,
    private readonly insertCell: InsertCell
  ) {
    super();
    this.addClass('porism-Output');
    settings.changed.connect(() => void this.draw(), this);
  }

  async renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    this.model = model;
    // Saving makes JupyterLab render the cell's outputs again, which would cost a view its zoom and focus.
    if (this.shown === undefined || !JSONExt.deepEqual(this.shown, this.payload)) await this.draw();
  }

  override dispose(): void {
    this.view?.dispose();
    this.view = undefined;
    super.dispose();
  }

  private get payload(): ReadonlyPartialJSONValue {
    return this.model?.data[this.mimeType] ?? null;
  }

  private async draw(): Promise<void> {
    const { renderPayload } = await import('../views/index.js');
    if (this.isDisposed || !this.model) return;
    const { notation, figureSize } = this.settings.preferences;
    this.view?.dispose();
    this.node.replaceChildren();
    this.shown = this.payload;
    this.view = renderPayload(this.node, this.mimeType, this.shown, {
      notation,
      figureSize,
      save: payload => this.save(payload as ReadonlyPartialJSONValue),
      insertCell: code => this.insertCell(code, this.node)
    });
  }

  private save(payload: ReadonlyPartialJSONValue): void {
    this.shown = JSON.parse(JSON.stringify(payload)) as ReadonlyPartialJSONValue;
    this.model?.setData({ data: { ...this.model.data, [this.mimeType]: this.shown } });
  }
}

export const renderersPlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:renderers',
  description: 'Shows figures, proofs and conditions.',
  autoStart: true,
  requires: [IRenderMimeRegistry, ISettings],
  optional: [INotebookTracker],
  activate(_app, registry: IRenderMimeRegistry, settings: Settings, notebooks: INotebookTracker | null) {
    const insertCell: InsertCell = (code, output) => {
      const panel = notebooks?.find(({ node }) => node.contains(output)) ?? notebooks?.currentWidget;
      if (panel) insertCodeCell(panel.content, code, output);
    };
    registry.addFactory({
      // A view validates its payload and writes only text, so it may show in an untrusted notebook.
      safe: true,
      mimeTypes: Object.values(MIME_TYPES),
      defaultRank: RANK,
      createRenderer: ({ mimeType }) => new PayloadRenderer(mimeType, settings, insertCell)
    });
  }
};
