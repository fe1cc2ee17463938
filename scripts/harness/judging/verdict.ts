/** Judges one run. */
import { Tolerance } from "../../common/tolerance";
import { roundHalfUp } from "../../oracles/total";
import { Expected } from "./expected";
import { formatTotal, isFar, isNear, ROUNDING, sideOfHalf } from "./rounding";
import { Run } from "../running/run";

export type Verdict = "AC" | "WA" | "TLE" | "MLE" | "RE";

export interface Limits {
  seconds: number;
  megabytes: number;
  /** Without it, only the expected answer passes. */
  error?: Tolerance;
}

export const STATEMENT_LIMITS: Limits = { seconds: 1, megabytes: 128 };

/** The limit is on CPU time, so a program may take longer on a busy machine's clock. */
export function clockSeconds({ seconds }: Limits): number {
  return 3 * seconds;
}

export interface Judgement {
  run: Run;
  verdict: Verdict;
  /** Set if the program ended well, but did not print the expected answer. */
  miss?: {
    total: string;
    isTie?: boolean;
    /** Whether rounding alone parts the two answers. */
    isRounding?: boolean;
    /** Whether the output is the total's rounding, and so the answer file is not. */
    isExact?: boolean;
    /** Whether the output is 1 or more from the total. */
    isFar?: boolean;
  };
}

/** A run, which is judged only as far as its answer is known. */
export type Outcome = Partial<Judgement> & { run: Run };

/** Without the white space that judges ignore. */
export function normalized(output: string): string {
  const lines = output.split("\n").map((line) => line.trimEnd());
  return lines.join("\n").trimEnd();
}

/** The verdict on a run that failed whatever its answer is. */
export function failureOf(run: Run, limits: Limits): Verdict | undefined {
  if (run.stopped === "output") return "WA";
  if (run.stopped === "time" || run.seconds > limits.seconds) return "TLE";
  if ((run.megabytes ?? 0) > limits.megabytes) return "MLE";
  if (run.status !== 0) return "RE";
}

/** Holds a wrong answer against the true total too, which may excuse it. */
export function judgeRun(run: Run, expected: Expected, limits: Limits): Judgement {
  const failure = failureOf(run, limits);
  if (failure) return { run, verdict: failure };
  const output = normalized(run.stdout);
  if (output === expected.answer) return { run, verdict: "AC" };

  const total = expected.total();
  if (!total) return { run, verdict: "WA", miss: { total: "unknown, as the input is not legal" } };
  const miss = {
    total: total(formatTotal),
    isTie: total(sideOfHalf) === 0,
    isRounding: [output, expected.answer].every((answer) => isNear(answer, total, ROUNDING)),
    isExact: output === String(total(roundHalfUp)),
    isFar: isFar(output, total),
  };
  return { run, verdict: limits.error && isNear(output, total, limits.error) ? "AC" : "WA", miss };
}
