/** The words of the JGEX and AlphaGeometry formats are rows of tables. Readers, writers and help all read the rows. */
import { groupedBy } from '../../collections/maps.js';
import { CONSTRUCTIONS, type ConstructionName } from '../../model/constructions/index.js';
import { scalar, type Expression } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { Notation } from '../../model/notation.js';
import { construct, EMPTY_SKETCH, requirementsOf, type Clause, type ConstructionClause } from '../../model/sketch.js';

export type Meaning<T> = (points: readonly string[], values: readonly Expression[]) => readonly T[];

/** One way to use a word. */
export interface WordForm<T> {
  readonly word: string;
  /** As the help shows it: `x = foot x a b c`, or `PRATIO X W U V <r>`. */
  readonly signature: string;
  /** The points left of "=", where the signature has one. */
  readonly introduces: readonly string[];
  readonly points: readonly string[];
  /** They come after the points. */
  readonly values: readonly string[];
  /** More points may follow. */
  readonly open: boolean;
  readonly means: Meaning<T>;
  /** For the help, where the meaning does not speak for itself. */
  readonly says?: string;
}

export function form<T>(signature: string, means: Meaning<T>, says?: string): WordForm<T> {
  const [call, left] = signature.split(' = ').reverse();
  const [word, ...roles] = call.split(' ');
  return {
    word,
    signature,
    introduces: left?.split(' ') ?? [],
    points: roles.filter(role => /^\w/.test(role)),
    values: roles.filter(role => role.startsWith('<')).map(role => role.slice(1, -1)),
    open: roles.includes('…'),
    means,
    says
  };
}

export const arityOf = ({ points, values }: WordForm<unknown>): number => points.length + values.length;
export const fits = (row: WordForm<unknown>, count: number): boolean =>
  row.open ? count >= arityOf(row) : count === arityOf(row);

/** A construction on its points, the outputs first. */
export function made(
  name: ConstructionName,
  points: readonly string[],
  values: readonly Expression[] = []
): ConstructionClause {
  const count = CONSTRUCTIONS[name].outputs.length;
  return construct(name, points.slice(0, count), points.slice(count), values.length ? values : undefined);
}

/** The meaning of a word that takes its arguments in the catalogue's own order. */
export const by =
  (name: ConstructionName): Meaning<Clause> =>
  (points, values) => [made(name, points, values)];

/** The same for a predicate. */
export const states =
  (is: Fact['is']): Meaning<Fact> =>
  (points, values) => [{ is, points, ...(values.length > 0 && { values }) }];

export const given = (...facts: readonly Fact[]): Clause[] => facts.map(fact => ({ fact }));

/** What the form says of its own roles. */
export const templateOf = <T>({ means, points, values }: WordForm<T>): readonly T[] =>
  means(points, values.map(scalar));

export function byWord<F extends { readonly word: string }>(forms: readonly F[]): ReadonlyMap<string, readonly F[]> {
  return groupedBy(forms, ({ word }) => word);
}

const PLAIN = new Notation(EMPTY_SKETCH);

export const describe = (row: WordForm<Clause | Fact>): string =>
  row.says ??
  templateOf(row)
    .map(part => ('is' in part ? PLAIN.fact(part) : PLAIN.clause(part)))
    .join('; ');

/** What must hold for the form's constructions to make sense, in words. */
export function describeNeeds(row: WordForm<Clause | Fact>): string {
  const needs = templateOf(row).flatMap(part => ('is' in part ? [] : requirementsOf(part)));
  return [...new Set(needs.map(fact => PLAIN.fact(fact)))].join('; ');
}
