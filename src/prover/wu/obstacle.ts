import { TooLarge } from '../../algebra/too-large.js';
import { InvalidStep } from '../../checker/refusal.js';
import { messageOf } from '../../review/refusals.js';

/** One way forward is closed, for the reason given. */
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

/** Names the part of the work in whatever stops it. */
export function during<T>(part: () => string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw isSetback(error) ? new Obstacle(`${part()}, ${messageOf(error)}`) : error;
  }
}
