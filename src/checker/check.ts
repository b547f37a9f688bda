/** The only place where an argument becomes a theorem. */
import * as v from 'valibot';
import { addNew } from '../collections/maps.js';
import { holds } from '../figure/measure.js';
import { onlyNearlyMeets } from '../figure/precise.js';
import { CONSTRUCTIONS } from '../model/constructions/index.js';
import { pointsOf, type Fact } from '../model/fact.js';
import { restoreFigure } from '../model/figure.js';
import { LIMITS } from '../model/limits.js';
import { Notation } from '../model/notation.js';
import { isClosed, isOpen, isWellFormed, presumptionsOf } from '../model/predicates.js';
import type { Argument, Proof } from '../model/proof.js';
import {
  constructionClauseSchema,
  factSchema,
  figureSchema,
  listOf,
  sketchSchema,
  validate,
  type Schema,
  type Validated
} from '../model/schema.js';
import { definingFacts, extended, pointsOfClause, requirementsOf } from '../model/sketch.js';
import { factKey, uniqueFacts } from '../model/symmetry.js';
import { InvalidStep, Assumptions, type Need } from './assumptions.js';
import { certificateSchema, replay } from './methods.js';

export interface Accepted {
  readonly accepted: true;
  readonly proof: Proof;
  /** The conditions that the steps ask for. */
  readonly needs: readonly Need[];
  /** The clauses that the proof uses, by index; the auxiliary ones are numbered on from the sketch's own. */
  readonly used: readonly number[];
}

export interface Rejected {
  readonly accepted: false;
  /** The first bad step of the certificate, counted from 0, if a step is at fault. */
  readonly step?: number;
  readonly reason: string;
}

export type Review = Accepted | Rejected;

/** The sketch speaks only of its own points, and each auxiliary point is new and is certain to exist. */
function admitPoints({ sketch, goals, auxiliary }: Argument, assumptions: Assumptions): void {
  const known = new Set(sketch.points.map(({ name }) => name));
  const isKnown = (point: string): boolean => known.has(point);
  if (known.size < sketch.points.length) throw new InvalidStep('two points have one name');
  if (![...sketch.clauses.flatMap(pointsOfClause), ...goals.flatMap(pointsOf)].every(isKnown)) {
    throw new InvalidStep('the statement speaks of a point that it does not have');
  }
  for (const clause of auxiliary) {
    const { outputs, inputs, values = [] } = clause;
    if (!CONSTRUCTIONS[clause.construction].determined) throw new InvalidStep('an auxiliary point may not exist');
    const isGrounded = inputs.every(isKnown) && values.every(({ kind }) => kind === 'number');
    if (!isGrounded || !outputs.every(point => addNew(known, point))) {
      throw new InvalidStep('an auxiliary point must be new, and be made from earlier points');
    }
    assumptions.assume(...requirementsOf(clause));
  }
}

function derive(argument: Argument, assumptions: Assumptions): void {
  const { goals, certificate } = argument;
  if (goals.length === 0 || !goals.every(goal => isClosed(goal) && isWellFormed(goal))) {
    throw new InvalidStep('only equalities can be proved');
  }
  admitPoints(argument, assumptions);
  assumptions.assume(...goals.flatMap(presumptionsOf));
  replay(certificate, goals, assumptions);
  assumptions.step = undefined;
}

/** Conditions that contradict the hypotheses would prove anything, so a real figure must meet them all. */
function exhibit({ witness, goals }: Argument, conditions: readonly Fact[], assumptions: Assumptions): void {
  const { sketch } = assumptions;
  if (!conditions.every(isOpen)) throw new InvalidStep('an equation is listed as a condition');
  const facts = [...sketch.clauses.flatMap(definingFacts), ...conditions, ...goals];
  // A stranger could carry a condition of its own, or stand so far away that everything else looks nearly true.
  const [points, scalars] = [sketch.points, sketch.scalars].map(some => new Set(some.map(({ name }) => name)));
  if (!witness.points.every(([name]) => points.has(name)) || !witness.scalars.every(([name]) => scalars.has(name))) {
    throw new InvalidStep("the proof's own figure has a point or a number that the statement does not");
  }
  const figure = restoreFigure(witness);
  const broken = facts.find(fact => !holds(fact, figure));
  if (broken) throw new InvalidStep(`in the proof's own figure it is false that ${words(broken, assumptions)}`);
  if (onlyNearlyMeets(sketch, figure)) throw new InvalidStep("the proof's own figure only nearly meets the hypotheses");
}

