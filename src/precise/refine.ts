/** A figure refined far beyond doubles, until it meets its hypotheses to many digits. */
import { endsOf, LongIntervals, type LongInterval } from '../algebra/interval/long.js';
import type { Rational } from '../algebra/rational.js';
import { gathered, greatestBy } from '../collections/lists.js';
import { parts, type Expression } from '../model/expression.js';
import type { Fact } from '../model/fact.js';
import type { Figure } from '../model/figure.js';
import { interpret, type Domain } from '../model/interpret.js';
import { differencesOf, isClosed, isOpen, positivesOf } from '../model/predicates.js';
import { definingFacts, type Sketch } from '../model/sketch.js';
import { findRoot, type NoRoot, type Root } from './newton.js';
import { Unknowns } from './unknowns.js';

/** Some 2,400 digits. What needs more is left unsettled. */
export const MOST_BITS = 8192;

/**
 * Bits enough to tell the facts from others that are nearly the same. A long number, or a term as small as sin⁸ 1°,
 * can hide a difference of its own size; a cosine can square that, and a product can hold it once more.
 */
export function bitsToResolve(facts: readonly Fact[], unknowns: Unknowns): number {
  const arithmetic = new LongIntervals(64, 'snap');
  const start = unknowns.startIn(arithmetic);
  const domain = unknowns.domain(arithmetic, start);
  const bitsIn = (e: Expression): number => {
    if (e.kind === 'number') return e.value.length * Math.log2(10);
    // Only products and powers make extreme values out of ordinary ones.
    if (e.kind !== 'power' && !(e.kind === 'binary' && (e.op === 'multiply' || e.op === 'divide'))) return 0;
    const magnitude = Math.abs(arithmetic.magnitude(interpret(e, domain)));
    return Number.isFinite(magnitude) ? magnitude : 0;
  };
  const written = gathered(facts, ({ values = [] }) => gathered(values, value => parts(value)));
  return Math.ceil(3 * written.reduce((most, e) => Math.max(most, bitsIn(e)), 0) + unknowns.spread());
}

export class RefinedFigure {
  readonly arithmetic: LongIntervals;
  readonly #domain: Domain<LongInterval>;

  constructor(unknowns: Unknowns, { arithmetic, centre, error }: Root) {
    this.arithmetic = arithmetic;
    this.#domain = unknowns.domain(arithmetic, unknowns.boxAround(arithmetic, centre, error));
  }

  /** An interval round the value, which allows for the error that is left in the figure. */
  enclose(expression: Expression): LongInterval {
    return interpret(expression, this.#domain);
  }

  /** The ends of that interval. Nothing if the expression may have no value, or one too long to write. */
  bounds(expression: Expression): [low: Rational, high: Rational] | undefined {
    const value = this.enclose(expression);
    const magnitude = this.arithmetic.magnitude(value);
    const isWritable = magnitude === -Infinity || Math.abs(magnitude) < 8 * MOST_BITS;
    return isWritable ? endsOf(value) : undefined;
  }
}

/** If the figure may break a weak inequality such as AB ≤ 1, the expression that is zero on its edge. */
function edgeReached(inequality: Fact, figure: RefinedFigure): Expression | undefined {
  const { arithmetic } = figure;
  const quantities = positivesOf(inequality);
  if (quantities.some(e => arithmetic.isNonnegative(arithmetic.negate(figure.enclose(e))))) return undefined;
  return greatestBy(quantities, e => -arithmetic.magnitude(figure.enclose(e)));
}

/** Numbers near the figure's that meet the equations and the weak inequalities among the facts, to so many bits. */
export function solveFacts(facts: readonly Fact[], unknowns: Unknowns, bits: number, earlier?: Root): Root | NoRoot {
  if (bits > MOST_BITS) return 'unsettled';
  const equations = gathered(facts.filter(isClosed), differencesOf);
  const weakInequalities = new Set(facts.filter(fact => !isClosed(fact) && !isOpen(fact)));
  let root = findRoot(unknowns, equations, bits, earlier);
  while (typeof root !== 'string') {
    const figure = new RefinedFigure(unknowns, root);
    const count = equations.length;
    for (const inequality of weakInequalities) {
      const edge = edgeReached(inequality, figure);
      if (!edge) continue;
      equations.push(edge);
      weakInequalities.delete(inequality);
    }
    if (equations.length === count) break;
    root = findRoot(unknowns, equations, bits, root);
  }
  return root;
}

/**
 * The figure with its points good to so many decimal digits of its size. It is given more if the hypotheses, or the
 * facts that it will be `askedAbout`, have long or extreme numbers in them.
 */
export function refine(
  sketch: Sketch,
  figure: Figure,
  digits: number,
  askedAbout: readonly Fact[] = []
): RefinedFigure | NoRoot {
  const hypotheses = gathered(sketch.clauses, definingFacts);
  const unknowns = new Unknowns(sketch, figure);
  const wanted = Math.ceil(digits * Math.log2(10)) + bitsToResolve([...hypotheses, ...askedAbout], unknowns);
  let root = solveFacts(hypotheses, unknowns, wanted);
  for (let bits = 2 * wanted + 48; typeof root !== 'string' && root.error > -wanted; bits *= 2) {
    root = solveFacts(hypotheses, unknowns, bits, root);
  }
  return typeof root === 'string' ? root : new RefinedFigure(unknowns, root);
}
