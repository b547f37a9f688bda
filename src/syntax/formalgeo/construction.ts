/** The construction statements. Their commas and brackets are often mistyped, so only the runs of capitals count. */
import { fail } from '../geoscript/mistake.js';
import type { Diagram, Side } from './diagram.js';
import { entryFor } from './syntax.js';

function readingsOf(side: string): Side[] {
  const [from, to] = side.slice(-2);
  if (side.length === 2) return [{ from, to }];
  return [
    { from, to, circle: side[0] },
    { from: to, to: from, circle: side[0], bulgesIn: true }
  ];
}

/** The sides, with each arc turned so that it starts where the side before it ends. Nothing if they do not join. */
function boundaryOf(sides: readonly string[]): Side[] | undefined {
  for (const first of readingsOf(sides[0])) {
    const path = [first];
    for (const side of sides.slice(1)) {
      path.push(...readingsOf(side).filter(({ from }) => from === path[path.length - 1].to));
    }
    if (path.length === sides.length && path[path.length - 1].to === first.from) return path;
  }
  return undefined;
}

function readFace(diagram: Diagram, boundary: readonly Side[]): void {
  const vertices = boundary.map(({ from }) => from).join('');
  if (vertices.length < 3 || new Set(vertices).size < vertices.length) return;
  // Where arcs only bulge into a face, their chords bound a larger one.
  if (boundary.every(({ circle, bulgesIn }) => bulgesIn ?? !circle)) diagram.turn(vertices);
  if (boundary.some(({ circle }) => circle)) diagram.curvedFaces.push({ sides: boundary, span: diagram.span });
}

function readShape(diagram: Diagram, sides: readonly string[]): void {
  const [first, second] = sides;
  if (sides.length === 1 && first.length <= 2) return diagram.line(first);
  if (!sides.every(side => (side.length === 2 || side.length === 3) && side.at(-1) !== side.at(-2))) return;
  const boundary = boundaryOf(sides);
  const isAngle = sides.length === 2 && (first + second).length === 4 && first[1] === second[0];
  if (!boundary && !isAngle) return;
  for (const side of sides) {
    if (side.length === 2) diagram.draw(side);
    else diagram.onCircle(side[0], side.slice(1));
  }
  if (boundary) readFace(diagram, boundary);
  else diagram.drawnAngles.push(diagram.proper(first + second[1]));
}

const STATEMENTS: Readonly<Record<string, (diagram: Diagram, runs: readonly string[]) => void>> = {
  Collinear: (diagram, runs) => diagram.line(runs.join('')),
  Cocircular: (diagram, runs) => diagram.onCircle(runs[0][0], runs.join('').slice(1)),
  Shape: readShape
};

export const nameIn = (statement: string): string => /^\s*([A-Za-z]*)/.exec(statement)?.[1] ?? '';

export function readConstruction(diagram: Diagram, statement: string): void {
  const name = nameIn(statement);
  const read = entryFor(STATEMENTS, name, 'construction statement');
  const runs = statement.replace(name, '').match(/[A-Z]+/g);
  read(diagram, runs ?? fail('arguments', `${name} needs points, which are capitals.`));
}
