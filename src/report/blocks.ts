/** A short document that can be written as plain text, Markdown or LaTeX. All its text is plain, never markup. */

export interface ListItem {
  /** Such as "H1" or "3."; a bullet if there is none. */
  readonly label?: string;
  readonly text: string;
  /** Why it holds, in a lighter voice. */
  readonly reason?: string;
  /** Shown under the text, a line each. */
  readonly lines?: readonly Omit<ListItem, 'label' | 'lines'>[];
}

export type Block =
  | { readonly kind: 'paragraph'; readonly lead?: string; readonly text: string }
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'list'; readonly title?: string; readonly items: readonly ListItem[] };

export interface Report {
  readonly blocks: readonly Block[];
  /** The points' names as the text writes them, which are set in italics. */
  readonly names: readonly string[];
}

export const paragraph = (text: string, lead?: string): Block => ({ kind: 'paragraph', lead, text });
export const note = (text: string): Block => ({ kind: 'note', text });

/** No block at all if there are no items. */
export const list = (title: string | undefined, items: readonly ListItem[]): Block[] =>
  items.length ? [{ kind: 'list', title, items }] : [];

/** Line breaks and control characters would let a name or a message start markup, or drive a terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

export const sentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`);
