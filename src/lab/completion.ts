import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICompletionProviderManager, type ICompletionProvider } from '@jupyterlab/completer';
import type { Completion } from '../session/contract.js';
import { toCodePoints, toUnits } from '../session/protocol/cursor.js';
import { KERNEL } from '../session/protocol/identity.js';

/** Above JupyterLab's own kernel provider, which offers the same words but drops their signatures. */
const RANK = 600;

function labelOf({ text, signature }: Completion): string {
  if (!signature) return text;
  return signature.startsWith(text) && !/^\w/.test(signature.slice(text.length)) ? signature : `${text} — ${signature}`;
}

const provider: ICompletionProvider = {
  identifier: 'porism:signatures',
  rank: RANK,
  isApplicable: ({ session }) => Promise.resolve(session?.kernel?.name === KERNEL.name),
  async fetch({ text, offset }, { session }) {
    const reply = (await session?.kernel?.requestComplete({ code: text, cursor_pos: toCodePoints(text, offset) }))
      ?.content;
    if (reply?.status !== 'ok') throw new Error('The kernel gave no completions.');
    const matches = reply.metadata._jupyter_types_experimental as unknown as Completion[];
    return {
      start: toUnits(text, reply.cursor_start),
      end: toUnits(text, reply.cursor_end),
      items: matches.map(match => ({ label: labelOf(match), insertText: match.text, type: match.type }))
    };
  }
};

export const completionPlugin: JupyterFrontEndPlugin<void> = {
  id: 'porism:completion',
  description: 'Shows signatures in the list of completions.',
  autoStart: true,
  optional: [ICompletionProviderManager],
  activate: (_app, manager: ICompletionProviderManager | null) => manager?.registerProvider(provider)
};
