/** SVG as data. The views join it to the DOM and the exports write it out, so the two cannot differ. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface SvgElement {
  readonly tag: string;
  readonly attributes: Attributes;
  /** Text is always text, never markup. */
  readonly content: string | readonly SvgElement[];
}

export const element = (tag: string, attributes: Attributes, content: SvgElement['content'] = []): SvgElement => ({
  tag,
  attributes,
  content
});

export const rounded = (value: number): number => Math.round(value * 100) / 100;

export const attributeText = (value: string | number): string =>
  typeof value === 'number' ? String(rounded(value)) : value;

/** XML has no way to write control characters or half of a surrogate pair. */
function escaped(text: string): string {
  return text.replace(/[&<>"]/g, c => `&#${c.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

export function markupOf({ tag, attributes, content }: SvgElement): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(attributeText(value))}"`
  );
  // White space inside a text would show.
  const gap = tag === 'text' ? '' : '\n';
  const inside = typeof content === 'string' ? escaped(content) : content.map(child => gap + markupOf(child)).join('');
  return `<${tag}${written.join('')}${inside ? `>${inside}</${tag}>` : '/>'}`;
}
