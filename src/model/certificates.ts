import type { Method } from './statement.js';

/** What a method hands to the checker. Each method's own type joins this union. */
export type Certificate = { readonly method: Method };
