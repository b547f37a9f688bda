/** A full-angle proof as chains of equalities, with the rule beside each line. */
import type { LinearForm } from '../../algebra/linear.js';
import { modulo, rational } from '../../algebra/rational.js';
import { endsOf, HALF_TURN } from '../../checker/deduce/quantities.js';
import { inferenceOfStep, piecesOf } from '../../checker/deduce/replay.js';
import { RULES } from '../../checker/deduce/rules.js';
import { inferencesOf } from '../../checker/full-angle/replay.js';
import { uniqueBy } from '../../collections/lists.js';
import type { DeductionStep } from '../../model/certificates/deduce.js';
import type { AngleChain, AngleUse, FullAngleCertificate, FullAngleStep } from '../../model/certificates/full-angle.js';
import { constant, multiply, PI } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { hypothesesOf } from '../../model/sketch.js';
import { factKey, uniqueFacts } from '../../model/symmetry.js';
import type { ChainLine, Narrative, NarrativeStep, Premise } from '../narrative.js';
import { after, formOf, lastLine, NOTHING } from './eliminate.js';

/** Where a fact comes from: the hypotheses and steps beneath it, and the rule that gave it in passing. */
interface Source {
  readonly premises: readonly Premise[];
  readonly by?: { readonly rule: string; readonly given: readonly Fact[] };
}

const unique = (premises: readonly Premise[]): Premise[] => uniqueBy(premises, premise => JSON.stringify(premise));

const nameOf = (step: DeductionStep): string =>
  'rule' in step
    ? (RULES.get(step.rule)?.name ?? step.rule)
    : step.chase === 'angles'
      ? 'the same lines, by other points'
      : 'equal to a third';

/** Pairs the lines that are added with those that are taken away, at a common point where there is one. */
function sumText(form: LinearForm, notation: Notation): string {
  const lines = (sign: number): [string, string][] =>
    [...form].flatMap(([name, times]) => {
      const ends = endsOf(name);
      return ends ? Array.from({ length: Math.max(0, sign * times.valueOf()) }, () => ends) : [];
    });
  const from = lines(-1);
  const to = lines(1);
  const counts = new Map<string, number>();
  const meets = (a: readonly string[]) => (b: readonly string[]) => a.some(P => b.includes(P));
  // A line that meets few of the others chooses first, and one that meets none chooses late.
  const turnOf = (line: readonly string[]): number => to.filter(meets(line)).length || 9;
  for (const first of from.sort((a, b) => turnOf(a) - turnOf(b))) {
    const [second] = to.splice(Math.max(0, to.findIndex(meets(first))), 1);
    const angle = notation.angle([...first, ...second]);
    counts.set(angle, (counts.get(angle) ?? 0) + 1);
  }
  const terms = [...counts].map(([angle, count]) => (count > 1 ? `${count}${angle}` : angle));
  const turns = modulo(form.get(HALF_TURN) ?? rational(0), 1);
  if ([...form.keys()].some(name => name !== HALF_TURN && !endsOf(name))) terms.push('a given angle');
  if (!turns.equals(0)) terms.push(notation.expression(multiply(constant(turns), PI)));
  return terms.join(' + ') || '0°';
}

class Narrator {
  readonly #sources = new Map<string, Source>();
  readonly #order: readonly string[];
  readonly #goals: readonly Fact[];
  /** The keys of the facts that some inference takes. */
  readonly #used: ReadonlySet<string>;

  constructor(
    { sketch, goals }: Proof,
    steps: readonly FullAngleStep[],
    private readonly notation: Notation
  ) {
    this.#goals = goals;
    this.#used = new Set(steps.flatMap(inferencesOf).flatMap(step => inferenceOfStep(step).given.map(factKey)));
    this.#order = sketch.points.map(({ name }) => name);
    sketch.clauses.forEach((written, clause) => {
      for (const fact of hypothesesOf(written).flatMap(piecesOf)) this.#note(fact, { premises: [{ clause }] });
    });
  }

  step(step: FullAngleStep, index: number): NarrativeStep {
    const routine = step.base.map(inference => this.#routineLine(inference));
    const chain = step.chain && this.#lines(step.chain);
    const own = inferencesOf({ ...step, base: [] }).map(inferenceOfStep);
    const { conclude } = own[own.length - 1];
    const fact = this.#goals.find(goal => conclude.map(factKey).includes(factKey(goal))) ?? conclude[0];
    const premises = chain ? [] : this.#premisesOf(own[0].given);
    for (const known of own.flatMap(({ conclude }) => conclude)) {
      this.#sources.set(factKey(known), { premises: [{ step: index }] });
    }
    return {
      text: this.notation.fact(fact),
      rule: step.closing ? nameOf(step.closing) : 'full angles',
      premises,
      facts: [fact],
      ...(chain && { chain }),
      ...(routine.length > 0 && { details: [{ title: 'What the rules rest on', lines: routine }] })
    };
  }

  #note(fact: Fact, source: Source): void {
    if (!this.#sources.has(factKey(fact))) this.#sources.set(factKey(fact), source);
  }

  #premisesOf(facts: readonly Fact[]): Premise[] {
    return unique(facts.flatMap(fact => this.#sources.get(factKey(fact))?.premises ?? []));
  }

  #words(facts: readonly Fact[]): string {
    return uniqueFacts(facts)
      .map(fact => this.notation.fact(fact))
      .join('; ');
  }

  /** Takes note of a routine inference, and says it in a line. */
  #routineLine(step: DeductionStep): string {
    const { given, conclude } = inferenceOfStep(step);
    const source = { premises: this.#premisesOf(given), ...('rule' in step && { by: { rule: nameOf(step), given } }) };
    for (const fact of conclude) this.#note(fact, source);
    const used = conclude.filter(fact => this.#used.has(factKey(fact)));
    return `${this.#words(used)}, since ${this.#words(given)} (${nameOf(step)})`;
  }

  #lines({ fact, links }: AngleChain): ChainLine[] {
    let line = formOf(fact) ?? NOTHING;
    const first = { text: sumText(line, this.notation) };
    const rest = links.map(uses => {
      const ends = endsOf(lastLine(line, this.#order) ?? '') ?? [];
      const point = this.#order.findLast(P => ends.some(end => end === P));
      line = after(line, uses);
      const facts = uses.map(([, premise]) => premise);
      const reason = `${point === undefined ? '' : `eliminate ${this.notation.name(point)}: `}${this.#reason(uses)}`;
      return { text: sumText(line, this.notation), reason, premises: this.#premisesOf(facts), facts };
    });
    return [first, ...rest];
  }

  #reason(uses: readonly AngleUse[]): string {
    const facts = uses.map(([, fact]) => fact);
    const by = facts.length === 1 ? this.#sources.get(factKey(facts[0]))?.by : undefined;
    return by && facts[0].is !== 'collinear' ? `${by.rule} (${this.#words(by.given)})` : this.#words(facts);
  }
}

export function narrateFullAngle(proof: Proof, { steps }: FullAngleCertificate, notation: Notation): Narrative {
  const narrator = new Narrator(proof, steps, notation);

  return { steps: steps.map((step, index) => narrator.step(step, index)) };
}
