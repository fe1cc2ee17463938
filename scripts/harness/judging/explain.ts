/** The lines that say why a run got its verdict. */
import { constants } from "node:os";
import { Run } from "../running/run";
import { Expected, Judgement } from "./verdict";

const EXCERPT_LENGTH = 300;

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

/** No lines for a pass, unless it has shown the answer file to be inexact. */
export function explain(
  { run, verdict, miss }: Judgement,
  expected: Expected,
  origin?: string,
): string[] {
  if (verdict === "AC" && !miss?.trueAnswer) return [];
  const details = {
    expected: excerpt(expected.answer),
    actual: excerpt(run.stdout),
    stderr: excerpt(run.stderr),
    ended: ending(run),
    input: origin,
    answer: expected.file,
    total: miss && `${miss.total}${miss.isRounding ? "; the miss is rounding alone" : ""}`,
    warning:
      miss?.trueAnswer &&
      `the answer file is not the total's rounding, which is ${miss.trueAnswer}`,
  };
  return Object.entries(details)
    .filter(([, text]) => text)
    .map(([label, text]) => `  ${`${label}:`.padEnd(10)}${text}`);
}
