/** A result in words. The views and the text forms both read this, and it is never stored. */
import { pointsOf, type Fact } from '../../model/fact.js';
import { restoreFigure } from '../../model/figure.js';
import { displayNames } from '../../model/names.js';
import { DIRECTED_ANGLE_LEGEND, Notation, type NotationOptions } from '../../model/notation.js';
import {
  extended,
  hypothesesOf,
  isConstruction,
  pointsOfClause,
  requirementsOf,
  type Clause,
  type Sketch
} from '../../model/sketch.js';
import type { ConditionsTable, Origin } from '../conditions/row.js';
import { conditionsTable } from '../conditions/table.js';
import { narrate } from '../methods.js';
import type { Narrative, NarrativeStep, Premise } from '../narrative.js';
import { STAGE_NAMES } from '../strategy.js';
import { counted } from './blocks.js';
import { isTheorem, problemOf, type Result, type Theorem } from './result.js';

export interface Hypothesis {
  readonly clause: number;
  readonly label: string;
  readonly text: string;
  readonly facts: readonly Fact[];
  readonly points: readonly string[];
}

export interface Reasoning {
  readonly narrative: Narrative;
  readonly auxiliary: readonly Hypothesis[];
  readonly conditions: ConditionsTable;
}

export interface Account {
  /** With the auxiliary points. */
  readonly sketch: Sketch;
  readonly notation: Notation;
  readonly names: readonly string[];
  readonly heading: string;
  readonly claim: string;
  readonly verdict: Result['verdict'];
  /** How the verdict was reached. */
  readonly summary: string;
  /** Those that a proof uses; all of them for a claim without one. */
  readonly hypotheses: readonly Hypothesis[];
  readonly reasoning?: Reasoning;
  /** The measurements in the counterexample. */
  readonly failure?: string;
  readonly notes: readonly string[];
}

const HEADINGS = { proved: 'Proved', partial: 'Partial', refuted: 'Refuted', open: 'Open' };

export const namesOf = (sketch: Sketch): string[] => [...displayNames(sketch).values()];

export const claimText = (facts: readonly Fact[], notation: Notation): string =>
  facts.map(fact => notation.fact(fact)).join(' and ');

/** What a step rests on, its chain included. */
export const premisesOf = ({ premises, chain = [] }: NarrativeStep): Premise[] => [
  ...premises,
  ...chain.flatMap(line => line.premises ?? [])
];

/** What the reader's page calls a premise: 3, H2 or L1. */
export function labelOf(premise: Premise, { hypotheses, reasoning }: Account): string {
  if ('step' in premise) return String(premise.step + 1);
  return [...hypotheses, ...(reasoning?.auxiliary ?? [])].find(({ clause }) => clause === premise.clause)?.label ?? '?';
}

function letText(sentence: string): string {
  const introduced = sentence.replace(/^((?:[^\s,]+(?:, | and ))*\S+) (?:is|are) /, 'Let $1 be ');
  return introduced === sentence ? `Add a point: ${sentence}` : introduced;
}

function listed(sketch: Sketch, clauses: readonly number[], letter: string, notation: Notation): Hypothesis[] {
  return clauses.map((clause, i) => {
    const written = sketch.clauses[clause];
    const [facts, points] = [hypothesesOf(written), pointsOfClause(written)];
    return { clause, label: `${letter}${i + 1}`, text: notation.clause(written), facts, points };
  });
}

/** "ABC is a triangle" gives a proof no fact, but tells the reader what the points are. */
const setsTheScene = (clause: Clause, points: ReadonlySet<string>): boolean =>
  isConstruction(clause) &&
  hypothesesOf(clause).length === 0 &&
  requirementsOf(clause).length > 0 &&
  clause.outputs.some(point => points.has(point));

function relevantClauses({ clauses }: Sketch, goals: readonly Fact[], isUsed: (clause: number) => boolean): number[] {
  const spoken = new Set([...goals.flatMap(pointsOf), ...clauses.filter((_, i) => isUsed(i)).flatMap(pointsOfClause)]);
  return clauses.flatMap((clause, i) => (isUsed(i) || setsTheScene(clause, spoken) ? [i] : []));
}

/** The table speaks of the certificate's steps, and the reader sees the narrative's. */
function renumbered(table: ConditionsTable, { places }: Narrative): ConditionsTable {
  const placed = (origin: Origin): Origin =>
    'step' in origin ? { step: places?.[origin.step] ?? origin.step } : origin;
  const [initial, simplified, deduced, final] = [table.initial, table.simplified, table.deduced, table.final].map(
    rows => rows.map(row => ({ ...row, origins: row.origins.map(placed) }))
  );
  return { ...table, initial, simplified, deduced, final };
}

function reasoningOf({ proof }: Theorem, sketch: Sketch, notation: Notation): Reasoning {
  const added = proof.auxiliary.map((_, i) => proof.sketch.clauses.length + i);
  const narrative = narrate(proof, notation);
  return {
    narrative,
    auxiliary: listed(sketch, added, 'L', notation).map(entry => ({ ...entry, text: letText(entry.text) })),
    conditions: renumbered(conditionsTable(proof.sketch, restoreFigure(proof.witness), proof), narrative)
  };
}

function summaryOf(result: Result, steps: number): string {
  const { message = '', counterexample } = result;
  if (result.verdict === 'refuted') {
    return `It is false in the figure drawn, and in every other tried. ${counterexample?.hint ?? ''}`.trim();
  }
  if (!isTheorem(result)) return message;
  const method = STAGE_NAMES[result.proof.certificate.method];
  return `By ${method}, in ${counted(steps, 'step')}, accepted by the checker. ${message}`.trim();
}

export function accountOf(result: Result, options: NotationOptions = {}): Account {
  const { sketch: own, goals } = problemOf(result);
  const sketch = isTheorem(result) ? extended(own, result.proof.auxiliary) : own;
  const notation = new Notation(sketch, options);
  const reasoning = isTheorem(result) ? reasoningOf(result, sketch, notation) : undefined;
  const steps = reasoning?.narrative.steps ?? [];
  const cited = steps.flatMap(premisesOf).flatMap(premise => ('clause' in premise ? [premise.clause] : []));
  const used = isTheorem(result) ? new Set([...result.used, ...cited]) : undefined;
  const relevant = relevantClauses(own, goals, i => used?.has(i) ?? hypothesesOf(own.clauses[i]).length > 0);
  const claim = claimText(goals, notation);
  const failure = result.counterexample?.values.join(', ');
  const texts = [claim, failure, ...steps.flatMap(step => [step, ...(step.chain ?? [])].map(({ text }) => text))];
  const legend = texts.some(text => text?.includes('∡')) ? [DIRECTED_ANGLE_LEGEND] : [];
  return {
    sketch,
    notation,
    names: namesOf(sketch),
    verdict: result.verdict,
    heading: HEADINGS[result.verdict],
    claim,
    summary: summaryOf(result, steps.length),
    hypotheses: listed(sketch, relevant, 'H', notation),
    reasoning,
    failure,
    notes: [...new Set([...legend, ...(reasoning?.narrative.notes ?? [])])]
  };
}
