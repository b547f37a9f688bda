import { describe, expect, it } from 'vitest';
import { PRINT } from '../../../src/figure/render/palette.js';
import { validate } from '../../../src/model/schema.js';
import { plotPayloadSchema } from '../../../src/views/variants/payload.js';
import { showPlot } from '../../../src/views/variants/plot-view.js';
import { plotOf } from '../../../src/views/variants/plot.js';
import { plotSvg, plotText, variantsSvg, variantsText } from '../../../src/views/variants/static.js';
import { showVariants } from '../../../src/views/variants/view.js';
import { PLOT, variantsPayload } from '../../support/drawings.js';

const parsed = svg => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
const texts = (node, selector) => [...node.querySelectorAll(selector)].map(({ textContent }) => textContent);

describe('small multiples', () => {
  const payload = variantsPayload();

  it('say in words whether the claim holds in each', () => {
    const host = document.createElement('div');
    showVariants(host, payload);
    expect(texts(host, 'strong')).toEqual(['fails', 'holds', 'fails', 'no figure']);
    expect(variantsText(payload).split('\n').slice(0, 3)).toEqual([
      '“BX = XC” holds in 1 of 3 figures.',
      't = 0.25: fails',
      't = 0.5: holds'
    ]);
    expect(texts(parsed(variantsSvg(payload)), 'text')).toEqual(
      expect.arrayContaining(['holds', 'fails', 'no figure', 'X'])
    );
  });

  it('open one at a time as a full figure', () => {
    const host = document.createElement('div');
    const view = showVariants(host, payload);
    const opened = index => (host.querySelectorAll('li button')[index].click(), host.querySelectorAll('figure').length);
    expect([opened(0), opened(1), opened(1), opened(3)]).toEqual([1, 1, 0, 0]);
    view.dispose();
    expect(host.children).toHaveLength(0);
  });
});

describe('a plot', () => {
  const domainOf = values => plotOf({ ...PLOT, quantities: [{ label: 'y', values }] }, PRINT).ys[0].domain();

  it('has axes, a legend, and a gap where there is no value', () => {
    const svg = parsed(
      plotSvg({
        ...PLOT,
        quantities: [{ label: '<y>', values: PLOT.parameter.values.map(t => (t === 45 ? null : t)) }]
      })
    );
    expect(texts(svg, 'text')).toEqual(expect.arrayContaining(['40°', 'α', '<y>']));
    expect(svg.querySelector('[data-curve]').getAttribute('d').match(/M/g)).toHaveLength(2);
  });

  it('shows a constant as level, and is not flattened by a pole', () => {
    expect(domainOf(PLOT.parameter.values.map(t => 2 + 1e-15 * t))).toEqual([0.5, 3.5]);
    expect(domainOf(PLOT.parameter.values.map(t => 1 / (t - 45.0000001)))[0]).toBeGreaterThan(-5);
  });

  it('gives angles an axis of their own beside lengths', () => {
    const { ys } = plotOf({ ...PLOT, quantities: [PLOT.parameter, ...PLOT.quantities] }, PRINT);
    expect(ys.map(y => y.domain()[1])).toEqual([expect.closeTo(95, -1.1), 1, 1]);
  });

  it('is read off by the keyboard, and in words', () => {
    const host = document.createElement('div');
    showPlot(host, PLOT);
    host.querySelector('svg').dispatchEvent(new KeyboardEvent('keydown', { key: 'End' }));
    expect(texts(host, '[role=status]')).toEqual(['α = 90°, AB = 1, AB · AC = 0']);
    expect(plotText(PLOT)).toContain('AB · AC is least, 0 at α = 0°, and greatest, 0.5 at α = 45°.');
  });

  it('is refused if a quantity lacks values, and drawn if there are none at all or they are vast', () => {
    expect(validate(plotPayloadSchema, { ...PLOT, quantities: [{ label: 'y', values: [1] }] }).problem).toMatch(
      /one value for each/
    );
    for (const values of [[], [1], [-1.7e308, 1.7e308], [0, 5e-324]]) {
      expect(plotSvg({ parameter: { label: 't', values }, quantities: [{ label: 'y', values }] })).not.toContain('NaN');
    }
  });
});
