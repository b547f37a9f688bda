/** An area proof as chains of equalities, with the lemma beside each line and the lemmas' instances folded. */
import type { Equality, Followed } from '../../checker/area/chain.js';
import type { Formula } from '../../checker/area/formula.js';
import { placementOf, type Lemma } from '../../checker/area/placement.js';
import { replayArea, type WorkedChain, type WorkedStep } from '../../checker/area/replay.js';
import { Ledger } from '../../checker/ledger.js';
import type { AreaCertificate, Position, Reason, Subject } from '../../model/certificates/area.js';
import { ZERO } from '../../model/expression.js';
import { equation, type Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import type { ChainLine, Narrative, NarrativeStep } from '../narrative.js';
import { subscripted, Writer } from './writer.js';

/** A formula with more terms than this is folded. */
const LONGEST_SHOWN = 40;

const LEMMA_NAMES: Readonly<Record<Lemma, string>> = {
  vector: 'section formula',
  'on a line': 'a point on a line',
  'on a circle': 'a point on a circle',
  'two lines': 'where two lines meet',
  'second intersection': 'second intersection with a circle'
};

function lemmaName(position: Position): string {
  const kinds = position.facts.map(({ is }) => is).sort();
  const { lemma } = placementOf(position);
  if (lemma === 'vector') return position.facts[0].is === 'midpoint' ? 'midpoint lemma' : LEMMA_NAMES.vector;
  if (lemma !== 'two lines') return LEMMA_NAMES[lemma];
  if (kinds.every(is => is === 'collinear' || is === 'parallel')) return 'co-side theorem';
  if (kinds.every(is => is === 'equalLengths')) return 'perpendicular bisectors';
  if (kinds[0] === 'reflection') return 'reflection lemma';
  return kinds.includes('perpendicular') ? 'Pythagoras differences of perpendiculars' : LEMMA_NAMES[lemma];
}

function factsOf(reason: Reason): readonly Fact[] {
  if (reason.by === 'position') return reason.position.facts;
  return reason.by === 'fact' ? [reason.fact] : reason.by === 'relation' ? [reason.equation.fact] : [];
}

class Narrator {
  readonly writer: Writer;
  #asides = 0;

  constructor(private readonly notation: Notation) {
    this.writer = new Writer(notation);
  }

  step({ subject, chains, steps, clauses }: WorkedStep): NarrativeStep {
    const folded: string[] = [];
    const shown = (formula: Formula): string => {
      if (formula.size <= LONGEST_SHOWN) return this.writer.formula(formula);
      const name = subscripted('E', folded.length + 1);
      folded.push(`${name} = ${this.writer.formula(formula)}`);
      return name;
    };
    const chain = chains.flatMap(worked => this.#lines(worked, shown));
    const isPlain = 'quantity' in subject;
    const links = chains.flatMap(worked => (isPlain ? [] : worked.links));
    const lemmas = links.flatMap(({ equalities }) => equalities.filter(({ rewrite }) => rewrite.reason.by !== 'value'));
    const details = [
      { title: 'The lemmas used', lines: lemmas.map(equality => this.#equality(equality)) },
      { title: 'The long expressions', lines: folded }
    ].filter(({ lines }) => lines.length > 0);
    return {
      ...this.#heading(subject, chain),
      premises: [...[...clauses].map(clause => ({ clause })), ...[...steps].map(step => ({ step }))],
      ...(chain.length > 1 && { chain }),
      details
    };
  }

  #heading(subject: Subject, chain: readonly ChainLine[]): Pick<NarrativeStep, 'text' | 'rule' | 'facts'> {
    if ('fact' in subject)
      return { text: this.notation.fact(subject.fact), rule: 'area method', facts: [subject.fact] };
    const [first, last] = [chain[0], chain[chain.length - 1]];
    if ('given' in subject)
      return { text: `${last.text} = 0`, rule: 'hypothesis, rewritten', facts: [subject.given.fact] };
    const rule = chain[1]?.reason ?? 'evaluation';
    return { text: `${first.text} = ${last.text}`, rule, facts: [equation(subject.quantity, ZERO)] };
  }

  /** Factors that a link drops are called k from the next line on, so that each line equals the one before. */
  #lines({ start, links }: WorkedChain, shown: (formula: Formula) => string): ChainLine[] {
    let aside: string | undefined;
    const lines = links.map((link, i) => {
      const text = shown(link.result);
      const line = {
        text:
          aside && !link.result.isZero
            ? `${aside}·${link.result.size > 1 || text[0] === '−' ? `(${text})` : text}`
            : text,
        reason:
          this.#reason(link) +
          (links[i - 1] && isCut(links[i - 1]) ? `; ${aside} stands for the factors left aside` : ''),
        facts: link.equalities.flatMap(({ rewrite }) => factsOf(rewrite.reason))
      };
      if (isCut(link)) aside = subscripted('k', ++this.#asides);
      return line;
    });
    return [{ text: shown(start) }, ...lines];
  }

  #reason({ equalities }: Followed): string {
    const reasons = equalities.map(({ rewrite }) => rewrite.reason);
    const inner = equalities.flatMap(({ rewrite }) => rewrite.then ?? []).flatMap(link => link.rewrites);
    const [point] = [...reasons, ...inner.map(({ reason }) => reason)].flatMap(reason =>
      reason.by === 'position' ? [reason.position.point] : []
    );
    const names = [...new Set(reasons.map(reason => this.#nameOf(reason)))].join('; ');
    return point === undefined ? names : `eliminate ${this.notation.name(point)}: ${names}`;
  }

  #nameOf(reason: Reason): string {
    switch (reason.by) {
      case 'position':
        return lemmaName(reason.position);
      case 'co-side':
        return 'co-side theorem';
      case 'frame':
        return reason.frame.length ? `area coordinates on ${this.notation.name(...reason.frame)}` : 'coordinates';
      case 'fact':
        return this.notation.fact(reason.fact);
      case 'value':
        return 'the values found above';
      case 'relation':
        return `since ${this.notation.fact(reason.equation.fact)}`;
      case 'square':
        return 'squares written out';
    }
  }

  #equality({ quantity, degree, value }: Equality): string {
    return `${this.writer.power(quantity, degree)} = ${this.writer.formula(value)}`;
  }
}

const isCut = ({ result, line }: Followed): boolean => result !== line;

export function narrateArea(proof: Proof, certificate: AreaCertificate, notation: Notation): Narrative {
  const narrator = new Narrator(notation);
  const steps = replayArea(certificate, proof.goals, new Ledger(proof.sketch)).map(step => narrator.step(step));
  const isValue = certificate.steps.map(({ subject }) => 'quantity' in subject);
  const lemmas = isValue.flatMap((is, from) => {
    const to = isValue.indexOf(false, from) - 1;
    return is && !isValue[from - 1] && to > from + 3 ? [{ from, to }] : [];
  });
  return { steps, lemmas, notes: narrator.writer.notes };
}
