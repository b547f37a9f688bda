/** A school solution as a teacher writes it: one statement to a line, with its reason beside it. */
import { Assumptions } from '../../../checker/assumptions.js';
import { NormalForms, sidesOf } from '../../../checker/school/normal-form.js';
import { uniqueBy } from '../../../collections/lists.js';
import type { ArithmeticStep, SchoolStep, TheoremStep } from '../../../model/certificates/school.js';
import { measure, parts, scalar, type Expression } from '../../../model/expression.js';
import type { Fact, Pair } from '../../../model/fact.js';
import { restoreFigure } from '../../../model/figure.js';
import { instanceOf } from '../../../model/lemma.js';
import type { Notation } from '../../../model/notation.js';
import type { Sides } from '../../../model/predicates.js';
import type { Proof } from '../../../model/proof.js';
import { definingFacts, extended, isConstruction } from '../../../model/sketch.js';
import type { Narrative, NarrativeStep, Premise } from '../../narrative.js';
import { Diagram } from '../diagram.js';
import { isAngular, isConstant, writtenSides } from '../forms.js';
import { segmentsNeeded, type Citable } from '../patterns.js';
import { ArithmeticText } from './arithmetic-text.js';
import { formulaNames, formulaOf } from './named-formulas.js';
import { LineWriter } from './lines.js';

const LETTERS = 'xyztuv';

function inputsOf(step: SchoolStep): readonly number[] {
  if ('given' in step) return [];
  if ('theorem' in step) return step.from;
  return [...(step.from === undefined ? [] : [step.from]), ...('follows' in step ? step.substituting : [])];
}

const stepsAmong = (premises: readonly Premise[]): Premise[] => premises.filter(premise => 'step' in premise);

class Narrator {
  readonly lines: NarrativeStep[] = [];
  /** For each step that is shown, its last line. */
  readonly shownAt: (number | undefined)[] = [];
  readonly #diagram: Diagram;
  readonly #text: ArithmeticText;
  readonly #writer: LineWriter;
  readonly #assumptions: Assumptions;
  readonly #forms = new NormalForms();
  /** Each unknown that has been given a letter, with that letter. */
  readonly #letters: Sides[] = [];

  constructor(
    private readonly proof: Proof,
    private readonly steps: readonly SchoolStep[],
    private readonly facts: readonly Fact[],
    private readonly theoremOf: (name: string) => Citable,
    private readonly notation: Notation
  ) {
    const sketch = extended(proof.sketch, proof.auxiliary);
    const figure = restoreFigure(proof.witness);
    const stated = [...proof.goals, ...sketch.clauses.flatMap(definingFacts).filter(({ is }) => is === 'equation')];
    this.#diagram = new Diagram(sketch, figure, proof.goals);
    this.#text = new ArithmeticText(
      notation,
      figure,
      stated.flatMap(fact => writtenSides(fact) ?? [])
    );
    this.#writer = new LineWriter(this.#text);
    this.#assumptions = new Assumptions(sketch);
    const last = steps.findLastIndex(({ quiet }) => !quiet);
    steps.forEach((step, index) => {
      if (step.quiet) return;
      if (this.#labelled(index) === undefined) this.#tell(step, index, index === (this.#labelled(last) ?? last));
      else this.#prefix(index);
      this.shownAt[index] = this.lines.length - 1;
    });
    if (last < 0) this.#restate(steps.length - 1);
  }

  /** The segments that the theorems speak of and the figure lacks. */
  get joins(): Pair[] {
    const diagram = this.#diagram;
    const needed = this.steps.flatMap(step => {
      if (!('theorem' in step)) return [];
      const theorem = this.theoremOf(step.theorem);
      const { points, concludes } = theorem.lemma;
      const segments = theorem.restates ? [] : segmentsNeeded(theorem, concludes[step.conclusion ?? 0]);
      return segments.map(([A, B]): Pair => [step.points[points.indexOf(A)], step.points[points.indexOf(B)]]);
    });
    const lineOf = ([A, B]: Pair): number => diagram.lineThrough(diagram.placeOf(A), diagram.placeOf(B));
    const isLacking = (ends: Pair): boolean => {
      const [i, j] = ends.map(end => diagram.placeOf(end));
      return !diagram.isDrawn(i, j) && !diagram.isHidden(i) && !diagram.isHidden(j);
    };
    return uniqueBy(needed, lineOf).filter(isLacking);
  }

