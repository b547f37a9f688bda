import { namespaces, select, type Selection } from 'd3';
import { attributeText, type SvgElement } from '../../figure/render/markup.js';

/** A selection of one element, with no data. */
export type One<E extends Element> = Selection<E, unknown, null, undefined>;

/** What each node was last drawn from. Comparing with this is much quicker than reading attributes back. */
const drawnFrom = new WeakMap<Element, SvgElement>();

function update(node: Element, next: SvgElement): void {
  const last = drawnFrom.get(node);
  drawnFrom.set(node, next);
  for (const name in last?.attributes) if (next.attributes[name] === undefined) node.removeAttribute(name);
  for (const [name, value] of Object.entries(next.attributes)) {
    if (value !== undefined && value !== last?.attributes[name]) node.setAttribute(name, attributeText(value));
  }
  if (typeof next.content !== 'string') {
    if (next.content.length > 0 || node.firstChild) joinElements(node, next.content);
  } else if (next.content !== last?.content) node.textContent = next.content;
}

/** Makes the children of a node those described, touching only what has changed since the last time. */
export function joinElements(parent: Element, elements: readonly SvgElement[]): void {
  select(parent)
    .selectChildren<Element, SvgElement>()
    .data(elements, ({ tag }, i) => `${tag} ${i}`)
    .join(enter => enter.append<Element>(({ tag }) => parent.ownerDocument.createElementNS(namespaces.svg, tag)))
    .each((element, i, nodes) => update(nodes[i], element));
}
