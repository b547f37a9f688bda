import { add, type Box, type View } from './page.js';

export const NOTHING: View = { dispose: () => undefined };
const LONGEST_REASON = 200;

export function refuse(root: Box, reason: string): View {
  root.attr('class', 'porism-view').attr('data-mood', null).text('');
  const advice = 'Run the cell again, or update Porism if a newer version wrote it.';
  add(
    root,
    'div',
    'refusal',
    `This output cannot be shown (${reason.slice(0, LONGEST_REASON).replace(/\.$/, '')}). ${advice}`
  );
  return NOTHING;
}

/** Data of the right shape can still make no sense, as a figure that speaks of a point that it lacks. */
export function guarded(root: Box, show: () => View): View {
  try {
    return show();
  } catch (error) {
    return refuse(root, error instanceof Error ? error.message : 'it is inconsistent');
  }
}
