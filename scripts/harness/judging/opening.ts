/** The lines that open a command's output, and when they are printed. */
import { GNU_TIME, NO_METER_NOTE } from "../running/meter";
import { Program } from "../running/program";
import { Limits } from "./verdict";

const PATIENCE_MILLISECONDS = 1000;

export function formatAnswers({ error }: Limits): string {
  return error ? `answers within -e ${error.text}` : "exact answers";
}

/** Names what is tested, and under which limits. */
export function programLines(program: Program, limits: Limits): string[] {
  const time = `${limits.seconds} s ${GNU_TIME ? "of CPU time" : "on the clock"}`;
  const memory = GNU_TIME && limits.megabytes < Infinity ? `${limits.megabytes} MB` : "any memory";
  const all = `${time}, ${memory}, ${formatAnswers(limits)}`;
  return [`program:     ${program.name}`, `limits:      ${all}`, ""];
}

/**
 * Gives a function that waits for a run. It prints `lines` once, when the first run has ended or
 * has lasted a while: not before, so that a command that cannot start prints its error alone.
 */
export function opening(
  lines: string[],
): <Value>(running: Promise<Value> | Value) => Promise<Value> {
  let isPrinted = false;
  function print(): void {
    if (isPrinted) return;
    isPrinted = true;
    if (!GNU_TIME) console.error(NO_METER_NOTE);
    console.log(lines.join("\n"));
  }
  return async (running) => {
    const timer = setTimeout(print, PATIENCE_MILLISECONDS);
    const value = await Promise.resolve(running).finally(() => clearTimeout(timer));
    print();
    return value;
  };
}
