/** Points that coincide or share a line or a circle, and lines that share a point. */
import { overlap, pairsFromFirst } from '../collections/lists.js';
import { sizeOf } from '../figure/measure.js';
import { coincide, collinear, concyclic } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { construct } from '../model/sketch.js';
import { lineThrough, meet } from '../plane/curve.js';
import type { Point } from '../plane/point.js';
import { ends, turnOf, type PointsOnLine } from './configuration.js';
import type { Finding, DiscoveryContext } from './finding.js';

export function coincidences({ configuration, notation }: DiscoveryContext): Finding[] {
  return configuration.places
    .filter(names => names.length > 1)
    .map(names => ({
      group: 'Coinciding points',
      text: `${notation.list(names)} are one point`,
      facts: names.slice(1).map(name => coincide(names[0], name)),
      surprise: 9
    }));
}

export function collinearities({ configuration, given, notation }: DiscoveryContext): Finding[] {
  return configuration.lines
    .filter(line => given.newOnLine(line) > 0)
    .map(line => ({
      group: 'Collinear',
      text: notation.fact(collinear(...line)),
      facts: [collinear(...line)],
      surprise: 7 + 2 * given.newOnLine(line)
    }));
}

/** The points from which a chord is seen under one directed angle lie on a circle. */
export function circles({ configuration, given, notation, budget }: DiscoveryContext): Finding[] {
  const found: string[][] = [];
  const { points } = configuration;
  for (const [A, B] of pairsFromFirst(points)) {
    budget.checkInterrupt();
    const later = points.slice(points.indexOf(B) + 1).filter(P => !configuration.areCollinear(A, B, P));
    for (const arc of configuration.classes(later, (P, figure) => turnOf([P, A], [P, B], figure))) {
      const isKnown = (circle: string[]): boolean => [A, B, arc[0]].every(P => circle.includes(P));
      if (arc.length > 1 && !found.some(isKnown)) found.push([A, B, ...arc]);
    }
  }
  return found
    .filter(circle => given.newOnCircle(circle) > 0)
    .map(circle => ({
      group: 'Concyclic',
      text: notation.fact(concyclic(...circle)),
      facts: [concyclic(...circle)],
      surprise: 3 + 3 * given.newOnCircle(circle)
    }));
}

function crossing(lines: readonly PointsOnLine[], figure: Figure): Point {
  const [a, b] = lines.map(([A, B]) => lineThrough(pointAt(figure, A), pointAt(figure, B)));
  return meet(a, b)[0] ?? { x: NaN, y: NaN };
}

/** Three or more lines through a point that the figure does not have. */
export function concurrences({ configuration, given, notation, budget }: DiscoveryContext): Finding[] {
  const size = sizeOf(configuration.figures[0]);
  const pencils: PointsOnLine[][] = [];
  configuration.lines.forEach((line, i) => {
    budget.checkInterrupt();
    const others = configuration.lines.slice(i + 1).filter(other => !overlap(other, line));
    const classes = configuration.classes(
      others,
      (other, figure) => crossing([line, other], figure).x / size,
      (other, figure) => crossing([line, other], figure).y / size
    );
    for (const through of classes) {
      const isKnown = (pencil: PointsOnLine[]): boolean => pencil.includes(line) && pencil.includes(through[0]);
      if (through.length > 1 && !pencils.some(isKnown)) pencils.push([line, ...through]);
    }
  });
  return pencils.map((pencil, i) => {
    const [first, second, ...rest] = pencil.map(ends);
    const X = `#X.meet${i}`;
    return {
      group: 'Concurrent',
      text: `${pencil.map(line => notation.name(...ends(line))).join(', ')} pass through one point`,
      facts: rest.map(pair => collinear(X, ...pair)),
      meeting: { clause: construct('intersection', [X], [...first, ...second]), lines: pencil.map(ends) },
      surprise: 2 + pencil.length / 2 + pencil.filter(line => given.isDrawn(line)).length
    };
  });
}
