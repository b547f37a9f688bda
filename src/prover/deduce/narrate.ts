/** A deduction as a textbook tells it. */
import { minus } from '../../algebra/linear.js';
import { piecesOf } from '../../checker/deduce/replay.js';
import { RULES } from '../../checker/deduce/rules.js';
import type { ChaseStep, DeduceCertificate, System } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { hypothesesOf } from '../../model/sketch.js';
import { factKey, uniqueFacts } from '../../model/symmetry.js';
import type { ChainLine, Narrative, NarrativeStep, Premise } from '../narrative.js';
import { ChainWriter } from './chain-writer.js';
import { chainOf } from './chain.js';
import { lemmasOf, linksIn, Outline, type Item } from './outline.js';

const CHASES: Readonly<Record<System, string>> = {
  angles: 'angle chase',
  ratios: 'ratio chase',
  lengths: 'adding lengths',
  squares: 'adding squared lengths'
};

function nameOf({ step }: Item): string {
  if ('rule' in step) return RULES.get(step.rule)?.name ?? step.rule;
  const kinds = [step.fact, ...step.terms.map(([, premise]) => premise)].map(({ is }) => is);
  if (kinds.every(is => is === 'collinear')) return 'points of one line';
  if (kinds.every(is => is === 'equalLengths')) return 'equal lengths';
  if (step.chase === 'squares' && kinds.includes('perpendicular')) return "Pythagoras's theorem";
  const divides = step.chase === 'angles' && step.terms.some(([weight]) => weight.includes('/'));
  return divides ? 'angle chase, then dividing' : CHASES[step.chase];
}

/** Hypotheses first, then steps, each once and in order. */
function tidied(premises: readonly Premise[]): Premise[] {
  const rank = (premise: Premise): number => ('step' in premise ? premise.step : premise.clause - 1e6);
  return [...new Map(premises.map(premise => [rank(premise), premise])).values()].sort((a, b) => rank(a) - rank(b));
}

const inWords = (texts: readonly string[]): string =>
  texts.length < 2 ? texts.join('') : `${texts.slice(0, -1).join(', ')} and ${texts[texts.length - 1]}`;

class Narrator {
  readonly #clauses = new Map<string, number>();

  constructor(
    proof: Proof,
    private readonly outline: Outline,
    private readonly notation: Notation
  ) {
    [...proof.sketch.clauses, ...proof.auxiliary].forEach((clause, index) => {
      for (const piece of hypothesesOf(clause).flatMap(piecesOf)) this.#clauses.set(factKey(piece), index);
    });
  }

  restated(goal: Fact): NarrativeStep {
    const premises = piecesOf(goal).flatMap(piece => this.#hypothesis(piece));
    return { text: this.notation.fact(goal), rule: 'hypothesis', premises: tidied(premises), facts: [goal] };
  }

  step(item: Item): NarrativeStep {
    const chase = 'chase' in item.step ? item : this.outline.chaseWithin(item);
    const chain = chase && 'chase' in chase.step && linksIn(chase) > 1 ? this.#chain(chase, chase.step) : undefined;
    const [headline] = item.conclude;
    const stated = uniqueFacts(headline.is === 'congruent' ? [headline, ...item.used] : item.used);
    const grounds = chain && chase === item ? [] : item.given.filter(premise => this.#wantsStating(premise, item));
    const words = (facts: readonly Fact[]): string => inWords(facts.map(fact => this.notation.fact(fact)));
    const claim =
      headline.is === 'congruent' && stated.length > 1
        ? `${words([headline])}, so ${words(stated.slice(1))}`
        : words(stated);
    return {
      text: grounds.length > 0 && claim === words(stated) ? `${claim}, since ${words(grounds)}` : claim,
      rule: chase === item && !chain ? this.#ruleBehind(item) : nameOf(item),
      premises: tidied(item.given.flatMap(premise => this.#cited(premise, item))),
      facts: [...stated, ...grounds],
      ...(chain && { chain })
    };
  }

  /** A premise that the reader has not seen in so many words. */
  #wantsStating(premise: Fact, user: Item): boolean {
    const source = this.outline.sourceOf(premise, user);
    const isChain = source === this.outline.chaseWithin(user);
    return source !== undefined && !isChain && premise.is !== 'collinear' && !this.outline.shown.includes(source);
  }

  /** A chase of one link is known by the rule that gave the link. */
  #ruleBehind(item: Item): string {
    const link = item.given.find(({ is }) => is !== 'collinear');
    const source = link && this.outline.sourceOf(link, item);
    return nameOf(source && 'rule' in source.step && !this.outline.shown.includes(source) ? source : item);
  }

  #hypothesis(fact: Fact): Premise[] {
    const clause = this.#clauses.get(factKey(fact));
    return clause === undefined ? [] : [{ clause }];
  }

  #cited(premise: Fact, user: Item): Premise[] {
    const source = this.outline.sourceOf(premise, user);
    if (!source) return this.#hypothesis(premise);
    const step = this.outline.shown.indexOf(source);
    return step >= 0 ? [{ step }] : source.given.flatMap(earlier => this.#cited(earlier, source));
  }

  #reason(premise: Fact, user: Item): string {
    const source = this.outline.sourceOf(premise, user);
    const said = this.notation.fact(premise);
    return source && 'rule' in source.step && !this.outline.shown.includes(source)
      ? `${said}: ${nameOf(source)}`
      : said;
  }

  #chain(item: Item, step: ChaseStep): ChainLine[] {
    const { start, links, lines } = chainOf(step);
    const writer = new ChainWriter(step, lines, this.notation);
    let form = start;
    const rest = links.map(({ premise, change }, i): ChainLine => {
      form = minus(form, change);
      const text = writer.line(form, i + 1 < links.length ? [links[i + 1].premise, premise] : [step.fact, premise]);
      return {
        text,
        reason: this.#reason(premise, item),
        premises: tidied(this.#cited(premise, item)),
        facts: [premise]
      };
    });
    return [{ text: writer.line(start, [step.fact, links[0].premise]) }, ...rest];
  }
}

/** For each step of the certificate, the first shown step that tells it or rests on it. */
function placesOf({ items, shown }: Outline): number[] {
  const places = new Map(shown.map((item, place) => [item, place]));
  for (const item of [...items].reverse()) {
    if (!places.has(item))
      places.set(item, Math.min(shown.length - 1, ...[...item.users].flatMap(user => places.get(user) ?? [])));
  }
  return items.map(item => places.get(item) ?? 0);
}

export function narrateDeduction(proof: Proof, certificate: DeduceCertificate, notation: Notation): Narrative {
  const outline = new Outline(certificate.steps, proof.goals);
  const narrator = new Narrator(proof, outline, notation);
  const concluded = new Set(outline.items.flatMap(({ conclude }) => conclude.map(factKey)));
  const restated = proof.goals.filter(goal => piecesOf(goal).every(piece => !concluded.has(factKey(piece))));
  const steps = [...outline.shown.map(item => narrator.step(item)), ...restated.map(goal => narrator.restated(goal))];
  const lemmas = lemmasOf(
    steps.map(({ premises }) => premises.flatMap(premise => ('step' in premise ? premise.step : [])))
  );
  return { steps, places: placesOf(outline), ...(lemmas.length > 0 && { lemmas }) };
}
