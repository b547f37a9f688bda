/** Writes scripts in JGEX's current dialect. */
import { modulo } from '../../algebra/rational.js';
import { degrees, multipleOfPi, ONE, rationalValue, subtract, type Expression } from '../../model/expression.js';
import { angleTerms, not, pointsOf, scalarsOf, type Fact } from '../../model/fact.js';
import { isClosed } from '../../model/predicates.js';
import { definingFacts, isConstruction, type Clause } from '../../model/sketch.js';
import type { Statement } from '../../model/statement.js';
import type { Writing } from '../reading.js';
import { given, made, type WordForm } from '../common/form.js';
import { firstWritten, usesOf, type MatchedForm } from '../common/match.js';
import { atVertex, recognise } from '../common/recognise.js';
import { inRuns, plainNames, translate, type Translation } from '../common/translation.js';
import { CLAUSE_FORMS } from './clauses.js';
import { GOAL_FORMS } from './goals.js';
import { readJgex } from './read.js';
import { writeEquation, writeFormula, writeRatio, type JgexSpelling } from './write-formula.js';
import { pixelsOf } from './write-positions.js';

/** A writer takes `<m> <n>` as one ratio. */
function withOneRatio<T>(row: WordForm<T>): WordForm<T> {
  return row.values.includes('n')
    ? { ...row, values: ['r'], means: (points, [r]) => row.means(points, [r, ONE]) }
    : row;
}

const CURRENT = CLAUSE_FORMS.filter(row => !row.old && !row.open && row.word !== 'EQANGLE3P').map(withOneRatio);
const [SUM_OF_THREE, TANGENT_OF_THREE] = CLAUSE_FORMS.filter(({ word }) => word === 'EQANGLE3P');
const SIXTY_EITHER_WAY: WordForm<Clause> = {
  ...SUM_OF_THREE,
  values: [],
  means: points => SUM_OF_THREE.means(points, [degrees(60)])
};
const GOALS = [...GOAL_FORMS.filter(row => !row.old), ...GOAL_FORMS.filter(row => row.old)].map(withOneRatio);
const PREDICATES = GOALS.filter(({ word }) => !CLAUSE_FORMS.some(row => row.word === word));
const HYPOTHESES = [...CURRENT, ...PREDICATES, SIXTY_EITHER_WAY, TANGENT_OF_THREE];

const RESERVED = ['EXAMPLE', 'HYPOTHESES', 'SHOW', 'ANI'];
const POSITIONS_TO_A_LINE = 5;

class ScriptWriter implements JgexSpelling {
  readonly #names: ReadonlyMap<string, string>;
  readonly #order: readonly string[];

  constructor(private readonly translation: Translation) {
    const names = plainNames(translation.sketch, RESERVED);
    const isLowerCase = [...names.keys()].every(name => !/^[A-Z]/.test(name));
    this.#names = isLowerCase
      ? new Map([...names].map(([name, plain]) => [name, plain[0].toUpperCase() + plain.slice(1)]))
      : names;
    this.#order = translation.sketch.points.map(({ name }) => name);
  }

  point(name: string): string {
    return this.#names.get(name) ?? name;
  }

  scalar(name: string): string {
    const { scalars } = this.translation.sketch;
    const arePlain = scalars.every(other => /^[a-z](_?\d{1,9})?$/.test(other.name) && other.name !== 'l');
    return arePlain ? name : `r${scalars.findIndex(other => other.name === name) + 1}`;
  }