const words = (fact: Fact, { sketch }: Assumptions): string => new Notation(sketch).fact(fact);

const reviews = new WeakMap<Proof, Accepted>();

function review(argument: Argument, listed: readonly Fact[] | undefined, presumed: readonly Fact[] = []): Review {
  const assumptions = new Assumptions(extended(argument.sketch, argument.auxiliary));
  try {
    derive(argument, assumptions);
    const { needs } = assumptions;
    const conditions = listed ?? uniqueFacts([...needs.map(({ condition }) => condition), ...presumed]);
    const keys = new Set(conditions.map(factKey));
    const unlisted = needs.find(({ condition }) => !keys.has(factKey(condition)));
    if (unlisted) {
      assumptions.step = unlisted.step;
      throw new InvalidStep(`it needs a condition that is not listed: ${words(unlisted.condition, assumptions)}`);
    }
    exhibit(argument, conditions, assumptions);
    const proof: Proof = { format: 'porism-proof', version: 1, ...argument, conditions };
    const accepted: Accepted = { accepted: true, proof, needs, used: [...assumptions.used].sort((a, b) => a - b) };
    reviews.set(proof, accepted);
    return accepted;
  } catch (error) {
    if (!(error instanceof InvalidStep)) throw error;
    return { accepted: false, step: assumptions.step, reason: error.message };
  }
}

/** Replays a prover's argument and, if it stands, makes it a proof. Its conditions are the needed and the presumed. */
export const certify = (argument: Argument, presumed?: readonly Fact[]): Review =>
  review(argument, undefined, presumed);

/** The first proof, carrying the second. */
export function withSecondProof(first: Accepted, second: Accepted): Accepted {
  const { sketch, goals, auxiliary, certificate, witness, conditions } = second.proof;
  if (sketch !== first.proof.sketch || goals !== first.proof.goals)
    throw new Error('The proofs are of two statements.');
  const both = { ...first, proof: { ...first.proof, second: { auxiliary, certificate, witness, conditions } } };
  reviews.set(both.proof, both);
  return both;
}

/**
 * Replays a finished proof. One from outside must come through `readProof` first. What is known of a clause is kept by
 * its identity, so this works on a copy: an edit in place cannot hide behind it.
 */
export function check(proof: Proof): Review {
  const { second, ...copy } = JSON.parse(JSON.stringify(proof)) as Proof;
  const first = review(copy, copy.conditions);
  if (!first.accepted || !second) return first;
  const other = review({ ...second, sketch: copy.sketch, goals: copy.goals }, second.conditions);
  return other.accepted
    ? withSecondProof(first, other)
    : { accepted: false, reason: `in its second proof, ${other.reason}` };
}

/** As `check`, but a proof that the checker has itself made is not replayed again. */
export const reviewOf = (proof: Proof): Review => reviews.get(proof) ?? check(proof);

const argumentEntries = {
  auxiliary: listOf(constructionClauseSchema, LIMITS.points),
  certificate: certificateSchema,
  witness: figureSchema,
  conditions: listOf(factSchema, 4 * LIMITS.clauses)
};

export const proofSchema: Schema<Proof> = v.object({
  format: v.literal('porism-proof', 'this is not a Porism proof'),
  version: v.literal(1, 'this proof was written by a newer Porism'),
  sketch: sketchSchema,
  goals: listOf(factSchema, LIMITS.clauses),
  ...argumentEntries,
  second: v.optional(v.object(argumentEntries))
});

/** Parsed JSON as a proof, or what is wrong with its shape. */
export const readProof = (data: unknown): Validated<Proof> => validate(proofSchema, data);
