/** The goal words of AlphaGeometry and Newclid, but for the equations and `acompute`. */
import { multiply, ZERO } from '../../model/expression.js';
import {
  angleValue,
  congruent,
  directlySimilar,
  equalLengths,
  equation,
  less,
  noncollinear,
  not,
  oppositelySimilar,
  parallel,
  type Fact
} from '../../model/fact.js';
import { dot, length, squaredLength } from '../../model/measures.js';
import { form, states, type WordForm, type Meaning } from '../common/form.js';

const congruentAnd =
  (similar: typeof directlySimilar): Meaning<Fact> =>
  ([a, b, c, p, q, r]) => [congruent([a, b, c], [p, q, r]), similar([a, b, c], [p, q, r])];

const sidesAgree = ([a, b, c, p, q, r]: readonly string[]) => multiply(dot(a, b, a, c), dot(p, q, p, r));

export const GOAL_FORMS: readonly WordForm<Fact>[] = [
  form('coll a b c …', states('collinear')),
  form('cyclic a b c d …', states('concyclic')),
  form('cong a b c d', states('equalLengths')),
  form('para a b c d', states('parallel')),
  form('perp a b c d', states('perpendicular')),
  form('midp m a b', states('midpoint')),
  form('eqangle a b c d e f g h', states('equalAngles')),
  form('eqratio a b c d e f g h', states('equalRatios')),
  form('simtri a b c p q r', states('similar')),
  form('contri a b c p q r', states('congruent')),
  form('simtrir a b c p q r', states('oppositelySimilar')),
  form('contrir a b c p q r', congruentAnd(oppositelySimilar)),
  form('circle o a b c', ([o, a, b, c]) => [equalLengths([o, a], [o, b]), equalLengths([o, a], [o, c])]),
  form('aconst a b c d <θ>', ([a, b, c, d], [angle]) => [angleValue([a, b, c, d], angle)]),
  form('rconst a b c d <r>', states('lengthRatio')),
  form('r2const a b c d <r>', ([a, b, c, d], [r]) => [equation(squaredLength(a, b), multiply(r, squaredLength(c, d)))]),
  form('lconst a b <l>', ([a, b], [l]) => [equation(length(a, b), l)]),
  form('l2const a b <l>', ([a, b], [l]) => [equation(squaredLength(a, b), l)]),
  form('ncoll a b c', ([a, b, c]) => [noncollinear(a, b, c)]),
  form('npara a b c d', ([a, b, c, d]) => [not(parallel([a, b], [c, d]))]),
  form('nperp a b c d', points => [{ is: 'perpendicular', points, not: true }]),
  form('diff a b', points => [{ is: 'coincide', points, not: true }]),
  form('obtuse_angle a b c', states('obtuse')),
  form('sameclock a b c p q r', states('sameOrientation')),
  form(
    'sameside a b c p q r',
    points => [less(ZERO, sidesAgree(points))],
    '∠bac and ∠qpr are both acute or both obtuse'
  ),
  form(
    'nsameside a b c p q r',
    points => [less(sidesAgree(points), ZERO)],
    'one of ∠bac and ∠qpr is acute, the other obtuse'
  )
];

/** Newclid's triangles have the same orientation, where AlphaGeometry's have either. */
export const NEWCLID_GOAL_FORMS: readonly WordForm<Fact>[] = [
  form('simtri a b c p q r', states('directlySimilar')),
  form('contri a b c p q r', congruentAnd(directlySimilar))
];

/** The construction that makes a predicate true of a new point. */
export const CONSTRUCTIONS_FOR: ReadonlyMap<string, string> = new Map([
  ['coll', 'on_line'],
  ['cyclic', 'on_circum'],
  ['cong', 'eqdistance'],
  ['para', 'on_pline'],
  ['perp', 'on_tline'],
  ['midp', 'midpoint'],
  ['eqangle', 'on_aline'],
  ['obtuse_angle', 'between_bound']
]);

export const FIND_ANGLE: WordForm<Fact> = form('acompute a b c d', () => [], 'find ∡(ab, cd)');
