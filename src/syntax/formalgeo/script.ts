/** A FormalGeo problem as a GeoScript script. */
import type { Span } from '../../model/diagnostic.js';
import { at, fail } from '../geoscript/mistake.js';
import type { ScriptLine } from '../translation.js';
import { nameIn, readConstruction } from './construction.js';
import { readCurvedFaces } from './curved-faces.js';
import { Diagram, follows } from './diagram.js';
import type { ProblemFile, SourceText } from './file.js';
import { Hypotheses } from './hypotheses.js';
import type { Wording } from './measures.js';
import { Order } from './order.js';
import { readPredicate } from './predicates.js';
import { parseStatement, type CdlCall } from './syntax.js';
import { equationText, noteTerm, termText } from './terms.js';

type Goal = (words: Wording) => string;

function readGoal(diagram: Diagram, { name, parts }: CdlCall): Goal {
  const [first] = parts;
  if (name === 'Value' || (name === 'Equal' && parts.length === 2)) {
    // A second argument of Value only repeats the diagram's label.
    for (const term of name === 'Value' ? [first] : parts) noteTerm(diagram, term);
    return words =>
      name === 'Value' ? `find ${termText(first, words).text};` : `prove ${equationText(parts, words)};`;
  }
  if (name !== 'Relation' || first.kind !== 'call') {
    fail('goal', 'A goal is Value(term), Equal(term, term) or Relation(predicate).');
  }
  // What the claim says of order must not become a hypothesis, so it gets a diagram of its own.
  const claim = new Hypotheses(new Diagram());
  readPredicate(claim, first);
  diagram.mention([...claim.diagram.points].join(''));
  return words => `prove ${claim.rules.flatMap(({ write }) => write(words) ?? []).join(' and ')};`;
}

/** The order of points on lines and circles is read first, and then the centres, since other statements refer to them. */
function readStatements({ construction, hypotheses, goal }: ProblemFile): [Hypotheses, Goal] {
  const diagram = new Diagram();
  const given = new Hypotheses(diagram);
  const reading = <T>({ text, span }: SourceText, read: (text: string) => T): T => {
    diagram.span = span;
    return at(span, () => read(text));
  };
  const withLast = (statements: readonly SourceText[], isLast: (name: string) => boolean): SourceText[] =>
    statements.toSorted((a, b) => Number(isLast(nameIn(a.text))) - Number(isLast(nameIn(b.text))));
  for (const statement of withLast(construction, name => name === 'Shape')) {
    reading(statement, text => readConstruction(diagram, text));
  }
  for (const statement of withLast(hypotheses, name => name !== 'IsCentreOfCircle')) {
    reading(statement, text => readPredicate(given, parseStatement(text)));
  }
  readCurvedFaces(given);
  return [given, reading(goal, text => readGoal(diagram, parseStatement(text)))];
}

function circleName({ circles, unknowns }: Diagram, name: string): string {
  return circles.size === 1 && !unknowns.has('w') ? 'w' : `w_${name}`;
}

/** Centres, then the points of circles, and the ends of each line before the points along it: the order of construction. */
function pointsInOrder(diagram: Diagram): string[] {
  const centres = [...diagram.circles.values()].flatMap(({ centre }) => centre?.points ?? []);
  const ordered = new Set([...centres, ...[...diagram.circles.keys()].flatMap(name => diagram.pointsOn(name))]);
  const waiting = [...diagram.points].filter(P => !ordered.has(P)).sort();
  const isReady = (P: string): boolean =>
    diagram.lines.every(({ points }) => {
      const ends = [points[0], points[points.length - 1]];
      return !points.slice(1, -1).includes(P) || ends.every(end => ordered.has(end));
    });
  while (waiting.length) ordered.add(waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1)[0]);
  return [...ordered];
}

function figureLines({ diagram, impliedLines }: Hypotheses): ScriptLine[] {
  const declared = (names: readonly string[], maker: string): ScriptLine[] =>
    names.length ? [{ text: `let ${names.join(', ')} = ${maker}();` }] : [];
  const circles = [...diagram.circles].flatMap(([name, { centre, runs }]) => [
    { text: `let ${circleName(diagram, name)} = Circle(${centre?.points ?? ''});`, span: centre?.span },
    ...runs.map(({ points, span }) => ({
      text: `${points.length > 2 ? points : [...points].join(', ')} on ${circleName(diagram, name)};`,
      span
    }))
  ]);
  const isNeeded = (points: string, index: number): boolean =>
    !impliedLines.some(implied => follows(points, implied)) &&
    !diagram.lines.some(
      (other, i) => follows(points, other.points) && (i < index || other.points.length > points.length)
    );
  const lines = diagram.lines.filter(({ points }, index) => isNeeded(points, index));
  const segments = diagram.longestSegments().sort();
  return [
    ...declared(pointsInOrder(diagram), 'Point'),
    ...(segments.length ? [{ text: `?segments(${segments.join(', ')});` }] : []),
    ...circles,
    ...lines.map(({ points, span }) => ({ text: `between(${[...points].join(', ')});`, span })),
    ...declared([...diagram.unknowns].sort(), 'unknown')
  ];
}

const LINE_WIDTH = 100;

function commentLines({ name, source, prose }: ProblemFile): ScriptLine[] {
  const title = ['FormalGeo problem', name, source && `(${source})`].filter(Boolean).join(' ');
  const wrapped = prose.match(new RegExp(`\\S.{0,${LINE_WIDTH}}(?= |$)|\\S+`, 'g')) ?? [];
  return [title, ...wrapped].map(line => ({ text: `# ${line}` }));
}

export function scriptLines(problem: ProblemFile): ScriptLine[] {
  const [given, goal] = readStatements(problem);
  const { diagram } = given;
  const order = new Order(given);
  /** A rule draws what it speaks of, so it is hidden if the diagram lacks that. */
  const written = (write: (words: Wording) => string | undefined, hypothesis?: Span): string | undefined => {
    let isHidden = false;
    const text = write({
      circle: name => circleName(diagram, name),
      angle: ABC => `${order.takeAsSize(ABC, hypothesis) ? 'angle' : 'clockwise_angle'}(${ABC})`,
      hide: () => (isHidden = hypothesis !== undefined),
      usesRadius(name, point = diagram.pointsOn(name)[0]) {
        const { centre } = diagram.circle(name);
        if (hypothesis && centre && point && !diagram.isDrawn(centre.points + point)) isHidden = true;
      }
    });
    return text && (isHidden ? `[display = false] ${text}` : text);
  };
  const rules = given.rules.flatMap(({ write, span }) => {
    const text = written(write, span);
    return text ? [{ text: `${text};`, span }] : [];
  });
  const command = { text: written(goal) ?? '', span: problem.goal.span };
  return [...commentLines(problem), ...figureLines(given), ...order.rules(), ...rules, command];
}
