/** The lines that say why a run got its verdict. */
import { constants } from "node:os";
import { Run } from "../running/run";
import { excerpt } from "./excerpt";
import { Expected, Judgement } from "./verdict";

/** A crash's cause comes last, but a stack trace may follow it. */
const LAST_ERROR_LINES = 16;

/** Not 2^16: after a crash, one pipeful may be all that is left, and Linux's holds at most that. */
const MUCH_STDERR_BYTES = 64_000;
const MUCH_STDERR_NOTE =
  "so much standard error costs time, and in Node memory and its last lines at a crash; try 2> log";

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

function labelled(details: Record<string, string | undefined>): string[] {
  return Object.entries(details)
    .filter(([, text]) => text)
    .map(([label, text]) => `  ${`${label}:`.padEnd(10)}${text}`);
}

function cause(run: Run, hasFailed = true): Record<string, string> {
  const isMuch = hasFailed && Buffer.byteLength(run.stderr) > MUCH_STDERR_BYTES;
  const stderr = indented(run.stderr, LAST_ERROR_LINES);
  return { stderr, ended: ending(run), note: isMuch ? MUCH_STDERR_NOTE : "" };
}

/** For a run that did not end well, where its answer is beside the point. */
export function explainEnding(run: Run): string[] {
  return labelled(cause(run));
}

/** No lines for a pass, unless it has shown the answer file to be inexact. */
export function explain(
  { run, verdict, miss }: Judgement,
  expected: Expected,
  origin?: string,
): string[] {
  if (verdict === "AC" && !miss?.trueAnswer) return [];
  return labelled({
    expected: indented(expected.answer),
    actual: indented(run.stdout),
    ...cause(run, verdict !== "AC"),
    input: origin,
    answer: expected.file,
    total: miss && `${miss.total}${miss.isRounding ? "; the miss is rounding alone" : ""}`,
    warning:
      miss?.trueAnswer &&
      `the answer file is not the total's rounding, which is ${miss.trueAnswer}`,
  });
}
