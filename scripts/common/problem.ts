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

/** The problem that `text` spells, if the statement allows it. */
export function parseProblem(text: string): Problem | undefined {
  // Unlike Unicode's white space, \s lacks the next-line character and has the byte-order mark.
  if (/[^\d\s\x85]|\ufeff/.test(text)) return undefined;
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const [n, d] = numbers;
  if (n > MAX_N || numbers.length !== 2 * n + 2) return undefined;
  if (numbers.some((value) => value < 1 || value > MAX)) return undefined;
  const level = (i: number): Level => ({ a: numbers[2 * i + 2], x: numbers[2 * i + 3] });
  return { d, levels: Array.from({ length: n }, (_, i) => level(i)) };
}
