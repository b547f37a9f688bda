/** What the sizes that a problem gives its angles say of their orientation. */
import { pairsOf } from '../../collections/lists.js';
import type { Hypotheses } from './hypotheses.js';
import type { Orientations } from './orientations.js';
import { NEGATIVE, POSITIVE, ZERO } from './signs.js';
import { lettersIn, numberIn, type CdlTerm } from './syntax.js';

/** Clockwise, in degrees. */
type Size = readonly [ABC: string, degrees: number];

const angleIn = (term: CdlTerm): string | undefined => lettersIn(term, 'MeasureOfAngle');

/** Sums of sizes are rounded. */
const SLACK = 1e-6;

/** The sizes that follow at one vertex, by adding up those that are given there. */
function sumsAt(B: string, sizes: readonly Size[]): Size[] {
  const steps = sizes.flatMap(([[A, vertex, C], degrees]): [string, string, number][] =>
    vertex === B
      ? [
          [A, C, degrees],
          [C, A, -degrees]
        ]
      : []
  );
  const reached = new Set<string>();
  return steps.flatMap(([start]) => {
    if (reached.has(start)) return [];
    const headings = new Map([[start, 0]]);
    for (const [P, heading] of headings) {
      reached.add(P);
      for (const [from, to, degrees] of steps) if (from === P && !headings.has(to)) headings.set(to, heading + degrees);
    }
    return pairsOf([...headings]).map(([[A, first], [C, second]]): Size => [A + B + C, second - first]);
  });
}

function sizesAlongLines({ diagram }: Hypotheses): Size[] {
  return diagram.lines.flatMap(({ points }) =>
    [...points].flatMap((B, at) => {
      const others = [...points.replace(B, '')];
      return others.slice(1).map((C, i): Size => [others[i] + B + C, i + 1 === at ? 180 : 0]);
    })
  );
}

/** The angles that the equation keeps under 180°: those of a small enough sum, or half of another angle or less. */
function boundedBy(side: CdlTerm, other: CdlTerm): string[] {
  if (side.kind === 'call' && side.name === 'Add' && numberIn(other) <= 180) {
    const angles = side.parts.flatMap(part => angleIn(part) ?? []);
    return angles.length === side.parts.length ? angles : [];
  }
  if (side.kind !== 'call' || side.name !== 'Mul' || side.parts.length !== 2 || !angleIn(other)) return [];
  const angle = side.parts.map(angleIn).find(Boolean);
  const factor = side.parts.map(numberIn).find(Number.isFinite) ?? NaN;
  const smaller = factor >= 2 ? angle : factor > 0 && factor <= 1 / 2 ? angleIn(other) : undefined;
  return angle && smaller ? [smaller] : [];
}

export function settleAngles(known: Orientations, given: Hypotheses): void {
  const sizes = given.rightAngles.map((ABC): Size => [ABC, 90]);
  for (const [side, other] of given.equations.flatMap(sides => [sides, sides.toReversed()])) {
    const [angle, equal, degrees] = [angleIn(side), angleIn(other), numberIn(other)];
    if (angle && equal) known.addAlike([angle, equal]);
    if (angle && degrees > 0 && degrees < 360) sizes.push([angle, degrees]);
    for (const bounded of boundedBy(side, other)) known.addSigns(bounded, POSITIVE);
  }
  const vertices = new Set(sizes.map(([ABC]) => ABC[1]));
  const all = [...sizes, ...sizesAlongLines(given)];
  for (const [ABC, degrees] of [...sizes, ...[...vertices].flatMap(B => sumsAt(B, all))]) {
    const sine = Math.sin((degrees * Math.PI) / 180);
    known.addSigns(ABC, Math.abs(sine) < SLACK ? ZERO : sine > 0 ? POSITIVE : NEGATIVE);
  }
}
