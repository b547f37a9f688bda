import { chooseFigure } from '../figure/choose.js';
import type { Command, Statement } from '../model/statement.js';
import type { Observer } from '../model/budget.js';
import { decide, DEFAULT_TIMEOUT, type DecideOptions } from '../prover/decide.js';
import { guessValue } from './find.js';
import type { Outcome } from '../prover/outcome.js';

type Claimed = Extract<Command, { kind: 'prove' | 'assert' }>;

/** To find a quantity is to claim the exact value that it seems to have, if there is one. */
function claimsIn(command: Command): Claimed[] {
  if (command.kind === 'prove' || command.kind === 'assert') return [command];
  if (command.kind !== 'find') return [];
  const chosen = chooseFigure(command.sketch);
  const guess = 'figure' in chosen ? guessValue(command.sketch, chosen.figure, command.quantity) : undefined;
  return guess?.kind === 'exact' ? [{ ...command, kind: 'prove', claim: { facts: [guess.fact] } }] : [];
}

/**
 * The outcome of each claim of a statement. The options override those written in it. The claims share the time
 * limit, unless none is given here and they name their own.
 */
export function decideStatement({ commands }: Statement, options: DecideOptions = {}, observer?: Observer): Outcome[] {
  const claims = commands.flatMap(claimsIn);
  const start = performance.now();
  return claims.map(({ sketch, claim, options: own, span }, i) => {
    const left = (options.timeout ?? DEFAULT_TIMEOUT) - (performance.now() - start) / 1000;
    const timeout = (options.timeout ? undefined : own.timeout) ?? left / (claims.length - i);
    const outcome = decide(sketch, claim, { ...own, ...options, timeout }, observer);
    const { diagnostic } = outcome;
    return diagnostic ? { ...outcome, diagnostic: { ...diagnostic, span: diagnostic.span ?? span } } : outcome;
  });
}
