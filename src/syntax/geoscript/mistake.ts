import type { Diagnostic, Span } from '../../model/diagnostic.js';
import { LIMITS } from '../../model/limits.js';

/** Carries a diagnostic up to the statement in which it arose. `compile` never lets one out. */
export class Mistake extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail(code: string, message: string, hint?: string, span?: Span): never {
  throw new Mistake({ code, message, ...(span && { span }), ...(hint && { hint }) });
}

/** Gives a place to the mistakes that have none, so that geometry need not know about text. */
export function at<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake && !error.diagnostic.span) throw new Mistake({ ...error.diagnostic, span });
    throw error;
  }
}

/** The result of the work, or the mistake that ended it. */
export function attempt<T>(work: () => T): T | Mistake {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}

export function checkLimit(limit: keyof typeof LIMITS, amount: number, what: string, span?: Span): void {
  if (amount > LIMITS[limit]) fail('limit', `Too many ${what}: the limit is ${LIMITS[limit]}.`, undefined, span);
}
