/** Judges a program on a problem that has no stored answer. */
import { formatProblem, Problem } from "../../common/problem";
import { bruteForce, bruteForceDamages } from "../../oracles/brute-force";
import { totalOf } from "../../oracles/total";
import { runMetered } from "../running/meter";
import { Program } from "../running/program";
import { scratchFile } from "../running/scratch";
import { Expected, referenceExpected } from "../judging/expected";
import { clockSeconds, Judgement, judgeRun, Limits } from "../judging/verdict";

/** Above this many levels, the brute force would take longer than the program under test. */
const BRUTE_FORCE_N = 256;

export interface Attempt extends Judgement {
  input: string;
  expected: Expected;
  /** Which oracle gave the answer. */
  oracle: string;
}

function consult(problem: Problem): Pick<Attempt, "expected" | "oracle"> {
  if (problem.levels.length > BRUTE_FORCE_N) {
    return { oracle: "the reference", expected: referenceExpected(problem) };
  }
  const expected: Expected = {
    answer: String(bruteForce(problem)),
    total: () => totalOf(bruteForceDamages(problem)),
    damages: () => bruteForceDamages(problem),
  };
  return { oracle: "the brute force", expected };
}

export async function attempt(
  program: Program,
  problem: Problem,
  limits: Limits,
): Promise<Attempt> {
  const input = formatProblem(problem);
  const { expected, oracle } = consult(problem);
  const run = await runMetered(program, scratchFile("stress.in", input), clockSeconds(limits));
  return { input, expected, oracle, ...judgeRun(run, expected, limits) };
}
