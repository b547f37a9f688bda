/** The reverse of reading: finds the arguments with which a form means given facts or a given construction. */
import { remembered } from '../../collections/maps.js';
import { divide, expressionKey, mapLeaves, negate, ONE, operands, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { isConstruction, type Clause } from '../../model/sketch.js';
import { templateOf, type WordForm } from './form.js';

type Part = Clause | Fact;

/** A form with its arguments. */
export interface MatchedForm {
  readonly form: WordForm<Part>;
  readonly points: readonly string[];
  readonly values: readonly Expression[];
}

const unwrapped = (part: Part): Part => ('fact' in part ? part.fact : part);

/** Each way to write the segments, either end first. */
function flips([A, B, ...rest]: readonly string[]): string[][] {
  if (B === undefined) return [[]];
  return flips(rest).flatMap(others => [
    [A, B, ...others],
    [B, A, ...others]
  ]);
}

/** a : b = c : d, with the terms in each order that keeps it true. */
const PROPORTIONS = ['0123', '2301', '1032', '3210', '0213', '1302', '2031', '3120'];

const isLength = (e: Expression): e is Extract<Expression, { kind: 'measure' }> =>
  e.kind === 'measure' && (e.measure === 'length' || e.measure === 'squaredLength');

/** The same fact written in other ways, for those predicates whose forms care about the order. */
function rewritings(fact: Fact): Fact[] {
  const { is, points, values = [] } = fact;
  const exchanged = [...points.slice(2), ...points.slice(0, 2)];
  const flipped = (other: Fact): Fact[] => flips(other.points).map(ends => ({ ...other, points: ends }));
  if (is === 'equalAngles' || is === 'equalRatios') {
    const orders = PROPORTIONS.map(order => [...order].flatMap(i => points.slice(2 * Number(i), 2 * Number(i) + 2)));
    return orders.flatMap(order => flipped({ ...fact, points: order }));
  }
  if (is === 'lengthRatio') {
    return [fact, { ...fact, points: exchanged, values: [divide(ONE, values[0])] }].flatMap(flipped);
  }
  if (is === 'angleSum' && points.length === 4) {
    return [fact, { ...fact, points: exchanged, values: [values[0], negate(values[1])] }].flatMap(flipped);
  }
  if (is !== 'equation') return [fact];
  const backwards = values.map(side =>
    mapLeaves(side, leaf => (isLength(leaf) ? { ...leaf, points: [...leaf.points].reverse() } : leaf))
  );
  return [values, backwards]
    .flatMap(([left, right]) => [
      [left, right],
      [right, left]
    ])
    .map(sides => ({ ...fact, values: sides }));
}

class Binding {
  constructor(
    readonly points = new Map<string, string>(),
    readonly values = new Map<string, Expression>()
  ) {}

  /** The binding extended so that the pattern is the part, if it can be. */
  with(pattern: Part, part: Part): Binding | undefined {
    const copy = new Binding(new Map(this.points), new Map(this.values));
    const [[kind, points, values], [ownKind, ownPoints, ownValues]] = [pattern, part].map(kindAndArguments);
    return kind === ownKind && copy.#bindPoints(points, ownPoints) && copy.#bindValues(values, ownValues)
      ? copy
      : undefined;
  }

  #bindPoints(roles: readonly string[], points: readonly string[]): boolean {
    const binds = (role: string, i: number): boolean => remembered(this.points, role, () => points[i]) === points[i];
    return roles.length === points.length && roles.every(binds);
  }

  #bindValues(patterns: readonly Expression[], values: readonly Expression[]): boolean {
    return patterns.length === values.length && patterns.every((pattern, i) => this.#bindValue(pattern, values[i]));
  }

  #bindValue(pattern: Expression, value: Expression): boolean {
    if (pattern.kind === 'scalar') {
      const bound = remembered(this.values, pattern.name, () => value);
      return expressionKey(bound) === expressionKey(value);
    }
    if (headOf(pattern) !== headOf(value)) return false;
    if (pattern.kind === 'measure' && value.kind === 'measure') return this.#bindPoints(pattern.points, value.points);
    return this.#bindValues(operands(pattern), operands(value));
  }
}

function headOf(e: Expression): string {
  if (e.kind === 'power') return `^${e.exponent}`;
  return e.kind === 'measure' ? e.measure : e.kind === 'unary' || e.kind === 'binary' ? e.op : expressionKey(e);
}

function kindAndArguments(part: Part): [string, readonly string[], readonly Expression[]] {
  if ('is' in part) return [`${part.not ? 'not ' : ''}${part.is}`, part.points, part.values ?? []];
  if (!isConstruction(part)) return kindAndArguments(part.fact);
  return [`make ${part.construction}`, [...part.outputs, ...part.inputs], part.values ?? []];
}

function* bindings(patterns: readonly Part[], parts: readonly Part[], binding: Binding): Generator<Binding> {
  if (!patterns.length) {
    yield binding;
    return;
  }
  const part = unwrapped(parts[0]);
  if (kindAndArguments(patterns[0])[0] !== kindAndArguments(part)[0]) return;
  for (const written of 'is' in part ? rewritings(part) : [part]) {
    const extended = binding.with(patterns[0], written);
    if (extended) yield* bindings(patterns.slice(1), parts.slice(1), extended);
  }
}

/** Every use of one of the forms that means just these parts, in the order of the forms. */
export function* usesOf(forms: readonly WordForm<Part>[], parts: readonly Part[]): Generator<MatchedForm> {
  for (const row of forms) {
    const roles = row.open ? kindAndArguments(parts[0])[1].map((_, i) => String(i)) : row.points;
    const patterns = roles.length < row.points.length ? [] : templateOf({ ...row, points: roles });
    if (patterns.length !== parts.length) continue;
    for (const bound of bindings(patterns, parts, new Binding())) {
      const points = roles.map(role => bound.points.get(role)).filter(point => point !== undefined);
      const values = row.values.map(role => bound.values.get(role)).filter(value => value !== undefined);
      if (points.length === roles.length && values.length === row.values.length) yield { form: row, points, values };
    }
  }
}

/** The first use that can be written. */
export function firstWritten(
  uses: Iterable<MatchedForm>,
  write: (use: MatchedForm) => string | undefined
): string | undefined {
  for (const use of uses) {
    const text = write(use);
    if (text !== undefined) return text;
  }
  return undefined;
}
