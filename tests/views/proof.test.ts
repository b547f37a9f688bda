import { beforeAll, describe, expect, test, vi } from 'vitest';
import { NINE_POINT_FIGURE, PARTIAL, runCell, SIMSON_FIGURE } from '../support/cells.js';
import { copyOf, show } from './show.js';

let simson;
beforeAll(async () => {
  simson = await runCell(`${SIMSON_FIGURE}prove collinear(P, Q, R);`);
}, 60_000);

describe('the proof view', () => {
  test('has the verdict, the figure, the hypotheses, the steps, the legend and the conditions', () => {
    const { text, all } = show('proof', simson.proof);
    expect(text('.porism-header')).toMatch(/Proved.*P, Q, R are collinear.*By deduction/);
    expect(all('.porism-aside svg').length).toBeGreaterThan(0);
    expect(text('[aria-label="Given"]')).toContain('P is the foot of the perpendicular from D to BC');
    expect(all('.porism-step').at(-1).textContent).toContain('are collinear');
    expect(all('.porism-step').every(step => step.querySelector('.porism-rule').textContent)).toBe(true);
    expect(text('.porism-note')).toContain('directed angle');
    expect(text('.porism-conditions')).toContain('A, B, C are not collinear');
  });

  test('follows the notation that the reader prefers', () => {
    expect(show('proof', simson.proof, { notation: 'lines' }).text('.porism-steps')).not.toMatch(/∡[A-Z]/);
  });

  test('lights up the figure while a step is pointed at', () => {
    const { all, fire, drawing } = show('proof', simson.proof);
    const [before, [step]] = [drawing(), all('.porism-step')];
    fire(step, 'mouseenter');
    expect(drawing()).not.toBe(before);
    fire(step, 'mouseleave');
    expect(drawing()).toBe(before);
  });

  test('links each premise to its row', () => {
    const { all } = show('proof', simson.proof);
    expect(all('.porism-premise').length).toBeGreaterThan(3);
    for (const link of all('.porism-premise')) {
      link.click();
      expect(document.activeElement.querySelector('.porism-label').textContent).toBe(link.textContent);
    }
  });

  test('steps by buttons and by keys, and builds up the figure', () => {
    const { all, button, press, drawing, text } = show('proof', simson.proof);
    const [whole, count] = [drawing(), all('.porism-step').length];
    const visible = () => all('.porism-step:not(.porism-later)').length;
    button('Step through').click();
    const first = drawing();
    expect([visible(), text('.porism-status')]).toEqual([1, expect.stringMatching(`^Step 1 of ${count}`)]);
    press(button('Next'), 'ArrowRight');
    expect(visible()).toBe(2);
    expect(new Set([whole, first, drawing()]).size).toBe(3);
    button('← Back').click();
    expect(visible()).toBe(1);
    for (const key of ['End', 'ArrowRight']) press(button('Next'), key);
    expect(all('[aria-current]')).toEqual([all('.porism-step').at(-1)]);
    press(button('Next'), 'Escape');
    expect([visible(), all('[aria-current]')]).toEqual([count, []]);
  });

  test('says on request why a step is needed', () => {
    const { all } = show('proof', simson.proof);
    const why = step => (step.querySelector('[aria-expanded]').click(), step.querySelector('.porism-why').textContent);
    expect(why(all('.porism-step')[0])).toMatch(/^Step \d+ needs it to show that/);
    expect(why(all('.porism-step').at(-1))).toMatch(/^It establishes the claim/);
  });

  test('saves moved points, and shows them again', () => {
    const save = vi.fn();
    const moved = show('proof', simson.proof, { save });
    const [handle] = moved.all('.porism-figure-handle');
    moved.press(handle, 'ArrowUp');
    handle.dispatchEvent(new window.KeyboardEvent('keyup', { key: 'ArrowUp', bubbles: true }));
    const [saved] = save.mock.lastCall;
    expect(copyOf({ ...saved, dragged: undefined })).toEqual(copyOf(simson.proof));
    expect(show('proof', copyOf(saved)).drawing()).not.toBe(show('proof', simson.proof).drawing());
  });

  test('shows a counterexample with both sides, and both figures of a partial verdict', async () => {
    const refuted = show('proof', (await runCell(`${SIMSON_FIGURE}prove PQ = QR;`)).proof);
    expect(refuted.text('.porism-values')).toMatch(/^PQ = [\d.]+, QR = [\d.]+$/);
    expect(refuted.button('Check again')).toBeUndefined();
    expect(show('proof', (await runCell(PARTIAL)).proof).text('.porism-figure-caption')).toMatch(/holds.*\n.*fails/);
  });

  test('leaves nothing behind', () => {
    const { host, close } = show('proof', simson.proof);
    close();
    expect(host.childNodes).toHaveLength(0);
  });
});

