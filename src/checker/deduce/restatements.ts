/** Between the facts that people write and those that a chase can add up. */
import { rational } from '../../algebra/rational.js';
import {
  add,
  constant,
  divide,
  mapLeaves,
  multiply,
  parts,
  power,
  ZERO,
  type Expression
} from '../../model/expression.js';
import {
  angleValue,
  between,
  collinear,
  equation,
  lengthRatio,
  less,
  not,
  parallel,
  tangentCircles,
  vector,
  type Fact
} from '../../model/fact.js';
import { cross, dot, length } from '../../model/measures.js';
import { aboutEquation, rule, type Rule } from './rule.js';
import { polar } from './surds.js';

export const vectorParts: Rule = {
  name: 'length and direction of a vector',
  state(points, values) {
    if (points.length !== 4 || values.length !== 2) return undefined;
    const [A, B, C, D] = points;
    const [re, im] = values;
    const { modulus, argument } = polar(re, im);
    return {
      given: [vector([A, B], [C, D], re, im)],
      conclude: [
        ...(modulus ? [lengthRatio([A, B], [C, D], modulus)] : []),
        ...(argument ? [angleValue([C, D, A, B], argument)] : [])
      ]
    };
  }
};

export const vectorPartsConverse: Rule = {
  name: vectorParts.name,
  state(points, values) {
    const forward = vectorParts.state(points, values);
    if (forward?.conclude.length !== 2) return undefined;
    const [A, B, C, D] = points;
    const [re, im] = values;
    const along = add(multiply(re, dot(C, D, A, B)), multiply(im, cross(C, D, A, B)));
    return { given: forward.conclude, provided: [less(ZERO, along)], conclude: forward.given };
  }
};

/** The distance of the centres is the sum of the radii, or the first less the second, or the second less the first. */
function contacts([O, A, B, P, C, D]: readonly string[]): Fact[] {
  const [centres, first, second] = [length(O, P), length(A, B), length(C, D)];
  return [
    equation(centres, add(first, second)),
    equation(add(centres, second), first),
    equation(add(centres, first), second)
  ];
}

function touching(kind: number): [Rule, Rule] {
  const name = 'the centres of circles that touch';
  return [
    rule(name, (O, A, B, P, C, D) => ({
      given: [tangentCircles([O, A, B], [P, C, D])],
      provided: contacts([O, A, B, P, C, D]).flatMap((contact, i) => (i === kind ? [] : [not(contact)])),
      conclude: [contacts([O, A, B, P, C, D])[kind]]
    })),
    rule(name, (O, A, B, P, C, D) => ({
      given: [contacts([O, A, B, P, C, D])[kind]],
      conclude: [tangentCircles([O, A, B], [P, C, D])]
    }))
  ];
}

export const [touchOutside, touchOutsideConverse] = touching(0);
export const [touchAround, touchAroundConverse] = touching(1);
export const [touchWithin, touchWithinConverse] = touching(2);

const isSignedRatio = (e: Expression): e is Expression & { kind: 'measure' } =>
  e.kind === 'measure' && e.measure === 'ratio';

/** The absolute value of a product of powers, in which each signed ratio is one of parallel segments. */
function magnitude(e: Expression): Expression | undefined {
  const isFactor = (part: Expression): boolean => {
    if (part.kind === 'binary') return part.op === 'multiply' || part.op === 'divide';
    if (part.kind === 'measure') return ['ratio', 'length', 'squaredLength'].includes(part.measure);
    return part.kind === 'number' || (part.kind === 'power' && !part.exponent.includes('/'));
  };
  if (e.kind === 'unary' && e.op === 'negate') return magnitude(e.of);
  if (!parts(e).every(isFactor)) return undefined;
  return mapLeaves(e, leaf => {
    if (leaf.kind === 'number') return constant(rational(leaf.value).abs());
    if (!isSignedRatio(leaf)) return leaf;
    return divide(length(leaf.points[0], leaf.points[1]), length(leaf.points[2], leaf.points[3]));
  });
}

export const signedRatios = aboutEquation('signed ratios as ratios of lengths', (left, right) => {
  const [first, second] = [magnitude(left), magnitude(right)];
  const ratios = [...parts(left), ...parts(right)].filter(isSignedRatio);
  if (!first || !second || ratios.length === 0) return undefined;
  const parallels = ratios.map(({ points: [A, B, C, D] }) => parallel([A, B], [C, D]));
  return { given: [equation(left, right), ...parallels], conclude: [equation(first, second)] };
});

export const signedRatiosConverse = aboutEquation('the signs of the ratios agree', (left, right) => {
  const forward = signedRatios.state([], [left, right]);
  if (!forward) return undefined;
  const [signed, ...parallels] = forward.given;
  return {
    given: [...forward.conclude, ...parallels],
    provided: [less(ZERO, multiply(left, right))],
    conclude: [signed]
  };
});

/** X divides AB in a known ratio, the step's value: AX = ratio · AB. */
export const stewart: Rule = {
  name: "Stewart's theorem",
  state(points, values) {
    if (points.length !== 4 || values.length !== 1 || values[0].kind !== 'number') return undefined;
    const [P, A, X, B] = points;
    const t = rational(values[0].value).abs();
    const [near, far] = [constant(t), constant(t.neg().add(1))];
    const squared = (U: string, V: string): Expression => power(length(U, V), 2);
    const mean = add(multiply(far, squared(P, A)), multiply(near, squared(P, B)));
    return {
      given: [collinear(A, X, B), lengthRatio([A, X], [A, B], near)],
      provided: [between(A, X, B)],
      conclude: [equation(mean, add(squared(P, X), multiply(multiply(near, far), squared(A, B))))]
    };
  }
};
