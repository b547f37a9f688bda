/** Decides once what a subject's drawing consists of. A drag moves it all, but adds and removes nothing. */
import { lazily } from '../../collections/lazily.js';
import { uniqueBy } from '../../collections/lists.js';
import { addNew } from '../../collections/maps.js';
import { drawn, type Colour, type Drawn, type Label } from '../../model/drawing.js';
import { pointsIn, scalar } from '../../model/expression.js';
import { equation, pointsOf, type Fact } from '../../model/fact.js';
import { displayLabels, isUnnamed, labelText } from '../../model/names.js';
import { Notation } from '../../model/notation.js';
import {
  definingFacts,
  extended,
  hiddenNames,
  isConstruction,
  shownNames,
  type Clause,
  type Sketch
} from '../../model/sketch.js';
import { captionOn, captionsOf, isMarkedAngle, type Caption } from './captions.js';
import { mergedLikenesses } from './likenesses.js';
import { leadingTriangle, meetingsIn, readClauses, shapesOfConstructions, withLinesCut } from './hypotheses.js';
import { likenessesOf, shapesOf, type Likeness } from './items.js';
import { shortened } from './lettering.js';
import type { Tone } from './scene.js';
import type { Focus, Subject } from './subject.js';

export type TonedShape = Drawn & Partial<Caption> & { readonly tone: Tone };

/** `group` counts the classes of one kind, and so says how many ticks, arcs or arrows to draw. */
export type Mark = Likeness & { readonly tone: Tone; readonly group: number };

export interface Layer {
  readonly items: readonly TonedShape[];
  readonly marks: readonly Mark[];
}

export interface Vertex {
  readonly name: string;
  /** What a proof calls it. */
  readonly label: Label;
  readonly tone: Tone;
  readonly hidden: boolean;
  readonly labelled: boolean;
  readonly dotted: boolean;
  readonly colour?: Colour;
}

export interface Outline extends Layer {
  readonly vertices: readonly Vertex[];
  /** For the values that a solution finds. */
  readonly notation: () => Notation;
}

/** Corners, ends and letters in one part of a drawing. Beyond this a page is solid ink, and more only costs time. */
const MOST_DETAIL = 8_000;

export const detailOf = (thing: Drawn | Likeness): number =>
  'members' in thing ? 4 * thing.members.length : 1 + thing.points.length + labelText(thing.label ?? []).length;

function toned<T extends Drawn | Likeness>(things: readonly T[], tone: Tone): (T & { tone: Tone })[] {
  let detail = 0;
  return things.filter(thing => (detail += detailOf(thing)) <= MOST_DETAIL).map(thing => ({ ...thing, tone }));
}

function numbered(marks: readonly (Likeness & { tone: Tone })[]): Mark[] {
  const counts = new Map<Likeness['kind'], number>();
  return marks.map(mark => {
    if (mark.members.length < 2) return { ...mark, group: 0 };
    const group = counts.get(mark.kind) ?? 0;
    counts.set(mark.kind, group + 1);
    return { ...mark, group };
  });
}

const readFacts = (
  facts: readonly Fact[],
  tone: Tone
): { items: TonedShape[]; marks: (Likeness & { tone: Tone })[] } => ({
  items: toned(facts.flatMap(shapesOf), tone),
  marks: toned(mergedLikenesses(facts.flatMap(likenessesOf)), tone)
});

/** All that some facts speak of, hidden points included. */
export function layerOf(facts: readonly Fact[], tone: Tone): Layer {
  const { items, marks } = readFacts(facts, tone);
  return { items, marks: numbered(marks) };
}

export const pointsInFocus = ({ facts = [], points = [] }: Focus): Set<string> =>
  new Set([...points, ...facts.flatMap(pointsOf)]);

function verticesOf(
  { sketch, claim = [], auxiliary = [], spoken = [], locus }: Subject,
  meetings: ReadonlySet<string>
): Vertex[] {
  const whole = extended(sketch, auxiliary);
  const labels = displayLabels(whole, spoken);
  const claimed = pointsInFocus({ facts: claim });
  const toneOf = (name: string): Tone => (claimed.has(name) ? 'claim' : name === locus?.point ? 'locus' : 'main');
  return whole.points.map(({ name, label, hidden, noDot, colour }, i) => {
    const isSpoken = spoken.includes(name);
    const added = i >= sketch.points.length || (isSpoken && Boolean(hidden) && !claimed.has(name));
    return {
      name,
      label: shortened(labels.get(name) ?? []),
      tone: added ? 'auxiliary' : toneOf(name),
      hidden: Boolean(hidden) && !isSpoken && !meetings.has(name),
      labelled: added || isSpoken || (label ? label.length > 0 : !isUnnamed(name)),
      dotted: !noDot || isSpoken || claimed.has(name),
      colour
    };
  });
}

