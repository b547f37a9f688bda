/**
 * A rough figure, built up one point at a time. Each new point is tried in a few places with the others fixed, and only
 * if none will do are they all moved. A point that cannot be added comes earlier in the next try.
 */
import type { Random } from '../algebra/random.js';
import { greatestBy } from '../collections/lists.js';
import { barycentre, type Point } from '../plane/point.js';
import type { Builder } from './builder.js';
import type { Demand, Demands } from './demands.js';
import { movableSlots } from './solve.js';
import { System } from './system.js';

const PLACES_TRIED = 3;
const ROUNDS_FOR_A_PLACE = 8;

/** The places tried lie in a square this many times as large as the figure so far. */
const REACH = 1.5;

/** Against an equation, how much an inequality and a past failure count for putting a point early. */
const INEQUALITY_LOAD = 0.15;
const FAILURE_LOAD = 0.3;

/** The part of its failures that a point is still charged with after each try. */
const FAILURES_KEPT = 0.8;

/** Where the room cannot be had even by moving all the points, this share of it will do. */
const LESSER_ROOM = 0.2;

/** A point, by its slot, and the demands of which it is the last point. */
interface Stage {
  readonly slot: number;
  readonly demands: readonly Demand[];
}

const loadOf = ({ wants }: Demand): number => (wants === 'zero' ? 1 : INEQUALITY_LOAD);

export class PointByPoint {
  /** By slot. */
  readonly #failures: number[];

  constructor(
    private readonly builder: Builder,
    private readonly wanted: Demands,
    private readonly random: Random
  ) {
    this.#failures = Array.from(builder.state, () => 0);
  }

  /** Says whether every point could be added with about this much room. The equations are then nearly met. */
  build(room: number): boolean {
    const { builder, wanted } = this;
    const numbers = movableSlots(builder.program.steps.filter(({ scalar }) => scalar));
    const demands = wanted.demands.filter(({ formula }) => formula.reads.every(slot => slot < builder.firstPoint));
    const placed: number[] = [];
    const places = (): Point[] => placed.map(slot => builder.pointAt(slot));
    const size = (): number => (placed.length > 2 ? builder.extentOf(placed) : builder.size);
    for (const stage of this.#stages()) {
      const { slot } = stage;
      const centre = barycentre(places());
      const sizeBefore = size();
      const unusedNumbers = numbers.filter(number => !demands.some(({ formula }) => formula.reads.includes(number)));
      placed.push(slot);
      demands.push(...stage.demands);
      const separations = wanted.separations.filter(
        pair => placed.includes(pair.first) && placed.includes(pair.second)
      );
      const own = {
        demands: stage.demands,
        separations: separations.filter(({ first, second }) => first === slot || second === slot)
      };
      const alone = new System(builder, [...unusedNumbers, slot, slot + 1], own, () => sizeBefore);
      if (this.#placeAlone(slot, alone, centre, sizeBefore, room)) continue;
      const coordinates = placed.flatMap(x => [x, x + 1]);
      const all = new System(builder, [...numbers, ...coordinates], { demands, separations }, size);
      if (all.steer(room) || (all.worstEquation < room && all.steer(LESSER_ROOM * room))) continue;
      this.#noteFailure(slot);
      return false;
    }
    return true;
  }

  /** The point with the fewest demands goes last, and so on backwards. Chance decides between near equals. */
  #stages(): Stage[] {
    const { builder, random } = this;
    let points = [...builder.program.slots.points.values()];
    let { demands } = this.wanted;
    const loads = this.#failures.map(failures => FAILURE_LOAD * failures + random());
    const addLoad = (demand: Demand, sign: number): void => {
      for (const slot of demand.formula.reads) loads[slot] += sign * loadOf(demand);
    };
    for (const demand of demands) addLoad(demand, 1);
    const stages: Stage[] = [];
    while (points.length > 0) {
      const slot = greatestBy(points, other => -loads[other]);
      const isOwn = ({ formula }: Demand): boolean => formula.reads.includes(slot) || formula.reads.includes(slot + 1);
      const own = demands.filter(isOwn);
      for (const demand of own) addLoad(demand, -1);
      stages.push({ slot, demands: own });
      demands = demands.filter(demand => !own.includes(demand));
      points = points.filter(other => other !== slot);
      builder.spend(1);
    }
    return stages.reverse();
  }

  /** Says whether the point found a place. If not, it is left where it came nearest. */
  #placeAlone(slot: number, system: System, centre: Point, size: number, room: number): boolean {
    const { state } = this.builder;
    let best: { error: number; state: Float64Array } | undefined;
    for (let tries = 0; tries < PLACES_TRIED; tries++) {
      state[slot] = centre.x + (this.random() - 0.5) * REACH * size;
      state[slot + 1] = centre.y + (this.random() - 0.5) * REACH * size;
      if (system.steer(room, ROUNDS_FOR_A_PLACE)) return true;
      if (!best || system.error < best.error) best = { error: system.error, state: state.slice() };
    }
    if (best) state.set(best.state);
    return false;
  }

  #noteFailure(slot: number): void {
    this.#failures.forEach((failures, other) => (this.#failures[other] = FAILURES_KEPT * failures));
    this.#failures[slot]++;
  }
}
