/** A result in words. The views and the text forms both read this, and it is never stored. */
import { flattenedShapeNotes } from '../figure/notes.js';
import { counted, listed } from '../model/english.js';
import { restoreFigure } from '../model/figure.js';
import { displayNames } from '../model/names.js';
import { DIRECTED_ANGLE_LEGEND, Notation, SIGNED_ANGLE_LEGEND, type NotationOptions } from '../model/notation.js';
import { extended, hypothesesOf, type Sketch } from '../model/sketch.js';
import type { Narrative, Premise } from '../prover/narrative.js';
import { STAGE_NAMES } from '../prover/strategy.js';
import { withGlossary } from '../syntax/geoscript/index.js';
import type { Wording } from './conditions.js';
import { examine, type Examination, type Reasoning } from './examine.js';
import { givensOf, Introductions, type Hypothesis } from './givens.js';
import { premisesOf } from './steps.js';
import { isTheorem, problemOf, type Result } from './result.js';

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
  /** The points that the proof needs and that the user did not name. */
  readonly auxiliary: readonly Hypothesis[];
  /** What the hypotheses and the claim say in the letters of those points, and which segments the proof draws. */
  readonly restatements: readonly string[];
  /** The points that the proof names or introduces. The figure labels them all. */
  readonly spoken: readonly string[];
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

export const namesOf = (sketch: Sketch, spoken?: readonly string[]): string[] => [
  ...displayNames(sketch, spoken).values()
];

/** What the reader's page calls a premise: 3, H2 or L1. */
export const labelOf = (premise: Premise, { labels }: Account): string =>
  'step' in premise ? String(premise.step + 1) : (labels(premise.clause) ?? '?');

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

const joining = ({ joins = [] }: Narrative, notation: Notation): string[] =>
  joins.length > 0
    ? [
        `Join ${listed(
          joins.map(ends => notation.name(...ends)),
          'and'
        )}`
      ]
    : [];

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
  const { sketch: stored, goals } = problemOf(result);
  const own = withGlossary(stored);
  const examination = isTheorem(result) ? (examined ?? examine(result.proof, options)) : undefined;
  const reasoning = examination && 'reasoning' in examination ? examination.reasoning : undefined;
  const added = isTheorem(result) ? result.proof.auxiliary : [];
  const sketch = extended(own, added);
  const spoken = reasoning?.spoken ?? [];
  const notation = new Notation(sketch, { ...options, spoken });

  const steps = reasoning?.narrative.steps ?? [];
  const cited = steps.flatMap(premisesOf).flatMap(premise => ('clause' in premise ? [premise.clause] : []));
  const used = reasoning && new Set([...reasoning.used, ...reasoning.conditions.constructions, ...cited]);
  const claim = notation.claim(goals, isTheorem(result) ? result.proof.conditions : undefined);
  // A helper point that only spares a condition is not worth introducing.
  const origins =
    reasoning?.conditions.final.flatMap(({ origins }) =>
      origins.flatMap(origin => ('clause' in origin ? origin.clause : []))
    ) ?? [];
  const needed = new Set([
    ...(reasoning?.used ?? []),
    ...cited,
    ...origins,
    ...added.map((_, i) => own.clauses.length + i)
  ]);
  const introductions = new Introductions(sketch, needed, { ...options, spoken });
  const auxiliary = introductions.entries;
  // The givens explain each name that the conditions and the new points are described by.
  for (const { fact } of reasoning?.conditions.final ?? []) notation.fact(fact);
  for (const name of introductions.notation.mentions.variables) notation.mentions.variables.add(name);
  for (const point of spoken) notation.mentions.points.add(point);
  const hypotheses = givensOf(sketch, goals, i => used?.has(i) ?? hypothesesOf(sketch.clauses[i]).length > 0, notation);

  const verdict = examination && !reasoning ? 'rejected' : result.verdict;
  const failure = result.counterexample?.values.join(', ');
  const texts = [claim, failure, ...steps.flatMap(step => [step, ...(step.chain ?? [])].map(({ text }) => text))];
  texts.push(...hypotheses.map(({ text }) => text));
  const legend = LEGENDS.flatMap(([sign, meaning]) => (texts.some(text => text?.includes(sign)) ? [meaning] : []));
  return {
    sketch,
    notation,
    names: namesOf(sketch, spoken),
    verdict,
    heading: HEADINGS[verdict],
    claim,
    summary: summaryOf(result, examination),
    caveats: caveatsOf(result, reasoning, notation),
    labels: index => [...hypotheses, ...auxiliary].find(({ clauses }) => clauses.includes(index))?.label,
    hypotheses,
    auxiliary,
    restatements: reasoning
      ? [...introductions.restatements(hypotheses, goals), ...joining(reasoning.narrative, notation)]
      : [],
    spoken,
    reasoning,
    failure,
    notes: [...new Set([...legend, ...(reasoning?.narrative.notes ?? [])])]
  };
}
