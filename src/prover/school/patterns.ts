/** A theorem, prepared for finding all its instances in a figure. */
import { gathered, pairsOf, uniqueBy } from '../../collections/lists.js';
import { CompiledFormula, type Slots } from '../../figure/formula.js';
import { parts, pointsIn, scalarsIn, type Expression } from '../../model/expression.js';
import { noncollinear, pointsOf, type Fact, type Pair } from '../../model/fact.js';
import type { Lemma } from '../../model/lemma.js';
import { equationsOf, isEquality, positivesOf, type Sides } from '../../model/predicates.js';
import { factKey } from '../../model/symmetry.js';
import { AGREES } from '../../plane/tolerances.js';
import type { Theorem } from '../../textbook/theorem.js';
import { segmentsOf } from './diagram.js';
import { formsOf, writtenSides, type EquationForm } from './forms.js';

/** A theorem of the textbook or a user's lemma. */
export interface Citable extends Omit<Theorem, 'statement'> {
  readonly lemma: Lemma;
}

/** The coordinates of the points chosen so far: as they are, and in a figure of size 1. */
export interface Trial {
  readonly actual: Float64Array;
  readonly scaled: Float64Array;
}

/** What can be tested once one more of the theorem's points has been chosen. Points go by their index in the lemma. */
export interface Choice {
  readonly point: number;
  readonly differsFrom: readonly number[];
  readonly joinedTo: readonly number[];
  readonly tests: readonly ((trial: Trial) => boolean)[];
}

export interface Pattern {
  readonly theorem: Citable;
  readonly conclusion: number;
  /** A hypothesis that no school theorem concludes, so that only the problem's own hypotheses can meet it. */
  readonly anchor?: Fact;
  /** The anchor's points come first. */
  readonly choices: readonly Choice[];
  readonly segments: readonly (readonly [number, number])[];
  /** For each hypothesis and for the conclusion, if it is an equation with no unknown of the theorem's own. */
  readonly givenForms: readonly (EquationForm | undefined)[];
  readonly forms?: readonly EquationForm[];
}

const SCHOOL_RELATIONS: readonly Fact['is'][] = [
  'collinear',
  'concyclic',
  'parallel',
  'perpendicular',
  'midpoint',
  'similar',
  'congruent'
];

/** Whether a school theorem may conclude it. */
export const isSchoolFact = (fact: Fact): boolean =>
  !fact.not && (SCHOOL_RELATIONS.includes(fact.is) || writtenSides(fact) !== undefined);

interface Test {
  readonly points: readonly string[];
  readonly passes: (trial: Trial) => boolean;
}

/** Factor by factor, so that one tolerance serves a product of two small numbers too. */
function signIn(e: Expression, slots: Slots): (state: Float64Array) => number {
  if (e.kind === 'unary' && e.op === 'negate') {
    const inner = signIn(e.of, slots);
    return state => -inner(state);
  }
  if (e.kind === 'binary' && e.op === 'multiply') {
    const [left, right] = [e.left, e.right].map(factor => signIn(factor, slots));
    return state => left(state) * right(state);
  }
  const formula = new CompiledFormula(e, slots);
  return state => {
    const value = formula.valueAt(state);
    return value > AGREES ? 1 : value < -AGREES ? -1 : 0;
  };
}

function testsOf(fact: Fact, slots: Slots): Test[] {
  // Only a fact with numbers in it depends on the scale of the figure.
  const state = fact.values ? 'actual' : 'scaled';
  if (!isEquality(fact.is)) {
    const tests = positivesOf(fact).map((positive): Test => {
      const sign = signIn(positive, slots);
      return { points: pointsIn(positive), passes: trial => sign(trial[state]) > 0 };
    });
    return fact.not ? [failing(tests)] : tests;
  }
  const tests = equationsOf(fact).map((sides: Sides): Test => {
    const [left, right] = sides.map(side => new CompiledFormula(side, slots));
    const slack = fact.values ? 1e-12 : fact.is === 'coincide' || fact.is === 'collinear' ? AGREES : AGREES / 100;
    const passes = (trial: Trial): boolean => {
      const a = left.valueAt(trial[state]);
      const b = right.valueAt(trial[state]);
      return Math.abs(a - b) <= slack + AGREES * Math.abs(b);
    };
    return { points: gathered(sides, pointsIn), passes };
  });
  return fact.not ? [failing(tests)] : tests;
}

const failing = (tests: readonly Test[]): Test => ({
  points: tests.flatMap(({ points }) => points),
  passes: trial => !tests.every(({ passes }) => passes(trial))
});

