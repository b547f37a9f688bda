/** The phrase for a call of a built-in function. */
import { filled, group, pointPhrase, pointsPhrase, type Phrase, type Template } from '../../../model/phrase.js';
import { isConstruction } from '../../../model/sketch.js';
import { PREDICATE, type Builtin, type Overload } from '../functions/builtin.js';
import type { SketchDraft } from '../geometry/draft.js';
import type { Value } from '../meaning/values.js';
import { NUMBER_WORDS, UNIT_CHANGES } from './numbers.js';
import { PREDICATE_WORDS, regularPolygonWords, SHAPE_WORDS } from './statements.js';
import { ARC_WORDS, CURVE_WORDS, PLURAL_WORDS, POINT_WORDS, REGION_WORDS, TRANSFORM_WORDS } from './things.js';

/** A call whose overload has been chosen. The arguments are in the order of its parameters. */
export interface Call {
  readonly builtin: Builtin;
  readonly overload: Overload;
  readonly values: readonly Value[];
  readonly result: Value;
}

const TEMPLATES = new Map<string, Template | string>([
  ...Object.entries({ ...POINT_WORDS, ...PLURAL_WORDS, ...CURVE_WORDS, ...REGION_WORDS }),
  // An arc stands in a formula as it is: 2 · arc AB.
  ...Object.entries(ARC_WORDS).map(([key, text]) => [key, { text, binding: 'power', inWords: `the ${text}` }] as const),
  ...Object.entries({ ...NUMBER_WORDS, ...PREDICATE_WORDS }),
  ...Object.entries(TRANSFORM_WORDS).map(([key, [transform]]) => [key, transform] as const)
]);

const IMAGES = new Map(Object.values(TRANSFORM_WORDS).map(([transform, image]) => [transform, image]));
const PLURALS = new Set<string>(Object.values(PLURAL_WORDS));

export const isPlural = (made: Phrase): boolean => made.kind === 'template' && PLURALS.has(made.text);

export const keyOf = ({ names: [name] }: Builtin, { parameters }: Overload): string =>
  `${name}(${Object.keys(parameters).join(', ')})`;

/** Whether the function has words of its own. Any other is written as it is typed. */
export function hasWords(builtin: Builtin, overload: Overload): boolean {
  const [name] = builtin.names;
  return TEMPLATES.has(keyOf(builtin, overload)) || Object.hasOwn(SHAPE_WORDS, name) || name === 'transform';
}

/** For a construction of a second intersection, the place of the first among its inputs. */
const FIRST_INTERSECTION: Readonly<Record<string, number | undefined>> = {
  lineMeetsCircleAgain: 2,
  circlesMeetAgain: 2,
  lineMeetsCircumcircleAgain: 1
};

/** The common point of two curves that X was made to differ from. */
function avoidedBy(draft: SketchDraft, X: string): string | undefined {
  const last = draft.definitionOf(X).at(-1);
  if (!last) return undefined;
  if (!isConstruction(last)) return last.fact.is === 'coincide' && last.fact.not ? last.fact.points[1] : undefined;
  return last.inputs[FIRST_INTERSECTION[last.construction] ?? -1];
}

/** The key of the words for a call that says something more special than its overload does. */
function specialKey(key: string, { values, overload, result }: Call): string {
  const [first] = values;
  if (key === 'mid(points)' && first.kind === 'collection') return `${key}, of ${first.points.length}`;
  if (key === 'intersection(k, l)' && values.some(({ kind }) => kind === 'circle')) return `${key}, either`;
  const isAtPoint = first?.kind === 'point' && result.kind === 'line' && 'point' in result && result.point === first.id;
  if (key === 'tangent(P, w)' && isAtPoint) return 'tangent_at(P, w)';
  return `${key}, as ${overload.returns}`;
}

/** "ABC is an isosceles triangle with CA = CB"; or only "an isosceles triangle", if there are no points to name. */
function shapePhrase(name: string, count: number, it?: Phrase): Phrase {
  const [kind, detail] = name === 'regular_polygon' ? [regularPolygonWords(count)] : SHAPE_WORDS[name];
  return it ? filled(`{it polygon} [is|is not] ${[kind, detail].filter(Boolean).join(' ')}`, { it }) : filled(kind);
}

export function imagePhrase(transform: Phrase, it: Phrase): Phrase {
  const own = transform.kind === 'template' ? IMAGES.get(transform.text) : undefined;
  const inWords = 'the image of {it} under {transform}';
  // "A rotated about B by 30° rotated about …" would not do, so a description is never the subject.
  const isPlain = it.kind !== 'template' || own?.startsWith('{it}') === false;
  return own && isPlain && transform.kind === 'template'
    ? filled(own, { ...transform.roles, it })
    : filled(inWords, { it, transform });
}

/** `parts` are the phrases of the call's values. */
export function callPhrase(call: Call, parts: readonly Phrase[], draft: SketchDraft): Phrase {
  const { builtin, overload, values, result } = call;
  const [name] = builtin.names;
  const key = keyOf(builtin, overload);
  if (UNIT_CHANGES.includes(key)) return parts[0];
  if (name === 'transform') return imagePhrase(parts[0], parts[1]);

  const entries = Object.entries(overload.parameters);
  const roles = Object.fromEntries(
    entries.map(([role, type], i) => [role, type.endsWith('...') ? group(parts.slice(i)) : parts[i]])
  );
  const isMeeting = key === 'intersection(k, l)' || key === 'other_intersection(k, l)';
  const avoided = isMeeting && result.kind === 'point' ? avoidedBy(draft, result.id) : undefined;
  if (avoided) return filled(POINT_WORDS['other_intersection(k, l, P)'], { ...roles, P: pointPhrase(avoided) });

  const template = TEMPLATES.get(specialKey(key, call)) ?? TEMPLATES.get(key);
  if (template) return filled(template, roles);
  const polygon = overload.returns === PREDICATE ? values[0] : result;
  if (Object.hasOwn(SHAPE_WORDS, name) && polygon?.kind === 'collection') {
    return shapePhrase(name, polygon.points.length, polygon === result ? undefined : parts[0]);
  }
  return filled({ text: `${name}({parts list})`, binding: 'atom' }, { parts: group(parts) });
}

/** The statement that the point is what a call made of it. */
export function definitionOfPoint(point: string, made: Phrase, maker?: string): Phrase {
  const it = pointPhrase(point);
  const corners = maker === 'parallelogram' && made.kind === 'template' ? made.roles.ABC : undefined;
  const hasLetters = corners?.kind === 'group' && !corners.whole && corners.items.every(({ kind }) => kind === 'point');
  if (!hasLetters) return filled('{it} is {made}', { it, made });
  return filled('{it} completes the parallelogram {all polygon}', { it, all: group([...corners.items, it]) });
}

/** The statement that the points are what a call made of them. */
export function definitionOfPoints(points: readonly string[], made: Phrase, maker?: string): Phrase {
  const it = pointsPhrase(points);
  if (isPlural(made)) return filled('{it and} are {made}', { it, made });
  if (maker && Object.hasOwn(SHAPE_WORDS, maker)) return shapePhrase(maker, points.length, it);
  return filled('{it polygon} is {made}', { it, made });
}
