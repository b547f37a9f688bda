/** A theorem as something to cite: what it takes, and what it gives. */
import { mapLeaves, type Expression } from './expression.js';
import { renameFact, type Fact } from './fact.js';
import { isClosed, presumptionsOf } from './predicates.js';
import { definingFacts, requirementsOf, type Sketch } from './sketch.js';
import { uniqueFacts } from './symmetry.js';

/** For all real points and numbers that meet `given` and `provided`, each of `concludes` holds. */
export interface Lemma {
  readonly points: readonly string[];
  readonly scalars: readonly string[];
  /** Equalities, which a proof must establish. */
  readonly given: readonly Fact[];
  /** Order and general position, which a proof reads from its figure. */
  readonly provided: readonly Fact[];
  readonly concludes: readonly Fact[];
}

/** The theorem of this name, if it has been proved. */
export type LemmaTable = (name: string) => Lemma | undefined;

/** A lemma speaks only of figures in which its constructions and its words have a meaning. */
export function lemmaOf(sketch: Sketch, concludes: readonly Fact[], conditions: readonly Fact[] = []): Lemma {
  const hypotheses = sketch.clauses.flatMap(definingFacts);
  const given = hypotheses.filter(isClosed);
  return {
    points: sketch.points.map(({ name }) => name),
    scalars: sketch.scalars.map(({ name }) => name),
    given,
    provided: uniqueFacts([
      ...hypotheses.filter(fact => !isClosed(fact)),
      ...sketch.clauses.flatMap(requirementsOf),
      // The checker sees to it that no equation divides by zero.
      ...[...given, ...concludes].flatMap(presumptionsOf).filter(({ is }) => is !== 'equation'),
      ...conditions
    ]),
    concludes
  };
}

/** One of the lemma's facts, about other points and numbers. */
export function instanceOf(
  lemma: Lemma,
  fact: Fact,
  points: readonly string[],
  values: readonly Expression[] = []
): Fact {
  const renamed = renameFact(fact, point => points[lemma.points.indexOf(point)]);
  if (!renamed.values || lemma.scalars.length === 0) return renamed;
  const replace = (leaf: Expression): Expression =>
    leaf.kind === 'scalar' ? values[lemma.scalars.indexOf(leaf.name)] : leaf;
  return { ...renamed, values: renamed.values.map(value => mapLeaves(value, replace)) };
}
