import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { holds } from '../../../src/figure/measure.js';
import { traceLocus } from '../../../src/figure/scene/locus.js';
import { SHAPES } from '../../../src/model/drawing.js';
import { acute, perpendicular } from '../../../src/model/fact.js';
import { restoreFigure } from '../../../src/model/figure.js';
import { validate } from '../../../src/model/schema.js';
import { figurePayloadSchema } from '../../../src/views/figure/payload.js';
import { figureSvg, figureText } from '../../../src/views/figure/static.js';
import { showFigure } from '../../../src/views/figure/view.js';
import { payloadOf, SECANT, simsonPayload, SLIDING } from '../../support/drawings.js';
import { sketchOf } from '../../support/sketches.js';

const SIMSON = simsonPayload();

function open(payload = SIMSON) {
  const host = document.body.appendChild(document.createElement('div'));
  const [onMove, onSettle] = [vi.fn(), vi.fn()];
  const view = showFigure(host, payload, { onMove, onSettle });
  const all = selector => [...host.querySelectorAll(selector)];
  const key = (name, key, type = 'keydown') =>
    host
      .querySelector(`g[data-point="${name}"]`)
      .dispatchEvent(new KeyboardEvent(type, { key, shiftKey: true, cancelable: true }));
  const press = title => host.querySelector(`button[title^="${title}"]`).click();
  return { host, view, onMove, onSettle, all, key, press, at: name => view.figure.points.get(name) };
}

afterEach(() => {
  vi.restoreAllMocks();
  document.body.replaceChildren();
});

describe('the figure view', () => {
  it('draws at once, with a viewBox, no ids, and a handle on each point that can move', () => {
    const { all } = open();
    expect(all('svg')[0].getAttribute('viewBox')).toMatch(/^0 0 \d+ \d+$/);
    expect(all('[id]')).toEqual([]);
    expect(all('text').map(text => text.textContent)).toEqual([...'ABCDPQR']);
    expect(all('g[data-point]').map(handle => handle.getAttribute('data-point'))).toEqual([...'ABCD']);
  });

  it('moves a point with the arrow keys, keeps the theorem, and settles when the key is let go', () => {
    const { view, key, at, onMove, onSettle } = open();
    const before = at('A');
    key('A', 'ArrowUp');
    expect([at('A').x, at('A').y > before.y, holds(SIMSON.claim[0], view.figure)]).toEqual([before.x, true, true]);
    expect([onMove.mock.calls.length, onSettle.mock.calls.length]).toEqual([1, 0]);
    key('A', 'ArrowUp', 'keyup');
    expect(open({ ...SIMSON, dragged: onSettle.mock.lastCall[0] }).at('A')).toEqual(at('A'));
  });

  it('takes a point all the way round its circle with one key', () => {
    const { key, at } = open();
    const heights = Array.from({ length: 60 }, () => (key('D', 'ArrowRight'), at('D').y));
    expect([Math.min(...heights) < -1, Math.max(...heights) > 4]).toEqual([true, true]);
  });

  it('says which points have ceased to exist, stores no such figure, and brings them back', () => {
    const { key, all, onSettle } = open(payloadOf(SECANT));
    const status = () => all('[role=status]')[0].textContent;
    for (let i = 0; i < 20 && !status(); i++) key('R', 'ArrowDown');
    key('R', 'ArrowDown', 'keyup');
    expect([status(), all('circle[data-tone=faint]').length, onSettle.mock.calls]).toEqual([
      'X, M do not exist here.',
      2,
      []
    ]);
    key('R', 'ArrowUp');
    expect([status(), all('[data-tone=faint]')]).toEqual(['', []]);
  });

  it('offers another figure, and resets to the first', () => {
    const { view, press, at, onSettle } = open();
    const first = at('A');
    press('Another');
    expect(at('A')).not.toEqual(first);
    expect(holds(SIMSON.claim[0], view.figure)).toBe(true);
    press('Reset');
    expect([at('A'), onSettle.mock.lastCall]).toEqual([first, [undefined]]);
  });

  it('highlights, and then leaves the picture as it was', () => {
    const { view, all } = open();
    const picture = () => all('[role=img] *').map(node => [...node.attributes].map(a => `${a.name}=${a.value}`).sort());
    const before = picture();
    view.highlight({ facts: [perpendicular(['D', 'P'], ['B', 'C'])] });
    expect(all('circle[data-tone=highlight]')).toHaveLength(4);
    view.highlight();
    expect(picture()).toEqual(before);
  });

  it("shows another figure without storing it, and goes back to the reader's own", () => {
    const { view, key, at, all, onSettle } = open();
    key('A', 'ArrowUp');
    const own = at('A');
    view.show({ figure: SIMSON.figure, caption: '<b>Flat</b>' });
    key('B', 'ArrowUp');
    key('B', 'ArrowUp', 'keyup');
    expect([all('p')[0].textContent, onSettle.mock.calls]).toEqual(['<b>Flat</b>Back to the figure', []]);
    all('p button')[0].click();
    expect([at('A'), all('p')[0].textContent]).toEqual([own, '']);
  });

  it('follows a slider', () => {
    const { all, at } = open(payloadOf(SLIDING));
    Object.assign(all('input')[0], { value: '200' }).dispatchEvent(new Event('input'));
    expect([at('X').x, all('label')[0].textContent]).toEqual([expect.closeTo(4.5), 't0.9']);
  });

  it('keeps a locus while its mover moves, and traces it again after anything else has', () => {
    const paths = traceLocus(SIMSON.sketch, restoreFigure(SIMSON.figure), 'Q', 'D');
    const { key, all } = open({ ...SIMSON, locus: { point: 'Q', mover: 'D', paths } });
    const path = () => all('path[data-tone=locus]')[0]?.getAttribute('d');
    const first = path();
    key('D', 'ArrowUp');
    expect(path()).toBe(first);
    key('A', 'ArrowUp');
    expect(path()).toBeUndefined();
    key('A', 'ArrowUp', 'keyup');
    expect([undefined, first]).not.toContain(path());
  });

  it('animates until it is disposed of', async () => {
    const { view, host, press, onMove } = open();
    press('Animate');
    await vi.waitFor(() => expect(onMove.mock.calls.length).toBeGreaterThan(2), { timeout: 20_000 });
    view.dispose();
    onMove.mockClear();
    await new Promise(resolve => setTimeout(resolve, 60));
    expect([onMove.mock.calls, host.children.length]).toEqual([[], 0]);
  });
});

