/** One input in the statement's own terms, and its text. */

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