  /** If the step only says that the letter x, which labels a side, has the value just found for it: that step. */
  #labelled(index: number): number | undefined {
    const step = this.steps[index];
    if (!step || !('follows' in step) || step.follows[0].kind !== 'scalar' || step.from === undefined) return undefined;
    const [found, ...others] = step.substituting;
    const isLabel = this.#sidesAt(step.from).every(side => side.kind === 'scalar' || side.kind === 'measure');
    const isJustFound = found === this.steps.findLastIndex(({ quiet }, i) => !quiet && i < index);
    return isLabel && isJustFound && others.length === 0 && 'follows' in this.steps[found] ? found : undefined;
  }

  /** "x = BC = …", on the line that has found BC. */
  #prefix(index: number): void {
    const [letter] = this.#sidesAt(index);
    const line = this.lines[this.lines.length - 1];
    const start = Math.max(
      ...[', so ', ' and ', 'Then '].map(word =>
        line.text.includes(word) ? line.text.lastIndexOf(word) + word.length : 0
      )
    );
    const text = `${line.text.slice(0, start)}${this.#text.of(letter)} = ${line.text.slice(start)}`;
    this.lines[this.lines.length - 1] = { ...line, text, facts: [...line.facts, this.facts[index]] };
  }

  #tell(step: SchoolStep, index: number, isAnswer: boolean): void {
    if ('follows' in step) return this.#calculate(step, index, isAnswer);
    const fact = this.facts[index];
    if ('theorem' in step) {
      const { rule, premises } = this.#reasonOf(step);
      const line = { text: this.#statement(fact), rule, premises, facts: [fact], theorem: step.theorem };
      const before = this.lines.at(-1);
      // Two conclusions of one theorem share a line.
      if (
        before?.theorem !== step.theorem ||
        before.rule !== rule ||
        this.theoremOf(step.theorem).lemma.concludes.length < 2
      )
        this.lines.push(line);
      else
        this.lines[this.lines.length - 1] = {
          ...before,
          text: `${before.text} and ${line.text}`,
          facts: [...before.facts, fact]
        };
    } else if ('size' in step) {
      const text = this.#statement(fact) + this.#text.approximation(step.size);
      this.lines.push({ text, ...this.#reasonFrom(this.#groundsOf(step.from)), facts: [fact] });
    } else this.#restate(index);
  }

  /** The shown steps and the hypotheses that a step rests on. */
  #groundsOf(index: number): Premise[] {
    const step = this.steps[index];
    const line = this.shownAt[index];
    if (line !== undefined) return [{ step: line }];
    // That some points lie on a line goes without saying.
    if (this.facts[index].is === 'collinear' && 'given' in step) return [];
    const clause = 'given' in step ? this.#assumptions.sourceOf(step.given) : undefined;
    return clause === undefined ? this.#groundsOfAll(inputsOf(step)) : [{ clause }];
  }

  #groundsOfAll(indices: readonly number[]): Premise[] {
    return uniqueBy(
      indices.flatMap(index => this.#groundsOf(index)),
      premise => JSON.stringify(premise)
    );
  }

  /** The step that a quiet one only puts in other names. */
  #originOf(index: number): number {
    const step = this.steps[index];
    return step.quiet && 'follows' in step && step.from !== undefined ? this.#originOf(step.from) : index;
  }

  #statement(fact: Fact): string {
    const sides = writtenSides(fact);
    if (sides) return sides.map(side => this.#text.of(side)).join(' = ');
    const [A, B, C, D] = fact.points;
    const vertex = [A, B].find(point => point === C || point === D);
    if (fact.is !== 'perpendicular' || vertex === undefined) return this.notation.fact(fact);
    return `${this.#text.of(measure('angle', A === vertex ? B : A, vertex, C === vertex ? D : C))} = 90°`;
  }

  #reasonOf(step: TheoremStep): Pick<NarrativeStep, 'rule' | 'premises'> {
    const { name, reason, lemma, listsHypotheses, restates } = this.theoremOf(step.theorem);
    const named = (_: string, letters: string, at: number, text: string): string => {
      const points = [...letters].map(letter => step.points[lemma.points.indexOf(letter)]);
      // The order of a polygon's letters matters only where it is compared with another.
      const isPolygon = letters.length > 3 || (/(?:△|triangle )$/.test(text.slice(0, at)) && !text.includes('∼'));
      return isPolygon ? this.#text.corners(points) : this.notation.name(...points);
    };
    const grounds = this.#groundsOfAll(step.from);
    if (restates && !reason) return this.#reasonFrom(grounds);
    const premises = listsHypotheses ? step.from.map(index => this.#listed(index)) : stepsAmong(grounds);
    return { rule: reason?.replace(/\{([A-Z]+)\}/g, named) ?? name, premises };
  }

  /** A hypothesis is quoted if it says more than the line does. */
  #reasonFrom(grounds: readonly Premise[], fact?: Fact): Pick<NarrativeStep, 'rule' | 'premises'> {
    const premises = stepsAmong(grounds);
    if (fact && this.#isOfRadii(fact)) return { rule: 'radii', premises };
    const { clauses } = this.#diagram.sketch;
    const quoted = grounds
      .flatMap(ground => ('clause' in ground ? [clauses[ground.clause]] : []))
      .map(clause => ({ clause, text: this.notation.asTyped(clause) }))
      .filter(
        ({ clause, text }) => isConstruction(clause) || (/[a-z]{2} [a-zA-Z]/.test(text) && !text.includes(' = '))
      );
    const rule = [...new Set(quoted.map(({ text }) => text))].join('; ');
    return { rule: rule || (premises.length > 0 ? '' : 'given'), premises };
  }

  #isOfRadii(fact: Fact): boolean {
    const diagram = this.#diagram;
    const ends = (sidesOf(fact) ?? []).map(side =>
      side.kind === 'measure' && side.measure === 'length' ? side.points.map(point => diagram.placeOf(point)) : []
    );
    const centre = ends[0]?.find(point => ends[1].includes(point));
    return centre !== undefined && ends.flat().every(end => end === centre || diagram.isRadius(centre, end));
  }

  /** The line that states a hypothesis of a theorem, which is written now if there is none. */
  #listed(index: number): Premise {
    const [only, ...others] = this.#groundsOf(index);
    const isStated =
      only && others.length === 0 && 'step' in only && this.#saysTheSame(this.lines[only.step].facts[0], index);
    return isStated ? only : { step: this.#restate(index) };
  }

  #saysTheSame(fact: Fact, index: number): boolean {
    const [stated, wanted] = [fact, this.facts[this.#originOf(index)]].map(sidesOf);
    if (!stated || !wanted) return !stated && !wanted;
    const [a, b] = [stated, wanted].map(sides => this.#forms.difference(sides).top);
    return !b.isZero && a.scaled(b.terms[0].coefficient).key === b.scaled(a.terms[0].coefficient).key;
  }

  /** A line for a quiet step. */
  #restate(index: number): number {
    const fact = this.facts[index];
    const grounds = this.#groundsOf(index);
    const origin = this.steps[this.#originOf(index)];
    const sides = writtenSides(fact);
    const values =
      'follows' in origin ? origin.substituting.map(step => this.#sidesAt(step)[1]).filter(isConstant) : [];
    const isByValues = sides && values.length === 2 && !isConstant(sides[1]);
    const text = this.#statement(fact) + (isByValues ? ` = ${this.#text.of(values[0])}` : '');
    const isRenaming = (step: number): boolean => (this.steps[step] as Partial<TheoremStep>).theorem === 'same_angle';
    const isCommon = 'follows' in origin && origin.from === undefined && origin.substituting.every(isRenaming);
    const reason = isCommon ? { rule: 'common', premises: [] } : this.#reasonFrom(grounds, fact);
    return this.lines.push({ text, ...reason, facts: [fact] }) - 1;
  }

  /** The quantity as the user wrote it, if it is the one that they asked for. */
  #asAsked(quantity: Expression): Expression {
    const [asked] = this.proof.goals[0].values ?? [];
    return asked && this.#forms.of(asked).equals(this.#forms.of(quantity)) ? asked : quantity;
  }

  #sidesAt(index: number): Sides {
    const sides = sidesOf(this.facts[index]);
    if (!sides) throw new Error('The checker calculates with equations only.');
    return sides;
  }

  /** "Let BD = x. Then ", for the first line that expresses another quantity by one that is found later. */
  #nameUnknownsOf({ follows: [, right] }: ArithmeticStep): string {
    const isSame = (a: Expression, b: Expression): boolean => this.#forms.of(a).key === this.#forms.of(b).key;
    const unknowns = uniqueBy(
      parts(right).filter(e => e !== right && e.kind === 'measure' && e.measure !== 'area'),
      e => this.#forms.of(e).key
    ).map(e => (e.kind === 'measure' && e.measure === 'squaredLength' ? measure('length', ...e.points) : e));
    const isFoundLater = (unknown: Expression): boolean =>
      this.steps.some(step => 'follows' in step && isSame(step.follows[0], unknown) && isConstant(step.follows[1]));
    const fresh = unknowns.filter(
      e => !isAngular(e) && isFoundLater(e) && !this.#letters.some(([named]) => isSame(named, e))
    );
    const taken = [
      ...this.#diagram.sketch.scalars.map(({ name }) => scalar(name)),
      ...this.#letters.map(([, letter]) => letter)
    ];
    const usesCoordinates = fresh.some(e => e.kind === 'measure' && e.measure !== 'length');
    const spare = [...LETTERS].map(scalar).filter(letter => !taken.some(other => isSame(other, letter)));
    if (fresh.length === 0 || fresh.length > spare.length || usesCoordinates) return '';
    const named = fresh.map((unknown, i): Sides => [unknown, spare[i]]);
    this.#letters.push(...named);
    return `Let ${named.map(sides => sides.map(side => this.#text.of(side)).join(' = ')).join(' and ')}. Then `;
  }

  /** The claim, where it is only the line before rearranged. It needs no line if the two sides just change places. */
  #conclude(index: number, before: NarrativeStep): void {
    const fact = this.facts[index];
    const [left, right] = this.#sidesAt(index).map(side => this.#text.of(side));
    if (before.text.startsWith(`${right} = `) && before.text.endsWith(` = ${left}`)) return;
    this.lines.push({
      text: `${left} = ${right}`,
      rule: 'rearranging',
      premises: [{ step: this.lines.length - 1 }],
      facts: [fact]
    });
  }

  #calculate(step: ArithmeticStep, index: number, isAnswer: boolean): void {
    const [left] = step.follows;
    const naming = this.#nameUnknownsOf(step);
    const from = step.from === undefined ? undefined : this.#sidesAt(step.from);
    const formula = (from ?? [left]).flatMap(e => formulaNames(e, this.#forms)).join('; ');
    const called = formulaOf(left, this.#forms) && this.notation.quantity(this.#asAsked(left));
    const texts = this.#writer.linesOf({
      follows: step.follows,
      letters: this.#letters,
      from,
      substitutions: step.substituting.map(substituted => this.#sidesAt(substituted)),
      called,
      isAnswer
    });

    const start = step.from === undefined ? undefined : this.#originOf(step.from);
    const origin = start === undefined || this.shownAt[start] !== undefined ? undefined : this.steps[start];
    const numbers = stepsAmong(this.#groundsOfAll(step.substituting));
    const reason =
      origin && 'theorem' in origin
        ? this.#reasonOf(origin)
        : this.#reasonFrom(
            start === undefined ? [] : this.#groundsOf(start),
            start === undefined ? undefined : this.facts[start]
          );
    const isPlain = !origin || 'given' in origin;
    const putsInLetters =
      isPlain &&
      left.kind !== 'scalar' &&
      isConstant(step.follows[1]) &&
      step.substituting.some(i => this.#sidesAt(i)[0].kind === 'scalar');
    const rule = isPlain && formula ? formula : putsInLetters ? 'substituting' : from ? reason.rule : '';
    const premises = uniqueBy([...reason.premises, ...numbers], premise => JSON.stringify(premise));
    const theorem = origin && 'theorem' in origin ? origin.theorem : undefined;
    const [first, second] = texts;
    const stated = second !== undefined && step.from !== undefined ? this.facts[step.from] : this.facts[index];
    const before = this.lines.at(-1);
    if (isAnswer && second === undefined && before?.text.endsWith(` ${first}`)) return;
    if (isAnswer && before && !rule && !isConstant(step.follows[1]) && this.#saysTheSame(before.facts[0], index)) {
      return this.#conclude(index, before);
    }
    this.lines.push({ text: naming + first, rule, premises, facts: [stated], theorem });
    if (second !== undefined) this.lines.push({ text: second, rule: '', premises: [], facts: [this.facts[index]] });
  }
}

/** The fact that each step of an accepted certificate establishes. */
function factsOf(steps: readonly SchoolStep[], theoremOf: (name: string) => Citable): Fact[] {
  const facts: Fact[] = [];
  for (const step of steps) {
    if ('given' in step) facts.push(step.given);
    else if ('follows' in step) facts.push({ is: 'equation', points: [], values: step.follows });
    else if ('theorem' in step) {
      const { lemma } = theoremOf(step.theorem);
      facts.push(instanceOf(lemma, lemma.concludes[step.conclusion ?? 0], step.points, step.values));
    } else {
      const [ratio] = facts[step.from].values ?? [];
      facts.push({ is: 'equation', points: [], values: [ratio.kind === 'unary' ? ratio.of : ratio, step.size] });
    }
  }
  return facts;
}

export function narrateSteps(
  proof: Proof,
  steps: readonly SchoolStep[],
  theoremOf: (name: string) => Citable,
  notation: Notation
): Narrative {
  const { lines, shownAt, joins } = new Narrator(proof, steps, factsOf(steps, theoremOf), theoremOf, notation);
  // A quiet step belongs to the first line after it.
  const places = steps.map((_, index) => shownAt.slice(index).find(line => line !== undefined) ?? lines.length - 1);
  return { steps: lines, places, joins };
}
