/** How the facts that are no linear equations are taken apart into such equations, and put together from them. */
import type { RuleName } from '../../checker/deduce/rules.js';
import { uniqueBy } from '../../collections/lists.js';
import type { RuleStep } from '../../model/certificates/deduce.js';
import { unfolded } from '../../model/derived-measures.js';
import { parts, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { pointAt, type Figure } from '../../model/figure.js';
import { cross, minus } from '../../plane/point.js';

const by = (rule: RuleName, points: readonly string[], values?: readonly Expression[]): RuleStep => ({
  rule,
  points,
  ...(values && { values })
});

/** Four points of a circle make three equations, one for each way to pair them. */
const pairings = ([A, B, C, D]: readonly string[]): string[][] => [
  [A, B, C, D],
  [A, C, B, D],
  [A, D, B, C]
];

/** The unsigned angles of an equation, each written counter-clockwise as the figure has it. */
function counterclockwiseAngles(values: readonly Expression[], figure: Figure): string[] {
  const corners = values
    .flatMap(value => parts(unfolded(value)))
    .flatMap(part => (part.kind === 'measure' && part.measure === 'angle' ? [part.points] : []))
    .map(([A, B, C]) => {
      const [a, b, c] = [A, B, C].map(name => pointAt(figure, name));
      return cross(minus(a, b), minus(c, b)) > 0 ? [A, B, C] : [C, B, A];
    });
  return uniqueBy(corners, corner => JSON.stringify(corner)).flat();
}

/** Steps that take the fact as their first premise. Not all of them need apply. */
export function eliminations({ is, points, values = [] }: Fact, figure?: Figure): RuleStep[] {
  switch (is) {
    case 'concyclic':
      return pairings(points).map(four => by('inscribedAngle', four));
    case 'midpoint':
      return [by('halves', points)];
    case 'directlySimilar':
      return [by('similarParts', points)];
    case 'oppositelySimilar':
      return [by('similarPartsMirrored', points)];
    case 'similar':
      return [by('similarSides', points)];
    case 'congruent':
      return [by('congruentSides', points)];
    case 'reflection':
      return [by('mirrorImage', points)];
    case 'vector':
      return [by('vectorParts', points, values)];
    case 'tangentCircles':
      return [by('touchOutside', points), by('touchAround', points), by('touchWithin', points)];
    case 'equation':
      if (!figure) return [];
      return [by('signedRatios', [], values), by('unsignedAngles', counterclockwiseAngles(values, figure), values)];
    default:
      return [];
  }
}

/** Steps that conclude the fact, the plainest first. Not all of them need apply. */
export function introductions({ is, points, values = [] }: Fact, figure?: Figure): RuleStep[] {
  const each = (...rules: RuleName[]): RuleStep[] => rules.map(rule => by(rule, points));
  switch (is) {
    case 'concyclic':
      return pairings(points).map(four => by('inscribedAngleConverse', four));
    case 'midpoint':
      return each('halvesConverse');
    case 'directlySimilar':
      return each('similarAA', 'similarSAS', 'similarSSS');
    case 'oppositelySimilar':
      return each('similarAAMirrored', 'similarSASMirrored', 'similarSSSMirrored');
    case 'similar':
      return each('similarSidesConverse', 'similarAA', 'similarAAMirrored', 'similarSAS', 'similarSASMirrored');
    case 'congruent':
      return each('congruentSidesConverse');
    case 'reflection':
      return each('mirrorImageConverse');
    case 'vector':
      return [by('vectorPartsConverse', points, values)];
    case 'tangentCircles':
      return each('touchOutsideConverse', 'touchAroundConverse', 'touchWithinConverse');
    case 'equation':
      if (!figure) return [];
      return [
        by('signedRatiosConverse', [], values),
        by('unsignedAnglesConverse', counterclockwiseAngles(values, figure), values)
      ];
    default:
      return [];
  }
}

/** A collinearity is a different equation from each of its three points; any other fact is written in one way. */
export function spellings(fact: Fact): Fact[] {
  if (fact.is !== 'collinear') return [fact];
  const [A, B, C] = fact.points;
  return [fact, { ...fact, points: [B, C, A] }, { ...fact, points: [C, A, B] }];
}
