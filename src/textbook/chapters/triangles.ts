import type { Chapter } from '../theorem.js';

export const TRIANGLES: Chapter = {
  title: 'Angles of a triangle, and congruence',
  theorems: [
    {
      id: 'angle_sum',
      name: 'angle sum of a triangle',
      aliases: ['angles in a triangle', 'triangle sum'],
      reason: 'angle sum of △{ABC}',
      statement: 'let ABC = triangle(); prove angle(BAC) + angle(ABC) + angle(ACB) = 180°;'
    },
    {
      id: 'acute_angles',
      name: 'acute angles of a right triangle',
      aliases: ['angle sum of a triangle'],
      reason: 'acute angles of the right triangle {ABC}',
      effort: 1.01,
      statement: 'let ABC = triangle(); CA perpendicular CB; prove angle(BAC) + angle(ABC) = 90°;'
    },
    {
      id: 'exterior_angle',
      name: 'exterior angle of a triangle',
      reason: 'exterior angle of △{ABC}',
      effort: 1.02,
      statement: `
        let ABC = triangle(); let D = Point();
        between(B, C, D);
        prove angle(ACD) = angle(BAC) + angle(ABC);`
    },
    {
      id: 'sas',
      name: 'SAS',
      aliases: ['side-angle-side'],
      listsHypotheses: true,
      postulate: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        AB = DE; angle(ABC) = angle(DEF); BC = EF;
        prove congruent(ABC, DEF);`
    },
    {
      id: 'congruent_sides',
      name: 'corresponding sides of congruent triangles',
      aliases: ['CPCTC', 'congruent triangles'],
      effort: 0.9,
      postulate: true,
      statement: 'let ABC = triangle(); let DEF = triangle(); congruent(ABC, DEF); prove AB = DE;'
    },
    {
      id: 'congruent_angles',
      name: 'corresponding angles of congruent triangles',
      aliases: ['CPCTC', 'congruent triangles'],
      effort: 0.9,
      postulate: true,
      statement: 'let ABC = triangle(); let DEF = triangle(); congruent(ABC, DEF); prove angle(ABC) = angle(DEF);'
    },
    {
      id: 'asa',
      name: 'ASA',
      aliases: ['angle-side-angle'],
      listsHypotheses: true,
      postulate: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        angle(BAC) = angle(EDF); AB = DE; angle(ABC) = angle(DEF);
        prove congruent(ABC, DEF);`
    },
    {
      id: 'aas',
      name: 'AAS',
      aliases: ['angle-angle-side'],
      effort: 1.02,
      listsHypotheses: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        angle(BAC) = angle(EDF); angle(ABC) = angle(DEF); BC = EF;
        prove congruent(ABC, DEF);`
    },
    {
      id: 'sss',
      name: 'SSS',
      aliases: ['side-side-side'],
      listsHypotheses: true,
      postulate: true,
      statement: 'let ABC = triangle(); let DEF = triangle(); AB = DE; BC = EF; AC = DF; prove congruent(ABC, DEF);'
    },
    {
      id: 'rhs',
      name: 'RHS',
      aliases: ['HL', 'hypotenuse-leg'],
      listsHypotheses: true,
      postulate: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        BA perpendicular BC; ED perpendicular EF; AC = DF; AB = DE;
        prove congruent(ABC, DEF);`
    }
  ]
};
