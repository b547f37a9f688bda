import type { Chapter } from '../theorem.js';

export const QUADRILATERALS: Chapter = {
  title: 'Quadrilaterals',
  theorems: [
    {
      id: 'quadrilateral_angle_sum',
      name: 'angle sum of a quadrilateral',
      reason: 'angle sum of the quadrilateral {ABCD}',
      effort: 1.1,
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC);
        prove angle(DAB) + angle(ABC) + angle(BCD) + angle(CDA) = 360°;`
    },
    {
      id: 'parallelogram_sides',
      name: 'opposite sides of a parallelogram',
      reason: 'opposite sides of the parallelogram {ABCD}',
      effort: 0.9,
      statement: 'let ABC = triangle(); let D = Point(); AB parallel DC; AD parallel BC; prove AB = DC;'
    },
    {
      id: 'parallelogram_angles',
      name: 'opposite angles of a parallelogram',
      reason: 'opposite angles of the parallelogram {ABCD}',
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC;
        prove angle(DAB) = angle(BCD);`
    },
    {
      id: 'parallelogram_diagonals',
      name: 'diagonals of a parallelogram',
      reason: 'the diagonals of the parallelogram {ABCD} bisect each other',
      statement: `
        let ABC = triangle(); let D = Point(); let O = Point();
        AB parallel DC; AD parallel BC; collinear(A, O, C); collinear(B, O, D);
        prove midpoint(O, AC);`
    },
    {
      id: 'parallelogram_by_sides',
      name: 'a quadrilateral with equal opposite sides',
      aliases: ['parallelogram test'],
      reason: '{ABCD} has equal opposite sides, so it is a parallelogram',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB = DC; AD = BC;
        prove AB parallel DC and AD parallel BC;`
    },
    {
      id: 'parallelogram_by_angles',
      name: 'a quadrilateral with equal opposite angles',
      aliases: ['parallelogram test'],
      reason: '{ABCD} has equal opposite angles, so it is a parallelogram',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); angle(DAB) = angle(BCD); angle(ABC) = angle(CDA);
        prove AB parallel DC and AD parallel BC;`
    },
    {
      id: 'parallelogram_by_one_pair',
      name: 'a quadrilateral with two sides equal and parallel',
      aliases: ['parallelogram test'],
      reason: '{AB} and {DC} are equal and parallel, so {ABCD} is a parallelogram',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; AB = DC;
        prove AD parallel BC;`
    },
    {
      id: 'parallelogram_by_diagonals',
      name: 'a quadrilateral whose diagonals bisect each other',
      aliases: ['parallelogram test'],
      reason: 'the diagonals of {ABCD} bisect each other, so it is a parallelogram',
      statement: `
        let ABC = triangle(); let D, O = Point();
        midpoint(O, AC); midpoint(O, BD);
        prove AB parallel DC and AD parallel BC;`
    },
    {
      id: 'rectangle_angles',
      name: 'angles of a rectangle',
      reason: '{ABCD} is a rectangle',
      restates: true,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; BA perpendicular BC;
        prove CB perpendicular CD;`
    },
    {
      id: 'rectangle_sides',
      name: 'opposite sides of a rectangle',
      reason: 'opposite sides of the rectangle {ABCD}',
      effort: 0.85,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; BA perpendicular BC;
        prove AB = DC and AD = BC;`
    },
    {
      id: 'rectangle_diagonals',
      name: 'diagonals of a rectangle',
      reason: 'the diagonals of the rectangle {ABCD} are equal',
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; BA perpendicular BC;
        prove AC = BD;`
    },
    {
      id: 'rectangle_half_diagonals',
      name: 'diagonals of a rectangle',
      reason: 'the diagonals of the rectangle {ABCD} are equal and bisect each other',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point(); let O = Point();
        AB parallel DC; AD parallel BC; BA perpendicular BC; collinear(A, O, C); collinear(B, O, D);
        prove OA = OB and OB = OC;`
    },
    {
      id: 'rectangle_by_diagonals',
      name: 'a parallelogram with equal diagonals',
      reason: 'the parallelogram {ABCD} has equal diagonals, so it is a rectangle',
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AC = BD;
        prove BA perpendicular BC;`
    },
    {
      id: 'rhombus_sides',
      name: 'sides of a rhombus',
      reason: 'the sides of {ABCD} are equal',
      restates: true,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AB = BC;
        prove BC = CD and AB = CD;`
    },
    {
      id: 'rhombus_diagonals',
      name: 'diagonals of a rhombus',
      reason: 'the diagonals of the rhombus {ABCD} are perpendicular',
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AB = BC;
        prove AC perpendicular BD;`
    },
    {
      id: 'rhombus_angles',
      name: 'diagonals of a rhombus',
      reason: 'the diagonal {AC} of the rhombus {ABCD} bisects its angles',
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AB = BC;
        prove fact(equation, angle(DAB), 2 * angle(BAC)) and fact(equation, angle(DAB), 2 * angle(DAC)) and angle(BAC) = angle(DAC);`
    },
    {
      id: 'rhombus_by_diagonals',
      name: 'a parallelogram with perpendicular diagonals',
      reason: 'the parallelogram {ABCD} has perpendicular diagonals, so it is a rhombus',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AC perpendicular BD;
        prove AB = BC;`
    },
    {
      id: 'square_diagonal',
      name: 'diagonals of a square',
      reason: '{AC} is a diagonal of the square {ABCD}',
      effort: 0.95,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AB = BC; BA perpendicular BC;
        prove angle(BAC) = 45°;`
    },
    {
      id: 'kite_angles',
      name: 'angles of a kite',
      aliases: ['kite'],
      reason: '{ABCD} is a kite',
      effort: 1.1,
      statement: `
        let A, B, C, D = Point();
        AB = AD; CB = CD; opposite_sides(B, D, AC);
        prove angle(ABC) = angle(ADC);`
    },
    {
      id: 'kite_axis',
      name: 'the axis of a kite',
      aliases: ['kite'],
      reason: 'the axis {AC} of the kite {ABCD} bisects its angles',
      effort: 1.1,
      statement: `
        let A, B, C, D = Point();
        AB = AD; CB = CD; opposite_sides(B, D, AC);
        prove angle(BAC) = angle(DAC);`
    },
    {
      id: 'kite_diagonals',
      name: 'diagonals of a kite',
      aliases: ['kite'],
      reason: 'the diagonals of the kite {ABCD} are perpendicular',
      effort: 1.1,
      statement: 'let A, B, C, D = Point(); AB = AD; CB = CD; opposite_sides(B, D, AC); prove AC perpendicular BD;'
    },
    {
      id: 'kite_bisects',
      name: 'diagonals of a kite',
      reason: 'the axis {AC} of the kite {ABCD} bisects {BD}',
      effort: 1.15,
      statement: `
        let A, B, C, D = Point(); let O = Point();
        AB = AD; CB = CD; opposite_sides(B, D, AC); collinear(A, O, C); collinear(B, O, D);
        prove midpoint(O, BD);`
    },
    {
      id: 'isosceles_trapezium_angles',
      name: 'base angles of an isosceles trapezium',
      aliases: ['isosceles trapezoid'],
      reason: 'base angles of the isosceles trapezium {ABCD}',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; !parallel(AD, BC); AD = BC;
        prove angle(DAB) = angle(ABC);`
    },
    {
      id: 'isosceles_trapezium_diagonals',
      name: 'diagonals of an isosceles trapezium',
      aliases: ['isosceles trapezoid'],
      reason: 'the diagonals of the isosceles trapezium {ABCD} are equal',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; !parallel(AD, BC); AD = BC;
        prove AC = BD;`
    },
    {
      id: 'isosceles_trapezium_converse',
      name: 'a trapezium with equal base angles',
      reason: 'the trapezium {ABCD} has equal base angles',
      // Dearer than showing that the figure is a rectangle, where it is one.
      effort: 2,
      statement: `
        let A, B, C, D = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; angle(DAB) = angle(ABC);
        prove AD = BC;`
    }
  ]
};
