/** What is true in a figure: seen by measuring, ranked, and then proved as far as time allows. */
import { definingFacts, type Sketch } from '../model/sketch.js';
import { pointsOf, type Fact, type Pair } from '../model/fact.js';
import { pointAt, type Figure } from '../model/figure.js';
import { Notation, type NotationOptions } from '../model/notation.js';
import type { Method } from '../model/statement.js';
import { lineThrough, meet } from '../plane/curve.js';
import { writeClaim } from '../syntax/geoscript/index.js';
import { lettersOf } from '../syntax/geoscript/text/words.js';
import type { Budget } from '../model/budget.js';
import { decide } from '../prover/decide.js';
import type { Outcome } from '../prover/outcome.js';
import { constantAngles, equalAngleFindings, parallels } from './angles.js';
import { FigureIncidences } from './configuration.js';
import type { Finding } from './finding.js';
import { Recogniser } from './exact.js';
import { Given } from './given.js';
import { circles, coincidences, collinearities, concurrences } from './incidences.js';
import { constantRatios, equalSegments, similarTriangles } from './lengths.js';

export interface Discovery {
  readonly group: string;
  readonly text: string;
  readonly facts: readonly Fact[];
  /** By a proof that the checker accepted, for this configuration. If not, it has only been observed. */
  readonly proved: boolean;
  /** The GeoScript that proves it. */
  readonly code?: string;
}

export interface Discoveries {
  /** These two have a hidden point wherever lines were found to meet. */
  readonly sketch: Sketch;
  readonly figure: Figure;
  /** The most surprising first. */
  readonly discoveries: readonly Discovery[];
  readonly omitted: number;
}

/** The search for concurrent lines grows as the fourth power of this. */
export const MOST_POINTS_TO_EXPLORE = 60;
const MOST_IN_A_GROUP = 8;
const SECONDS_FOR_EACH = 1;

const SEARCHES = [
  coincidences,
  circles,
  collinearities,
  concurrences,
  parallels,
  constantAngles,
  equalSegments,
  constantRatios,
  equalAngleFindings,
  similarTriangles
];

interface DrawnSketch {
  readonly sketch: Sketch;
  readonly figure: Figure;
}

function withMeeting({ sketch, figure }: DrawnSketch, { meeting }: Finding): DrawnSketch {
  if (!meeting) return { sketch, figure };
  const [name] = meeting.clause.outputs;
  const [a, b] = meeting.lines.map(([A, B]) => lineThrough(pointAt(figure, A), pointAt(figure, B)));
  const clauses = [...sketch.clauses, { ...meeting.clause, undrawn: true as const }];
  return {
    sketch: { ...sketch, points: [...sketch.points, { name, hidden: true }], clauses },
    figure: { ...figure, points: new Map([...figure.points, [name, meet(a, b)[0] ?? a.origin]]) }
  };
}

const pointsInFinding = ({ facts, meeting }: Finding): string[] => meeting?.lines.flat() ?? facts.flatMap(pointsOf);

/** AB, unless the names are not such as GeoScript can run together. */
const lineCode = (pair: Pair): string =>
  pair.every(name => lettersOf(name)) ? pair.join('') : `Line(${pair.join(', ')})`;

function codeOf({ sketch }: DrawnSketch, { facts, meeting }: Finding): string | undefined {
  if (meeting) return `prove concurrent(${meeting.lines.map(lineCode).join(', ')});`;
  const written = writeClaim({ facts }, sketch);
  return 'text' in written ? written.text.trim() : undefined;
}

/** Deduction goes first for all of them, so that one hard finding does not use up the time of the easy ones. */
function tryAll(findings: readonly Finding[], drawn: DrawnSketch, budget: Budget): Map<Finding, Outcome> {
  const outcomes = new Map<Finding, Outcome>();
  for (const method of ['deduce', 'wu'] satisfies Method[]) {
    for (const [i, finding] of findings.entries()) {
      if ((outcomes.get(finding)?.verdict ?? 'open') !== 'open' || budget.secondsLeft === 0) continue;
      budget.report(`Proving ${i + 1} of ${findings.length} discoveries…`);
      const { sketch, figure } = withMeeting(drawn, finding);
      const timeout = Math.min(SECONDS_FOR_EACH, budget.secondsLeft);
      const options = { method, timeout, figure, auxiliary: false, plainFigure: true, secondProof: false };
      outcomes.set(finding, decide(sketch, { facts: finding.facts }, options, budget.observer));
    }
  }
  return outcomes;
}

/** What deduction cannot reach is more of a surprise than what it can. */
const surpriseOfProof = (outcome?: Outcome): number => (outcome?.proof?.certificate.method === 'deduce' ? 0 : 1.5);

export function discover(
  drawn: DrawnSketch,
  budget: Budget,
  options: NotationOptions & { about?: string } = {}
): Discoveries {
  const configuration = new FigureIncidences(drawn.sketch, drawn.figure);
  const notation = new Notation(drawn.sketch, options);
  const [figure, other = drawn.figure] = configuration.figures;
  const recogniser = new Recogniser(drawn.sketch, figure, other);
  const search = { configuration, given: new Given(drawn.sketch, configuration), recogniser, notation, budget };
  const subject = configuration.places.find(names => names.includes(options.about ?? '')) ?? [options.about];
  const all = SEARCHES.flatMap(find => find(search))
    .filter(finding => options.about === undefined || pointsInFinding(finding).some(P => subject.includes(P)))
    .sort((a, b) => b.surprise - a.surprise);
  const counts = new Map<string, number>();
  const best = all.filter(({ group }) => {
    counts.set(group, (counts.get(group) ?? 0) + 1);
    return (counts.get(group) ?? 0) <= MOST_IN_A_GROUP;
  });
  const outcomes = tryAll(best, drawn, budget);
  const score = (finding: Finding): number => finding.surprise + surpriseOfProof(outcomes.get(finding));
  const kept = best.filter(finding => outcomes.get(finding)?.verdict !== 'refuted').sort((a, b) => score(b) - score(a));
  return {
    ...kept.reduce(withMeeting, drawn),
    discoveries: kept.map(finding => ({
      group: finding.group,
      text: finding.text,
      facts: [...(finding.meeting ? definingFacts(finding.meeting.clause) : []), ...finding.facts],
      proved: outcomes.get(finding)?.proof !== undefined,
      code: codeOf(drawn, finding)
    })),
    omitted: all.length - best.length
  };
}
