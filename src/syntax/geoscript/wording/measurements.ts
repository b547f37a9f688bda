/** What to measure in a figure to show that a typed claim fails there. */
import { valueOf } from '../../../figure/measure.js';
import { isReal } from '../../../model/complex.js';
import { measure, multiply, writtenDegrees, type Expression } from '../../../model/expression.js';
import { pointAt, type Figure } from '../../../model/figure.js';
import type { Measurement } from '../../../model/glossary.js';
import { length } from '../../../model/measures.js';
import { isClosed } from '../../../model/predicates.js';
import { filled, pointPhrase, type Phrase } from '../../../model/phrase.js';
import type { Quantity } from '../../../model/statement.js';
import { turnBetween } from '../../../plane/angle.js';
import * as plane from '../../../plane/curve.js';
import { along, distance, minus, plus, quarterTurn, unit, type Point } from '../../../plane/point.js';
import type { CircleValue } from '../geometry/circles.js';
import type { LineValue } from '../geometry/lines.js';
import type { Value } from '../meaning/values.js';
import { NUMBER_WORDS, OPERATION_WORDS } from './numbers.js';
import { asNumber, kindOfAmount } from './rules.js';
import { POINT_WORDS } from './things.js';
import type { TypedCall } from './transcript.js';

function circleIn(circle: CircleValue, figure: Figure): plane.Circle {
  if (circle.form === 'centred')
    return plane.circleAbout(pointAt(figure, circle.centre), valueOf(circle.radius, figure));
  const [a, b, c] = circle.points.map(point => pointAt(figure, point));
  return plane.circleThrough(a, b, c);
}

function lineIn(line: LineValue, figure: Figure): plane.Line {
  const at = (point: string): Point => pointAt(figure, point);
  if (line.form === 'radicalAxis')
    return plane.radicalAxis(circleIn(line.circles[0], figure), circleIn(line.circles[1], figure));
  if (line.form === 'bisector') {
    const [a, vertex, c] = line.angle.map(at);
    const inward = plus(unit(minus(a, vertex)), unit(minus(c, vertex)));
    return plane.lineAlong(vertex, line.external ? quarterTurn(inward) : inward);
  }
  const [a, b] = line.pair.map(at);
  const origin = 'point' in line ? at(line.point) : along(a, b, 0.5);
  const isAcross = line.form === 'perpendicular' || line.form === 'mediator';
  return plane.lineAlong(origin, isAcross ? quarterTurn(minus(b, a)) : minus(b, a));
}

function curveIn(value: Value, figure: Figure): plane.Curve | undefined {
  if (value.kind === 'line') return lineIn(value, figure);
  if (value.kind === 'circle') return circleIn(value, figure);
  if (value.kind === 'arc') return circleIn(value.circle, figure);
  const ends = value.kind === 'segment' ? value.ends : value.kind === 'collection' ? value.points : undefined;
  return ends && plane.lineThrough(pointAt(figure, ends[0]), pointAt(figure, ends[1]));
}

function measured(phrase: Phrase, expression: Expression, kind: Quantity['kind'], figure: Figure): Measurement {
  const isLiteral = expression.kind === 'number' || writtenDegrees(expression) !== undefined;
  return { phrase, kind, size: valueOf(expression, figure), isLiteral };
}

function ofNumber(value: Value, phrase: Phrase, figure: Figure): Measurement[] {
  if (value.kind === 'arc') return [measured(phrase, value.size, 'angle', figure)];
  if (value.kind === 'collection')
    return [measured(asNumber(phrase), measure('length', ...value.points), 'number', figure)];
  const isRealNumber = value.kind === 'number' && isReal(value.value);
  return isRealNumber ? [measured(phrase, value.value.re, kindOfAmount(value), figure)] : [];
}

const gap = (P: Phrase, l: Phrase, size: number): Measurement => ({
  phrase: filled('the distance from {P} to {l}', { P, l }),
  kind: 'number',
  size
});

function partsOfCircle(value: Value, w: Phrase, figure: Figure): { at: Point; centre: Phrase; radius: Measurement } {
  const circle = value as CircleValue;
  const { centre: at, radius: size } = circleIn(circle, figure);
  const described = w.kind === 'template' ? w.roles : {};
  const isLiteral = circle.form === 'centred' && circle.radius.kind === 'number' && 'radius' in described;
  const phrase = isLiteral ? described.radius : filled(NUMBER_WORDS['radius(w)'], { w });
  const centre = circle.form === 'centred' ? pointPhrase(circle.centre) : filled(POINT_WORDS['center(w)'], { w });
  return { at, centre, radius: { phrase, kind: 'number', size, isLiteral } };
}

