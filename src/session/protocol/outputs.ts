import type { Output } from '../contract.js';
import type { Responder } from './messages.js';

/** Milliseconds between progress lines. A quicker cell shows none. */
const PROGRESS_INTERVAL = 300;

/**
 * Publishes one cell's outputs and its passing progress line. Jupyter cannot remove a single output,
 * so a line below other outputs is overwritten by whatever comes next.
 */
export class CellOutputs {
  private published = 0;
  private latestProgress = '';
  private progressShown = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly publish: Responder['publish'],
    private readonly requestId: string
  ) {}

  display(output: Output): void {
    this.stopProgress();
    if (this.progressShown) this.overwriteProgress(output);
    else this.publish('display_data', { data: output.data, metadata: output.metadata ?? {}, transient: {} });
    this.progressShown = false;
    this.published++;
  }

  progress(message: string): void {
    this.latestProgress = message;
    this.timer ??= setTimeout(() => this.showProgress(), PROGRESS_INTERVAL);
  }

  finish(): void {
    this.stopProgress();
    if (this.progressShown) this.overwriteProgress({ data: { 'text/plain': '' } });
  }

  private showProgress(): void {
    this.timer = undefined;
    const type = this.progressShown ? 'update_display_data' : 'display_data';
    this.publish(type, { data: { 'text/plain': this.latestProgress }, metadata: {}, transient: this.progressSlot });
    this.progressShown = true;
  }

  private stopProgress(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.progressShown && this.published === 0) {
      this.publish('clear_output', { wait: false });
      this.progressShown = false;
    }
  }

  private overwriteProgress({ data, metadata = {} }: Output): void {
    this.publish('update_display_data', { data, metadata, transient: this.progressSlot });
  }

  private get progressSlot(): { display_id: string } {
    return { display_id: `${this.requestId}-${this.published}` };
  }
}
