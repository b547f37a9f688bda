/** A deduction as a textbook tells it. */
import { minus } from '../../algebra/linear.js';
import { piecesOf } from '../../checker/deduce/replay.js';
import { RULES } from '../../checker/deduce/rules.js';
import { uniqueBy } from '../../collections/lists.js';
import type { DeduceCertificate, ChaseSystem } from '../../model/certificates/deduce.js';
import { listed } from '../../model/english.js';
import { angle, equalAngles, type Fact } from '../../model/fact.js';
import type { Notation } from '../../model/notation.js';
import type { Proof } from '../../model/proof.js';
import { hypothesesOf } from '../../model/sketch.js';
import { factKey, uniqueFacts } from '../../model/symmetry.js';
import type { ChainLine, Narrative, NarrativeStep, Premise } from '../narrative.js';
import { ChainWriter } from './chain-writer.js';
import { chainOf } from './chain.js';
import {
  BRIEF,
  isIndirect,
  isRenaming,
  lemmasOf,
  linksIn,
  ProofOutline,
  sourceOf,
  type OutlinedStep
} from './outline.js';

const CHASES: Readonly<Record<ChaseSystem, string>> = {
  angles: 'angle chase',
  ratios: 'ratio chase',
  lengths: 'adding lengths',
  squares: 'adding squared lengths'
};

function nameOf(item: OutlinedStep): string {
  const { step } = item;
  if ('rule' in step) return RULES.get(step.rule)?.name ?? step.rule;
  const kinds = [step.fact, ...step.terms.map(([, premise]) => premise)].map(({ is }) => is);
  if (kinds.every(is => is === 'equalLengths')) return 'equal lengths';
  if (step.chase === 'squares' && kinds.includes('perpendicular')) return "Pythagoras's theorem";
  if (step.chase !== 'angles') return CHASES[step.chase];
  if (isIndirect(item)) return 'angle chase, then dividing';
  return linksIn(item) <= 1 && kinds.includes('collinear') ? 'points of one line' : CHASES.angles;
}

/** The clause that states each hypothesis, by the hypothesis's key. */
function clausesOf({ sketch, auxiliary }: Proof): Map<string, number> {
  const clauses = [...sketch.clauses, ...auxiliary];
  return new Map(
    clauses.flatMap((clause, index) =>
      hypothesesOf(clause)
        .flatMap(piecesOf)
        .map(piece => [factKey(piece), index])
    )
  );
}

/** Four points of a circle give two pairs of equal angles with one equation, and a chain may meet either. */
function anglesNamedBy(premise: Fact, source: OutlinedStep | undefined): Fact[] {
  if (!source || 'chase' in source.step || source.step.rule !== 'inscribedAngle') return [premise];
  const [A, B, P, Q] = source.step.points;
  return [premise, equalAngles(angle(P, A, Q), angle(P, B, Q))];
}

/** Hypotheses first, then steps, each once and in order. */
function tidied(premises: readonly Premise[]): Premise[] {
  const rank = (premise: Premise): number => ('step' in premise ? premise.step : premise.clause - 1e6);
  return uniqueBy(premises, rank).sort((a, b) => rank(a) - rank(b));
}

/** Chains are most of the work of telling a proof, and many callers only count its steps. */
function withChain(step: NarrativeStep, write: () => ChainLine[]): NarrativeStep {
  let lines: ChainLine[] | undefined;
  return {
    ...step,
    get chain() {
      lines ??= write();
      return lines;
    }
  };
}

class Narrator {
  constructor(
    private readonly clauses: ReadonlyMap<string, number>,
    private readonly outline: ProofOutline,
    private readonly notation: Notation
  ) {}

