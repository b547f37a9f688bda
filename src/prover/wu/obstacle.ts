import { TooLarge } from '../../algebra/too-large.js';
import { InvalidStep } from '../../checker/refusal.js';
import { messageOf } from '../../review/refusals.js';

/** One attempt has failed, for the reason given. The prover may try another. */
export class Obstacle extends Error {}

export const isSetback = (error: unknown): error is Error =>
  error instanceof Obstacle || error instanceof InvalidStep || error instanceof TooLarge;

/** The action's result, unless it meets a setback. */
export function attempted<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isSetback(error)) return undefined;
    throw error;
  }
}

export const succeeds = (action: () => unknown): boolean => attempted(() => [action()]) !== undefined;

/** Runs the action. If it meets an obstacle, the message is prefixed with the part of the work that it was doing. */
export function during<T>(part: () => string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isSetback(error) ? new Obstacle(`${part()}, ${messageOf(error)}`) : error;
  }
}
