import type { Observer } from '../model/budget.js';
import { lemmaNameOf, type Command, type Statement } from '../model/statement.js';
import { decide, DEFAULT_TIMEOUT } from '../prover/decide.js';
import { withLemma } from '../prover/lemmas.js';
import type { Outcome } from '../prover/outcome.js';
import { findValue, type FindOptions } from './find.js';

type Decidable = Extract<Command, { kind: 'prove' | 'assert' | 'find' }>;

const isDecidable = (command: Command): command is Decidable => ['prove', 'assert', 'find'].includes(command.kind);

/**
 * The outcome of each claim and each `find` of a statement. The options override those written in it. They share the
 * time limit, unless none is given here and they name their own.
 */
export function decideStatement({ commands }: Statement, options: FindOptions = {}, observer?: Observer): Outcome[] {
  const asked = commands.filter(isDecidable);
  const start = performance.now();
  let { lemmas = [] } = options;
  return asked.map((command, i) => {
    const left = (options.timeout ?? DEFAULT_TIMEOUT) - (performance.now() - start) / 1000;
    const timeout = (options.timeout ? undefined : command.options.timeout) ?? left / (asked.length - i);
    const merged = { ...command.options, ...options, timeout, lemmas };
    const outcome =
      command.kind === 'find'
        ? findValue(command.sketch, command.quantity, merged, observer)
        : decide(command.sketch, command.claim, merged, observer);
    const lemma = lemmaNameOf(command);
    if (lemma !== undefined) lemmas = withLemma(lemmas, lemma, outcome);
    const { diagnostic } = outcome;
    return diagnostic ? { ...outcome, diagnostic: { ...diagnostic, span: diagnostic.span ?? command.span } } : outcome;
  });
}
