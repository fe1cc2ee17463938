/** What the parser hands to the solver, and the limits that the solver's error bounds rest on. */

export const MAX_LEVELS = 1e6;
export const MAX_VALUE = 1e12;

/** Levels count from 0. All values are integers up to MAX_VALUE, and only x cannot be 0. */
export interface Levels {
  count: number;
  /** The statement's d. */
  spacing: number;
  /** Level i has its health a at 2i and its distance x at 2i + 1. */
  values: Float64Array;
}

/** Input that gets no answer. The message is one line, for the user. */
export class InputError extends Error {}
