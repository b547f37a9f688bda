/** Fades what does not exist or is not yet spoken of, and shows the hidden points that are. */
import type { Fact } from '../../model/fact.js';
import { captionsOf, type Caption } from './captions.js';
import { layerOf, pointsInFocus, type TonedShape, type Outline, type Vertex } from './outline.js';
import type { Tone } from './scene.js';
import type { Focus } from './subject.js';

export interface Emphasis {
  /** Stands out, and the rest is muted. */
  readonly highlight?: Focus;
  /** All that a proof has spoken of so far. The rest of the sketch is faint, and its later points are left out. */
  readonly built?: Focus;
}

const LEAST_POINTS: Partial<Record<TonedShape['shape'], number>> = { segment: 2, circumcircle: 3 };

/** A value that has been found takes the place of the "?", or of the expression, that stood there. */
function withFoundValues({ items, notation }: Outline, facts: readonly Fact[]): readonly TonedShape[] {
  const captions = facts.flatMap(fact => (fact.is === 'equation' ? captionsOf(fact, notation()) : []));
  const latest = new Map<string | undefined, Caption>(captions.map(caption => [caption.quantity, caption]));
  const toneOf = ({ quantity }: Caption): Tone =>
    items.some(item => item.quantity === quantity && item.tone === 'claim') ? 'claim' : 'derived';
  return [
    ...items.filter(({ quantity }) => !latest.has(quantity)),
    ...[...latest.values()].map(caption => ({ ...caption, tone: toneOf(caption) }))
  ];
}

/** `lost` are the points that have ceased to exist. */
export function emphasised(outline: Outline, { highlight, built }: Emphasis, lost: ReadonlySet<string>): Outline {
  if (!highlight && !built && lost.size === 0) return outline;
  const spoken = new Set([...pointsInFocus(highlight ?? {}), ...pointsInFocus(built ?? {})]);
  const awaited = new Set(
    built ? outline.vertices.filter(({ name, hidden }) => !hidden && !spoken.has(name)).map(({ name }) => name) : []
  );
  const isFaint = (name: string): boolean => lost.has(name) || awaited.has(name);
  const fade = <T extends { tone: Tone }>(thing: T, points: readonly string[]): T[] => {
    if (thing.tone === 'auxiliary' && points.some(name => awaited.has(name))) return [];
    return [points.some(isFaint) ? { ...thing, tone: 'faint' } : thing];
  };
  // A line through three points is still there when one of them is not, and so is a circle through four.
  const fadeItem = (item: TonedShape): TonedShape[] => {
    const points = item.points.filter(name => !isFaint(name));
    const isDetermined = points.length >= (LEAST_POINTS[item.shape] ?? Infinity);
    if (!isDetermined || points.length === item.points.length) return fade(item, item.points);
    const existing = item.points.filter(name => !lost.has(name));
    return [{ ...item, points }, ...fade({ ...item, points: existing }, item.points)];
  };
  const revealed = (vertex: Vertex): Vertex =>
    spoken.has(vertex.name) ? { ...vertex, hidden: false, labelled: true, dotted: true } : vertex;
  const derived = layerOf(built?.facts?.filter(fact => !fact.not) ?? [], 'derived').items;
  const items = withFoundValues(outline, built?.facts ?? []);
  return {
    ...outline,
    vertices: outline.vertices.flatMap(vertex => fade(revealed(vertex), [vertex.name])),
    items: [...items, ...derived].flatMap(fadeItem),
    marks: outline.marks.flatMap(mark => fade(mark, mark.members.flat()))
  };
}
