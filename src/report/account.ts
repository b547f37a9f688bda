/** A result in words. The views and the text forms both read this, and it is never stored. */
import { flattenedShapeNotes } from '../figure/notes.js';
import { meetingsIn } from '../figure/scene/hypotheses.js';
import { counted } from '../model/english.js';
import { pointsOf, type Fact } from '../model/fact.js';
import { restoreFigure } from '../model/figure.js';
import { displayNames } from '../model/names.js';
import { DIRECTED_ANGLE_LEGEND, Notation, SIGNED_ANGLE_LEGEND, type NotationOptions } from '../model/notation.js';
import {
  extended,
  hypothesesOf,
  isConstruction,
  pointsOfClause,
  requirementsOf,
  type Clause,
  type Sketch
} from '../model/sketch.js';
import type { Premise } from '../prover/narrative.js';
import { STAGE_NAMES } from '../prover/strategy.js';
import type { Wording } from './conditions.js';
import { examine, type Examination, type Reasoning } from './examine.js';
import { premisesOf } from './steps.js';
import { isTheorem, problemOf, type Result } from './result.js';

export interface Hypothesis {
  readonly clause: number;
  readonly label: string;
  readonly text: string;
  readonly facts: readonly Fact[];
  readonly points: readonly string[];
}

/** Its sketch has the auxiliary points. */
export interface Account extends Required<Wording> {
  readonly names: readonly string[];
  readonly heading: string;
  readonly claim: string;
  readonly verdict: keyof typeof HEADINGS;
  /** How the verdict was reached. */
  readonly summary: string;
  /** What a reader must know to take the verdict rightly. These stand under the headline. */
  readonly caveats: readonly string[];
  /** Those that a proof uses; all of them for a claim without one. */
  readonly hypotheses: readonly Hypothesis[];
  readonly auxiliary: readonly Hypothesis[];
  readonly reasoning?: Reasoning;
  /** The measurements in the counterexample. */
  readonly failure?: string;
  readonly notes: readonly string[];
}

const HEADINGS = { proved: 'Proved', partial: 'Partial', refuted: 'Refuted', open: 'Open', rejected: 'Rejected' };

const LEGENDS = [
  ['∡', DIRECTED_ANGLE_LEGEND],
  ['turn(', SIGNED_ANGLE_LEGEND]
];

export const namesOf = (sketch: Sketch): string[] => [...displayNames(sketch).values()];

export const claimText = (facts: readonly Fact[], notation: Notation): string =>
  facts.map(fact => notation.fact(fact)).join(' and ');

/** Lines are concurrent when the others pass through the point where two meet, a point that the user never named. */
function headlineOf(goals: readonly Fact[], sketch: Sketch, notation: Notation): string {
  const [meeting, ...others] = meetingsIn(new Set(goals.flatMap(pointsOf)), sketch);
  if (!meeting || others.length > 0) return claimText(goals, notation);
  const {
    outputs: [X],
    inputs
  } = meeting;
  const further = goals.map(({ points }) => points.filter(point => point !== X));
  const isThrough = (goal: Fact, i: number): boolean =>
    goal.is === 'collinear' && !goal.not && goal.points.length === 3 && further[i].length === 2;
  if (!goals.every(isThrough)) return claimText(goals, notation);
  const lines = [inputs.slice(0, 2), inputs.slice(2), ...further].map(line => notation.name(...line));
  return `${lines.join(', ')} are concurrent`;
}

/** What the reader's page calls a premise: 3, H2 or L1. */
export const labelOf = (premise: Premise, { labels }: Account): string =>
  'step' in premise ? String(premise.step + 1) : (labels(premise.clause) ?? '?');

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

function summaryOf(result: Result, examination?: Examination): string {
  const { message = '', counterexample } = result;
  if (result.verdict === 'refuted') {
    return `It is false in the figure drawn, and in every other tried. ${counterexample?.hint ?? ''}`.trim();
  }
  if (!isTheorem(result) || !examination) return message;
  if ('flaw' in examination) return `This is not a proof: ${examination.flaw}`;
  const [method, { steps }] = [STAGE_NAMES[result.proof.certificate.method], examination.reasoning.narrative];
  const checked = `By ${method}, in ${counted(steps.length, 'step')}, accepted by the checker.`;
  return result.verdict === 'partial' ? `${message} ${checked}`.trim() : checked;
}

const ONE_ORDERING = 'The proof covers the points in the order drawn. Other orders were only tested.';

function caveatsOf(result: Result, reasoning: Reasoning | undefined, notation: Notation): string[] {
  const isOneOrdering = result.verdict === 'proved' && reasoning?.scope === 'drawn';
  // A result that an earlier release stored has no notes.
  const figure = isTheorem(result) ? result.proof.witness : result.counterexample?.figure;
  const notes =
    result.notes ?? (figure ? flattenedShapeNotes(problemOf(result).sketch, restoreFigure(figure), notation) : []);
  return [result.approximation ?? [], isOneOrdering ? ONE_ORDERING : [], notes].flat();
}

/** A theorem's proof is examined here, unless that has been done already. */
export function accountOf(result: Result, options: NotationOptions = {}, examined?: Examination): Account {
  const { sketch: own, goals } = problemOf(result);
  const examination = isTheorem(result) ? (examined ?? examine(result.proof, options)) : undefined;
  const reasoning = examination && 'reasoning' in examination ? examination.reasoning : undefined;
  const added = isTheorem(result) ? result.proof.auxiliary : [];
  const sketch = extended(own, added);
  const notation = new Notation(sketch, options);

  const steps = reasoning?.narrative.steps ?? [];
  const cited = steps.flatMap(premisesOf).flatMap(premise => ('clause' in premise ? [premise.clause] : []));
  const used = reasoning && new Set([...reasoning.used, ...reasoning.conditions.constructions, ...cited]);
  const relevant = relevantClauses(own, goals, i => used?.has(i) ?? hypothesesOf(own.clauses[i]).length > 0);
  const hypotheses = listed(sketch, relevant, 'H', notation);
  const auxiliary = listed(
    sketch,
    added.map((_, i) => own.clauses.length + i),
    'L',
    notation
  );

  const verdict = examination && !reasoning ? 'rejected' : result.verdict;
  const [claim, failure] = [headlineOf(goals, own, notation), result.counterexample?.values.join(', ')];
  const texts = [claim, failure, ...steps.flatMap(step => [step, ...(step.chain ?? [])].map(({ text }) => text))];
  texts.push(...hypotheses.map(({ text }) => text));
  const legend = LEGENDS.flatMap(([sign, meaning]) => (texts.some(text => text?.includes(sign)) ? [meaning] : []));
  return {
    sketch,
    notation,
    names: namesOf(sketch),
    verdict,
    heading: HEADINGS[verdict],
    claim,
    summary: summaryOf(result, examination),
    caveats: caveatsOf(result, reasoning, notation),
    labels: index => [...hypotheses, ...auxiliary].find(({ clause }) => clause === index)?.label,
    hypotheses,
    auxiliary: auxiliary.map(entry => ({ ...entry, text: letText(entry.text) })),
    reasoning,
    failure,
    notes: [...new Set([...legend, ...(reasoning?.narrative.notes ?? [])])]
  };
}
