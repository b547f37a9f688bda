/** FormalGeo's measures: what each says of the diagram, and how GeoScript writes it. */
import type { Diagram } from './diagram.js';
import type { Patterned } from './syntax.js';

/** What must be known of the whole problem before any part of it can be written. */
export interface Wording {
  circle(name: string): string;
  /** FormalGeo's angle ABC, as a size if it is known not to be reflex. */
  angle(ABC: string): string;
  /** Says that the rule being written would draw something that the diagram lacks. */
  hide(): void;
  /** Says that the rule being written would draw the radius to this point, or to the circle's first. */
  usesRadius(circle: string, point?: string): void;
}

export interface CdlMeasure extends Patterned {
  /** A power of distance, or an angle. */
  readonly unit: number | 'angle';
  readonly note: (diagram: Diagram, letters: string) => void;
  readonly write: (words: Wording, letters: string) => string;
}

const ofPolygon = (pattern: string, unit: number, write: (vertices: string) => string): CdlMeasure => ({
  pattern,
  unit,
  note: (diagram, vertices) => diagram.polygon(vertices),
  write: (_, vertices) => write(vertices)
});

const height = ([A, B, C]: string): string => `dst(${A}, ${B}${C}) [display = false]`;

const ofCircle = (name: string, unit: number): CdlMeasure => ({
  pattern: '@',
  unit,
  note: (diagram, circle) => diagram.circle(circle),
  write(words, circle) {
    words.usesRadius(circle);
    return `${name}(${words.circle(circle)})`;
  }
});

export const noteArc = (diagram: Diagram, [O, A, B]: string): void => diagram.onCircle(O, diagram.proper(A + B).points);
export const arcText = (words: Wording, [O, A, B]: string): string => `ccw_arc(${words.circle(O)}, ${A}${B})`;

const withRadius = (unit: number, write: (arc: string) => string): CdlMeasure => ({
  pattern: '@AB',
  unit,
  note: noteArc,
  write(words, OAB) {
    words.usesRadius(OAB[0], OAB[1]);
    return write(arcText(words, OAB));
  }
});

/** `sides` are the places of the four letters in the two polygons. */
const ratio = (pattern: string, sides: readonly number[]): CdlMeasure => ({
  pattern,
  unit: 0,
  note(diagram, letters) {
    diagram.polygon(letters.slice(0, letters.length / 2));
    diagram.polygon(letters.slice(letters.length / 2));
  },
  write(_, letters) {
    const [A, B, C, D] = sides.map(i => letters[i]);
    return `${A}${B} / ${C}${D}`;
  }
});

export const CDL_MEASURES: Readonly<Record<string, CdlMeasure>> = {
  LengthOfLine: { pattern: 'AB', unit: 1, note: (diagram, AB) => diagram.draw(AB), write: (_, AB) => AB },
  MeasureOfAngle: {
    pattern: 'ABC',
    unit: 'angle',
    note: (diagram, ABC) => diagram.draw(diagram.proper(ABC).points),
    write: (words, ABC) => words.angle(ABC)
  },
  MeasureOfArc: { pattern: '@AB', unit: 'angle', note: noteArc, write: arcText },
  LengthOfArc: withRadius(1, arc => `length(${arc})`),
  AreaOfSector: withRadius(2, arc => `area(sector(${arc}))`),
  PerimeterOfSector: withRadius(1, arc => `perimeter(sector(${arc}))`),
  RadiusOfCircle: ofCircle('radius', 1),
  DiameterOfCircle: ofCircle('diameter', 1),
  PerimeterOfCircle: ofCircle('circumference', 1),
  AreaOfCircle: ofCircle('area', 2),
  PerimeterOfTriangle: ofPolygon('ABC', 1, ABC => `perimeter(${ABC})`),
  PerimeterOfQuadrilateral: ofPolygon('ABCD', 1, ABCD => `perimeter(${ABCD})`),
  AreaOfTriangle: ofPolygon('ABC', 2, ABC => `area(${ABC})`),
  AreaOfQuadrilateral: ofPolygon('ABCD', 2, ABCD => `area(${ABCD})`),
  HeightOfTriangle: ofPolygon('ABC', 1, height),
  HeightOfQuadrilateral: ofPolygon('ABCD', 1, height),
  RatioOfSimilarTriangle: ratio('ABC,DEF', [1, 2, 4, 5]),
  RatioOfMirrorSimilarTriangle: ratio('ABC,DEF', [1, 2, 4, 5]),
  RatioOfSimilarQuadrilateral: ratio('ABCD,EFGH', [0, 1, 4, 5]),
  RatioOfMirrorSimilarQuadrilateral: ratio('ABCD,EFGH', [0, 1, 4, 7]),
  RatioOfSimilarArc: {
    pattern: '@AB,&CD',
    unit: 0,
    note: (diagram, arcs) => [arcs.slice(0, 3), arcs.slice(3)].forEach(arc => noteArc(diagram, arc)),
    write: (words, arcs) => `length(${arcText(words, arcs.slice(3))}) / length(${arcText(words, arcs)})`
  }
};
