/** From a claim to its verdict: test first, then search, then check. */
import type { Accepted } from '../checker/check.js';
import { gathered } from '../collections/lists.js';
import { polished } from '../figure/choice/search.js';
import { authorsFigure, chooseFigure } from '../figure/choose.js';
import { explainFailure, type Failure } from '../figure/conflict.js';
import { holds } from '../figure/measure.js';
import { arranged } from '../figure/plan.js';
import { examine, hasLongNumbers, onlyNearlyMeets } from '../figure/precise.js';
import { nearbyFigure } from '../figure/sample.js';
import { not, type Fact } from '../model/fact.js';
import { restoreFigure, type Figure } from '../model/figure.js';
import { Notation } from '../model/notation.js';
import { isClosed, isOpen, presumptionsOf } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import type { Claim, ProveOptions } from '../model/statement.js';
import { uniqueFacts } from '../model/symmetry.js';
import { failureOutsideConditions } from './outside-conditions.js';
import { Budget, type Observer } from './budget.js';
import { counterexample } from './counterexample.js';
import type { Counterexample, Outcome, Trial } from './outcome.js';
import { findProof, STAGE_NAMES } from './strategy.js';
import { isOnEdge, standingOf, survey, type Standing, type Survey } from './survey.js';
import type { Task } from './task.js';

export const DEFAULT_TIMEOUT = 10;

export interface DecideOptions extends ProveOptions {
  /** The figure to prove the claim in, if it holds there. By default, the one at the author's positions. */
  readonly figure?: Figure;
  /** Takes any figure with its points apart, which is quicker than choosing one fit to be shown. */
  readonly plainFigure?: boolean;
  /** Further means for the methods, such as other threads. */
  readonly means?: Omit<Task, 'sketch' | 'goals' | 'figure' | 'budget'>;
}

/** The part of the figure's size by which a drawn figure is moved before a prover sees it, to rid it of accidents. */
const NUDGE = 0.003;

const EQUALITIES_ONLY = 'Porism proves equalities only';

const describe = ({ values, hint }: Counterexample): string =>
  [values.length > 0 && `There ${values.join(', ')}.`, hint].filter(Boolean).join(' ');

class Inquiry {
  readonly #sketch: Sketch;
  readonly #notation: Notation;
  readonly #budget: Budget;
  readonly #survey: Survey;

  constructor(
    sketch: Sketch,
    private readonly claim: Claim,
    private readonly options: DecideOptions,
    observer?: Observer
  ) {
    this.#budget = new Budget(options.timeout ?? DEFAULT_TIMEOUT, observer);
    this.#sketch = arranged(sketch);
    this.#notation = new Notation(sketch);
    this.#survey = survey(this.#sketch, claim.facts, this.#budget);
  }