type Measurer = (values: readonly Value[], parts: readonly Phrase[], figure: Figure) => Measurement[];

const ofSides: Measurer = (values, parts, figure) => values.flatMap((value, i) => ofNumber(value, parts[i], figure));

const ofIncidence: Measurer = ([point, on], [P, curve], figure) => {
  const target = curveIn(on, figure);
  if (!target || point.kind !== 'point') return [];
  const where = on.kind === 'segment' || on.kind === 'arc' ? filled(`the ${target.kind} of {curve}`, { curve }) : curve;
  return [gap(P, where, plane.distanceToCurve(pointAt(figure, point.id), target))];
};

const ofDirections: Measurer = (values, [k, l], figure) => {
  const [first, second] = values.map(value => curveIn(value, figure) as plane.Line);
  const size = Math.abs(turnBetween(first.direction, second.direction));
  return [
    { phrase: filled(NUMBER_WORDS['angle(k, l)'], { k, l }), kind: 'angle', size: Math.min(size, Math.PI - size) }
  ];
};

const ofTangentLine: Measurer = ([line, circle], [l, w], figure) => {
  const { at, centre, radius } = partsOfCircle(circle, w, figure);
  return [gap(centre, l, plane.distanceToCurve(at, curveIn(line, figure) as plane.Line)), radius];
};

const ofTangentCircles: Measurer = (values, parts, figure) => {
  const [v, w] = values.map((value, i) => partsOfCircle(value, parts[i], figure));
  return [gap(v.centre, w.centre, distance(v.at, w.at)), v.radius, w.radius];
};

const ofPointAndCircle: Measurer = ([point, circle], [P, w], figure) => {
  const { at, centre, radius } = partsOfCircle(circle, w, figure);
  return point.kind === 'point' ? [gap(P, centre, distance(pointAt(figure, point.id), at)), radius] : [];
};

const ofConcurrence: Measurer = (values, parts, figure) => {
  const curves = values.map(value => curveIn(value, figure) as plane.Curve);
  const [first, second] = [...curves.keys()].filter(i => curves[i].kind === 'line');
  const [common] = second === undefined ? [] : plane.meet(curves[first], curves[second]);
  if (!common) return [];
  const X = filled(POINT_WORDS['intersection(k, l)'], { k: parts[first], l: parts[second] });
  const others = [...curves.keys()].filter(i => i !== first && i !== second);
  return others.map(i => gap(X, parts[i], plane.distanceToCurve(common, curves[i])));
};

const ofAngles: Measurer = ([triangle], _, figure) => {
  const [A, B, C] = triangle.kind === 'collection' ? triangle.points : [];
  const corners = [
    [C, A, B],
    [A, B, C],
    [B, C, A]
  ];
  return corners.map(corner => {
    const phrase = filled(NUMBER_WORDS['angle(ABC)'], { ABC: { kind: 'group', items: corner.map(pointPhrase) } });
    return measured(phrase, measure('angle', ...corner), 'angle', figure);
  });
};

const ofProducts: Measurer = (values, parts, figure) => {
  const lengths = values.flatMap(value =>
    value.kind === 'collection' ? [length(value.points[0], value.points[1])] : []
  );
  return [0, 2].map(i => {
    const phrase = filled(OPERATION_WORDS['*'], { left: parts[i], right: parts[i + 1] });
    return measured(phrase, multiply(lengths[i], lengths[i + 1]), 'number', figure);
  });
};

const MEASURERS = new Map<string, Measurer>([
  ['compare', ofSides],
  ['acute(v)', ofSides],
  ['obtuse(v)', ofSides],
  ['on', ofIncidence],
  ['parallel_through(k, l)', ofDirections],
  ['perpendicular_through(k, l)', ofDirections],
  ['tangent(l, w)', ofTangentLine],
  ['tangent(v, w)', ofTangentCircles],
  ['inside(P, w)', ofPointAndCircle],
  ['outside(P, w)', ofPointAndCircle],
  ['concurrent(curves)', ofConcurrence],
  ['acute(ABC)', ofAngles],
  ['obtuse(ABC)', ofAngles],
  ['equal_products(a, b, c, d)', ofProducts]
]);

/** The facts of a predicate whose failure can be shown in its own terms, and how. The figure has the draft's ids. */
export function measurerOf({ key, values, parts, result }: TypedCall) {
  const measurer = MEASURERS.get(key);
  if (!measurer || result.kind !== 'assertion') return undefined;
  // A distance of 0 from a line does not show why a point is off a segment of it.
  const facts = key === 'on' ? result.facts.filter(isClosed) : result.facts;
  return { facts, measure: (figure: Figure): Measurement[] => measurer(values, parts, figure) };
}
