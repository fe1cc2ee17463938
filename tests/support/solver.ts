/** Runs the pieces of src/ inside the test process. */
import { formatProblem, Problem } from "../../scripts/common/problem";
import { tangentFinder } from "../../src/tangents";
import { roundedTotal } from "../../src/total";
import { readerOf } from "./input";

export function parsedTangents(input: string | Problem) {
  const { levels } = readerOf(typeof input === "string" ? input : formatProblem(input))();
  return tangentFinder(levels)();
}

/** For many levels: skips the text and the parser, which would take most of the time. */
export function syntheticTangents(
  spacing: number,
  count: number,
  levelAt: (index: number) => [a: number, x: number],
) {
  const values = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    const level = levelAt(i);
    values[2 * i] = level[0];
    values[2 * i + 1] = level[1];
  }
  return tangentFinder({ count, spacing, values })();
}

export function solve(input: string | Problem) {
  return roundedTotal(parsedTangents(input));
}
