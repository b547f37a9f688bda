/** The quantities that have a formula of their own, known again whichever way their lengths are spelled. */
import type { NormalForms } from '../../../checker/school/normal-form.js';
import { constant, degrees, NUMBER_PI, parts, type Expression } from '../../../model/expression.js';
import {
  arcLength,
  arcOf,
  circleArea,
  circularSegmentArea,
  circumference,
  length,
  radiusOfArc,
  sectorArea,
  segmentOf,
  type Arc
} from '../../../model/measures.js';
import { isPerimeter, isSemiperimeter, withOperands } from '../forms.js';
import { squared, unworked } from './rearrange.js';

interface NamedFormula {
  /** It is the reason for a line that uses it. */
  readonly name: string;
  /** As it is taught, if that is not as the model has it. */
  readonly taught?: Expression;
}

const shareOf = (arc: Arc, whole: Expression): Expression =>
  unworked('multiply', unworked('divide', arc, degrees(360)), whole);

const sector = (arc: Arc): Expression => shareOf(arc, unworked('multiply', NUMBER_PI, squared(radiusOfArc(arc))));

function candidatesFor(e: Expression): (readonly [Expression, NamedFormula])[] {
  const measures = parts(e).filter(part => part.kind === 'measure');
  const arc = measures.find(arcOf);
  if (arc) {
    const radius = radiusOfArc(arc);
    const triangle = unworked(
      'divide',
      unworked('multiply', squared(radius), { kind: 'unary', op: 'sin', of: arc }),
      constant(2)
    );
    return [
      [arcLength(arc), { name: 'length of an arc', taught: shareOf(arc, circumference(radius)) }],
      [sectorArea(arc), { name: 'area of a sector', taught: sector(arc) }],
      [
        circularSegmentArea(arc),
        { name: 'area of a segment: the sector less the triangle', taught: unworked('subtract', sector(arc), triangle) }
      ]
    ];
  }
  if (measures.length !== 1 || measures[0].points.length !== 2) return [];
  const radius = length(measures[0].points[0], measures[0].points[1]);
  return [
    [circleArea(radius), { name: 'area of a circle' }],
    [circumference(radius), { name: 'circumference of a circle' }]
  ];
}

export function formulaOf(e: Expression, forms: NormalForms): NamedFormula | undefined {
  if (e.kind !== 'binary') return undefined;
  if (isSemiperimeter(e)) return { name: 'half the perimeter' };
  if (isPerimeter(e)) return { name: 'perimeter' };
  return candidatesFor(e).find(([formula]) => forms.of(formula).equals(forms.of(e)))?.[1];
}

/** The names of all such formulas in the expression. */
export const formulaNames = (e: Expression, forms: NormalForms): string[] => [
  ...new Set(parts(e).flatMap(part => (part === e || !isPerimeter(part) ? (formulaOf(part, forms)?.name ?? []) : [])))
];

export const asTaught = (e: Expression, forms: NormalForms): Expression =>
  formulaOf(e, forms)?.taught ?? withOperands(e, operand => asTaught(operand, forms));

/** In order round the polygon. */
export function cornersOfPerimeter(perimeter: Expression): string[] {
  const sides = parts(perimeter).flatMap(part => (segmentOf(part) ? [segmentOf(part) ?? []] : []));
  const corners = [...sides.splice(0, 1).flat()];
  while (sides.length > 1) {
    const next = sides.findIndex(ends => ends.some(end => end === corners.at(-1)));
    corners.push(
      ...sides
        .splice(next, 1)
        .flat()
        .filter(end => !corners.includes(end))
    );
  }
  return corners;
}
