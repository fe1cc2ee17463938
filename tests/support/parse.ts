import { Problem } from "../../scripts/common/problem";

/** The problem in a legal input of plain ASCII. It checks nothing, and shares no code with src/. */
export function parseProblem(text: string): Problem {
  const [n, d, ...values] = text.trim().split(/\s+/).map(Number);
  const levels = Array.from({ length: n }, (_, i) => ({ a: values[2 * i], x: values[2 * i + 1] }));
  return { d, levels };
}
