import type { Account } from '../../report/account.js';
import { premisesOf } from '../../report/steps.js';

/** What a step is for: the steps that cite it, the way from there to the claim, and the conditions that it needs. */
export function whyNeeded({ reasoning, notation }: Account, index: number): string {
  const steps = reasoning?.narrative.steps ?? [];
  const usersOf = (used: number): number[] =>
    steps.flatMap((step, i) => (i > used && premisesOf(step).some(p => 'step' in p && p.step === used) ? [i] : []));
  const users = usersOf(index);
  const way = [index];
  for (let next = users.at(-1); next !== undefined; next = usersOf(next).at(-1)) way.push(next);
  const uses = users.map(user => `Step ${user + 1} needs it to show that ${steps[user].text}.`);
  const onward = way.length > 2 ? [`The way to the claim is ${way.map(step => step + 1).join(' → ')}.`] : [];
  const conditions = (reasoning?.conditions.initial ?? [])
    .filter(({ origins }) => origins.some(origin => 'step' in origin && origin.step === index))
    .map(({ fact }) => notation.fact(fact));
  return [
    ...(users.length ? [...uses, ...onward] : ['It establishes the claim.']),
    ...(conditions.length ? [`It holds provided that ${conditions.join('; ')}.`] : [])
  ].join(' ');
}
