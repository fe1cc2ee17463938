/**
 * Makes a failing input smaller. Every try costs a process, so this takes a few bold steps, where
 * a property-testing shrinker would bisect each 40-bit value.
 */
import { Problem } from "../../common/problem";

function lower(value: number): number[] {
  const tries = [1, Math.sqrt(value), value / 10, value / 2, value < 20 ? value - 1 : value];
  return [...new Set(tries.map(Math.floor))].filter((next) => next >= 1 && next < value);
}

/** Smaller legal inputs, boldest first. */
function* neighbours({ d, levels }: Problem): Generator<Problem> {
  for (let size = levels.length >> 1; size > 0; size >>= 1) {
    for (let from = 0; from < levels.length; from += size) {
      yield { d, levels: levels.toSpliced(from, size) };
    }
  }
  for (const next of lower(d)) yield { d: next, levels };
  for (const [index, { a, x }] of levels.entries()) {
    for (const next of lower(a)) yield { d, levels: levels.with(index, { a: next, x }) };
    for (const next of lower(x)) yield { d, levels: levels.with(index, { a, x: next }) };
  }
}

/** The smallest input found within `seconds` for which `fails` still holds. */
export async function shrink(
  problem: Problem,
  fails: (problem: Problem) => Promise<boolean>,
  seconds: number,
): Promise<Problem> {
  const deadline = performance.now() + seconds * 1000;
  // Later levels change nothing about earlier ones, so a fault that needs size is found by halving.
  for (let passing = 0; passing + 1 < problem.levels.length && performance.now() < deadline;) {
    const middle = (passing + problem.levels.length) >> 1;
    const start = { d: problem.d, levels: problem.levels.slice(0, middle) };
    if (await fails(start)) problem = start;
    else passing = middle;
  }
  for (let tries = neighbours(problem); performance.now() < deadline;) {
    const next = tries.next();
    if (next.done) break;
    if (await fails(next.value)) tries = neighbours((problem = next.value));
  }
  return problem;
}
