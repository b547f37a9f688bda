import type { Chapter } from '../theorem.js';

export const COORDINATES: Chapter = {
  title: 'Coordinates',
  topic: 'coordinates',
  theorems: [
    {
      id: 'distance_formula',
      name: 'the distance formula',
      aliases: ['Pythagoras'],
      reason: 'distance formula',
      statement: 'let A, B = Point(); prove AB^2 = (x(B) - x(A))^2 + (y(B) - y(A))^2;'
    },
    {
      id: 'midpoint_formula',
      name: 'the midpoint formula',
      reason: 'midpoint formula',
      statement: `
        let A, B, M = Point();
        midpoint(M, AB);
        prove x(M) = (x(A) + x(B)) / 2 and y(M) = (y(A) + y(B)) / 2;`
    },
    {
      id: 'midpoint_formula_converse',
      name: 'the midpoint formula',
      reason: 'midpoint formula',
      listsHypotheses: true,
      statement: `
        let A, B, M = Point();
        x(M) = (x(A) + x(B)) / 2; y(M) = (y(A) + y(B)) / 2; distinct(A, B);
        prove midpoint(M, AB);`
    },
    {
      id: 'slope_of_line',
      name: 'the slope of a line',
      reason: '{A}, {B} and {C} lie on one line',
      statement: `
        let A, B, C = Point();
        collinear(A, B, C);
        prove (y(B) - y(A)) / (x(B) - x(A)) = (y(C) - y(A)) / (x(C) - x(A));`
    },
    {
      id: 'slope_of_line_converse',
      name: 'the slope of a line',
      reason: '{AB} and {AC} have the same slope',
      listsHypotheses: true,
      statement: `
        let A, B, C = Point();
        (y(B) - y(A)) / (x(B) - x(A)) = (y(C) - y(A)) / (x(C) - x(A));
        prove collinear(A, B, C);`
    },
    {
      id: 'parallel_slopes',
      name: 'slopes of parallel lines',
      reason: '{AB} ∥ {CD}, so their slopes are equal',
      statement: `
        let A, B, C, D = Point();
        AB parallel CD;
        prove (y(B) - y(A)) / (x(B) - x(A)) = (y(D) - y(C)) / (x(D) - x(C));`
    },
    {
      id: 'parallel_slopes_converse',
      name: 'slopes of parallel lines',
      reason: 'their slopes are equal',
      listsHypotheses: true,
      statement: `
        let A, B, C, D = Point();
        (y(B) - y(A)) / (x(B) - x(A)) = (y(D) - y(C)) / (x(D) - x(C));
        prove AB parallel CD;`
    },
    {
      id: 'perpendicular_slopes',
      name: 'slopes of perpendicular lines',
      reason: '{AB} ⟂ {CD}, so the product of their slopes is −1',
      statement: `
        let A, B, C, D = Point();
        AB perpendicular CD;
        prove ((y(B) - y(A)) / (x(B) - x(A))) * ((y(D) - y(C)) / (x(D) - x(C))) = -1;`
    },
    {
      id: 'perpendicular_slopes_converse',
      name: 'slopes of perpendicular lines',
      reason: 'the product of their slopes is −1',
      listsHypotheses: true,
      statement: `
        let A, B, C, D = Point();
        ((y(B) - y(A)) / (x(B) - x(A))) * ((y(D) - y(C)) / (x(D) - x(C))) = -1;
        prove AB perpendicular CD;`
    },
    {
      id: 'level_and_upright',
      name: 'lines along the axes',
      reason: '{AB} is horizontal and {CD} is vertical',
      statement: 'let A, B, C, D = Point(); y(A) = y(B); x(C) = x(D); prove AB perpendicular CD;'
    },
    {
      id: 'shoelace',
      name: 'the shoelace formula',
      reason: 'area of △{ABC} from its coordinates',
      effort: 1.5,
      statement: `
        let ABC = triangle();
        prove area(ABC) = abs((x(B) - x(A)) * (y(C) - y(A)) - (x(C) - x(A)) * (y(B) - y(A))) / 2;`
    }
  ]
};
