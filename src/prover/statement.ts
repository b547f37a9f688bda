import type { Statement } from '../model/statement.js';
import type { Observer } from './budget.js';
import { decide, DEFAULT_TIMEOUT, type DecideOptions } from './decide.js';
import type { Outcome } from './outcome.js';

/**
 * The outcome of each claim of a statement. The options override those written in it. The claims share the time
 * limit, unless none is given here and they name their own.
 */
export function decideStatement({ commands }: Statement, options: DecideOptions = {}, observer?: Observer): Outcome[] {
  const claims = commands.flatMap(command => (command.kind === 'prove' || command.kind === 'assert' ? [command] : []));
  const start = performance.now();
  return claims.map(({ sketch, claim, options: own, span }, i) => {
    const left = (options.timeout ?? DEFAULT_TIMEOUT) - (performance.now() - start) / 1000;
    const timeout = (options.timeout ? undefined : own.timeout) ?? left / (claims.length - i);
    const outcome = decide(sketch, claim, { ...own, ...options, timeout }, observer);
    const { diagnostic } = outcome;
    return diagnostic ? { ...outcome, diagnostic: { ...diagnostic, span: diagnostic.span ?? span } } : outcome;
  });
}