  decide(): Outcome {
    const { figures } = this.#survey;
    const authored = this.options.figure ?? authorsFigure(this.#sketch, this.#is('holds'));
    // The author's own figure may be a special case; one beside it is not.
    const beside = authored && nearbyFigure(this.#sketch, authored, 0, NUDGE);
    const holding = beside && this.#is('holds')(beside) ? beside : figures.holds;
    const against = this.#against(figures.fails);

    if (holding) return this.#prove(holding === beside ? holding : this.#generic(holding), against);
    if (against) return this.#refuted(against);
    if (figures.unclear) return this.#scrutinise(figures.unclear) ?? this.#proveNear(figures.unclear);
    return figures.meaningless ? this.#meaningless(figures.meaningless) : this.#error(explainFailure(this.#sketch));
  }

  #against(failing: Figure | undefined): Counterexample | undefined {
    return failing && counterexample(this.claim.facts, this.#shown(failing, 'fails'), this.#notation);
  }

  #is(standing: Standing): (figure: Figure) => boolean {
    return figure => standingOf(this.claim.facts, figure) === standing;
  }

  /** The sketch's usual figure if the claim stands so there, and else the found one, made presentable. */
  #shown(found: Figure, standing: Standing): Figure {
    if (this.options.plainFigure) return found;
    const { figure } = this.options;
    const [usual, where] = [figure ? { figure } : chooseFigure(this.#sketch), this.#is(standing)];
    return 'figure' in usual && where(usual.figure) ? usual.figure : polished(this.#sketch, found, { where });
  }

  /** A slider at a round value, or a base set level, is an accident that a prover might take for a fact. */
  #generic(found: Figure): Figure {
    const shown = this.#shown(found, 'holds');
    if (shown === found || this.#sketch.scalars.every(({ slider }) => !slider)) return shown;
    const nudged = nearbyFigure(this.#sketch, shown, 0, NUDGE);
    return nudged && this.#is('holds')(nudged) ? nudged : found;
  }

  #outcome(verdict: Outcome['verdict'], message: string, more: Partial<Outcome> = {}): Outcome {
    return { verdict, message: message.trim(), sketch: this.#sketch, claim: this.claim, trials: [], ...more };
  }

  #error(failure: Failure): Outcome {
    return this.#outcome('error', failure.diagnostic.message, failure);
  }

  #refuted(against: Counterexample): Outcome {
    const message = `It is false in the figure drawn, and in every other tried. ${describe(against)}`;
    return this.#outcome('refuted', message, { counterexample: against });
  }

  #meaningless(figure: Figure): Outcome {
    const { facts, presumes = [] } = this.claim;
    const presumed = [...presumes, ...facts.flatMap(presumptionsOf)].find(fact => !holds(fact, figure));
    if (presumed?.is === 'collinear' && !presumes.includes(presumed)) {
      return this.#refuted(counterexample(facts, figure, this.#notation));
    }
    const cause = presumed ? `in every figure ${this.#notation.fact(not(presumed))}` : 'it has no value in any figure';
    const diagnostic = { code: 'meaningless-claim', message: `The claim has no meaning: ${cause}.` };
    return this.#error({ diagnostic: { ...diagnostic, hint: 'Check its points.' }, clauses: [] });
  }

  /** Looks at the figure with many more digits. Nothing, if that shows nothing wrong. */
  #scrutinise(figure: Figure): Outcome | undefined {
    if (isOnEdge(this.#sketch, figure)) return undefined;
    const finding = examine(this.#sketch, figure, this.claim.facts);
    if (typeof finding === 'string') return undefined;
    const [left, right] = finding.values;
    return this.#refuted({ figure, fact: finding.fact, values: [`the two sides are close, but ${left} ≠ ${right}`] });
  }

  /**
   * At a double root the points are only half as exact as the hypotheses. Solving for the claim as well sharpens them,
   * and since the hypotheses still hold, the figure is as fair a witness as any.
   */
  #proveNear(figure: Figure): Outcome {
    const clauses = [...this.#sketch.clauses, ...this.claim.facts.map(fact => ({ fact }))];
    return this.#prove(nearbyFigure({ ...this.#sketch, clauses }, figure, 0, NUDGE) ?? figure, undefined);
  }

  #prove(figure: Figure, against: Counterexample | undefined): Outcome {
    const [sketch, { facts, presumes = [], choosesFigure }] = [this.#sketch, this.claim];
    if (!presumes.every(fact => holds(fact, figure))) return this.#meaningless(figure);
    const goals = facts.filter(isClosed);
    const evidence = against
      ? 'It holds in some configurations only'
      : `It held in all ${this.#survey.tried} figures tried`;
    const open = (but: string, trials: readonly Trial[] = []): Outcome =>
      this.#outcome('open', `${evidence}, but ${but}.`, {
        figure,
        trials,
        ...(against && { counterexample: against })
      });
    // A claim that chooses its figure uses its strict inequalities to say which.
    const isProvable = (fact: Fact): boolean => isClosed(fact) || (choosesFigure === true && isOpen(fact));
    if (goals.length === 0 || !facts.every(isProvable)) return open(EQUALITIES_ONLY);

    const hypotheses = gathered(sketch.clauses, definingFacts);
    if (onlyNearlyMeets(sketch, figure)) {
      const message = 'The rules very nearly agree, but no figure meets them exactly.';
      return this.#error({ diagnostic: { code: 'contradiction', message }, clauses: [] });
    }
    let scrutiny: [Outcome | undefined] | undefined;
    const refutation = (): Outcome | undefined => (scrutiny ??= [this.#scrutinise(figure)])[0];
    const early = hasLongNumbers([...hypotheses, ...goals]) ? refutation() : undefined;
    if (early) return early;

    const task = { ...this.options.means, sketch, goals, figure, budget: this.#budget };
    const { accepted, trials } = findProof(task, this.options, () => !refutation());
    if (accepted) {
      const theorem = this.#theorem(accepted, trials, against);
      // An inequality that merely held in every figure has not been proved.
      return theorem.verdict === 'proved' && goals.length < facts.length ? open(EQUALITIES_ONLY) : theorem;
    }
    const reasons = trials.map(({ method, reason }) => `${STAGE_NAMES[method]} (${reason})`).join('; ');
    return refutation() ?? open(`no proof was found. Tried: ${reasons}`, trials);
  }

  #beyondSliders({ scalars }: Figure): string {
    const stray = this.#sketch.scalars.find(({ name, slider }) => {
      const value = scalars.get(name) ?? NaN;
      return slider && (value < slider.min || value > slider.max);
    });
    return stray ? `, with ${stray.name} outside its slider's range (a rule can keep it within)` : '';
  }

  #theorem({ proof: bare, used }: Accepted, trials: readonly Trial[], known: Counterexample | undefined): Outcome {
    const { facts, presumes = [], choosesFigure } = this.claim;
    const conditions = uniqueFacts([...bare.conditions, ...presumes, ...facts.filter(isOpen)]);
    // The checker knows its own proof again, but would have to replay a copy.
    const proof = conditions.length > bare.conditions.length ? { ...bare, conditions } : bare;
    const against =
      known ?? this.#against(failureOutsideConditions(this.#sketch, facts, proof.conditions, this.#survey.held));
    const found = { figure: restoreFigure(proof.witness), proof, used, trials };
    if (!against) return this.#outcome('proved', '', found);
    const chosen = choosesFigure ? ', which was chosen because the claim holds in it' : '';
    const other = `It fails in another${this.#beyondSliders(against.figure)}`;
    const message = `Proved for the configuration drawn${chosen}. ${other}. ${describe(against)}`;
    return this.#outcome('partial', message, { ...found, counterexample: against });
  }
}

/** Throws `Interrupted` if the observer asks for that, and nothing else. */
export const decide = (sketch: Sketch, claim: Claim, options: DecideOptions = {}, observer?: Observer): Outcome =>
  new Inquiry(sketch, claim, options, observer).decide();
