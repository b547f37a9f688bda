import type { Chapter } from '../theorem.js';

export const CENTRES: Chapter = {
  title: 'The centres of a triangle',
  theorems: [
    {
      id: 'centroid_ratio',
      name: 'the centroid divides each median 2 : 1',
      aliases: ['centroid'],
      reason: 'the centroid {G} of △{ABC} divides each median 2 : 1',
      statement: `
        let ABC = triangle(); let G, L, M = Point();
        midpoint(L, BC); midpoint(M, AC); collinear(A, G, L); collinear(B, G, M);
        prove AG = 2 * GL and AL = 3 * GL and AG = 2 * AL / 3;`
    },
    {
      id: 'medians_meet',
      name: 'the medians meet in one point',
      aliases: ['centroid'],
      reason: 'the medians of △{ABC} meet at {G}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let G, L, M = Point(); let N = Point();
        midpoint(L, BC); midpoint(M, AC); collinear(A, G, L); collinear(B, G, M); collinear(A, N, B);
        collinear(C, G, N);
        prove midpoint(N, AB);`
    },
    {
      id: 'bisectors_meet',
      name: 'the angle bisectors meet in one point',
      aliases: ['incentre', 'incenter'],
      reason: 'the angle bisectors of △{ABC} meet at {I}',
      effort: 1.1,
      statement: `
        let ABC = triangle(); let I = Point();
        inside(I, ABC); angle(BAI) = angle(IAC); angle(ABI) = angle(IBC);
        prove angle(ACI) = angle(ICB);`
    },
    {
      id: 'altitudes_meet',
      name: 'the altitudes meet in one point',
      aliases: ['orthocentre', 'orthocenter'],
      reason: 'the altitudes of △{ABC} meet at {H}',
      effort: 1.2,
      statement: `
        let ABC = triangle(); let H = Point();
        AH perpendicular BC; BH perpendicular AC;
        prove CH perpendicular AB;`
    },
    {
      id: 'perpendicular_bisectors_meet',
      name: 'the perpendicular bisectors meet in one point',
      aliases: ['circumcentre', 'circumcenter'],
      reason: 'the perpendicular bisectors of △{ABC} meet at {O}',
      effort: 1.5,
      statement: `
        let ABC = triangle(); let O, M, N = Point();
        midpoint(M, AB); midpoint(N, AC); OM perpendicular AB; ON perpendicular AC;
        prove OB = OC;`
    }
  ]
};
