/** The hypotheses of one statement, clause by clause. */
import { isReal, type Complex } from '../../model/complex.js';
import type { Drawn } from '../../model/drawing.js';
import { degrees, rationalValue, type Expression } from '../../model/expression.js';
import { not, type Fact } from '../../model/fact.js';
import { isUnnamed } from '../../model/names.js';
import { definingFacts, isConstruction, type Clause, type Sketch } from '../../model/sketch.js';
import type { Claim } from '../../model/statement.js';
import { factKey } from '../../model/symmetry.js';
import { arityOf, byWord, fits, given, type WordForm } from '../common/form.js';
import {
  definedTwice,
  FormatMistake,
  spanOf,
  unknownPoint,
  unknownWord,
  withinLimit,
  wrongCount
} from '../common/mistakes.js';
import { PointNames } from '../common/point-names.js';
import { recognise } from '../common/recognise.js';
import { cut, slice, trimmed, wordsOf, type TextPiece } from '../common/tokens.js';
import { CLAUSE_FORMS } from './clauses.js';
import { readEquation } from './equation.js';
import type { ClauseForm } from './form.js';
import { itemsOf, keywordOf, readFormula, readRatio, type Names } from './formula.js';
import { GOAL_FORMS } from './goals.js';
import { Scalars } from './scalars.js';
import { isForward, withoutRepeats } from './clause-order.js';

const GOALS = byWord(GOAL_FORMS);
const PREDICATES = GOAL_FORMS.map((row): ClauseForm => ({
  ...row,
  means: (...use) => given(...row.means(...use)),
  declares: 'none'
}));
const CLAUSES = byWord([
  ...CLAUSE_FORMS,
  ...PREDICATES.filter(({ word }) => word === 'RATIO' || !CLAUSE_FORMS.some(row => row.word === word))
]);

export const HYPOTHESIS_WORDS: readonly string[] = ['POINT', 'WPT', 'CONSTANT', ...CLAUSES.keys()];

const takes = (row: WordForm<unknown>, count: number): boolean =>
  fits(row, count) || (row.values.includes('r') && count === arityOf(row) + 1);

