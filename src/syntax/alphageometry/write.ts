/** Writes problems in AlphaGeometry's format, and in Newclid's dialect of it where only that has the words. */
import { pushTo } from '../../collections/maps.js';
import { arranged } from '../../figure/plan.js';
import { atomsOf } from '../../figure/program.js';
import type { ConstructionName } from '../../model/constructions/index.js';
import { rationalValue } from '../../model/expression.js';
import { pointsOf, type Fact } from '../../model/fact.js';
import { equationsOf, isClosed } from '../../model/predicates.js';
import {
  definingFacts,
  isConstruction,
  pointsOfClause,
  type Clause,
  type ConstructionClause,
  type Sketch
} from '../../model/sketch.js';
import type { Command, Statement } from '../../model/statement.js';
import { uniqueFacts } from '../../model/symmetry.js';
import type { Writing } from '../reading.js';
import type { WordForm } from '../common/form.js';
import { firstWritten, usesOf, type MatchedForm } from '../common/match.js';
import { constructionFor, latestOf } from '../common/recognise.js';
import { inRuns, plainNames, translate, type Translation } from '../common/translation.js';
import { CONSTRUCTION_FORMS, LOCI } from './constructions.js';
import { isNewclid } from './dialect.js';
import { GOAL_FORMS, NEWCLID_GOAL_FORMS } from './goals.js';
import { readAlphaGeometry } from './read.js';
import { restated } from './restate.js';
import { writeAngle, writeEquation } from './write-goals.js';

/** The format has a word only for the narrower construction. */
const NARROWER: Partial<Record<ConstructionName, ConstructionName>> = {
  onEitherBisector: 'onInternalBisector',
  incentreOrExcentre: 'incentre'
};

/** Where the two dialects spell one meaning differently, Newclid's spelling. */
const NEWCLID_SPELLINGS = ['x = parallelogram x a b c', 'x y = square x y a b', 'a b c d = iso_trapezoid a b c d'];
const NEWCLID_FORMS = [
  ...CONSTRUCTION_FORMS.filter(row => NEWCLID_SPELLINGS.includes(row.signature)),
  ...CONSTRUCTION_FORMS
];
const NEWCLID_GOALS = [
  ...NEWCLID_GOAL_FORMS,
  ...GOAL_FORMS.filter(({ word }) => !NEWCLID_GOAL_FORMS.some(row => row.word === word))
];

const angleToFind = (command?: Command): readonly string[] | undefined =>
  command?.kind === 'find' &&
  command.quantity.kind === 'directed-angle' &&
  command.quantity.expression.kind === 'measure'
    ? command.quantity.expression.points
    : undefined;

class ProblemWriter {
  readonly #sketch: Sketch;
  readonly #names: ReadonlyMap<string, string>;
  readonly #order: readonly string[];
  /** The clauses that say something of each point, given the points before it. */
  readonly #binding = new Map<string, Clause[]>();