describe('checking again', () => {
  async function checked(edit) {
    const payload = copyOf(simson.proof);
    edit(payload.proof);
    const { button, text, host } = show('proof', payload);
    button('Check again')?.click();
    await vi.waitFor(() => expect(text('.porism-check')).not.toBe('Checking…'));
    return host.textContent;
  }

  test('accepts the stored proof', async () => {
    expect(await checked(() => {})).toContain('Accepted by the checker in this browser');
  });

  test.each([
    ['goal', proof => (proof.goals[0].points[0] = 'A')],
    ['hypothesis', proof => (proof.sketch.clauses.at(-1).inputs[0] = 'C')],
    ['list of steps', proof => proof.certificate.steps.shift()],
    ['list of conditions', proof => (proof.conditions = [])]
  ])('rejects a proof with an edited %s', async (_, edit) => {
    const page = await checked(edit);
    expect(page).toMatch(/^✗Rejected.*This is not a proof/);
    expect(page).not.toMatch(/Proved|Accepted/);
  });
});

describe('the conditions view', () => {
  test('stands alone, and unfolds its four stages', () => {
    const { all, text, fire } = show('conditions', simson.conditions);
    expect(text('tbody')).toContain('A, B, C are not collinear');
    fire(all('details')[0], 'toggle');
    expect(text('details details summary')).toMatch(/Constructions.*Initial.*Simplified.*Deduced/s);
    fire(all('details details')[0], 'toggle');
    expect(text('details details li')).toContain('foot of the perpendicular');
  });

  test('shows the degenerate figure, in which the condition is marked', async () => {
    const { button, text } = show('conditions', (await runCell('let ABC = triangle(); conditions;')).conditions);
    expect(text('.porism-warning')).toBe('');
    button('see it fail').click();
    expect(text('.porism-figure-caption')).toContain('Degenerate: A, B, C are collinear');
    expect(text('.porism-warning')).toBe('✗fails');
    button('Back to the figure').click();
    expect(text('.porism-warning')).toBe('');
  });

  test('marks a condition that is about to fail', async () => {
    const { conditions } = await runCell('let ABC = triangle(); conditions;');
    const dragged = {
      points: [
        ['A', 0.5, 0.005],
        ['B', 0, 0],
        ['C', 1, 0]
      ],
      scalars: []
    };
    expect(show('conditions', { ...conditions, dragged }).text('.porism-warning')).toBe('!about to fail');
  });
});

test('a discovery lights up, and one click inserts its cell', async () => {
  const insertCell = vi.fn();
  const { all, button, fire, drawing } = show(
    'discoveries',
    (await runCell(`${NINE_POINT_FIGURE}discover K;`)).discoveries,
    { insertCell }
  );
  const before = drawing();
  fire(all('.porism-discovery')[0], 'mouseenter');
  expect(drawing()).not.toBe(before);
  button('Show proof').click();
  expect(insertCell).toHaveBeenCalledExactlyOnceWith('prove concyclic(K, L, M, D, E, F);');
});

test('an exercise shows the answer, what is shown so far, and the goal', async () => {
  const { outputs } = await runCell(`${SIMSON_FIGURE}exercise collinear(P, Q, R); step concyclic(D, P, Q, C);`);
  const [type, payload] = Object.entries(outputs.at(-1).data)[0];
  const { text } = show(type, payload);
  expect(text('.porism-header')).toMatch(/^✓FollowsD, P, Q, C are concyclic/);
  expect(text('[aria-label="To prove"] li')).toBe('P, Q, R are collinear');
});