/** The old dialect may give a radius in place of a point of the circle: `INTERSECTION_LC X A B O (SQ_DIS C D)`. */
function withRadii(key: string, items: readonly TextPiece[]): [string, TextPiece[]] {
  const radius = (item: TextPiece): TextPiece[] | undefined =>
    /^\(\s*SQ[_-]DIS\s/i.test(item.text) ? wordsOf(slice(item, 1, item.text.length - 1)).slice(1) : undefined;
  if (!key.startsWith('INTERSECTION_') || !items.some(radius)) return [key, [...items]];
  const [x, y] = [2, -1].map((i, k) => (radius(items.at(i) ?? items[0]) ? 'R' : key.slice(-2)[k]));
  return [`INTERSECTION_${x}${y}`, items.flatMap(item => radius(item) ?? [item])];
}

export class JgexScript {
  readonly #points = new PointNames();
  readonly #scalars = new Scalars();
  readonly #clauses: Clause[] = [];
  readonly #drawing: Drawn[] = [];
  /** The points that an old clause has introduced and fixed, with what it said. */
  readonly #determined = new Map<string, string>();
  /** JGEX cut the `POINT` list short, so any name may be new. */
  #isCut = false;
  #hasOldCircle = false;

  readonly find = (name: string): string | undefined => this.#points.find(name);

  readonly point = (use: TextPiece): string => {
    const name = this.find(use.text) ?? (this.#isCut ? this.#declare(use) : undefined);
    if (name === undefined) throw unknownPoint(use, this.#points.all, 'Add it to the POINT line.');
    return name;
  };

  readonly #rank = (name: string): number => this.#points.rank(name);

  #names(scalar: Names['scalar']): Names {
    return { isPoint: name => this.#points.has(name), point: this.point, scalar };
  }

  get #hypothesisNames(): Names {
    return this.#names(use => this.#scalars.declare(use));
  }

  get sketch(): Sketch {
    const clauses = withoutRepeats(this.#clauses);
    const helpers = new Map(
      clauses
        .filter(isConstruction)
        .filter(({ outputs }) => isUnnamed(outputs[0]))
        .map(({ outputs }) => [outputs.at(-1), outputs])
    );
    const order = this.#points.all.flatMap(name => helpers.get(name) ?? [name]);
    const listed = new Set(order);
    // A helper whose clause was partly a repeat is now in bare facts.
    order.push(
      ...new Set(
        clauses
          .flatMap(definingFacts)
          .flatMap(({ points }) => points)
          .filter(name => !listed.has(name))
      )
    );
    return {
      points: order.map(name => (isUnnamed(name) ? { name, hidden: true } : { name })),
      scalars: [...this.#scalars.names].map(name => ({ name })),
      clauses: recognise(clauses, order),
      drawing: this.#drawing
    };
  }

  #declare(name: TextPiece): string {
    if (/^[-+]?[\d./]+$|[()]/.test(name.text)) throw unknownPoint(name, [], 'A point is expected here.');
    return this.#points.add(name);
  }

  #declareAll(list: TextPiece): void {
    const isCut = list.text.endsWith('...');
    for (const name of wordsOf(isCut ? slice(list, 0, list.text.length - 3) : list)) {
      if (this.#points.has(name.text)) throw definedTwice(name, other => this.#points.has(other));
      this.#declare(name);
    }
    this.#isCut ||= isCut;
  }

  addClause(source: TextPiece): void {
    const isDenied = source.text.startsWith('~');
    const [word, body] = cut(isDenied ? trimmed(slice(source, 1)) : source, /\s+/);
    const key = keywordOf(word);
    withinLimit('clauses', this.#clauses.length + this.#drawing.length, source);
    if (!isDenied && !HYPOTHESIS_WORDS.includes(key)) throw unknownWord(word, 'keyword', HYPOTHESIS_WORDS);
    if (isDenied) this.#clauses.push({ fact: this.#denial(word, body, source), span: spanOf(source) });
    else if (!body) return;
    else if (key === 'POINT' || key === 'WPT') this.#declareAll(body);
    else if (key === 'CONSTANT') this.#clauses.push(...this.#scalars.readConstant(body, this.#hypothesisNames));
    else {
      this.#clauses.push(
        ...this.#read(word, ...withRadii(key, itemsOf(body))).map(made => ({ ...made, span: spanOf(source) }))
      );
    }
  }

  #denial(word: TextPiece, body: TextPiece | undefined, source: TextPiece): Fact {
    const [fact, more] = this.#predicate(word, body).facts;
    if (more) {
      throw new FormatMistake(
        'syntax',
        source,
        `${word.text} says several things, so "~" before it is ambiguous.`,
        'Deny one of them.'
      );
    }
    return not(fact);
  }

  #read(word: TextPiece, key: string, written: readonly TextPiece[]): Clause[] {
    withinLimit('points', written.length, word);
    const forms = CLAUSES.get(key) ?? [];
    const isNew = !this.#isCut && this.find(written[0].text) === undefined;
    const use = { items: written.map(({ text }) => text), isOld: isNew || (key === 'CIRCLE' && this.#hasOldCircle) };
    const row = forms.find(other => takes(other, written.length) && (other.applies?.(use) ?? true));
    if (!row) throw wrongCount(word, written, forms);
    this.#hasOldCircle ||= key === 'CIRCLE' && row.old === true;

    const count = row.open ? written.length : row.points.length;
    const items = written.slice(row.dummy ? 1 : 0, count);
    const declares = row.declares === 'all' ? items : row.declares === 'none' || this.#isCut ? [] : items.slice(0, 1);
    for (const item of declares) if (this.find(item.text) === undefined) this.#declare(item);
    const named = items.map(this.point);
    const points = row.arranged?.(named, this.#rank) ?? named;
    const values = this.#values(row, written.slice(count));
    this.#drawing.push(...(row.draws?.(points) ?? []));

    const clauses = row.means(points, values);
    if (!row.declares) this.#checkDefinition(items[0], clauses, isNew);
    if (clauses.every(made => isForward(made, this.#rank))) return [...clauses];
    if (row.otherwise) return [...row.otherwise(points, values)];
    return clauses.flatMap(made => (isForward(made, this.#rank) ? [made] : given(...definingFacts(made))));
  }

  /** In the old dialect a clause that fixes a point is its only definition. */
  #checkDefinition(first: TextPiece, clauses: readonly Clause[], isNew: boolean): void {
    const name = this.point(first);
    const facts = clauses.filter(isConstruction).flatMap(definingFacts);
    if (facts.length < 2 && !facts.some(({ is }) => ['midpoint', 'vector', 'reflection'].includes(is))) return;
    const definition = facts.map(factKey).sort().join();
    if ((this.#determined.get(name) ?? definition) !== definition) {
      throw definedTwice(first, other => this.#points.has(other));
    }
    if (isNew) this.#determined.set(name, definition);
  }

  #values({ values: roles }: WordForm<unknown>, items: readonly TextPiece[]): Expression[] {
    if (roles[0] === 'r') {
      const ratio = readRatio(items, this.#hypothesisNames);
      return isReal(ratio) ? [ratio.re] : [ratio.re, ratio.im];
    }
    return roles.map((role, i) => plainValue(role, readFormula(items[i], this.#hypothesisNames), items[i]));
  }

  #predicate(word: TextPiece, body: TextPiece | undefined): Claim {
    const forms = GOALS.get(keywordOf(word));
    if (!forms) throw unknownWord(word, 'predicate', [...GOALS.keys()]);
    const items = body ? itemsOf(body) : [];
    withinLimit('points', items.length, word);
    const row = forms.find(other => fits(other, items.length));
    if (!row) throw wrongCount(word, items, forms);
    const count = items.length - row.values.length;
    const points = items.slice(0, count).map(this.point);
    const values = this.#values(row, items.slice(count));
    return { facts: row.means(points, values), presumes: row.presumes?.(points, values) };
  }

  goal(source: TextPiece): Claim {
    const [word, body] = cut(source, /\s+/);
    if (keywordOf(word) === 'NO' && !body) return { facts: [] };
    if (!source.text.includes('=')) return this.#predicate(word, body);
    const isIntroduced = body && ['N_ANGLES', 'N_SEGMENTS'].includes(keywordOf(word));
    const names = this.#names(use => this.#scalars.known(use));
    return { facts: readEquation(isIntroduced ? body : source, names) };
  }
}

function plainValue(role: string, value: Complex, item: TextPiece): Expression {
  const number = rationalValue(value.re);
  if (!isReal(value) || (role === 'd' && !number))
    throw new FormatMistake('bad-number', item, 'A number is expected here.');
  if (role === 'n' && number?.equals(0)) throw new FormatMistake('division-by-zero', item, 'This divides by zero.');
  return role === 'd' && number ? degrees(number) : value.re;
}
