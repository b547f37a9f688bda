/** One problem: its clauses, its hints and its goals. */
import type { Label } from '../../model/drawing.js';
import { counted } from '../../model/english.js';
import { measure } from '../../model/expression.js';
import type { Fact } from '../../model/fact.js';
import { labelFor } from '../../model/names.js';
import { EMPTY_SKETCH, isConstruction, type Clause, type Sketch, type SketchPoint } from '../../model/sketch.js';
import type { Command, Statement } from '../../model/statement.js';
import { arityOf, byWord, fits, type WordForm } from '../common/form.js';
import {
  definedTwice,
  FormatMistake,
  quoted,
  spanOf,
  unknownPoint,
  unknownWord,
  withinLimit,
  wrongCount
} from '../common/mistakes.js';
import { PointNames } from '../common/point-names.js';
import { recognise } from '../common/recognise.js';
import { cut, piecesOf, slice, wordsOf, type TextPiece } from '../common/tokens.js';
import { readValue } from './constants.js';
import { CONSTRUCTION_FORMS } from './constructions.js';
import { isNewclid } from './dialect.js';
import { EQUATION_READERS } from './equations.js';
import { CONSTRUCTIONS_FOR, FIND_ANGLE, GOAL_FORMS, NEWCLID_GOAL_FORMS } from './goals.js';

const CONSTRUCTIONS = byWord(CONSTRUCTION_FORMS);
const GOALS = byWord(GOAL_FORMS);
const NEWCLID_GOALS = byWord(NEWCLID_GOAL_FORMS);

/** `a` is printed A, and `ob` is O with a lowered b. */
function capitalLabel(name: string): Label {
  const [first, ...rest] = name;
  return labelFor(first.toUpperCase() + rest.join('').replace(/^(?=[a-z])/, '_'));
}

