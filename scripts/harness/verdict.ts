/** Judges one run, and explains a failure. */
import { constants } from "node:os";
import { Run } from "./run";

export type Verdict = "AC" | "WA" | "TLE" | "MLE" | "RE";

export interface Limits {
  seconds: number;
  megabytes: number;
}

export const STATEMENT_LIMITS: Limits = { seconds: 1, megabytes: 128 };

/** The limit is on CPU time, so a program may take longer on a busy machine's clock. */
export function clockSeconds({ seconds }: Limits): number {
  return 3 * seconds;
}

const EXCERPT_LENGTH = 300;

function normalized(output: string): string {
  const lines = output.split("\n").map((line) => line.trimEnd());
  return lines.join("\n").trimEnd();
}

export function verdictOf(run: Run, expected: string, limits: Limits): Verdict {
  if (run.stopped === "output") return "WA";
  if (run.stopped === "time" || run.seconds > limits.seconds) return "TLE";
  if ((run.megabytes ?? 0) > limits.megabytes) return "MLE";
  if (run.status !== 0) return "RE";
  return normalized(run.stdout) === normalized(expected) ? "AC" : "WA";
}

/** Shortened, indented, and with control characters made harmless to a terminal. */
function excerpt(output: string): string {
  const text = output.trimEnd();
  const shown = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
  const lines = shown.split(/\r?\n/, 8).map((line) => line.replace(/\p{C}/gu, "?"));
  return lines.join(`\n${" ".repeat(12)}`) || "(nothing)";
}

function ending({ stopped, status }: Run): string {
  if (stopped === "time") return "stopped for running too long";
  if (stopped === "output") return "stopped for printing more than 1 MiB";
  if (typeof status === "string") return `signal ${status}`;
  // The shell and GNU time report a signal as 128 plus its number.
  const signal = Object.entries(constants.signals).find(([, number]) => 128 + number === status);
  return `exit code ${status}${signal ? ` (${signal[0]})` : ""}`;
}

export function explain(run: Run, expected: string): string {
  return [
    `  expected: ${excerpt(expected)}`,
    `  actual:   ${excerpt(run.stdout)}`,
    `  stderr:   ${excerpt(run.stderr)}`,
    `  ended:    ${ending(run)}`,
  ].join("\n");
}
