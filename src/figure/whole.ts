/** Figures found by solving all the rules together, for sketches that no order of construction suits. */
import type { Random } from '../algebra/random.js';
import { gathered } from '../collections/lists.js';
import { MARGIN } from '../plane/tolerances.js';
import { scatter } from './attempt.js';
import type { Builder } from './builder.js';
import { allSeparations, boundDemands, equationDemands, type Demands } from './demands.js';
import { PointByPoint } from './point-by-point.js';
import { guessedSize, shortestShare } from './scale.js';
import { acceptSolution, movableSlots } from './solve.js';
import { System } from './system.js';

/** The room that is asked for at first: much draws the points apart quickly, but a crowded figure cannot give it. */
const FIRST_ROOMS = [0.1, 0.1, 0.1, 0.03];
const GROWING_ROOMS = [0.08, 0.04, 0.02];

/** Where a room cannot be had, a fifth of it is asked for, and then a tenth of that. */
const LESSER_ROOMS = [1, 0.2, 0.02];

export class WholeSolver {
  readonly #wanted: Demands;
  readonly #system: System;
  #pointByPoint?: PointByPoint;

  constructor(
    private readonly builder: Builder,
    private readonly random: Random
  ) {
    const { program, state } = builder;
    const bounds = [...gathered(program.steps, step => step.bounds), ...program.requirements];
    const demands = [...equationDemands(program.steps), ...boundDemands(program, bounds, state)];
    this.#wanted = { demands, separations: allSeparations(program, bounds) };
    this.#system = new System(builder, movableSlots(program.steps), this.#wanted, () => builder.extent);
  }

  /** From points that are all put at random. It is quick, and does for most figures. */
  atOnce(): boolean {
    this.#scatter();
    return this.fromHere(this.#someRoom(FIRST_ROOMS));
  }

  /** With the points added one at a time, for a figure in which many of them could each get stuck. */
  pointByPoint(): boolean {
    this.#scatter();
    const room = this.#someRoom(GROWING_ROOMS);
    this.#pointByPoint ??= new PointByPoint(this.builder, this.#wanted, this.random);
    return this.#pointByPoint.build(room) && this.fromHere(room);
  }

  /** From the builder's present coordinates. Says whether it reached a sound figure, which is then the builder's. */
  fromHere(firstRoom: number): boolean {
    const { builder } = this;
    const system = this.#system;
    for (const share of LESSER_ROOMS) {
      if (system.steer(share * firstRoom)) break;
      // An equation that is off by more than the room is stuck, and is not merely giving way to an inequality.
      if (!(system.worstEquation < share * firstRoom)) return false;
    }
    system.finish();
    if (!(system.worstEquation < MARGIN)) return false;
    builder.size = builder.extent;
    return acceptSolution(builder, 0, builder.program.steps.length - 1, system);
  }

  #someRoom(rooms: readonly number[]): number {
    const room = rooms[Math.floor(this.random() * rooms.length)];
    return this.random() < 0.5 ? room : Math.min(room, shortestShare(this.builder.program.lengths) / 4);
  }

  #scatter(): void {
    const { builder, random } = this;
    builder.size = guessedSize(builder.program.lengths, random);
    builder.program.steps.forEach(({ slot }, index) => {
      scatter(builder, index, random);
      builder.state[slot] = builder.pose.seeds[slot];
      builder.state[slot + 1] = builder.pose.seeds[slot + 1];
    });
  }
}
