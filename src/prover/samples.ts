/** Random figures of a sketch, on every branch. Each is drawn once, however many questions are asked of it. */
import type { Builder } from '../figure/builder.js';
import { Extension, restrictedTo } from '../figure/extension.js';
import { arranged, programOf } from '../figure/plan.js';
import { brokenRequirements, Sampler } from '../figure/sample.js';
import type { Budget } from '../model/budget.js';
import type { Figure } from '../model/figure.js';
import type { Sketch } from '../model/sketch.js';

export interface SampledFigure {
  readonly figure: Figure;
  /** The hypotheses are met, but a point that the claim constructs does not exist. The figure has none of those. */
  readonly lacksClaimPoints: boolean;
  /** How many requirements of the constructions it breaks. */
  readonly broken: number;
  /** How many configurations there are to choose from, by all the figures up to this one. */
  readonly branches: number;
  /** Steps placed in drawing all the figures up to this one. */
  readonly work: number;
}

/** What is solved numerically may have several roots. */
const branchCount = ({ placings }: Builder): number =>
  placings.reduce((count, { choices, unmet }) => count * choices * (unmet.length > 0 ? 2 : 1), 1);

/** The figure as the hypotheses describe it, without the points that a claim constructs for itself. */
export function withoutClaimPoints(sketch: Sketch): Sketch {
  const ofClaim = new Set(sketch.points.filter(point => point.ofClaim).map(({ name }) => name));
  return ofClaim.size > 0 ? restrictedTo(sketch, name => !ofClaim.has(name)) : sketch;
}

/** The figures come from the hypotheses alone, so a claim cannot rule one out by constructing a point. */
export class Samples implements Iterable<SampledFigure> {
  readonly #sampler: Sampler;
  readonly #claimPoints?: Extension;
  readonly #drawn: SampledFigure[] = [];
  #isExhausted = false;

  constructor(
    readonly sketch: Sketch,
    readonly budget?: Budget,
    /** The work after which the search for one more figure gives up. */
    private readonly mostWork?: number
  ) {
    const given = withoutClaimPoints(sketch);
    this.#sampler = new Sampler(programOf(given), 0);
    if (given !== sketch) this.#claimPoints = new Extension(arranged(given), sketch);
  }

  *[Symbol.iterator](): Generator<SampledFigure> {
    for (let i = 0; i < this.#drawn.length || this.#drawAnother(); i++) yield this.#drawn[i];
  }

  /** At most `count` figures, and fewer once `work` steps have been placed. */
  first(count: number, work: number): SampledFigure[] {
    const taken: SampledFigure[] = [];
    for (const sample of this) {
      taken.push(sample);
      if (taken.length >= count || sample.work > work) break;
    }
    return taken;
  }

  #drawAnother(): boolean {
    this.budget?.checkInterrupt();
    this.#isExhausted ||= !this.#sampler.next(this.mostWork);
    if (this.#isExhausted) return false;
    const given = this.#sampler.builder;
    const claimPoints = this.#claimPoints;
    const extended = claimPoints?.of(given.figure);
    const builder = claimPoints && extended ? claimPoints.builder : given;
    this.#drawn.push({
      figure: extended ?? given.figure,
      lacksClaimPoints: claimPoints !== undefined && !extended,
      broken: brokenRequirements(builder),
      branches: Math.max(this.#drawn.at(-1)?.branches ?? 1, branchCount(builder)),
      work: given.work + (claimPoints?.builder.work ?? 0)
    });
    return true;
  }
}
