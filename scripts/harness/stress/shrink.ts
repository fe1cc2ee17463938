/** Makes a failing input smaller. */
import { Problem } from "../../common/problem";
import { everyStep, fewerLevels, lowerTogether } from "./steps";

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
  // Each success starts its stage again, so the short stages go first, and do most of the work.
  for (const stage of [fewerLevels, lowerTogether, everyStep]) {
    for (let tries = stage(problem); performance.now() < deadline;) {
      const next = tries.next();
      if (next.done) break;
      if (await fails(next.value)) tries = stage((problem = next.value));
    }
  }
  return problem;
}
