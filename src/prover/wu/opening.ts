/** The first steps of a proof: where the figure is put, and how its angles are divided. */
import { rational, type Rational } from '../../algebra/rational.js';
import { angleMultiplier, inRadicals, linearForm } from '../../checker/wu/angles.js';
import {
  constant,
  expressionKey,
  multiply,
  ONE,
  parts,
  PI,
  subtract,
  ZERO,
  type Expression
} from '../../model/expression.js';
import { less } from '../../model/fact.js';
import type { CertificateDraft } from './draft.js';
import type { Hypotheses } from './equations.js';

/** The first two free points among those given go to the origin and the x-axis. */
export function chooseFrame(points: readonly string[], hypotheses: Hypotheses, draft: CertificateDraft): void {
  const [origin, axis] = points.filter(P => hypotheses.ofPoint.get(P)?.length === 0);
  if (!draft.isInvariant || origin === undefined) return;
  // The search itself goes on in general position, so that what it computes holds in any other frame too.
  draft.steps.push({ kind: 'frame', origin, ...(axis !== undefined && { axis }) });
  draft.system.premises.isMoved = true;
}

const twiceCosine = (n: number): Expression =>
  multiply(constant(2), { kind: 'unary', op: 'cos', of: multiply(constant(1, n), PI) });

/** √2, √3 and √5 in terms of the cosines of π/4, π/6 and π/5. The system would otherwise take them to be unrelated. */
const SURDS: readonly (readonly [number, Expression])[] = [
  [4, twiceCosine(4)],
  [6, twiceCosine(6)],
  [5, subtract(multiply(constant(2), twiceCosine(5)), ONE)]
];

/** Divides each angle finely enough for all the sines and cosines that the hypotheses and the goals need. */
export function divideAngles(
  hypotheses: readonly Expression[],
  goals: readonly Expression[],
  draft: CertificateDraft
): void {
  const all = [...hypotheses, ...goals];
  const cleared = (e: Expression): Expression[] => {
    const multiplier = angleMultiplier(linearForm(e));
    return multiplier ? [multiply(constant(multiplier), e)] : [];
  };
  const angles = [
    ...all
      .flatMap(e => parts(e))
      .flatMap(e => (e.kind === 'unary' && ['sin', 'cos', 'tan'].includes(e.op) ? [e.of] : [])),
    ...all.flatMap(cleared)
  ];
  const divisions = new Map<string, { angle: Expression; count: Rational }>();
  const multiples = angles.flatMap(linearForm);
  const needsPartsOfPi = multiples.some(({ of, times }) => of.kind === 'pi' && !inRadicals(times));
  for (const { of, times } of multiples.filter(({ of }) => needsPartsOfPi || of.kind !== 'pi')) {
    const count = divisions.get(expressionKey(of))?.count ?? rational(of.kind === 'pi' ? 2 : 1);
    divisions.set(expressionKey(of), { angle: of, count: count.lcm(times.d) });
  }
  for (const { angle, count } of divisions.values()) {
    if (count.n > (angle.kind === 'pi' ? 2n : 1n)) draft.write({ kind: 'division', angle, parts: Number(count.n) });
  }
  const partsOfPi = Number(divisions.get(expressionKey(PI))?.count ?? 2);
  const hasSurds = all.flatMap(e => parts(e)).some(part => part.kind === 'power' && part.of.kind === 'number');
  for (const [n, positive] of hasSurds ? SURDS : []) {
    if (partsOfPi % n === 0) draft.write({ kind: 'root', positive, conditions: [less(ZERO, positive)] });
  }
}
