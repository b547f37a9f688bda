import type { Chapter } from '../theorem.js';

export const SIMILAR_POLYGONS: Chapter = {
  title: 'Similar polygons',
  topic: 'similar polygons',
  theorems: [
    {
      id: 'similar_quadrilateral_areas',
      name: 'areas of similar quadrilaterals',
      aliases: ['similar polygons'],
      reason: 'areas of similar figures are as the squares of their sides',
      statement: `
        let A, B, C, D, E, F, G, H = Point();
        opposite_sides(A, C, BD); opposite_sides(E, G, FH);
        AB / EF = BC / FG; AB / EF = CD / GH; AB / EF = DA / HE;
        angle(DAB) = angle(HEF); angle(BCD) = angle(FGH);
        prove area(ABCD) / area(EFGH) = (AB / EF)^2;`
    }
  ]
};
