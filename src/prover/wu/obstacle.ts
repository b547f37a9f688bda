import { TooLarge } from '../../algebra/polynomial.js';
import { InvalidStep } from '../../checker/assumptions.js';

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
    throw isSetback(error) ? new Obstacle(`${part()}, ${error.message}`) : error;
  }
}
