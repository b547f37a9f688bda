import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../../src/figure/measure.js';
import { CONSTRUCTIONS } from '../../../src/model/constructions/index.js';
import { construct, hypothesesOf, requirementsOf } from '../../../src/model/sketch.js';
import { positionOf } from '../../../src/prover/auxiliary/sites.js';

const addable = Object.entries(CONSTRUCTIONS).filter(
  ([, { determined, outputs }]) => determined && outputs.length === 1
);

const onGrid = fc.record({ x: fc.nat(3), y: fc.nat(3) });

it.each(addable)(
  '%s gives a point with all its facts wherever its conditions hold, degenerate figures included',
  (name, { inputs }) => {
    const clause = construct(name, ['new'], inputs);
    const figures = fc.array(onGrid, { minLength: inputs.length, maxLength: inputs.length });
    fc.assert(
      fc.property(figures, positions => {
        const points = new Map(inputs.map((input, i) => [input, positions[i]]));
        fc.pre(requirementsOf(clause).every(fact => holds(fact, { points, scalars: new Map() })));
        const figure = { points: new Map([...points, ['new', positionOf(name, positions)]]), scalars: new Map() };
        expect(hypothesesOf(clause).filter(fact => !holds(fact, figure))).toEqual([]);
      }),
      { seed: 1, numRuns: 150 }
    );
  }
);
