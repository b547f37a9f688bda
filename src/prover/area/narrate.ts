/** An area proof as chains of equalities, with the lemma beside each line and the lemmas' instances folded. */
import type { Substitution, WorkedLink } from '../../checker/area/chain.js';
import { Formula, isSum, raised } from '../../checker/area/formula.js';
import { placementOf, type PlacementKind } from '../../checker/area/placement.js';
import { replayArea, type WorkedChain, type WorkedStep } from '../../checker/area/replay.js';
import { isSquared } from '../../checker/area/subject.js';
import { Assumptions } from '../../checker/assumptions.js';
import type { AreaCertificate, Position, LinkReason, StepSubject } from '../../model/certificates/area.js';
import { ZERO, type Expression } from '../../model/expression.js';
import { equation, type Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { extended } from '../../model/sketch.js';
import type { ChainLine, Narrative, NarrativeStep } from '../narrative.js';
import { subscripted, Writer } from './writer.js';

/** A formula with more terms than this is folded. */
const LONGEST_SHOWN = 40;

const LEMMA_NAMES: Readonly<Record<PlacementKind, string>> = {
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

function factsOf(reason: LinkReason): readonly Fact[] {
  if (reason.by === 'position') return reason.position.facts;
  return reason.by === 'fact' ? [reason.fact] : reason.by === 'relation' ? [reason.equation.fact] : [];
}

/** Why a chain starts where it does, if that is not plain from the fact. */
function openingFor({ is, values }: Fact, index: number): string | undefined {
  if (is === 'midpoint') return ['on the line, if this is 0', 'halfway, if this is 1/2'][index];
  return is === 'equation' && values && isSquared(values) ? 'with both sides squared' : undefined;
}

type Show = (formula: Formula) => string;

class Narrator {
  readonly #writer: Writer;
  /** The sums that an earlier step has shown to equal a single quantity, by their keys. */
  readonly #abbreviations = new Map<string, Formula>();
  #asides = 0;
  #folds = 0;

  constructor(private readonly notation: Notation) {
    this.#writer = new Writer(notation);
  }

  get notes(): string[] {
    const asides = 'Each k stands for factors that are set aside, since the rest of the product turns out to be 0.';
    return [...this.#writer.notes, ...(this.#asides > 0 ? [asides] : [])];
  }

  step({ subject, chains, steps, clauses }: WorkedStep): NarrativeStep {
    const folded: string[] = [];
    const show: Show = formula => {
      if (formula.size <= LONGEST_SHOWN) return this.#writer.formula(formula);
      this.#folds++;
      const name = subscripted('E', this.#folds);
      folded.push(`${name} = ${this.#writer.formula(formula)}`);
      return name;
    };
    const { details = [], ...told } =
      'quantity' in subject ? this.#value(subject.quantity, chains[0], show) : this.#chains(subject, chains, show);
    return {
      ...told,
      premises: [...[...clauses].map(clause => ({ clause })), ...[...steps].map(step => ({ step }))],
      details: [...details, { title: 'The long expressions', lines: folded }].filter(({ lines }) => lines.length > 0)
    };
  }

  /** One line: the quantity, its lemma if it has one, and its value. */
  #value(quantity: Expression, { start, links, end }: WorkedChain, show: Show): Omit<NarrativeStep, 'premises'> {
    const [first, second] = links;
    const isByLemma = second?.equalities[0]?.rewrite.reason.by === 'value';
    const sides = [start, ...(isByLemma ? [first.result] : []), this.#abbreviated(end)].map(show);
    const [sum, ...others] = end.powers.filter(([factor]) => isSum(factor));
    const isFree = links.length === 1 && first.equalities[0]?.rewrite.reason.by === 'frame';
    if (isFree && sum?.[1] === 1 && others.length === 0 && !this.#abbreviations.has(sum[0].key)) {
      this.#abbreviations.set(sum[0].key, start.over(end).times(raised(sum[0])));
    }
    const rule = this.#reason(...(isByLemma ? [first] : links));
    return { text: [...new Set(sides)].join(' = '), rule, facts: [equation(quantity, ZERO)] };
  }

  #abbreviated({ coefficient, powers }: Formula): Formula {
    const factors = powers.map(([factor, n]) => (this.#abbreviations.get(factor.key) ?? raised(factor)).power(n));
    return Formula.product([Formula.constant(coefficient), ...factors]);
  }

  #chains(
    subject: Exclude<StepSubject, { quantity: unknown }>,
    chains: readonly WorkedChain[],
    show: Show
  ): Omit<NarrativeStep, 'premises'> {
    const fact = 'fact' in subject ? subject.fact : subject.given.fact;
    const lines = chains.map((worked, i) => this.#lines(worked, openingFor(fact, i), show));
    const equalities = chains.flatMap(({ links }) => links).flatMap(link => link.equalities);
    const lemmas = equalities.filter(({ rewrite }) => rewrite.reason.by !== 'value').map(used => this.#equality(used));
    const [chain] = lines;
    const told = {
      chain: lines.flatMap((own, i) => (i ? [{ ...own[0], anew: true as const }, ...own.slice(1)] : own)),
      facts: [fact],
      details: [{ title: 'The lemmas used', lines: lemmas }]
    };
    if ('fact' in subject) return { ...told, text: this.notation.fact(fact), rule: 'area method' };
    return { ...told, text: `${chain[chain.length - 1].text} = 0`, rule: 'the hypothesis, rewritten' };
  }

  /** Factors that a link drops are called k from the next line on, so that each line equals the one before. */
  #lines({ start, links }: WorkedChain, opening: string | undefined, show: Show): ChainLine[] {
    const lines: ChainLine[] = [{ text: show(start), reason: opening }];
    let aside: string | undefined;
    for (const link of links) {
      const { result, line, equalities } = link;
      const text = show(result);
      const bracketed = /^−| [−+] /.test(text) ? `(${text})` : text;
      lines.push({
        text: aside && !result.isZero ? `${aside}·${bracketed}` : text,
        reason: this.#reason(link),
        facts: equalities.flatMap(({ rewrite }) => factsOf(rewrite.reason))
      });
      if (result !== line) aside = subscripted('k', ++this.#asides);
    }
    return lines;
  }

  #reason(...links: WorkedLink[]): string {
    const equalities = links.flatMap(link => link.equalities);
    const reasons = equalities.map(({ rewrite }) => rewrite.reason);
    const inner = equalities.flatMap(({ rewrite }) => rewrite.then ?? []).flatMap(link => link.rewrites);
    const points = [...reasons, ...inner.map(({ reason }) => reason)].flatMap(reason =>
      reason.by === 'position' ? [reason.position.point] : []
    );
    const names = [...new Set(reasons.map(reason => this.#nameOf(reason)))].join('; ');
    return points.length === 0 ? names : `eliminate ${this.notation.list([...new Set(points)])}: ${names}`;
  }

  #nameOf(reason: LinkReason): string {
    switch (reason.by) {
      case 'position':
        return lemmaName(reason.position);
      case 'co-side':
        return 'co-side theorem';
      case 'frame':
        return reason.frame.length ? `area coordinates on ${this.notation.name(...reason.frame)}` : 'coordinates';
      case 'fact':
        return this.notation.fact(reason.fact);
      case 'circumcircle':
        return `radii of the circle ${this.notation.name(...reason.triangle)}`;
      case 'sign':
        return 'signs, as the figure has them';
      case 'value':
        return 'the values found above';
      case 'relation':
        return `since ${this.notation.fact(reason.equation.fact)}`;
      case 'square':
        return 'squares written out';
    }
  }

  #equality({ quantity, degree, value }: Substitution): string {
    return `${this.#writer.power(quantity, degree)} = ${this.#writer.formula(value)}`;
  }
}

export function narrateArea(proof: Proof, certificate: AreaCertificate, notation: Notation): Narrative {
  const narrator = new Narrator(notation);
  const steps = replayArea(certificate, proof.goals, new Assumptions(extended(proof.sketch, proof.auxiliary))).map(
    step => narrator.step(step)
  );
  const isValue = certificate.steps.map(({ subject }) => 'quantity' in subject);
  const lemmas = isValue.flatMap((is, from) => {
    const to = isValue.indexOf(false, from) - 1;
    return is && !isValue[from - 1] && to > from + 3 ? [{ from, to }] : [];
  });
  return { steps, lemmas, notes: narrator.notes };
}
