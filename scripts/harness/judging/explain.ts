/** The lines that say why a run got its verdict. */
import { constants } from "node:os";
import { Run } from "../running/run";
import { excerpt } from "./excerpt";
import { Expected } from "./expected";
import { Judgement } from "./verdict";

/** A crash's cause comes last, but a stack trace may follow it. */
const LAST_ERROR_LINES = 16;
/** Just under 2^16, since one full pipe may be all that arrives from a Node that crashed. */
const MUCH_STDERR_BYTES = 64_000;
const MUCH_STDERR = "so much stderr costs time, and in Node memory and its last lines; try 2> log";

const words = (text: string): string => text.trim().replace(/\s+/g, " ");

function indented(output: string, lastLines = 3): string {
  return excerpt(output, 5, lastLines).join(`\n${" ".repeat(12)}`) || "(nothing)";
}

function ending({ stopped, status }: Run): string {
  if (stopped === "time") return "stopped for running too long";
  if (stopped === "output") return "stopped for printing more than 1 MiB";
  if (typeof status === "string") return `signal ${status}`;
  // The shell and GNU time report a signal as 128 plus its number.
  const signal = Object.entries(constants.signals).find(([, number]) => 128 + number === status);
  return `exit code ${status}${signal ? ` (${signal[0]})` : ""}`;
}

/** No lines for a pass, unless it shows the answer file to be inexact. Answers need `expected`. */
export function explain(
  { run, verdict, miss }: Partial<Judgement> & { run: Run },
  expected?: Expected,
  origin?: string,
): string[] {
  if (verdict === "AC" && !miss?.trueAnswer) return [];
  const isSpacing = miss && expected && words(run.stdout) === words(expected.answer);
  const details = {
    expected: expected && indented(expected.answer),
    actual: expected && indented(run.stdout),
    spacing: isSpacing && "only white space differs, and only trailing white space is forgiven",
    stderr: indented(run.stderr, LAST_ERROR_LINES),
    ended: ending(run),
    note: verdict !== "AC" && Buffer.byteLength(run.stderr) > MUCH_STDERR_BYTES && MUCH_STDERR,
    input: origin,
    answer: expected?.file,
    total: miss && `${miss.total}${miss.isRounding ? "; the miss is rounding alone" : ""}`,
    warning:
      miss?.trueAnswer &&
      `the answer file is not the total's rounding, which is ${miss.trueAnswer}`,
  };
  return Object.entries(details)
    .filter(([, text]) => text)
    .map(([label, text]) => `  ${`${label}:`.padEnd(10)}${text}`);
}