  #line(word: string, points: readonly string[], ...values: string[]): string {
    return [word, ...points.map(name => this.point(name)), ...values].join(' ');
  }

  readonly #use = ({ form, points, values: [value] }: MatchedForm): string | undefined => {
    if (!value) return this.#line(form.word, points, ...(form === SIXTY_EITHER_WAY ? ['60'] : []));
    const [role] = form.values;
    const isFraction = value.kind === 'number';
    const written =
      role === 'd'
        ? wholeDegrees(value)
        : role === 't'
          ? value.kind === 'scalar' && this.scalar(value.name)
          : (isFraction || form.word !== 'LRATIO') && writeRatio(value, this);
    return written ? this.#line(form.word, points, written) : undefined;
  };

  #by(forms: readonly WordForm<Clause | Fact>[], ...parts: readonly (Clause | Fact)[]): string | undefined {
    return firstWritten(usesOf(forms, parts), this.#use);
  }

  #vector({ points: [A, B, C, D], values: [re, im] = [] }: Fact): string | undefined {
    const [isAlong, isAcross] = [im, re].map(part => rationalValue(part)?.equals(0));
    const ratio = isAlong || isAcross ? writeRatio(isAlong ? re : im, this) : undefined;
    return ratio && this.#line(isAlong ? 'PRATIO' : 'TRATIO', [B, A, C, D], ratio);
  }

  /** Up to three angles at vertices. An angle from a line to itself fills an empty place. */
  #angleSum(fact: Fact): string | undefined {
    const halfTurns = multipleOfPi(fact.values?.at(-1) ?? ONE);
    const total = halfTurns && modulo(halfTurns.mul(180), 180);
    // 60 would be read as either 60 or −60, so that sum is written backwards.
    const sense = total?.equals(60) ? -1 : 1;
    const angles = angleTerms(fact).flatMap(([times, lines]) => {
      const points = atVertex(lines) ?? [];
      return Array.from({ length: Math.min(4, Math.abs(times)) }, () =>
        times * sense > 0 ? points : [...points].reverse()
      );
    });
    if (total?.d !== 1n || !angles.length || angles.length > 3 || angles.some(points => !points.length)) {
      return undefined;
    }
    const [A, B] = angles[0];
    return this.#line(
      'EQANGLE3P',
      [0, 1, 2].flatMap(i => angles[i] ?? [A, B, A]),
      sense < 0 ? '120' : total.toFraction()
    );
  }

  #constant(fact: Fact): string | undefined {
    const [[name], [left, right] = []] = [scalarsOf(fact).reverse(), fact.values];
    const polynomial = name && fact.is === 'equation' ? writeFormula(subtract(left, right), this) : undefined;
    return polynomial && `CONSTANT ${this.scalar(name)} ${polynomial.startsWith('-') ? `(${polynomial})` : polynomial}`;
  }

  #hypothesis(fact: Fact): string | undefined {
    if (!pointsOf(fact).length) return this.#constant(fact);
    const written = this.#by(HYPOTHESES, fact);
    if (written) return written;
    if (fact.is === 'reflection') return this.#by(CURRENT, made('reflectionInLine', fact.points));
    if (fact.is === 'midpoint') return this.#by(CURRENT, made('midpoint', fact.points));
    return fact.is === 'vector' ? this.#vector(fact) : fact.is === 'angleSum' ? this.#angleSum(fact) : undefined;
  }

  #clause(clause: Clause): string[] {
    const { notation } = this.translation;
    const word = isConstruction(clause) ? this.#by(CURRENT, clause) : undefined;
    if (word) return [word];
    const facts = definingFacts(clause);
    const lines = recognise(given(...facts.filter(isClosed)), this.#order).flatMap(
      piece =>
        this.#by(CURRENT, piece) ??
        definingFacts(piece)
          .filter(isClosed)
          .map(fact => this.#hypothesis(fact))
    );
    if (lines.includes(undefined)) return this.translation.refuse(notation.subject(clause), clause.span);
    // JGEX means the other point of intersection anyway.
    const open = facts.filter(fact => !isClosed(fact) && (fact.is !== 'coincide' || !isConstruction(clause)));
    const denials = open.map(fact => (fact.not ? this.#by(GOALS, not(fact))?.replace(/^/, '~') : undefined));
    this.translation.loosen(
      open.filter((_, i) => !denials[i]),
      clause.span
    );
    return [...lines, ...denials].filter(line => line !== undefined);
  }

  #drawing(): string[] {
    return this.translation.sketch.drawing.flatMap(({ shape, points, radius }) => {
      if (shape === 'polygon') {
        return [this.#line(['TRIANGLE', 'QUADRANGLE', 'PENTAGON'][points.length - 3] ?? 'POLYGON', points)];
      }
      if (shape === 'circle') return radius ? [] : [this.#line('CIRCLE', points)];
      return points.length === 2 ? [this.#line('LINE', points)] : [];
    });
  }

  #animation(): string[] {
    const { animated = [], clauses } = this.translation.sketch;
    return animated.flatMap(({ point, speed }) => {
      const path = clauses.filter(isConstruction).find(({ outputs }) => outputs[0] === point);
      const curve = path?.construction === 'onLine' ? 'LN' : path?.construction === 'onCircle' ? 'CR' : undefined;
      if (!path || !curve) return this.translation.refuse(`the animation of ${this.translation.notation.name(point)}`);
      return [
        `ANI ${this.point(point)} ${curve}(${path.inputs.map(name => this.point(name)).join()}) ${Math.round(speed) || 1}`
      ];
    });
  }

  #positions(): string[] {
    const { sketch, goals, refusals } = this.translation;
    const pixels = refusals.length ? [] : pixelsOf(sketch, goals);
    const entries = pixels.map(([x, y], i) => `${this.point(this.#order[i])}(${x}+7,${y}-20)`);
    return entries.flatMap((_, i) =>
      i % POSITIONS_TO_A_LINE ? [] : [entries.slice(i, i + POSITIONS_TO_A_LINE).join(' ')]
    );
  }

  /** JGEX has one goal to a statement, so a claim in several parts becomes several statements. */
  script(name: string): string {
    const { sketch, goals } = this.translation;
    const clauses = [
      this.#line('POINT', this.#order),
      ...sketch.clauses.flatMap(clause => this.#clause(clause)),
      ...this.#drawing()
    ];
    const shown = inRuns(
      goals,
      run => this.#by(GOALS, ...run) ?? (run.length > 1 ? undefined : writeEquation(run[0], this)),
      this.translation
    );
    const after = [...this.#animation(), ...this.#positions()];
    return (shown.length ? shown : ['NO'])
      .flatMap((goal, i) => [
        `EXAMPLE ${name}${shown.length > 1 ? `_${i + 1}` : ''}`,
        'HYPOTHESES:',
        ...[...new Set(clauses), `SHOW: ${goal}`].map(line => `${line};`),
        ...after,
        '\n'
      ])
      .join('\n')
      .replace(/\n\n\n/g, '\n\n');
  }
}

function wholeDegrees(angle: Expression): string | undefined {
  const size = multipleOfPi(angle)?.mul(180);
  return size?.d === 1n ? size.toFraction() : undefined;
}

export const writeJgex = (statement: Statement): Writing =>
  translate(statement, {
    format: 'JGEX',
    write: (translation, name) => new ScriptWriter(translation).script(name),
    read: readJgex
  });