/** A theorem is of no use where one of its angles or triangles is flat, unless it is about just that. */
function properTriangles(facts: readonly Fact[], lemma: Lemma): Fact[] {
  const flat = new Set(lemma.given.filter(({ is }) => is === 'collinear').map(factKey));
  return facts
    .flatMap(({ values = [] }) => values.flatMap(value => parts(value)))
    .flatMap(e => (e.kind === 'measure' && ['angle', 'area'].includes(e.measure) && e.points.length === 3 ? [e] : []))
    .filter(({ points }) => !flat.has(factKey({ is: 'collinear', points })))
    .map(({ points: [A, B, C] }) => noncollinear(A, B, C));
}

const hasUnknowns = ({ values = [] }: Fact): boolean => values.some(value => scalarsIn(value).length > 0);

const usesCoordinates = ({ values = [] }: Fact): boolean =>
  values.some(value => parts(value).some(e => e.kind === 'measure' && (e.measure === 'x' || e.measure === 'y')));

/**
 * The segments that must be drawn for a theorem to be used. That some points are equally far from a centre needs no
 * radius to be drawn, nor does a tangent, and coordinates need no line at all.
 */
export function segmentsNeeded({ lemma: { given }, radius, centre = radius?.[0] }: Citable, concluded: Fact): Pair[] {
  if ([...given, concluded].some(usesCoordinates)) return [];
  const spoken = given.filter(fact => isSchoolFact(fact) && fact.is !== 'equalLengths').flatMap(segmentsOf);
  const needed = [...spoken.filter(ends => !centre || !ends.includes(centre)), ...segmentsOf(concluded)];
  return uniqueBy(needed, pair => pair.toSorted().join());
}

/** Each time, the point that lets the most be tested. */
function orderOf(
  points: readonly string[],
  first: readonly string[],
  groups: readonly (readonly string[])[]
): string[] {
  const order = [...new Set(first)];
  while (order.length < points.length) {
    const score = (point: string): number =>
      groups
        .filter(group => group.includes(point))
        .map(group => group.filter(other => other !== point && !order.includes(other)).length)
        .reduce((total, missing) => total + 4 ** -missing, 0);
    const rest = points.filter(point => !order.includes(point));
    const scores = rest.map(score);
    order.push(rest[scores.indexOf(Math.max(...scores))]);
  }
  return order;
}

export function patternOf(theorem: Citable, conclusion: number): Pattern {
  const { lemma } = theorem;
  const concluded = lemma.concludes[conclusion];
  const index = (point: string): number => lemma.points.indexOf(point);
  const slots: Slots = { points: new Map(lemma.points.map((point, i) => [point, 2 * i])), scalars: new Map() };
  const anchor = lemma.given.find(fact => !isSchoolFact(fact));

  const closed = lemma.given.filter(fact => fact !== anchor && !hasUnknowns(fact));
  const open = uniqueBy([...lemma.provided, ...properTriangles([...closed, concluded], lemma)], factKey);
  const equalities = closed.flatMap(fact => testsOf(fact, slots));
  const tests = [...equalities, ...open.filter(fact => !hasUnknowns(fact)).flatMap(fact => testsOf(fact, slots))];
  const segments = segmentsNeeded(theorem, concluded);
  const apart = [
    ...[...lemma.given, concluded].flatMap(segmentsOf),
    ...[...lemma.given, concluded].flatMap(fact => (fact.is === 'concyclic' ? pairsOf(fact.points) : [])),
    ...(concluded.is === 'collinear' ? pairsOf(concluded.points) : [])
  ];

  // An equality rules out far more choices than a segment does, so it counts three times.
  const groups = [
    ...segments,
    ...[equalities, equalities, equalities].flat().map(({ points }) => [...new Set(points)])
  ];
  const order = orderOf(lemma.points, anchor ? pointsOf(anchor) : [], groups);
  const choices = order.map((point, depth): Choice => {
    const isReady = (some: readonly string[]): boolean =>
      some.includes(point) && some.every(other => order.indexOf(other) <= depth);
    const partners = (pairs: readonly Pair[]): number[] => [
      ...new Set(pairs.filter(isReady).flatMap(pair => pair.filter(other => other !== point).map(index)))
    ];
    return {
      point: index(point),
      differsFrom: partners(apart),
      joinedTo: partners(segments),
      tests: tests.filter(({ points }) => isReady(points)).map(({ passes }) => passes)
    };
  });

  const formsFor = (fact: Fact): EquationForm[] | undefined => {
    const sides = hasUnknowns(fact) ? undefined : writtenSides(fact);
    return sides && formsOf(sides);
  };
  return {
    theorem,
    conclusion,
    anchor,
    choices,
    segments: segments.map(([A, B]) => [index(A), index(B)]),
    givenForms: lemma.given.map(fact => formsFor(fact)?.[0]),
    forms: formsFor(concluded)
  };
}