describe('a payload from a stranger', () => {
  it('stops a movement that takes too long, and says so', () => {
    const { key, at, all } = open();
    const before = at('A');
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1_000));
    key('A', 'ArrowUp');
    expect([at('A'), all('[role=status]')[0].textContent]).toEqual([before, expect.stringContaining('too long')]);
  });

  it('is drawn with a bounded number of elements', () => {
    const names = Array.from({ length: 200 }, (_, i) => `P${i}`);
    const drawing = names.map((_, step) => ({
      shape: 'polygon',
      points: names.map((_, i) => names[(i * step) % 199])
    }));
    const figure = { points: names.map((name, i) => [name, Math.cos(i), Math.sin(i)]), scalars: [] };
    expect(figureSvg({ sketch: { ...sketchOf(names.join(' ')), drawing }, figure }).split('<').length).toBeLessThan(
      10_000
    );
  });

  it('is refused or drawn, whatever its names and numbers', () => {
    const name = fc.constantFrom(...'ABCDP', '__proto__', '', '<i>');
    const number = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const names = fc.array(name, { minLength: 2, maxLength: 4 });
    const fact = fc.record({
      is: fc.constantFrom('collinear', 'perpendicular', 'midpoint', 'concyclic', 'between'),
      points: names
    });
    const shape = fc.record({ shape: fc.constantFrom(...SHAPES), points: names, measured: fc.constant(true) });
    const some = item => fc.array(item, { maxLength: 1 });
    const changes = fc.record({
      points: fc.subarray(SIMSON.sketch.points),
      repeated: some(fc.record({ name })),
      facts: some(fact),
      drawing: some(shape),
      moved: fc.array(fc.tuple(name, number, number), { maxLength: 3 }),
      width: number,
      mover: name
    });
    let drawn = 0;
    const property = fc.property(changes, ({ points, repeated, facts, drawing, moved, width, mover }) => {
      const clauses = [...SIMSON.sketch.clauses, ...facts.map(fact => ({ fact }))];
      const { value } = validate(figurePayloadSchema, {
        sketch: { ...SIMSON.sketch, points: [...points, ...repeated], clauses, drawing },
        figure: { ...SIMSON.figure, points: [...SIMSON.figure.points, ...moved] },
        locus: { point: 'P', mover, paths: [moved.map(([, x, y]) => [x, y])] },
        claim: facts,
        width
      });
      if (!value) return;
      const { host, view, all } = open(value);
      all('g[data-point]')[0]?.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
      expect(host.innerHTML + figureSvg(value) + figureText(value)).not.toMatch(/NaN|Infinity/);
      expect(all('i')).toEqual([]);
      view.dispose();
      drawn++;
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
    expect(drawn).toBeGreaterThan(20);
  });
});

it('does not go on saying that a claim holds once a movement has broken it', () => {
  const { all, key, press } = open({ ...SIMSON, claim: [acute('A', 'B', 'C')], caption: 'As it was made.' });
  const captions = new Set();
  for (const arrow of ['ArrowLeft', 'ArrowRight', 'ArrowRight']) {
    for (let i = 0; i < 15; i++) {
      key('B', arrow);
      captions.add(all('.porism-figure-caption')[0].textContent);
    }
  }
  expect([...captions].sort()).toEqual(['Here the claim fails.', 'Here the claim holds.']);
  press('Reset');
  expect(all('.porism-figure-caption')[0].textContent).toBe('As it was made.');
});
