/** Makes a failing input smaller. */
import { createHash } from "node:crypto";
import { formatProblem, Problem } from "../../common/problem";
import { everyStep, fewerLevels, lowerTogether, lowerWhileLarge } from "./steps";

export interface Shrunk {
  problem: Problem;
  /** Whether the time ran out with an input still to try. */
  isCutShort: boolean;
}

/** Yields each input to try, and is told whether that one still fails. */
function* search(problem: Problem): Generator<Problem, void, boolean> {
  // Later levels change nothing about earlier ones, so a fault that needs size is found by halving.
  for (let passing = 0; passing + 1 < problem.levels.length;) {
    const middle = (passing + problem.levels.length) >> 1;
    const start = { d: problem.d, levels: problem.levels.slice(0, middle) };
    if (yield start) problem = start;
    else passing = middle;
  }
  // Each success starts its stage again, so the short stages go first, and do most of the work.
  for (const stage of [lowerWhileLarge, fewerLevels, lowerTogether, everyStep]) {
    let steps = stage(problem);
    for (let next = steps.next(); !next.done; next = steps.next()) {
      if (yield next.value) steps = stage((problem = next.value));
    }
  }
}

/** An input's text can run to megabytes, which is too much to keep for every try. */
function fingerprint(problem: Problem): string {
  return createHash("sha256").update(formatProblem(problem)).digest("hex");
}

/**
 * The smallest input found for which `fails` still holds. No input is tried twice, and no try begins
 * after `seconds`.
 */
export async function shrink(
  problem: Problem,
  fails: (problem: Problem) => Promise<boolean>,
  seconds: number,
): Promise<Shrunk> {
  const deadline = performance.now() + seconds * 1000;
  const tried = new Set<string>();
  const tries = search(problem);
  for (let next = tries.next(); !next.done; next = tries.next(problem === next.value)) {
    const key = fingerprint(next.value);
    if (tried.has(key)) continue;
    if (performance.now() >= deadline) return { problem, isCutShort: true };
    tried.add(key);
    if (await fails(next.value)) problem = next.value;
  }
  return { problem, isCutShort: false };
}
