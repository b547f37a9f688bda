/** From a `find` to its outcome. The notebook, the command line and the library all come here. */
import { lazily } from '../collections/lazily.js';
import { authorsFigure, chooseFigure } from '../figure/choose.js';
import { degrees, parts, pointsIn, subtract, ZERO, type Expression, type Unary } from '../model/expression.js';
import { explainNoFigure } from '../prover/contradiction.js';
import { valueOf, allHold } from '../figure/measure.js';
import { notesOn } from '../figure/notes.js';
import type { Observer } from '../model/budget.js';
import { angleValue, equation, lengthRatio, type Angle, type Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { segmentOf } from '../model/measures.js';
import { constantNear } from '../model/near-constant.js';
import type { Sketch } from '../model/sketch.js';
import type { Quantity } from '../model/statement.js';
import { toDegrees } from '../plane/angle.js';
import { CLEARLY_FALSE, FALSE_ON_EDGE, TOLERANCE } from '../plane/tolerances.js';
import { nudged } from '../prover/claim-figures.js';
import { decideIn } from '../prover/decide.js';
import { decisionContext, type DecideOptions, type DecisionContext } from '../prover/decision-context.js';
import type { FoundValue, Outcome, StatedValue } from '../prover/outcome.js';
import { unknownTheorem } from '../prover/school/book.js';
import { FIGURES, rated, WORK_TO_CONFIRM } from '../prover/survey.js';
import { mistaken, outcomeOf } from '../prover/verdicts.js';
import { otherValuesText, valueMessage } from '../report/value.js';
import { directedEquation } from '../syntax/geoscript/meaning/equations.js';
import { schoolCalculator, type Calculation, type Calculator } from './calculation.js';
import { DIGITS_TO_CONFIRM } from './exact.js';
import { gapBetween, measurementOf, reading, type MeasuredValue } from './measurement.js';
import { definedWhen } from '../model/predicates.js';

export interface FindOptions extends DecideOptions {
  /** Asked before anything is measured. It gives nothing if it cannot work the value out. By default, the school method. */
  readonly calculator?: Calculator;
}

interface FindContext extends DecisionContext {
  readonly quantity: Quantity;
}

/** At most so many other configurations are measured. */
const MOST_OTHERS = 4;

/** That the quantity has the value, in the form that the readable provers know, where there is one. */
export function claimOf({ expression, kind }: Quantity, value: Expression): Fact {
  if (kind === 'directed-angle') {
    const isOneTurn = expression.kind === 'measure';
    return isOneTurn ? angleValue(expression.points as Angle, value) : directedEquation(subtract(expression, value));
  }
  const isQuotient = expression.kind === 'binary' && expression.op === 'divide';
  const [above, below] = isQuotient ? [segmentOf(expression.left), segmentOf(expression.right)] : [];
  return above && below ? lengthRatio(above, below, value) : equation(expression, value);
}

/** In doubles tan 90° is merely very large, so the conditions for a value are tested too. */
const hasValueIn = (figure: Figure, quantity: Quantity): boolean =>
  Number.isFinite(reading(quantity, figure)) && allHold(definedWhen(quantity.expression), figure);

/** The least degenerate of the sampled figures in which the quantity has a value, those with most room first. */
function properFigures({ sketch, samples, quantity }: FindContext, count: number): Figure[] {
  const drawn = samples.first(count, WORK_TO_CONFIRM);
  const measurable = drawn.filter(({ figure, lacksClaimPoints }) => !lacksClaimPoints && hasValueIn(figure, quantity));
  const ratings = measurable.map(sample => rated(sketch, sample, pointsIn(quantity.expression)));
  const fewestFlaws = Math.min(...ratings.map(({ flaws }) => flaws));
  const proper = ratings.filter(({ flaws }) => flaws === fewestFlaws);
  return proper.sort((a, b) => b.spacing - a.spacing).map(({ figure }) => figure);
}

/** The figure that the reader has, or would be shown, if the quantity has a value in it. */
function figureToMeasure(context: FindContext): Figure | undefined {
  const { sketch, options, quantity } = context;
  const hasValue = (figure: Figure): boolean => hasValueIn(figure, quantity);
  const given = options.figure ?? authorsFigure(sketch);
  if (given && hasValue(given)) return given;
  const chosen = options.plainFigure ? undefined : chooseFigure(sketch);
  if (chosen && 'figure' in chosen && hasValue(chosen.figure)) return chosen.figure;
  const [first] = context.samples;
  const isProper = first && !first.lacksClaimPoints && rated(sketch, first, pointsIn(quantity.expression)).flaws === 0;
  return isProper && hasValue(first.figure) ? first.figure : properFigures(context, FIGURES.inOneFamily).at(0);
}

/** One measurement for each other value that the quantity takes, in the samples and in the `further` figures. */
function otherMeasurements(context: FindContext, figure: Figure, further: readonly Figure[]): MeasuredValue[] {
  const { sketch, quantity } = context;
  const seen = [figure];
  const others: MeasuredValue[] = [];
  for (const candidate of [...further, ...properFigures(context, FIGURES.onceItHolds)]) {
    const tolerance = further.includes(candidate) ? CLEARLY_FALSE : FALSE_ON_EDGE;
    if (!seen.every(known => gapBetween(quantity, known, candidate) > tolerance)) continue;
    const measurement = measurementOf(quantity, sketch, candidate);
    if (!measurement.elsewhere || !others.some(({ elsewhere }) => elsewhere)) others.push(measurement);
    if (seen.push(candidate) > MOST_OTHERS) break;
  }
  return others.sort((a, b) => a.decimal - b.decimal);
}

function foundValue(
  { notation, quantity }: FindContext,
  own: MeasuredValue,
  others: readonly MeasuredValue[]
): FoundValue {
  const stated = ({ exact, decimal, elsewhere }: MeasuredValue): StatedValue => ({
    exact: exact ? notation.expression(exact) : null,
    decimal,
    ...(elsewhere && { varies: true })
  });
  const of = notation.quantity(quantity.expression);
  const isAngle = quantity.kind !== 'number';
  return { of, isAngle, ...stated(own), ...(others.length > 0 && { others: others.map(stated) }) };
}

function decideValue(context: FindContext, figure: Figure, { value, goal, proof }: Calculation): Outcome {
  const claim = { facts: [goal ?? claimOf(context.quantity, value)] };
  return decideIn({ ...context, claim, options: { ...context.options, figure } }, proof);
}

/** The outcome of the claim that the quantity has its exact value, with the values that it has elsewhere. */
function withValues(context: FindContext, figure: Figure, own: MeasuredValue, outcome: Outcome): Outcome {
  const { verdict, counterexample } = outcome;
  const others = counterexample ? otherMeasurements(context, figure, [counterexample.figure]) : [];
  const value = foundValue(context, own, others);
  const elsewhere = otherValuesText(value);
  if (verdict === 'partial' && elsewhere) {
    return { ...outcome, value, message: `Proved for the configuration drawn. ${elsewhere}` };
  }
  const evidence = verdict === 'open' ? [`This value is right to ${DIGITS_TO_CONFIRM - 10} digits.`, elsewhere] : [];
  return { ...outcome, value, message: [...evidence, outcome.message].filter(Boolean).join(' ') };
}

/** There is nothing to prove, so the outcome claims no fact. */
function withoutExactValue(context: FindContext, figure: Figure, own: MeasuredValue): Outcome {
  const { written, notation } = context;
  const value = foundValue(context, own, own.elsewhere ? [] : otherMeasurements(context, figure, []));
  const message = valueMessage(value, own.elsewhere);
  const outcome = outcomeOf({ ...context, claim: { facts: [] } }, 'open', message);
  return { ...outcome, figure, value, notes: notesOn(written, figure, notation) };
}

function withoutValue(context: FindContext): Outcome {
  const { sketch, samples, notation, quantity } = context;
  const message = `${notation.quantity(quantity.expression)} has no value in any figure tried.`;
  const hasFigure = samples.first(1, Infinity).length > 0;
  const failure = hasFigure ? { diagnostic: { code: 'no-value', message }, clauses: [] } : explainNoFigure(sketch);
  return mistaken({ ...context, claim: { facts: [] } }, failure);
}

/** What doubles suggest. It is no more than a guess, so it is shown only if it is proved. */
function guessFrom({ decimal }: MeasuredValue, { kind }: Quantity): Expression | undefined {
  const size = Math.abs(decimal) < TOLERANCE ? ZERO : constantNear(decimal);
  return kind === 'number' ? size : size?.kind === 'number' ? degrees(size.value) : undefined;
}

function outcomeOfMeasuring(context: FindContext, figure: Figure): Outcome {
  const { sketch, quantity } = context;
  const measured = measurementOf(quantity, sketch, figure);
  const exact = measured.isRough ? guessFrom(measured, quantity) : measured.exact;
  const outcome = exact && decideValue(context, figure, { value: exact });
  const isShown = outcome && (outcome.proof ?? (!measured.isRough && outcome.verdict === 'open'));
  if (isShown) return withValues(context, figure, { ...measured, exact }, outcome);
  return outcome?.verdict === 'error' ? outcome : withoutExactValue(context, figure, { ...measured, exact: undefined });
}

const callsIn = (e: Expression, functions: readonly Unary[]): Expression[] =>
  parts(e).filter(part => part.kind === 'unary' && functions.includes(part.op));

/**
 * Such a value as sin(arctan(4/3) / 2) often has a plainer form, which measuring finds. So has one in sines that comes
 * to a round number.
 */
function isRoundabout(value: Expression, { kind }: Quantity, figure: Figure): boolean {
  const ratios = callsIn(value, ['sin', 'cos', 'tan']);
  if (ratios.some(ratio => callsIn(ratio, ['asin', 'acos', 'atan']).length > 0)) return true;
  const size = valueOf(value, figure);
  return ratios.length > 0 && constantNear(kind === 'number' ? size : toDegrees(size))?.kind === 'number';
}

function outcomeOfCalculation(context: FindContext, figure: Figure, calculation: Calculation): Outcome | undefined {
  const outcome = decideValue(context, figure, calculation);
  const size = valueOf(calculation.value, figure);
  const decimal = context.quantity.kind === 'number' ? size : toDegrees(size);
  return outcome.proof && withValues(context, figure, { decimal, exact: calculation.value }, outcome);
}

/**
 * The outcome's `value` is the quantity's, and its claim is that the quantity has that value. With no exact value it
 * claims nothing and is `open`. It is never `refuted`. Throws `Interrupted` if the observer asks for that.
 */
export function findValue(sketch: Sketch, quantity: Quantity, options: FindOptions = {}, observer?: Observer): Outcome {
  const context = { ...decisionContext(sketch, options, observer), quantity };
  const diagnostic = unknownTheorem(options);
  if (diagnostic) return mistaken({ ...context, claim: { facts: [] } }, { diagnostic, clauses: [] });
  const figure = figureToMeasure(context);
  if (!figure) return withoutValue(context);
  const { calculator = schoolCalculator(options) } = options;
  const calculation = calculator({
    sketch: context.sketch,
    quantity,
    figure: nudged(context, figure) ?? figure,
    budget: context.budget
  });
  const measured = lazily(() => outcomeOfMeasuring(context, figure));
  if (!calculation || (isRoundabout(calculation.value, quantity, figure) && measured().proof)) return measured();
  return outcomeOfCalculation(context, figure, calculation) ?? measured();
}
