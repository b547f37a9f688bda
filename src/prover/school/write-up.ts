/** From what the search found to a certificate, with all the arithmetic done exactly. */
import { TooLarge } from '../../algebra/too-large.js';
import { rational } from '../../algebra/rational.js';
import { sidesOf } from '../../checker/school/normal-form.js';
import { DivisionByZero } from '../../checker/school/symbolic.js';
import { inRadians } from '../../checker/school/trigonometry.js';
import { remembered } from '../../collections/maps.js';
import { apply, degrees, subtract, type Expression } from '../../model/expression.js';
import { equation, type Fact } from '../../model/fact.js';
import type { Sides } from '../../model/predicates.js';
import { toDegrees } from '../../plane/angle.js';
import type { Derivation, KnownEquation, Source } from './derivation.js';
import type { Diagram } from './diagram.js';
import { formsAsWritten, simplified } from './exact/simplify.js';
import { written } from './exact/write.js';
import { isAngular, isConstant, slotOf, writtenSides } from './forms.js';
import { plansFor } from './plans.js';
import { withSlots, type Quantities } from './quantities.js';
import { Renaming } from './renaming.js';
import { factOf, namesOf, TANGENT_AND_RADIUS } from './search.js';
import { SolutionSteps, Unsolvable } from './steps.js';
import { EquationWorking, quantityWanted, symbolOf, type Binding, type WorkingContext } from './working.js';
import { isLiterally } from './derivation.js';

type Solved = Extract<Source, { kind: 'solved' }>;

/** The search should look for another way than this attempt. */
export class FailedAttempt extends Error {
  constructor(readonly key: string) {
    super();
  }
}

const PLANS_TRIED = 6;

export const isSetback = (error: unknown): boolean =>
  error instanceof Unsolvable || error instanceof DivisionByZero || error instanceof TooLarge;

export class WriteUp implements WorkingContext {
  readonly steps: SolutionSteps;
  readonly forms = formsAsWritten();
  readonly #renaming: Renaming;
  readonly #facts = new Map<Derivation, number>();
  readonly #values = new Map<Derivation, Binding>();

  constructor(
    private readonly diagram: Diagram,
    hypotheses: readonly Fact[],
    readonly quantities: Quantities,
    readonly decimals: boolean
  ) {
    this.steps = new SolutionSteps(diagram.figure);
    this.#renaming = new Renaming(diagram, hypotheses, quantities, this.steps);
  }

  /** A step that says just what the wanted fact does. */
  establish(wanted: Fact, how: Derivation): number {
    const { source } = how;
    const sides = sidesOf(wanted);
    if (sides) {
      const from = source.kind === 'identity' ? undefined : this.#stepOf(how);
      return this.steps.derive(sides, { from, substituting: this.#renaming.substitutionsFor(sides), quiet: true });
    }
    if (source.kind === 'line') return this.#renaming.collinear(wanted.points);
    const step = this.#stepOf(how);
    return wanted.is === 'parallel' || wanted.is === 'perpendicular' ? this.#renaming.alongLines(step, wanted) : step;
  }

  /** The exact value of the quantity that was asked for. */
  answer(asked: Expression, how: Derivation): Expression {
    const { sides, steps } = this.#valueOf(how);
    const substituting = [...this.#renaming.substitutionsFor([asked]), ...steps];
    this.steps.derive([asked, sides[1]], { substituting, quiet: how.source.kind !== 'evaluated' });
    return sides[1];
  }

  stepFor(known: KnownEquation): number {
    const from = this.#stepOf(known.derivation);
    const substituting = this.#renaming.substitutionsFor(this.steps.sidesAt(from));
    return this.steps.derive(this.quantities.sidesOf(known), { from, substituting, quiet: true });
  }

  #stepOf(how: Derivation): number {
    return remembered(this.#facts, how, () => {
      const { source } = how;
      if (source.kind === 'given') return this.steps.given(source.fact);
      if (source.kind === 'theorem') return this.#instance(source, how.premises);
      if (source.kind !== 'solved' || !('equation' in source.wanted)) throw new Error('This is no fact.');
      const wanted = source.wanted.equation;
      const theorems = source.equations.filter(({ derivation }) => derivation.total > 0).length;
      // That two things are equal goes without saying once each has its value, or once a line has said just that.
      const isPlain = wanted.form.sides.every(side => slotOf(side) !== undefined || isConstant(side));
      const isGiven = theorems === 0 && isLiterally(source.wanted, source.equations) && wanted.quantities.length > 2;
      const isEvident =
        isGiven || (wanted.quantities.length <= 2 && theorems < 2 && (isPlain || wanted.quantities.length > 1));
      return this.#work(source, theorems === 0 && isEvident, working => working.show(wanted, isEvident));
    });
  }

  #instance({ instance }: Extract<Source, { kind: 'theorem' }>, premises: readonly Derivation[]): number {
    const { conclusion, theorem } = instance.pattern;
    const { id, lemma, restates, radius } = theorem;
    const from = lemma.given.map((hypothesis, i) => {
      // A theorem about tangents need not be told first that they are perpendicular to their radii.
      const { source, premises: behind } = premises[i];
      const isTangent =
        radius && source.kind === 'theorem' && source.instance.pattern.theorem.id === TANGENT_AND_RADIUS;
      return this.establish(factOf(instance, hypothesis, this.diagram), isTangent ? behind[0] : premises[i]);
    });
    const fact = factOf(instance, lemma.concludes[conclusion], this.diagram);
    const step = {
      theorem: id,
      points: namesOf(instance, this.diagram),
      ...(instance.values?.length && { values: instance.values }),
      from,
      ...(conclusion > 0 && { conclusion }),
      // An equation is shown on the line that uses it.
      ...((restates || writtenSides(fact)) && { quiet: true as const })
    };
    return this.steps.add(step, fact);
  }