/** Polygons are what the figure is about. One that is asked for twice is still tinted once. */
function askedItems(shapes: readonly Drawn[]): TonedShape[] {
  const seen = new Set<string>();
  const isNew = ({ points, ...rest }: Drawn): boolean => addNew(seen, JSON.stringify([points.toSorted(), rest]));
  return toned(shapes, 'given').flatMap((item): TonedShape[] => {
    if (item.shape !== 'polygon') return [item];
    return isNew(item) ? [{ ...item, tone: 'main' }] : [];
  });
}

/** The constructions that make, or start from, the hidden points that a proof names. They now draw their lines. */
function definitionsOfHidden({ points, clauses }: Sketch, spoken: readonly string[]): Clause[] {
  const hidden = hiddenNames(points);
  const isRevealed = (name: string): boolean => hidden.has(name) && spoken.includes(name);
  return clauses
    .filter(isConstruction)
    .filter(
      ({ outputs, inputs }) => [...outputs, ...inputs].some(isRevealed) && outputs.every(name => spoken.includes(name))
    )
    .map(({ undrawn, ...clause }) => clause);
}

/** The given values. A radius that ends in a hidden point is written on its circle. */
function givenValues(
  { clauses }: Sketch,
  shapes: readonly Drawn[],
  hidden: ReadonlySet<string>,
  notation: () => Notation
): Caption[] {
  const facts = clauses.filter(({ undrawn }) => !undrawn).flatMap(definingFacts);
  const captions = facts.flatMap(fact =>
    fact.is === 'equation' && !isMarkedAngle(fact) ? captionsOf(fact, notation()) : []
  );
  return captions.flatMap(caption => {
    const { shape, points, label = [] } = caption;
    if (!points.some(point => hidden.has(point))) return caption;
    const circle = shapes.find(
      other =>
        other.shape === 'circle' && other.points.length === 2 && other.points.every(point => points.includes(point))
    );
    return shape === 'segment' && circle
      ? { ...circle, quantity: caption.quantity, label: [{ text: 'r = ' }, ...label] }
      : [];
  });
}

export function outlineOf(subject: Subject): Outline {
  const { sketch, auxiliary = [], joins = [] } = subject;
  const claim = subject.asked ? [equation(subject.asked, scalar('?'))] : (subject.claim ?? []);
  const notation = lazily(() => new Notation(extended(sketch, auxiliary), { spoken: subject.spoken }));
  const hidden = hiddenNames(sketch.points);
  const shown = shownNames(sketch.points);
  const asked = [
    ...shapesOfConstructions(sketch.clauses),
    ...(subject.claim ? withLinesCut(sketch, hidden) : sketch.drawing)
  ];
  const given = readClauses(sketch.clauses, asked, hidden);
  const additions = [...definitionsOfHidden(sketch, subject.spoken ?? []), ...auxiliary];
  const addedShapes = shapesOfConstructions(additions);
  const stillHidden = new Set([...hidden].filter(name => !subject.spoken?.includes(name)));
  const added = readClauses(additions, addedShapes, stillHidden);
  const meetings = meetingsIn(pointsInFocus({ facts: claim }), sketch);
  const claimFacts = [...claim, ...meetings.flatMap(definingFacts)];
  const claimed = readFacts(claimFacts, 'claim');
  const question =
    subject.asked && !pointsIn(subject.asked).some(point => stillHidden.has(point))
      ? captionOn(subject.asked, '?', notation())
      : [];
  // The author's own label or measurement takes the place of ours.
  const isLabelled = ({ shape, points }: Drawn): boolean =>
    asked.some(
      own =>
        (own.label?.length || own.measured) && own.shape === shape && own.points.every(point => points.includes(point))
    );
  const values = uniqueBy(
    [
      ...toned(givenValues(sketch, [...asked, ...given.shapes], hidden, notation), 'given'),
      ...toned(question, 'claim')
    ],
    ({ quantity }) => quantity
  );
  return {
    notation,
    vertices: verticesOf({ ...subject, claim: claimFacts }, new Set(meetings.flatMap(({ outputs }) => outputs))),
    items: [
      ...askedItems([...leadingTriangle(shown, [...asked, ...given.shapes]), ...asked]),
      ...toned(given.shapes, 'given'),
      ...toned([...addedShapes, ...added.shapes, ...joins.map(ends => drawn('segment', ...ends))], 'auxiliary'),
      ...claimed.items,
      ...values.filter(value => !isLabelled(value))
    ],
    marks: numbered([
      ...claimed.marks,
      ...toned(given.likenesses, 'given'),
      ...toned(added.likenesses, 'auxiliary').filter(({ kind }) => kind === 'right')
    ])
  };
}
