/** Claims typed in GeoScript, on their way through Wu's method. */
import { Assumptions } from '../../src/checker/assumptions.js';
import { InvalidStep } from '../../src/checker/refusal.js';
import { replayWu } from '../../src/checker/wu/replay.js';
import { Notation } from '../../src/model/notation.js';
import { decide } from '../../src/prover/decide.js';
import { messageOf } from '../../src/review/refusals.js';
import { statementOf } from './texts.js';

export const TRIANGLE = 'let ABC = triangle();';

export const commandIn = script => statementOf(script).commands[0];

export function outcomeOf(script) {
  const { sketch, claim } = commandIn(script);
  return decide(sketch, claim, { method: 'wu', plainFigure: true, timeout: 600 });
}

export const conditionsOf = ({ proof }) => proof.conditions.map(fact => new Notation(proof.sketch).fact(fact));

/** Why the replay alone, with no figure to test anything in, refuses the steps; nothing if it accepts them. */
export function refusalOf(sketch, goals, steps, by = 'evaluation') {
  try {
    replayWu({ method: 'wu', by, steps }, goals, new Assumptions(sketch));
    return undefined;
  } catch (error) {
    if (error instanceof InvalidStep) return messageOf(error);
    throw error;
  }
}
