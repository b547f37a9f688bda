import type { Chapter } from '../theorem.js';

export const SIMILARITY: Chapter = {
  title: 'Proportion and similarity',
  theorems: [
    {
      id: 'midline_parallel',
      name: 'the midpoint theorem',
      aliases: ['midline', 'midsegment'],
      reason: '{MN} joins the midpoints of two sides of △{ABC}',
      statement: 'let ABC = triangle(); let M, N = Point(); midpoint(M, AB); midpoint(N, AC); prove MN parallel BC;'
    },
    {
      id: 'midline_length',
      name: 'the midpoint theorem',
      reason: '{MN} joins the midpoints of two sides of △{ABC}',
      statement: 'let ABC = triangle(); let M, N = Point(); midpoint(M, AB); midpoint(N, AC); prove MN = BC / 2;'
    },
    {
      id: 'midline_converse',
      name: 'the converse of the midpoint theorem',
      aliases: ['the midpoint theorem'],
      reason: '{M} is the midpoint of {AB}, and {MN} ∥ {BC}',
      statement: `
        let ABC = triangle(); let M, N = Point();
        midpoint(M, AB); collinear(A, N, C); MN parallel BC;
        prove midpoint(N, AC);`
    },
    {
      id: 'trapezium_midline',
      name: 'the midline of a trapezium',
      aliases: ['midsegment of a trapezoid'],
      reason: '{MN} is the midline of the trapezium {ABCD}',
      statement: `
        let A, B, C, D = Point(); let M, N = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; midpoint(M, AD); midpoint(N, BC);
        prove MN = (AB + DC) / 2;`
    },
    {
      id: 'trapezium_midline_parallel',
      name: 'the midline of a trapezium',
      reason: '{MN} is the midline of the trapezium {ABCD}',
      statement: `
        let A, B, C, D = Point(); let M, N = Point();
        opposite_sides(A, C, BD); opposite_sides(B, D, AC); AB parallel DC; midpoint(M, AD); midpoint(N, BC);
        prove MN parallel AB;`
    },
    {
      id: 'intercept',
      name: 'the intercept theorem',
      aliases: ['side splitter', 'basic proportionality'],
      reason: 'intercept theorem, {DE} ∥ {BC}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D, E = Point();
        collinear(A, D, B); collinear(A, E, C); DE parallel BC;
        prove AD / DB = AE / EC and AD / AB = AE / AC and DB / AB = EC / AC;`
    },
    {
      id: 'intercept_converse',
      name: 'the converse of the intercept theorem',
      aliases: ['the intercept theorem'],
      reason: '{DE} divides {AB} and {AC} in the same ratio',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D, E = Point();
        between(A, D, B); between(A, E, C); AD / DB = AE / EC;
        prove DE parallel BC;`
    },
    {
      id: 'three_parallels',
      name: 'the intercept theorem',
      reason: 'intercept theorem, {AD} ∥ {BE} ∥ {CF}',
      effort: 1.1,
      statement: `
        let A, B, C, D, E, F = Point();
        between(A, B, C); between(D, E, F); AD parallel BE; AD parallel CF; !collinear(A, B, D);
        prove AB / BC = DE / EF and AB / AC = DE / DF;`
    },
    {
      id: 'similar_by_angles',
      name: 'AA',
      aliases: ['AAA', 'equiangular'],
      reason: 'AA, two pairs of equal angles',
      listsHypotheses: true,
      postulate: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        angle(BAC) = angle(EDF); angle(ABC) = angle(DEF);
        prove similar(ABC, DEF);`
    },
    {
      id: 'similar_by_parallel',
      name: 'a parallel to one side of a triangle',
      aliases: ['AA'],
      reason: '{DE} ∥ {BC}, so their angles are equal',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let D, E = Point();
        collinear(A, D, B); collinear(A, E, C); DE parallel BC; distinct(D, B);
        prove similar(ADE, ABC);`
    },
    {
      id: 'similar_by_sas',
      name: 'SAS for similarity',
      aliases: ['SAS'],
      reason: 'two sides in proportion, and the angle between them',
      effort: 1.3,
      listsHypotheses: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        AB / DE = BC / EF; angle(ABC) = angle(DEF);
        prove similar(ABC, DEF);`
    },
    {
      id: 'similar_by_sss',
      name: 'SSS for similarity',
      aliases: ['SSS'],
      reason: 'three sides in proportion',
      effort: 1.5,
      listsHypotheses: true,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        AB / DE = BC / EF; AB / DE = AC / DF;
        prove similar(ABC, DEF);`
    },
    {
      id: 'similar_sides',
      name: 'corresponding sides of similar triangles',
      aliases: ['similar triangles'],
      postulate: true,
      statement: 'let ABC = triangle(); let DEF = triangle(); similar(ABC, DEF); prove AB / DE = BC / EF;'
    },
    {
      id: 'similar_angles',
      name: 'corresponding angles of similar triangles',
      aliases: ['similar triangles'],
      postulate: true,
      statement: 'let ABC = triangle(); let DEF = triangle(); similar(ABC, DEF); prove angle(ABC) = angle(DEF);'
    },
    {
      id: 'similar_perimeters',
      name: 'perimeters of similar triangles',
      aliases: ['similar triangles'],
      effort: 1.1,
      statement: `
        let ABC = triangle(); let DEF = triangle();
        similar(ABC, DEF);
        prove perimeter(ABC) / perimeter(DEF) = AB / DE;`
    },
    {
      id: 'bisector_ratio',
      name: 'the angle bisector theorem',
      reason: 'angle bisector theorem in △{ABC}',
      effort: 1.2,
      statement: `
        let ABC = triangle(); let D = Point();
        between(B, D, C); angle(BAD) = angle(DAC);
        prove BD / DC = AB / AC;`
    },
    {
      id: 'bisector_ratio_converse',
      name: 'the converse of the angle bisector theorem',
      aliases: ['the angle bisector theorem'],
      effort: 1.5,
      statement: `
        let ABC = triangle(); let D = Point();
        between(B, D, C); BD / DC = AB / AC;
        prove angle(BAD) = angle(DAC);`
    }
  ]
};