  constructor(
    private readonly translation: Translation,
    private readonly newclid: boolean
  ) {
    this.#sketch = restated(arranged(translation.sketch));
    this.#names = plainNames(this.#sketch);
    this.#order = this.#sketch.points.map(({ name }) => name);
    for (const clause of this.#sketch.clauses) {
      const facts = this.#factsOf(clause);
      if (!isConstruction(clause) && !isClosed(clause.fact)) {
        translation.loosen(facts, clause.span);
        continue;
      }
      if (facts.some(fact => !pointsOf(fact).length)) {
        translation.refuse(translation.notation.subject(clause), clause.span);
      }
      const bound = [
        ...facts.map(fact => this.#latest(fact)),
        ...(isConstruction(clause) && !clause.inputs.length ? clause.outputs : [])
      ];
      for (const point of new Set(bound)) pushTo(this.#binding, point, clause);
    }
  }

  readonly #rank = (point: string): number => this.#order.indexOf(point);
  readonly #spell = (points: readonly string[]): string =>
    points.map(name => this.#names.get(name)?.toLowerCase()).join(' ');

  #factsOf(clause: Clause): Fact[] {
    return definingFacts(clause).flatMap(fact => atomsOf(fact, this.#rank));
  }

  #latest(fact: Fact): string {
    return latestOf(['', ...pointsOf(fact)], this.#order);
  }

  readonly #call = ({ form, points, values }: MatchedForm): string | undefined => {
    const constants = values.map((value, i) =>
      form.values[i] === 'θ'
        ? writeAngle(value, this.newclid)
        : rationalValue(value)?.gt(0) && rationalValue(value)?.toFraction()
    );
    const ordered = this.newclid && form.word === 'tangent' ? [points[1], points[0], ...points.slice(2)] : points;
    return constants.every(Boolean) ? [form.word, this.#spell(ordered), ...constants].join(' ') : undefined;
  };

  /** A call that introduces just these points. */
  #introduce(
    forms: readonly WordForm<Clause>[],
    part: Clause | Fact,
    introduced: readonly string[]
  ): string | undefined {
    return firstWritten(usesOf(forms, [part]), use => {
      const isNew = use.form.points.map(role => use.form.introduces.includes(role));
      return use.points.every((point, i) => introduced.includes(point) === isNew[i]) ? this.#call(use) : undefined;
    });
  }

  #construction(forms: readonly WordForm<Clause>[], clause: ConstructionClause): string | undefined {
    const narrower = NARROWER[clause.construction];
    const call = this.#introduce(forms, narrower ? { ...clause, construction: narrower } : clause, clause.outputs);
    const what = `${this.translation.notation.subject(clause)}, but only the first of these`;
    if (call && narrower) this.translation.loosened.push({ what, span: clause.span });
    return call;
  }

  #left(points: readonly string[], isFree: boolean): string {
    // When every point has a position, they are a rounded picture, and only free points can keep theirs.
    const arePinned = isFree || this.#sketch.points.some(({ at }) => !at);
    return points
      .map(name => {
        const { at } = this.#sketch.points[this.#rank(name)];
        return (
          this.#spell([name]) +
          (at && arePinned ? `@${at.map(value => Number(value.toFixed(isFree ? 6 : 16))).join('_')}` : '')
        );
      })
      .join(' ');
  }

  /** A construction that alone defines its outputs, from points already made, as one word. */
  #whole(X: string, clause: Clause, done: ReadonlySet<string>): string | undefined {
    if (!isConstruction(clause) || !pointsOfClause({ ...clause, outputs: [] }).every(point => done.has(point))) {
      return undefined;
    }
    const isAlone = (point: string): boolean =>
      !done.has(point) &&
      (this.#binding.get(point) ?? []).every(other => other === clause || !definingFacts(other).length);
    if (!clause.outputs.includes(X)) return undefined;
    const call = clause.outputs.every(isAlone)
      ? this.#construction(this.newclid ? NEWCLID_FORMS : CONSTRUCTION_FORMS, clause)
      : undefined;
    if (!call) return undefined;
    const place = (point: string): number => call.split(' ').indexOf(this.#spell([point]), 1);
    const outputs = [...clause.outputs].sort((P, Q) => place(P) - place(Q));
    return `${this.#left(outputs, !definingFacts(clause).some(isClosed))} = ${call}`;
  }

  /** The calls that say what the clause says of X; a point that is not on a locus must be alone. */
  #callsFor(X: string, clause: Clause, isAlone: boolean): string[] {
    const { notation } = this.translation;
    const isOwn =
      isConstruction(clause) && clause.outputs[0] === X && clause.inputs.every(P => this.#rank(P) < this.#rank(X));
    const locus = isOwn ? this.#construction(LOCI, clause) : undefined;
    if (locus) return [locus];
    const facts = this.#factsOf(clause).filter(fact => this.#latest(fact) === X);
    // A new point differs from the earlier ones anyway.
    this.translation.loosen(
      facts.filter(fact => !isClosed(fact) && fact.is !== 'coincide'),
      clause.span
    );
    const equalities = facts.filter(isClosed);
    const forms = isAlone && equalities.length === 1 ? CONSTRUCTION_FORMS : LOCI;
    return equalities.flatMap(fact => {
      const construction = constructionFor(fact, X);
      const call =
        (construction && this.#construction(forms, { ...construction, span: clause.span })) ??
        this.#introduce(LOCI, fact, [X]);
      return call ?? this.translation.refuse(notation.subject(clause), clause.span);
    });
  }

  #onLoci(X: string): string {
    const clauses = (this.#binding.get(X) ?? []).filter(clause => definingFacts(clause).length);
    const facts = uniqueFacts(
      clauses.flatMap(clause => this.#factsOf(clause)).filter(fact => isClosed(fact) && this.#latest(fact) === X)
    );
    const calls = new Set(
      facts.flatMap(equationsOf).length > 2
        ? this.translation.refuse(
            `more than two conditions on ${this.translation.notation.name(X)}`,
            clauses.at(-1)?.span
          )
        : clauses.flatMap(clause => this.#callsFor(X, clause, clauses.length === 1))
    );
    return `${this.#left([X], !calls.size)} = ${[...calls].join(', ') || `free ${this.#spell([X])}`}`;
  }

  /** The clause that introduces X, and perhaps some later points with it. */
  #define(X: string, done: Set<string>): string {
    for (const clause of this.#binding.get(X) ?? []) {
      const whole = this.#whole(X, clause, done);
      if (!whole) continue;
      for (const point of pointsOfClause(clause)) done.add(point);
      return whole;
    }
    done.add(X);
    return this.#onLoci(X);
  }

  #goal(run: readonly Fact[]): string | undefined {
    const goal = firstWritten(usesOf(this.newclid ? NEWCLID_GOALS : GOAL_FORMS, run), this.#call);
    return goal ?? (run.length > 1 ? undefined : writeEquation(run[0], this.#spell));
  }

  problem(): string {
    const [done, clauses] = [new Set<string>(), [] as string[]];
    for (const X of this.#order) {
      if (done.has(X)) continue;
      clauses.push(this.#define(X, done));
    }
    if (!clauses.length) this.translation.refuse('a figure with no points');
    const angle = angleToFind(this.translation.command);
    const goals = angle
      ? [`acompute ${this.#spell(angle)}`]
      : inRuns(this.translation.goals, run => this.#goal(run), this.translation);
    return clauses.join('; ') + (goals.length ? ` ? ${goals.join('; ')}` : '');
  }
}

function write(translation: Translation, name: string): string {
  const before = [translation.refusals.length, translation.loosened.length];
  let problem = new ProblemWriter(translation, false).problem();
  if (isNewclid(problem)) {
    [translation.refusals.length, translation.loosened.length] = before;
    problem = new ProblemWriter(translation, true).problem();
  }
  return `${name}\n${problem}\n`;
}

export const writeAlphaGeometry = (statement: Statement): Writing =>
  translate(statement, {
    format: 'The AlphaGeometry format',
    asks: command => angleToFind(command) !== undefined,
    write,
    read: readAlphaGeometry
  });
