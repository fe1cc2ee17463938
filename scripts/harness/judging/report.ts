/** The judge's table, and the closing lines. */
import { createColors } from "picocolors";
import { SUBTASK_SIZES } from "../../common/problem";
import { excerpt } from "./excerpt";
import { Flaw, flawLines } from "./flaws";
import { ROUNDING } from "./rounding";
import { Run } from "../running/run";
import { Judgement, Limits } from "./verdict";

/** A case with no expected answer is not run, and so has no judgement. */
export interface Result extends Partial<Judgement> {
  name: string;
  group: string;
  n?: number;
  flaw?: Flaw;
}

const colours = createColors(Boolean(process.stdout.isTTY) && process.stdout.hasColors());

export function formatTime(seconds?: number): string {
  return seconds === undefined ? "-" : `${Math.round(seconds * 1000)} ms`;
}

export function formatMemory(megabytes?: number): string {
  return megabytes === undefined ? "-" : `${megabytes.toFixed(1)} MB`;
}

export function formatShare(used: number, limit: number): string {
  return `${Math.round((100 * used) / limit)}%`;
}

function line(width: number, [name, n, verdict, time, memory]: string[]): string {
  return `${name.padEnd(width)}  ${n.padStart(7)}  ${verdict}  ${time.padStart(8)}  ${memory.padStart(9)}`;
}

export function heading(width: number): string {
  return line(width, ["case", "n", "verdict", "time", "memory"]);
}

export function row(width: number, { name, n, verdict, run }: Result): string {
  const paint = verdict === "AC" ? colours.green : colours.red;
  const figures = [formatTime(run?.seconds), formatMemory(run?.megabytes)];
  return line(width, [name, String(n ?? "-"), paint((verdict ?? "NO ANS").padEnd(7)), ...figures]);
}

function countPassed(results: Result[]): number {
  return results.filter(({ verdict }) => verdict === "AC").length;
}

/** Counts the answers that failed by rounding alone, and the inexact ones that -e let pass. */
export function roundingLines(judgements: Partial<Judgement>[], { error }: Limits): string[] {
  const wrong = judgements.filter(({ verdict }) => verdict === "WA");
  const rounded = wrong.filter(({ miss }) => miss?.isRounding).length;
  const passed = judgements.filter(({ verdict }) => verdict === "AC");
  const allowed = passed.filter(({ miss }) => miss && !miss.isExact).length;
  const lines: string[] = [];
  if (rounded > 0) {
    const advice = `-e ${ROUNDING.text} accepts such misses`;
    lines.push(`rounding:    ${rounded} of ${wrong.length} WA by rounding alone; ${advice}`);
  }
  if (allowed > 0) lines.push(`inexact:     ${allowed} AC only by -e ${error?.text}`);
  return lines;
}

/** A passing run that wrote to standard error, as a sanitizer does when it finds a bug. */
export function isNoisyPass({ verdict, run }: Partial<Judgement>): boolean {
  return verdict === "AC" && Boolean(run?.stderr.trim());
}

/** Counts the noisy passes, and quotes the first: `run`, on the case `name`. */
export function stderrLine(count: number, name: string, run: Run): string {
  const [text] = excerpt(run.stderr.trim(), 1, 1);
  return `stderr:      ${count} AC wrote to standard error, first on ${name}: ${text}`;
}

export function summary(results: Result[], limits: Limits): string {
  const lines = [`passed:      ${countPassed(results)} of ${results.length}`];

  const subtasks = results.filter(({ group }) => group === "subtasks");
  if (subtasks.length > 0) {
    const score = (100 * countPassed(subtasks)) / SUBTASK_SIZES.length;
    const scope = subtasks.length < SUBTASK_SIZES.length ? `only ${subtasks.length} of the` : "the";
    lines.push(`score:       ${score}/100 on ${scope} ten generated subtasks`);
  }
  lines.push(...flawLines(results.map(({ flaw }) => flaw)), ...roundingLines(results, limits));
  const noisy = results.filter(isNoisyPass);
  if (noisy.length > 0) lines.push(stderrLine(noisy.length, noisy[0].name, noisy[0].run!));

  for (const [label, key, format] of [
    ["slowest:    ", "seconds", formatTime],
    ["peak memory:", "megabytes", formatMemory],
  ] as const) {
    const worst = Math.max(...results.map(({ run }) => run?.[key] ?? -1));
    const found = results.find(({ run }) => run?.[key] === worst);
    const share = `${formatShare(worst, limits[key])} of ${format(limits[key])}`;
    const end = found?.run?.stopped ? ", when it was stopped" : "";
    const text = found ? `${format(worst)}, ${share} (${found.name})${end}` : "not measured";
    lines.push(`${label} ${text}`);
  }
  return lines.join("\n");
}
