/** How a step is set out on a page. */
import type { ChainLine, NarrativeStep, Premise } from '../prover/narrative.js';

/** What a step rests on, its chain included. */
export const premisesOf = ({ premises, chain = [] }: NarrativeStep): Premise[] => [
  ...premises,
  ...chain.flatMap(line => line.premises ?? [])
];

/** The premises that the step's chain does not cite beside its lines. */
export function ownPremises({ premises, chain = [] }: NarrativeStep): Premise[] {
  const cited = new Set(chain.flatMap(line => line.premises ?? []).map(premise => JSON.stringify(premise)));
  return premises.filter(premise => !cited.has(JSON.stringify(premise)));
}

export interface ShownChain {
  /** A short first term shares a line with the second, as in a textbook. A long one is among the lines. */
  readonly start: string;
  /** With their signs of equality. */
  readonly lines: readonly ChainLine[];
}

const SHORT_START = 16;

export function chainsOf({ chain = [] }: NarrativeStep): ShownChain[] {
  const starts = chain.flatMap((line, i) => (i === 0 || line.anew ? [i] : []));
  return starts.map((from, i) => {
    const [first, ...rest] = chain.slice(from, starts[i + 1]);
    const lines = rest.map(line => ({ ...line, text: `= ${line.text}` }));
    const isShort = rest.length > 0 && !first.reason && first.text.length <= SHORT_START;
    return isShort ? { start: first.text, lines } : { start: '', lines: [first, ...lines] };
  });
}
