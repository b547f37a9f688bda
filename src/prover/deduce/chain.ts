/** A chase as a chain of equalities: its terms in an order that keeps every line short. */
import { combination, commonDenominator, minus, plus, times, unknown, type LinearForm } from '../../algebra/linear.js';
import { rational } from '../../algebra/rational.js';
import { cornerOf, endsOf } from '../../checker/deduce/quantities.js';
import { read } from '../../checker/deduce/readings.js';
import { Partition } from '../../collections/partition.js';
import type { ChaseStep } from '../../model/certificates/deduce.js';
import type { Fact } from '../../model/fact.js';

/** The straight lines of an angle chase. Segments that its terms show to be on one line go by one name. */
export class Lines {
  readonly #segments = new Partition();

  join([first, ...others]: readonly string[]): void {
    for (const other of others) this.#segments.join(first, other);
  }

  nameOf(segment: string): string {
    return this.#segments.find(segment);
  }

  pointsOn(line: string): string[] {
    const segments = this.#segments.membersOf(line);
    return [...new Set(segments.flatMap(segment => endsOf(segment) ?? []))];
  }

  merged(form: LinearForm): LinearForm {
    return combination([...form].map(([name, coefficient]) => [coefficient, unknown(this.nameOf(name))]));
  }
}

export interface ChaseLink {
  readonly premise: Fact;
  /** What the link takes from the line before it. */
  readonly change: LinearForm;
}

export interface ChaseChain {
  readonly start: LinearForm;
  readonly links: readonly ChaseLink[];
  readonly lines: Lines;
}

const NOTHING = plus();

const sizeOf = (form: LinearForm): number =>
  [...form].reduce(
    (size, [name, times]) => size + ((endsOf(name) ?? cornerOf(name)) ? 1 + 0.2 * Math.abs(times.valueOf()) : 0.3),
    0
  );

interface Draft {
  readonly form: LinearForm;
  readonly links: readonly ChaseLink[];
  readonly length: number;
}

/** A beam search, narrower for a long chase. */
function shortest(start: LinearForm, links: readonly ChaseLink[]): Draft {
  const width = Math.ceil(100 / (1 + links.length ** 2));
  let drafts: Draft[] = [{ form: start, links: [], length: sizeOf(start) }];
  for (let placed = 0; placed < links.length; placed++) {
    drafts = drafts
      .flatMap(draft =>
        links
          .filter(link => !draft.links.includes(link))
          .map(link => {
            const form = minus(draft.form, link.change);
            return { form, links: [...draft.links, link], length: draft.length + sizeOf(form) };
          })
      )
      .sort((a, b) => a.length - b.length)
      .slice(0, width);
  }
  return drafts[0];
}

/** Two lines are shown parallel by the angle between them, or by the angles that a third line makes with them. */
function startsOf({ chase, fact }: ChaseStep, left: LinearForm, links: readonly ChaseLink[]): LinearForm[] {
  if (chase !== 'angles' || fact.is === 'equalAngles' || fact.is === 'angleSum' || left.size !== 2) return [left];
  const [[first, weight]] = [...left].filter(([, times]) => times.s > 0n);
  const crossing = links.flatMap(({ change }) => (change.has(first) ? [...change.keys()] : []));
  const thirds = [...new Set(crossing)].filter(name => endsOf(name) && !left.has(name)).slice(0, 4);
  return [left, ...thirds.map(third => times(weight, minus(unknown(first), unknown(third))))];
}

/** A silent premise only gives a line or an angle another name. */
export function chainOf(step: ChaseStep, isSilent = ({ is }: Fact): boolean => is === 'collinear'): ChaseChain {
  const { chase: system, fact, terms } = step;
  const sides = (said: Fact): [LinearForm, LinearForm] => {
    const { left = NOTHING, right = NOTHING } = read(said, system) ?? {};
    return [left, right];
  };
  const lines = new Lines();
  for (const [, premise] of terms) if (isSilent(premise)) lines.join([...minus(...sides(premise)).keys()]);
  const weights = terms.map(([weight]) => rational(weight));
  const scale = system === 'angles' || system === 'ratios' ? commonDenominator(weights) : rational(1);
  const links = terms.flatMap(([, premise], i) => {
    const change = lines.merged(times(weights[i].mul(scale), minus(...sides(premise))));
    return isSilent(premise) ? [] : [{ premise, change }];
  });
  const [best] = startsOf(step, lines.merged(times(scale, sides(fact)[0])), links)
    .map(start => ({ start, ...shortest(start, links) }))
    .sort((a, b) => a.length - b.length);
  return { start: best.start, links: best.links, lines };
}
