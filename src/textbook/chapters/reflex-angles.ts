import type { Chapter } from '../theorem.js';

export const REFLEX_ANGLES: Chapter = {
  title: 'Reflex angles',
  topic: 'reflex angles',
  theorems: [
    {
      id: 'clockwise_angle_plain',
      name: 'two names for one angle',
      restates: true,
      synonym: true,
      statement: 'let A, B, C = Point(); counterclockwise(ABC); prove clockwise_angle(ABC) = angle(ABC);'
    },
    {
      id: 'clockwise_angle_straight',
      name: 'a straight angle is 180°',
      reason: '{ABC} is a straight line',
      restates: true,
      statement: 'let A, B, C = Point(); between(A, B, C); prove clockwise_angle(ABC) = 180°;'
    },
    {
      id: 'clockwise_angle_reflex',
      name: 'a reflex angle',
      aliases: ['angles at a point'],
      reason: 'angles at the point {B}',
      effort: 0.8,
      statement: 'let A, B, C = Point(); counterclockwise(CBA); prove clockwise_angle(ABC) = 360° - angle(ABC);'
    }
  ]
};
