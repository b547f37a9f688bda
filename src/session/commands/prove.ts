/** `prove`, `assert`, `find` and `conditions`. */
import { holds } from '../../figure/measure.js';
import { storeFigure, type Figure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import type { Command } from '../../model/statement.js';
import { conditionsTable } from '../../conditions/table.js';
import { decide } from '../../prover/decide.js';
import { paragraph } from '../../report/blocks.js';
import { isUnsolved } from '../../teach/progress.js';
import { findValue } from '../../explore/find.js';
import type { Outcome } from '../../prover/outcome.js';
import { accountOf, namesOf } from '../../report/account.js';
import { conditionsBlocks, type Wording } from '../../report/conditions.js';
import { reportOf } from '../../report/index.js';
import { proofBlocks } from '../../report/proof.js';
import { resultOf } from '../../report/result.js';
import type { ConditionsPayload } from '../../views/conditions/payload.js';
import { MIME_TYPES } from '../../views/mime.js';
import { figuresOf, type ProofPayload } from '../../views/proof/payload.js';
import type { CommandOf, CommandContext } from '../run.js';
import { progressAt } from './teach.js';

function showConditions(
  payload: ConditionsPayload & { companion?: true },
  wording: Wording,
  { display }: CommandContext
): void {
  const blocks = conditionsBlocks(payload.table, wording);
  display.text({ blocks, names: namesOf(payload.sketch) }, { [MIME_TYPES.conditions]: payload });
}

/** A proof is found in a figure that has been moved a little, but the reader's own will do if the proof covers it. */
function figureToShow({ figure, proof, counterexample }: Outcome, familiar?: Figure): Figure | undefined {
  const isCovered =
    familiar &&
    proof?.auxiliary.length === 0 &&
    [...proof.goals, ...proof.conditions].every(fact => holds(fact, familiar));
  return isCovered ? familiar : (figure ?? counterexample?.figure);
}

/** Shows the figure, the verdict with its proof, and the conditions. */
async function showOutcome(
  command: Command,
  outcome: Outcome,
  familiar: Figure | undefined,
  run: CommandContext
): Promise<void> {
  const result = resultOf(outcome);
  const drawn = figureToShow(outcome, familiar);
  if (!result || !drawn) {
    const { diagnostic = { code: 'error', message: outcome.message }, clauses = [] } = outcome;
    throw run.impossible(outcome.sketch, { diagnostic, clauses }, command.span);
  }
  const payload: ProofPayload = {
    ...result,
    ...(command.kind === 'find' && { asked: command.quantity.expression }),
    figure: storeFigure(drawn)
  };
  const account = accountOf(result, run.preferences);
  // A picture fit for print takes longer than a refutation does.
  const density = result.verdict === 'refuted' ? 1 : undefined;
  for (const figure of figuresOf(payload, account)) await run.display.figure({ ...figure, companion: true }, density);
  run.display.text({ blocks: proofBlocks(account), names: account.names }, { [MIME_TYPES.proof]: payload });
  const table = account.reasoning?.conditions;
  if (table) showConditions({ sketch: account.sketch, figure: payload.figure, table, companion: true }, account, run);
}

export async function prove(command: CommandOf<'prove' | 'assert'>, run: CommandContext): Promise<void> {
  const progress = command.kind === 'assert' ? progressAt(command, run) : undefined;
  if (progress && isUnsolved(command.claim.facts, progress)) {
    const hint = 'This is its goal, so it is for your steps to prove.';
    throw run.mistake(command, 'unsolved', 'The exercise is not solved yet.', hint, 'AssertionError');
  }
  const figure = command.lemma === undefined ? run.familiarFigureOf(command.sketch) : undefined;
  const outcome = decide(command.sketch, command.claim, { ...run.optionsFor(command), figure }, run.host);
  if (command.lemma !== undefined) {
    run.memory.lemmas.set(command, outcome);
    const standing = outcome.proof
      ? 'Later proofs may cite it by this name.'
      : 'It cannot be cited until it is proved.';
    run.display.text({ blocks: [paragraph(standing, `Lemma ${command.lemma}.`)], names: [] });
  }
  await showOutcome(command, outcome, figure, run);
  const { verdict, sketch, message } = outcome;
  if (command.kind === 'prove' || verdict === 'proved') return;
  const claim = new Notation(sketch, run.preferences).claim(command.claim.facts);
  throw run.mistake(command, 'not-proved', `Not proved (${verdict}): ${claim}.`, message, 'AssertionError');
}

export async function find(command: CommandOf<'find'>, run: CommandContext): Promise<void> {
  const { sketch, quantity } = command;
  const figure = run.familiarFigureOf(sketch);
  const outcome = findValue(sketch, quantity, { ...run.optionsFor(command), figure }, run.host);
  if (!outcome.figure || outcome.claim.facts.length > 0) return showOutcome(command, outcome, figure, run);
  run.display.text(reportOf(outcome, run.preferences));
  await run.display.figure({ sketch, asked: quantity.expression, figure: storeFigure(outcome.figure) });
}

export async function conditions({ sketch }: Command, run: CommandContext): Promise<void> {
  const figure = run.figureOf(sketch);
  const drawn = { sketch, figure: storeFigure(figure) };
  await run.display.figure({ ...drawn, companion: true });
  showConditions(
    { ...drawn, table: conditionsTable(sketch, figure) },
    { sketch, notation: new Notation(sketch, run.preferences) },
    run
  );
}