function readNewPoint(token: TextPiece): { name: TextPiece; at?: [number, number] } {
  const [name, position] = cut(token, /@/);
  if (!/^[\p{L}_][\p{L}\p{N}_']*$/u.test(name.text)) {
    const hint = "A name is a letter, then any letters, digits, _ and '.";
    throw new FormatMistake('bad-name', token, `${quoted(token)} cannot be the name of a point.`, hint);
  }
  if (!position) return { name };
  const [x, y, extra] = position.text.split('_').map(part => (part ? Number(part) : NaN));
  if (Number.isFinite(x) && Number.isFinite(y) && extra === undefined) return { name, at: [x, y] };
  throw new FormatMistake('bad-number', position, 'These are not coordinates.', `Write ${name.text}@1.5_-2.`);
}

function notAConstruction(word: TextPiece): FormatMistake {
  const key = word.text.toLowerCase();
  if (!GOALS.has(key)) return unknownWord(word, 'construction', [...CONSTRUCTIONS.keys()]);
  const instead = CONSTRUCTIONS.get(CONSTRUCTIONS_FOR.get(key) ?? '')?.[0].signature;
  return new FormatMistake(
    'predicate-as-construction',
    word,
    `${word.text} is a predicate: it can be a goal, after "?", but it constructs nothing.`,
    instead ? `Construct the last point so that it holds: ${instead}.` : 'Move it after "?".'
  );
}

class Problem {
  readonly #names = new PointNames();
  readonly #points: SketchPoint[] = [];
  readonly #clauses: Clause[] = [];

  constructor(private readonly newclid: boolean) {}

  get sketch(): Sketch {
    return { ...EMPTY_SKETCH, points: this.#points, clauses: recognise(this.#clauses, this.#names.all) };
  }

  readonly #point = (use: TextPiece): string => {
    const name = this.#names.find(use.text);
    if (name === undefined) throw unknownPoint(use, this.#names.all, 'Construct it in an earlier clause.');
    return name;
  };

  addClause(clause: TextPiece): void {
    const [left, right] = cut(clause, /=/);
    const introduced = wordsOf(left);
    const calls = right ? piecesOf(right, /[^,]+/g) : [];
    if (!introduced.length || !calls.length) throw this.#notAClause(clause, !right);
    withinLimit('points', introduced.length, left);
    withinLimit('clauses', this.#clauses.length + calls.length, clause);
    const points = introduced.map(readNewPoint);
    const names = points.map(({ name }) => name);
    names.forEach((name, i) => {
      if (!this.#names.has(name.text) && names.findIndex(other => other.text === name.text) === i) return;
      const advice = ' To put one point on two loci, join them with a comma: x = on_line x a b, on_circle x o a.';
      throw definedTwice(name, other => this.#names.has(other), advice);
    });
    const clauses = calls.flatMap(call => this.#readCall(call, names));
    // A word may need its points in another order than it lists them: a centre before its points of contact.
    const outputs = clauses.flatMap(made => (isConstruction(made) ? made.outputs : []));
    points.sort((p, q) => outputs.indexOf(p.name.text) - outputs.indexOf(q.name.text));
    for (const { name, at } of points) {
      this.#points.push({ name: this.#names.add(name), label: capitalLabel(name.text), ...(at && { at }) });
    }
    this.#clauses.push(...clauses);
  }

  #notAClause(clause: TextPiece, lacksEquals: boolean): FormatMistake {
    const [word] = wordsOf(clause);
    const key = word.text.toLowerCase();
    if (lacksEquals && GOALS.has(key) && !CONSTRUCTIONS.has(key)) return notAConstruction(word);
    const example = CONSTRUCTIONS.get(key)?.[0].signature ?? 'm = midpoint m a b';
    return new FormatMistake(
      'syntax',
      clause,
      'A clause is its new points, "=", and a construction.',
      `Write it as in ${example}.`
    );
  }

  #readCall(call: TextPiece, introduced: readonly TextPiece[]): Clause[] {
    const [word, ...written] = wordsOf(call);
    const forms = CONSTRUCTIONS.get(word.text.toLowerCase());
    if (!forms) throw notAConstruction(word);
    const [{ introduces, signature }] = forms;
    if (introduces.length !== introduced.length) {
      const message = `${word.text} makes ${counted(introduces.length, 'new point')}, not ${introduced.length}.`;
      throw new FormatMistake('argument-count', spanOf(introduced[0], word), message, `Write ${signature}.`);
    }
    const asNew = ({ text }: TextPiece): TextPiece | undefined =>
      introduced.find(name => name.text === text) ??
      (this.#names.has(text) ? undefined : introduced.find(name => name.text.toLowerCase() === text.toLowerCase()));
    const omitsNew = written.length + introduced.length === arityOf(forms[0]) && !written.some(asNew);
    if (!omitsNew && written.length !== arityOf(forms[0])) throw wrongCount(word, written, forms);

    const newRoles = (row: WordForm<Clause>): number[] => row.introduces.map(role => row.points.indexOf(role));
    const row = (!omitsNew && forms.find(other => newRoles(other).every(i => asNew(written[i])))) || forms[0];
    const items = [...written];
    const isShape = row.points.length === introduced.length;
    if (omitsNew) newRoles(row).forEach((i, k) => items.splice(i, 0, introduced[k]));
    else if (isShape && !written.every(asNew)) items.splice(0, items.length, ...introduced);

    const points = row.points.map((role, i) => {
      const name = asNew(items[i])?.text;
      const isRepeat = name !== undefined && items.slice(0, i).some(item => asNew(item)?.text === name);
      if (row.introduces.includes(role) === (name !== undefined) && !isRepeat) return name ?? this.#point(items[i]);
      const problem =
        name === undefined ? 'stands where the new point belongs' : 'is new here, so it cannot be built on';
      throw new FormatMistake(
        'misplaced-point',
        items[i],
        `${quoted(items[i])} ${problem}.`,
        `Write ${row.signature}.`
      );
    });
    const values = row.values.map((role, i) => readValue(role, items[row.points.length + i]));
    // The two projects draw the first tangent on opposite sides.
    if (this.newclid && row.word === 'tangent') points.splice(0, 2, points[1], points[0]);
    return row.means(points, values).map(made => ({ ...made, span: spanOf(call) }));
  }

  /** The claims together, then each angle to be found. */
  commands(goals: TextPiece): Command[] {
    const { sketch } = this;
    const facts: Fact[] = [];
    const finds: Command[] = [];
    const pieces = piecesOf(goals, /[^;]+/g);
    withinLimit('clauses', pieces.length, goals);
    for (const goal of pieces) {
      const [word, ...items] = wordsOf(goal);
      if (word.text.toLowerCase() !== 'acompute') facts.push(...this.#readGoal(word, items));
      else if (items.length !== 4) throw wrongCount(word, items, [FIND_ANGLE]);
      else {
        const quantity = { kind: 'directed-angle', expression: measure('turn', ...items.map(this.#point)) } as const;
        finds.push({ kind: 'find', quantity, options: {}, sketch, span: spanOf(goal) });
      }
    }
    if (!facts.length) return finds;
    const span = spanOf(pieces[0], pieces.at(-1));
    return [{ kind: 'prove', claim: { facts, choosesFigure: true }, options: {}, sketch, span }, ...finds];
  }

  #readGoal(word: TextPiece, items: readonly TextPiece[]): readonly Fact[] {
    const key = word.text.toLowerCase();
    const readEquation = EQUATION_READERS.get(key);
    if (readEquation) return [readEquation(word, items, this.#point)];
    const [row] = (this.newclid && NEWCLID_GOALS.get(key)) || GOALS.get(key) || [];
    if (!row) {
      const predicate = [...CONSTRUCTIONS_FOR].find(([, construction]) => construction === key)?.[0];
      if (!predicate) throw unknownWord(word, 'goal', [...GOALS.keys(), ...EQUATION_READERS.keys(), 'acompute']);
      const hint = `Write ${GOALS.get(predicate)?.[0].signature}.`;
      throw new FormatMistake('construction-as-goal', word, `${word.text} is a construction, not a goal.`, hint);
    }
    if (!fits(row, items.length)) throw wrongCount(word, items, [row]);
    withinLimit('points', items.length, word);
    const count = items.length - row.values.length;
    const values = row.values.map((role, i) => readValue(role, items[count + i]));
    return row.means(items.slice(0, count).map(this.#point), values);
  }
}

export function readProblem(text: TextPiece, hints: boolean): Omit<Statement, 'name'> {
  const [hypotheses, goals] = cut(text, /\?/);
  const [statement, auxiliary] = cut(hypotheses, /\|/);
  const problem = new Problem(isNewclid(text.text));
  for (const part of hints && auxiliary ? [statement, auxiliary] : [statement]) {
    for (const clause of piecesOf(part, /[^;]+/g)) problem.addClause(clause);
  }
  const commands = problem.commands(goals ?? slice(text, text.text.length));
  return { sketch: commands[0]?.sketch ?? problem.sketch, commands };
}
