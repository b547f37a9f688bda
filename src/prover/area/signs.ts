import type { Formula } from '../../checker/area/formula.js';
import { signed } from '../../checker/area/signs.js';
import { allHold } from '../../figure/measure.js';
import type { Link, Rewrite } from '../../model/certificates/area.js';
import type { Figure } from '../../model/figure.js';
import { ifFeasible } from './steps.js';

/** Measures each length by the first that is parallel to it, and each absolute value by the first of those. */
export function signing({ quantities }: Formula, figure: Figure): Link {
  const sizes = quantities.flatMap(({ kind, expression }) => (kind === 'other' ? [expression] : []));
  const rewrites = sizes.flatMap((quantity, i): Rewrite[] => {
    const ways = sizes.slice(0, i).flatMap(unit => [false, true].map(isOpposite => ({ unit, isOpposite })));
    const way = ways.find(({ unit, isOpposite }) => {
      const lemma = ifFeasible(() => signed(quantity, unit, isOpposite));
      return lemma && allHold([...lemma.premises, ...lemma.conditions], figure);
    });
    return way ? [{ quantity, reason: { by: 'sign', ...way } }] : [];
  });
  return { rewrites };
}