  #valueOf(how: Derivation): Binding {
    return remembered(this.#values, how, () => {
      const { source, premises } = how;
      if (source.kind === 'evaluated') return this.#evaluated(source.quantity, premises);
      if (source.kind === 'inverted') return this.#inverted(source.quantity, this.#valueOf(premises[0]));
      const quantity = source.kind === 'solved' ? quantityWanted(source.wanted) : undefined;
      if (source.kind !== 'solved' || quantity === undefined) throw new Error('This is no value.');
      return this.#work(source, false, working => working.find(quantity));
    });
  }

  #work<T>(source: Solved, isQuiet: boolean, finish: (working: EquationWorking) => T): T {
    const { key, wanted, equations, values } = source;
    // In the order in which the equations will need them.
    for (const known of equations) if (!known.defines) this.#stepOf(known.derivation);
    const known = [...values.values()].map(how => this.#valueOf(how));
    const involved = [...equations, ...('equation' in wanted ? [wanted.equation] : [])].flatMap(e => e.quantities);
    const open = [...new Set(involved)].filter(quantity => !values.has(quantity));
    const isLiteral = isLiterally(wanted, equations);
    const plans = isLiteral
      ? [{ unknowns: open, lines: [], rest: equations, cost: 0 }]
      : plansFor(open, equations, quantityWanted(wanted), this.quantities);
    const written = this.steps.steps.length;
    for (const plan of plans.slice(0, PLANS_TRIED)) {
      try {
        return finish(new EquationWorking(this, known, plan, isQuiet));
      } catch (error) {
        if (!isSetback(error)) throw error;
        this.steps.truncate(written);
      }
    }
    throw new FailedAttempt(key);
  }

  #evaluated(quantity: number, premises: readonly Derivation[]): Binding {
    const { formula, expression } = this.quantities.all[quantity];
    const parts = premises.map(how => this.#valueOf(how));
    const value = simplified(this.forms.of(withSlots(formula, k => parts[k].sides[1])));
    const right = written(value, { isAngle: isAngular(expression), decimals: this.decimals });
    return {
      quantity,
      sides: [symbolOf(quantity, this.quantities), right],
      steps: [...new Set(parts.flatMap(({ steps }) => steps))]
    };
  }

  #inverted(ratio: number, { sides, steps: [from] }: Binding): Binding {
    const { expression, parts } = this.quantities.all[ratio];
    const angle = this.quantities.all[parts[0]];
    if (expression.kind !== 'unary') throw new Error('This is no ratio of an angle.');
    const size =
      this.#familiarAngle(expression.op, sides[1], angle.value) ?? inverseOf(expression.op, sides[1], angle.value);
    const step = this.steps.add({ size, from }, equation(angle.expression, size));
    return { quantity: angle.id, sides: [angle.expression, size], steps: [step] };
  }

  #familiarAngle(
    op: Extract<Expression, { kind: 'unary' }>['op'],
    ratio: Expression,
    radians: number
  ): Expression | undefined {
    const size = rational(Math.round(toDegrees(radians) * 60), 60);
    if (op === 'tan' && size.equals(90)) return undefined;
    const sides: Sides = [{ kind: 'unary', op, of: inRadians(size).expression }, ratio];
    return this.steps.forms.difference(sides).isZero ? degrees(size) : undefined;
  }
}

function inverseOf(op: string, ratio: Expression, radians: number): Expression {
  if (op === 'cos') return apply('acos', ratio);
  const inverse = op === 'sin' ? 'asin' : 'atan';
  if (radians < Math.PI / 2) return apply(inverse, ratio);
  return subtract(degrees(180), apply(inverse, op === 'sin' ? ratio : apply('negate', ratio)));
}
