/** Descriptions of the helper points that a call makes on the way to its result. */
import { filled, pointPhrase, pointsPhrase, type Phrase } from '../../../model/phrase.js';
import { centreOf, rimPointOf, type CircleValue } from '../geometry/circles.js';
import type { SketchDraft } from '../geometry/draft.js';
import { footOf } from '../geometry/intersections.js';
import { lineThrough, pairOn, type LineValue } from '../geometry/lines.js';
import { footOn } from '../geometry/points.js';
import { imageOfPoint } from '../geometry/transforms.js';
import type { Value } from '../meaning/values.js';
import { imagePhrase, isPlural } from './calls.js';
import { POINT_WORDS } from './things.js';
import type { TypedCall } from './transcript.js';

export type Helper = readonly [id: string, description: Phrase];

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

const centrePhrase = (w: Phrase): Phrase => filled(POINT_WORDS['center(w)'], { w });
const footPhrase = (P: Phrase, l: Phrase): Phrase => filled(POINT_WORDS['foot(P, l)'], { P, l });

function asLine(value: Value): LineValue | undefined {
  if (value.kind === 'segment') return lineThrough(value.ends);
  if (value.kind === 'collection') return lineThrough([value.points[0], value.points[1]]);
  return value.kind === 'line' ? value : undefined;
}

export function helpersOfCircle(draft: SketchDraft, circle: CircleValue, w: Phrase): Helper[] {
  const centre = centreOf(draft, circle);
  // "The incentre of △ABC" is plainer than "the centre of the incircle of △ABC".
  const hasPlainerName = w.kind !== 'name' && draft.definitionOf(centre).length > 0 && circle.form === 'centred';
  const helpers: Helper[] = hasPlainerName ? [] : [[centre, centrePhrase(w)]];
  if (circle.form !== 'centred') return helpers;
  for (const side of circle.touches ?? []) {
    helpers.push([footOn(draft, centre, side), filled(POINT_WORDS['touch_point(w, l)'], { w, l: pointsPhrase(side) })]);
  }
  const rim = rimPointOf(circle);
  return rim && draft.point(rim).isRim ? [...helpers, [rim, filled('a point of {w}', { w })]] : helpers;
}

/** The points that a line or a circle is spoken of by. */
function pointsOfCurve(draft: SketchDraft, value: Value): readonly string[] {
  if (value.kind !== 'circle') {
    const line = asLine(value);
    return line ? pairOn(draft, line) : [];
  }
  if (value.form === 'circumscribed') return value.points;
  const rim = rimPointOf(value);
  return rim ? [value.centre, rim] : [value.centre];
}

function helpersOfImage(draft: SketchDraft, { values: [transform, of], parts: [t] }: TypedCall): Helper[] {
  if (transform.kind !== 'transform') return [];
  const originals = of.kind === 'collection' ? of.points : pointsOfCurve(draft, of);
  return originals.map(P => [imageOfPoint(draft, P, transform), imagePhrase(t, pointPhrase(P))]);
}

function membersOf(points: readonly string[], whole: Phrase): Helper[] {
  return points.map((point, i) => {
    const place = ORDINALS[i] ?? `${i + 1}th`;
    return [point, filled(`the ${place} ${isPlural(whole) ? '' : 'vertex '}of {whole}`, { whole })];
  });
}

/** Asking for a helper point makes it if it is not there, so the draft should be a copy. */
export function helpersOf(draft: SketchDraft, call: TypedCall): Helper[] {
  const { key, values, parts, result, phrase } = call;
  const [first, second] = values;
  if (key.startsWith('transform(')) return helpersOfImage(draft, call);
  if (result.kind === 'collection') return membersOf(result.points, phrase);
  const [firstLine, secondLine] = values.map(asLine);
  if (key === 'dst(P, l)' && first.kind === 'point' && secondLine) {
    return [[footOf(draft, first.id, secondLine), footPhrase(parts[0], parts[1])]];
  }
  if (key === 'tangent(l, w)' && firstLine && second.kind === 'circle') {
    const centre = centreOf(draft, second);
    return [[footOf(draft, centre, firstLine), footPhrase(pointPhrase(centre), parts[0])]];
  }
  if (key === 'tangent(P, w)' && result.kind === 'line' && 'point' in result) {
    return [[result.point, filled(POINT_WORDS['touch_point(w, l)'], { w: phrase, l: parts[1] })]];
  }
  if (key === 'polar(P, w)' && result.kind === 'line' && 'point' in result) {
    return [[result.point, filled(POINT_WORDS['inverse(P, w)'], { P: parts[0], w: parts[1] })]];
  }
  if (key === 'trisector(ABC)' && result.kind === 'line' && result.form === 'through') {
    return [[result.pair[1], filled('the point where {phrase} meets {ABC.13 line}', { phrase, ABC: parts[0] })]];
  }
  return [];
}
