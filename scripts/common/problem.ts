/** One input in the statement's own terms, and its text. */

export const MAX_N = 1e5;
export const MAX = 1e12;

/** The values of n in the ten official tests. */
export const SUBTASK_SIZES = [100, 500, 1000, 5000, 1e4, 2e4, 5e4, 8e4, 1e5, 1e5];

export interface Level {
  a: number;
  x: number;
}

export interface Problem {
  d: number;
  levels: Level[];
}

export function formatProblem({ d, levels }: Problem): string {
  return `${levels.length} ${d}\n${levels.map(({ a, x }) => `${a} ${x}\n`).join("")}`;
}