  /** A closing step for a goal that is a hypothesis, or that was proved piece by piece. */
  closing(goal: Fact): NarrativeStep[] {
    const pieces = piecesOf(goal);
    const steps = pieces.map(piece => this.outline.placeOf(piece));
    if (pieces.length === 1 && steps[0] >= 0) return [];
    const premises = pieces.flatMap((piece, i) => (steps[i] >= 0 ? [{ step: steps[i] }] : this.#hypothesis(piece)));
    const rule = steps.every(step => step < 0)
      ? 'hypothesis'
      : `points of one ${goal.is === 'collinear' ? 'line' : 'circle'}`;
    return [{ text: this.notation.fact(goal), rule, premises: tidied(premises), facts: [goal] }];
  }

  step(item: OutlinedStep): NarrativeStep {
    const chase = 'chase' in item.step ? item : this.outline.chaseWithin(item);
    const hasChain = chase !== undefined && linksIn(chase) > (isIndirect(chase) ? 0 : 1);
    const stated = uniqueFacts(item.conclude[0].is === 'congruent' ? [item.conclude[0], ...item.used] : item.used);
    const grounds = hasChain && chase === item ? [] : item.given.filter(premise => this.#needsStating(premise, item));
    const step = {
      text: this.#sentence(
        stated,
        grounds.map(premise => this.#ground(premise, item))
      ),
      rule: chase === item && !hasChain ? this.#ruleBehind(item) : this.#ruleOf(item),
      premises: tidied(item.given.flatMap(premise => this.#cited(premise, item))),
      facts: [...stated, ...grounds]
    };
    return hasChain ? withChain(step, () => this.#chain(chase)) : step;
  }

  #sentence(stated: readonly Fact[], grounds: readonly string[]): string {
    const words = (facts: readonly Fact[]): string =>
      listed(
        facts.map(fact => this.notation.fact(fact)),
        'and'
      );
    const hasHeadline = stated[0].is === 'congruent' && stated.length > 1;
    const claim =
      words(hasHeadline ? stated.slice(0, 1) : stated) +
      (grounds.length > 0 ? `, since ${listed(grounds, 'and')}` : '');
    return hasHeadline ? `${claim}${grounds.length > 0 ? ';' : ','} so ${words(stated.slice(1))}` : claim;
  }

  /** A premise in words. If a theorem with no step of its own gave it, that theorem is named in brackets. */
  #ground(premise: Fact, user: OutlinedStep): string {
    let source = sourceOf(premise, user);
    if (source && linksIn(source) === 1) source = this.#linkOf(source);
    const isTheorem =
      source && 'rule' in source.step && BRIEF.has(source.step.rule) && !this.outline.shown.includes(source);
    return this.notation.fact(premise) + (source && isTheorem && 'rule' in user.step ? ` (${nameOf(source)})` : '');
  }

  /** Where the one link of a chase comes from. */
  #linkOf(chase: OutlinedStep): OutlinedStep | undefined {
    const link = chase.given.find(premise => !isRenaming(premise, chase));
    return link && sourceOf(link, chase);
  }

  /** Whether the premise must be stated, because no step that is shown states it. */
  #needsStating(premise: Fact, user: OutlinedStep): boolean {
    const source = sourceOf(premise, user);
    const isChain = source === this.outline.chaseWithin(user);
    const isObvious = premise.is !== 'equalAngles' && premise.is !== 'angleSum' && source?.given.length === 0;
    return (
      source !== undefined &&
      !isChain &&
      !isObvious &&
      premise.is !== 'collinear' &&
      !this.outline.shown.includes(source)
    );
  }

  /** A step that only drops the direction of angles is named after the rule that made the angles equal. */
  #ruleOf(item: OutlinedStep): string {
    const isBookkeeping = 'rule' in item.step && item.step.rule === 'unsignedAnglesConverse';
    const source = isBookkeeping ? sourceOf(item.given[0], item) : undefined;
    if (!source || this.outline.shown.includes(source)) return nameOf(item);
    return 'chase' in source.step ? this.#ruleBehind(source) : nameOf(source);
  }

  /** A chase of one link is named after the rule that gave the link. */
  #ruleBehind(item: OutlinedStep): string {
    const source = linksIn(item) === 1 ? this.#linkOf(item) : undefined;
    return nameOf(source && 'rule' in source.step && !this.outline.shown.includes(source) ? source : item);
  }

  #hypothesis(fact: Fact): Premise[] {
    const clause = this.clauses.get(factKey(fact));
    return clause === undefined ? [] : [{ clause }];
  }

  #cited(premise: Fact, user: OutlinedStep): Premise[] {
    const source = sourceOf(premise, user);
    if (!source) return this.#hypothesis(premise);
    const step = this.outline.shown.indexOf(source);
    return step >= 0 ? [{ step }] : source.given.flatMap(earlier => this.#cited(earlier, source));
  }

  #reason(premise: Fact, user: OutlinedStep): string {
    const source = sourceOf(premise, user);
    const said = this.notation.fact(premise);
    if (!source || 'chase' in source.step || this.outline.shown.includes(source)) return said;
    const { rule, points } = source.step;
    if (rule === 'inscribedAngle') return `angles in the circle ${this.notation.name(...[...points].sort())}`;
    if (rule === 'lawOfSines') return `law of sines in △${this.notation.name(...points)}`;
    if (rule === 'isosceles') return this.notation.fact(source.given[0]);
    return rule === 'halves' || rule === 'segmentSum' ? said : `${said}, ${nameOf(source)}`;
  }

  #chain(item: OutlinedStep): ChainLine[] {
    const { step } = item;
    if ('rule' in step) return [];
    const { start, links, lines } = chainOf(step, premise => isRenaming(premise, item));
    const writer = new ChainWriter(step, lines, this.notation);
    const names = [...links.map(({ premise }) => anglesNamedBy(premise, sourceOf(premise, item))), []];
    let form = start;
    const rest = links.map(({ premise, change }, i): ChainLine => {
      form = minus(form, change);
      const text = writer.line(form, [...(i + 1 < links.length ? names[i + 1] : [step.fact]), ...names[i]]);
      const premises = tidied(this.#cited(premise, item));
      return { text, reason: this.#reason(premise, item), premises, facts: [premise] };
    });
    return [{ text: writer.line(start, [step.fact, ...names[0]]) }, ...rest];
  }
}

/** For each step of the certificate, the first shown step that tells it or rests on it. */
function placesOf({ items, shown }: ProofOutline): number[] {
  const places = new Map(shown.map((item, place) => [item, place]));
  for (const item of [...items].reverse()) {
    if (!places.has(item)) {
      places.set(item, Math.min(shown.length - 1, ...[...item.users].flatMap(user => places.get(user) ?? [])));
    }
  }
  return items.map(item => places.get(item) ?? 0);
}

export function narrateDeduction(proof: Proof, certificate: DeduceCertificate, notation: Notation): Narrative {
  const clauses = clausesOf(proof);
  const outline = new ProofOutline(certificate.steps, proof.goals, clauses);
  const narrator = new Narrator(clauses, outline, notation);
  const steps = [
    ...outline.shown.map(item => narrator.step(item)),
    ...proof.goals.flatMap(goal => narrator.closing(goal))
  ];
  const lemmas = lemmasOf(
    steps.map(({ premises }) => premises.flatMap(premise => ('step' in premise ? premise.step : [])))
  );
  return { steps, places: placesOf(outline), ...(lemmas.length > 0 && { lemmas }) };
}
