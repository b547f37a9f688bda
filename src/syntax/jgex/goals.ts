/** The conclusions of both JGEX dialects. Those that are not also clauses may stand as hypotheses too. */
import { measure, negate } from '../../model/expression.js';
import {
  angle,
  collinear,
  distinct,
  equalAngles,
  equalLengths,
  equalRatios,
  equation,
  tangentCircles,
  type Fact
} from '../../model/fact.js';
import { circlePower } from '../../model/measures.js';
import { definingFacts, requirementsOf, type Clause } from '../../model/sketch.js';
import { by, form, states, type WordForm, type Meaning } from '../common/form.js';
import { unsignedAngle } from './clauses.js';
import { inLengthRatio } from './ratios.js';

export type GoalForm = WordForm<Fact> & {
  readonly old?: true;
  /** The conditions without which the goal has no meaning, though its equations might hold. */
  readonly presumes?: Meaning<Fact>;
};

const old = (row: GoalForm): GoalForm => ({ ...row, old: true });

const factsOf =
  (means: Meaning<Clause>): Meaning<Fact> =>
  (points, values) =>
    means(points, values).flatMap(definingFacts);

/** The goal that the points are as a construction would make them. */
const asMade = (signature: string, means: Meaning<Clause>, says?: string): GoalForm => ({
  ...form(signature, factsOf(means), says),
  presumes: (points, values) => means(points, values).flatMap(requirementsOf)
});

const harmonic: Meaning<Fact> = ([A, B, C, D]) => [
  collinear(C, D, A, B),
  equation(measure('ratio', A, C, B, C), negate(measure('ratio', A, D, B, D)))
];
const HARMONIC = 'A, B, C, D are collinear, and the cross ratio (A, B; C, D) is −1';

const touching: Meaning<Fact> = ([O, A, P, B]) => [tangentCircles([O, O, A], [P, P, B])];

export const GOAL_FORMS: readonly GoalForm[] = [
  form('COLLINEAR A B C …', states('collinear')),
  form('PARALLEL A B C D', states('parallel')),
  form('PERPENDICULAR A B C D', states('perpendicular')),
  form('MIDPOINT M A B', states('midpoint')),
  form('CYCLIC A B C D …', states('concyclic')),
  old(form('COCIRCLE A B C D …', states('concyclic'))),
  form('EQDISTANCE A B C D', states('equalLengths')),
  old(form('CONGRUENT A B C D', states('equalLengths'))),
  form('EQANGLE A B C D E F', ([A, B, C, D, E, F]) => [equalAngles(angle(A, B, C), angle(D, E, F))]),
  form('EQANGLE A B C D E F G H', states('equalAngles')),
  form('PERP_BISECT O A B', ([O, A, B]) => [equalLengths([O, A], [O, B])]),
  form(
    'EQ_PRODUCT A B C D E F G H',
    ([A, B, C, D, E, F, G, H]) => [equalRatios([A, B], [E, F], [G, H], [C, D])],
    'AB · CD = EF · GH'
  ),
  old(form('EQ_RATIO A B C D E F G H', states('equalRatios'))),
  form('RATIO A B C D <m> <n>', factsOf(inLengthRatio)),
  form('SIM_TRIANGLE A B C D E F', states('similar')),
  form('CON_TRIANGLE A B C D E F', states('congruent')),
  asMade('EQ_TRIANGLE A B C', by('equilateralTriangle')),
  old(asMade('PE_TRIANGLE X A B', by('equilateralLeft'), 'ABX is a counter-clockwise equilateral triangle')),
  old(form('HARMONIC A B C D', harmonic, HARMONIC)),
  form('HARMONIC_PAIR A B C D', harmonic, HARMONIC),
  form('TANGENT O A P B', touching),
  old(form('CC_TANGENT O A P B', touching)),
  old(
    asMade(
      'INVERSION O A P Q',
      ([O, A, P, Q]) => by('inverse')([Q, P, O, A], []),
      'P and Q are inverse in the circle with centre O through A'
    )
  ),
  old({
    ...form('ON_RADICAL X O A P B', ([X, O, A, P, B]) => [equation(circlePower(X, O, A), circlePower(X, P, B))]),
    presumes: ([, O, , P]) => [distinct(O, P)]
  }),
  asMade('ORTHOCENTER H A B C', by('orthocentre')),
  asMade('INCENTER I A B C', by('incentreOrExcentre'), 'I is the incentre or an excentre of △ABC'),
  {
    ...form('S_ANGLE A B C <d>', factsOf(unsignedAngle), '∡ABC is d or −d degrees'),
    presumes: ([A, B, C]) => [distinct(A, B), distinct(B, C)]
  }
];
