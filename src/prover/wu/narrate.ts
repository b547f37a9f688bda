/** A proof by Wu's method in words, one step for each of the certificate's, with its polynomials folded away. */
import { CERTAINTY } from '../../algebra/tower/evaluation.js';
import { hypothesisFor } from '../../checker/hypothesis.js';
import { Assumptions } from '../../checker/assumptions.js';
import type { PointStep, Source, WuCertificate, WuStep } from '../../model/certificates/wu.js';
import { constant, divide, parts, power, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { uniqueFacts } from '../../model/symmetry.js';
import type { Narrative, NarrativeStep, Premise } from '../narrative.js';
import { SymbolicSystem } from './symbols.js';

type Details = NonNullable<NarrativeStep['details']>;

/** Operations in a formula that a sentence can hold. */
const LONGEST_IN_SENTENCE = 40;

const RULES: Readonly<Record<WuStep['kind'], string>> = {
  frame: 'choice of coordinates',
  division: 'part of an angle',
  point: 'triangular system',
  scalar: 'triangular system',
  lemma: 'elimination',
  root: 'sign of a square root',
  split: 'reducible case',
  goal: 'successive remainders'
};

const NOTES = {
  expansion: 'Every identity was expanded in full, in exact arithmetic.',
  evaluation:
    'The polynomials are too large to expand, so each identity was checked exactly at one point modulo a large prime, ' +
    'both drawn from a hash of the proof. The chance that a false identity passes is below ' +
    `1 in 2${[...String(CERTAINTY)].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('')}.`
};

function sourcesIn(step: WuStep): Source[] {
  if (step.kind === 'scalar') return [step.source];
  return (step.kind === 'point' ? step.on : step.kind === 'lemma' ? step.terms : []).map(({ source }) => source);
}

const factsOf = (step: WuStep): Fact[] =>
  uniqueFacts(sourcesIn(step).flatMap(source => ('fact' in source ? [source.fact] : [])));

const isShort = (e: Expression): boolean => parts(e).length <= LONGEST_IN_SENTENCE;

class Narration {
  readonly #assumptions: Assumptions;
  #symbols?: SymbolicSystem;

  constructor(
    private readonly proof: Proof,
    private readonly certificate: WuCertificate,
    private readonly notation: Notation
  ) {
    this.#assumptions = new Assumptions(proof.sketch);
  }

  step(step: WuStep, index: number): NarrativeStep {
    const details = (): Details => this.#details(step, index).filter(({ lines }) => lines.length > 0);
    let folded: Details | undefined;
    return {
      text: this.#text(step, index),
      rule: RULES[step.kind],
      premises: this.#premises(step, index),
      facts:
        step.kind === 'goal'
          ? [this.proof.goals[step.goal]]
          : step.kind === 'split'
            ? (step.conditions ?? [])
            : factsOf(step),
      // The polynomials take longer to write than the proof did to find, and most readers never unfold them.
      get details() {
        folded ??= details();
        return folded;
      }
    };
  }

  #text(step: WuStep, index: number): string {
    const n = this.notation;
    switch (step.kind) {
      case 'frame':
        return `Put ${n.name(step.origin)} at the origin${step.axis === undefined ? '' : ` and ${n.name(step.axis)} on the x-axis`}`;
      case 'division':
        return `The cosine and sine of ${n.expression(divide(step.angle, constant(step.parts)))} are further unknowns`;
      case 'point':
        return this.#solution(step, index);
      case 'scalar':
        return `Solve for ${n.expression({ kind: 'scalar', name: step.scalar })} from ${this.#equations(step)}`;
      case 'lemma':
        return isShort(step.zero)
          ? `${n.expression(step.zero)} = 0`
          : `A polynomial equation follows from ${this.#equations(step)}`;
      case 'root':
        return `√(${n.expression(power(step.positive, 2))}) = ${n.expression(step.positive)}`;
      case 'split':
        return `Keep the components of the system on which ${this.#component(step.nonzero, step.conditions ?? [])}`;
      case 'goal':
        return n.fact(this.proof.goals[step.goal]);
    }
  }

  /** A sum of positive terms is told by its signs alone. */
  #component(nonzero: Expression, conditions: readonly Fact[]): string {
    const isSum = nonzero.kind === 'binary' && nonzero.op === 'add' && conditions.every(({ is }) => is !== 'equation');
    const telling = conditions.filter(fact => !isSum || !fact.not).map(fact => this.notation.fact(fact));
    return [...(isSum ? ['the square roots are positive'] : []), ...new Set(telling)].join(', and ');
  }

  #solution(step: PointStep, index: number): string {
    const n = this.notation;
    const isAgain = this.certificate.steps
      .slice(0, index)
      .some(other => other.kind === 'point' && other.point === step.point);
    const opening = `Solve for ${n.name(step.point)}${isAgain ? ' again' : ''} from ${this.#equations(step)}`;
    if (step.on.length === 1) return `${opening}, with one parameter`;
    if (step.touching) return `${opening}, as a double root`;
    return step.besides ? `${opening}, as the root other than ${n.list(step.besides)}` : opening;
  }

  #equations(step: WuStep): string {
    const lemmas = sourcesIn(step).flatMap(source => ('lemma' in source ? [`step ${source.lemma + 1}`] : []));
    return [...factsOf(step).map(fact => `“${this.notation.fact(fact)}”`), ...lemmas].join(' and ');
  }

  #premises(step: WuStep, index: number): Premise[] {
    const earlier = this.certificate.steps.slice(0, index);
    if (step.kind === 'goal') return earlier.flatMap(({ kind }, i) => (kind === 'goal' ? [] : [{ step: i }]));
    const clauses = new Set(
      factsOf(step).flatMap(fact => this.#assumptions.sourceOf(hypothesisFor(fact, this.#assumptions) ?? fact) ?? [])
    );
    const lemmas = sourcesIn(step).flatMap(source => ('lemma' in source ? [{ step: source.lemma }] : []));
    return [...[...clauses].map(clause => ({ clause })), ...lemmas];
  }

  #details(step: WuStep, index: number): Details {
    const n = this.notation;
    this.#symbols ??= new SymbolicSystem(this.certificate, this.proof.goals, n);
    const symbols = this.#symbols;
    const initials = 'initials' in step ? step.initials.map(({ value }) => value) : [];
    const nonzero = 'nonzero' in step ? [step.nonzero] : initials;
    return [
      { title: 'Coordinates', lines: index === 0 ? symbols.coordinates() : [] },
      {
        title: 'Equation',
        lines: step.kind === 'lemma' && !isShort(step.zero) ? [`${n.expression(step.zero)} = 0`] : []
      },
      { title: 'Triangular system', lines: symbols.equations(index) },
      {
        title: 'initials' in step ? 'Initials' : 'Multiplier',
        lines: nonzero.filter(({ kind }) => kind !== 'number').map(e => `${n.expression(e)} ≠ 0`)
      },
      { title: 'Remainders', lines: symbols.remainders(index) }
    ];
  }
}

export function narrateWu(proof: Proof, certificate: WuCertificate, notation: Notation): Narrative {
  const narration = new Narration(proof, certificate, notation);
  return { steps: certificate.steps.map((step, index) => narration.step(step, index)), notes: [NOTES[certificate.by]] };
}
