import { didYouMean } from '../../suggest.js';
import { at, fail } from '../mistake.js';
import type { Flag } from '../text/tree.js';

const GROUPS = ['language', 'optimizations'];
export const COMPLEX_NUMBERS = 'language.complex_numbers';

/** `point_inequalities` needs no clause: a figure keeps its points apart whenever the rules allow. */
const SWITCHES = ['point_inequalities', COMPLEX_NUMBERS];

const [ON, OFF] = [
  ['true', 'on', 'enabled', '1'],
  ['false', 'off', 'disabled', '0']
];

/** Records one flag among those that the script has set. */
export function readFlag({ path, value, span }: Flag, switches: Map<string, boolean>): void {
  at(span, () => {
    if (GROUPS.includes(path)) {
      if (value) fail('flag', `${path} is a group of flags.`, `Write @${path}: { … }.`);
      return;
    }
    if (!SWITCHES.includes(path)) {
      const hint = didYouMean(path.slice(0, 100), SWITCHES) ?? `The flags are ${SWITCHES.join(' and ')}.`;
      fail('unknown-flag', 'There is no flag of this name.', hint);
    }
    if (switches.has(path)) fail('flag', `The flag ${path} is set twice.`, 'Remove one of the settings.');
    if (!value || ![...ON, ...OFF].includes(value.text)) {
      fail('flag', `The flag ${path} is either on or off.`, `Write @${path}: on.`, value?.span);
    }
    switches.set(path, ON.includes(value.text));
  });
}
