import type { Chapter } from '../theorem.js';

export const AREAS: Chapter = {
  title: 'Areas',
  topic: 'areas',
  theorems: [
    {
      id: 'rectangle_area',
      name: 'area of a rectangle',
      aliases: ['length × width'],
      effort: 0.9,
      postulate: true,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; BA perpendicular BC;
        prove area(ABCD) = AB * BC;`
    },
    {
      id: 'square_area',
      name: 'area of a square',
      effort: 0.85,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC; AB = BC; BA perpendicular BC;
        prove area(ABCD) = AB^2;`
    },
    {
      id: 'right_triangle_area',
      name: 'area of a triangle',
      aliases: ['base × height / 2', 'half base times height'],
      reason: 'area of the right triangle {ABC}',
      effort: 0.95,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove area(ABC) = AC * BC / 2;'
    },
    {
      id: 'triangle_area',
      name: 'area of a triangle',
      reason: 'area of a triangle, base × height / 2',
      statement: `
        let ABC = triangle(); let D = Point();
        collinear(B, D, C); AD perpendicular BC;
        prove area(ABC) = BC * AD / 2;`
    },
    {
      id: 'parallelogram_area',
      name: 'area of a parallelogram',
      aliases: ['base × height'],
      reason: 'area of a parallelogram, base × height',
      statement: `
        let ABC = triangle(); let D = Point(); let E, F = Point();
        AB parallel DC; AD parallel BC; collinear(E, D, C); collinear(F, A, B); EF perpendicular AB;
        prove area(ABCD) = AB * EF;`
    },
    {
      id: 'trapezium_area',
      name: 'area of a trapezium',
      aliases: ['area of a trapezoid'],
      effort: 1.1,
      statement: `
        let A, B, C, D = Point(); let E, F = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; collinear(E, D, C);
        collinear(F, A, B); EF perpendicular AB;
        prove area(ABCD) = (AB + DC) * EF / 2;`
    },
    {
      id: 'diagonals_area',
      name: 'area by perpendicular diagonals',
      aliases: ['area of a rhombus', 'area of a kite'],
      reason: 'area of a quadrilateral with perpendicular diagonals',
      statement: `
        let A, B, C, D = Point();
        opposite_sides(B, D, AC); AC perpendicular BD;
        prove area(ABCD) = AC * BD / 2;`
    },
    {
      id: 'triangle_in_two',
      name: 'parts of an area',
      aliases: ['area addition'],
      reason: '{AD} cuts △{ABC} in two',
      statement: 'let ABC = triangle(); let D = Point(); between(B, D, C); prove area(ABC) = area(ABD) + area(ADC);'
    },
    {
      id: 'triangle_in_three',
      name: 'parts of an area',
      reason: '{P} lies inside △{ABC}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let P = Point();
        inside(P, ABC);
        prove area(ABC) = area(PAB) + area(PBC) + area(PCA);`
    },
    {
      id: 'triangle_cut',
      name: 'parts of an area',
      reason: '{DE} cuts △{ABC} in two',
      statement: `
        let ABC = triangle(); let D, E = Point();
        between(A, D, B); between(A, E, C);
        prove area(ABC) = area(ADE) + area(DBCE);`
    },
    {
      id: 'triangle_notched',
      name: 'parts of an area',
      reason: '{P} lies inside △{ABC}',
      effort: 1.1,
      statement: 'let ABC = triangle(); let P = Point(); inside(P, ABC); prove area(ABC) = area(ABPC) + area(PBC);'
    },
    {
      id: 'quadrilateral_in_two',
      name: 'parts of an area',
      reason: '{AC} cuts {ABCD} in two',
      statement: 'let A, B, C, D = Point(); opposite_sides(B, D, AC); prove area(ABCD) = area(ABC) + area(ACD);'
    },
    {
      id: 'quadrilateral_corner_cut',
      name: 'parts of an area',
      reason: '{AE} cuts {ABCD} in two',
      effort: 1.05,
      statement: `
        let A, B, C, D = Point(); let E = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); between(B, E, C);
        prove area(ABCD) = area(ABE) + area(AECD);`
    },
    {
      id: 'quadrilateral_cut',
      name: 'parts of an area',
      reason: '{EF} cuts {ABCD} in two',
      effort: 1.05,
      statement: `
        let A, B, C, D = Point(); let E, F = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); between(A, E, D); between(B, F, C);
        prove area(ABCD) = area(ABFE) + area(EFCD);`
    },
    {
      id: 'congruent_areas',
      name: 'congruent triangles have equal areas',
      statement: 'let ABC = triangle(); let DEF = triangle(); congruent(ABC, DEF); prove area(ABC) = area(DEF);'
    },
    {
      id: 'parallelogram_halved',
      name: 'a diagonal halves a parallelogram',
      reason: '△{ABE} has the base and the height of the parallelogram {ABCD}',
      statement: `
        let ABC = triangle(); let D = Point(); let E = Point();
        AB parallel DC; AD parallel BC; collinear(E, D, C);
        prove fact(equation, area(ABCD), 2 * area(ABE));`
    },
    {
      id: 'parallelogram_quartered',
      name: 'the diagonals quarter a parallelogram',
      reason: 'the diagonals cut the parallelogram {ABCD} into four equal areas',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D = Point(); let O = Point();
        AB parallel DC; AD parallel BC; collinear(A, O, C); collinear(B, O, D);
        prove fact(equation, area(ABCD), 4 * area(ABO));`
    },
    {
      id: 'same_base',
      name: 'triangles on one base between parallels',
      reason: 'triangles on the base {AB}, between the parallels {AB} and {CD}',
      statement: 'let ABC = triangle(); let D = Point(); AB parallel CD; prove area(ABC) = area(ABD);'
    },
    {
      id: 'median_halves_area',
      name: 'a median halves a triangle',
      reason: 'the median {AM} halves △{ABC}',
      statement: `
        let ABC = triangle(); let M = Point();
        midpoint(M, BC);
        prove area(ABM) = area(AMC) and fact(equation, area(ABC), 2 * area(ABM));`
    },
    {
      id: 'same_height',
      name: 'triangles of the same height',
      reason: 'triangles of the same height are in the ratio of their bases',
      effort: 1.1,
      statement: 'let ABC = triangle(); let D = Point(); collinear(B, D, C); prove area(ABD) / area(ABC) = BD / BC;'
    },
    {
      id: 'similar_areas',
      name: 'areas of similar triangles',
      aliases: ['similar triangles'],
      reason: 'areas of similar triangles are as the squares of their sides',
      statement: `
        let ABC = triangle(); let DEF = triangle();
        similar(ABC, DEF);
        prove area(ABC) / area(DEF) = (AB / DE)^2;`
    },
    {
      id: 'equilateral_area',
      name: 'area of an equilateral triangle',
      effort: 1.1,
      statement: 'let ABC = triangle(); AB = AC; AB = BC; prove area(ABC) = 3^(1/2) * AB^2 / 4;'
    },
    {
      id: 'sine_area',
      name: 'area of a triangle by two sides and their angle',
      aliases: ['area of a triangle'],
      reason: 'area of △{ABC} by two sides and their angle',
      effort: 1.7,
      statement: 'let ABC = triangle(); prove area(ABC) = AB * AC * sin(angle(BAC)) / 2;'
    },
    {
      id: 'parallelogram_sine_area',
      name: 'area of a parallelogram by two sides and their angle',
      aliases: ['area of a parallelogram'],
      effort: 1.7,
      statement: `
        let ABC = triangle(); let D = Point();
        AB parallel DC; AD parallel BC;
        prove area(ABCD) = AB * BC * sin(angle(ABC));`
    },
    {
      id: 'heron',
      name: 'Heron’s formula',
      reason: 'Heron’s formula in △{ABC}',
      effort: 1.9,
      statement: `
        let ABC = triangle(); let s = perimeter(ABC) / 2;
        prove area(ABC) = (s * (s - BC) * (s - AC) * (s - AB))^(1/2);`
    },
    {
      id: 'inradius_area',
      name: 'area by the inradius',
      reason: 'area of △{ABC} = inradius × half the perimeter',
      effort: 1.2,
      centre: 'I',
      statement: `
        let ABC = triangle(); let I, H = Point(); let s = perimeter(ABC) / 2;
        inside(I, ABC); angle(BAI) = angle(IAC); angle(ABI) = angle(IBC); collinear(B, H, C); IH perpendicular BC;
        prove area(ABC) = IH * s;`
    }
  ]
};
