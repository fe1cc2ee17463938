import { cpus } from "node:os";
import { compile } from "./common/bundle";
import { command, integer, notBlank, parseWithCaseFlags, positive, runMain } from "./common/cli";
import { storedCases } from "./harness/cases/folder";
import { hardCases, Loaded, millionCases, pick, subtaskCases } from "./harness/cases/groups";
import { runMetered } from "./harness/running/meter";
import { bundleProgram, nodeProgram, Program, shellProgram } from "./harness/running/program";
import { explain } from "./harness/judging/explain";
import { formatAnswers, opening } from "./harness/judging/opening";
import {
  formatMemory,
  formatShare,
  formatTime,
  noteSilence,
  roundingLines,
} from "./harness/judging/report";
import { Run } from "./harness/running/run";
import { scratchFile } from "./harness/running/scratch";
import { interleave, median, medianExcess, medianRatio } from "./harness/running/timing";
import { failureOf, Judgement, judgeRun, STATEMENT_LIMITS } from "./harness/judging/verdict";

const cli = command("bench", "Time the bundle on the groups subtasks, hard and million, or on -d.")
  .option(
    "-c, --command <COMMAND>",
    "also time this shell command; may be repeated",
    (text, earlier: string[] = []) => [...earlier, notBlank(text)],
  )
  .option("--rounds <N>", "timed runs of each program on each case", integer(1, 1000), 11)
  .option("-t, --tle <SECONDS>", "give up on a program after this long", positive, 30);
const options = parseWithCaseFlags<{ command?: string[]; rounds: number; tle: number }>(cli);
const limits = { seconds: Infinity, megabytes: Infinity, error: options.error };

const HEADING = ["time", "- empty", "/ empty", "/ usual", "of 1 s", "memory", "answer"];
const BASELINES = ["empty", "usual"];

/** A program that takes about -t seconds is not cut off in its slower rounds. */
const CLOCK_SECONDS = options.tle + 0.5;

/** A row of the table. Its one untimed run warms the caches, and gives the memory and the answer. */
type Entry = Partial<Judgement> & { label: string; program: Program; run: Run };

function line(name: string, cells: string[]): string {
  return (name.padEnd(12) + cells.map((cell) => cell.padStart(9)).join("")).trimEnd();
}

function choosePrograms(): Record<string, Program> {
  const commands = (options.command ?? []).map((text, index) => [
    `command ${index + 1}`,
    shellProgram(text, STATEMENT_LIMITS.megabytes),
  ]);
  const usual = "scripts/baselines/usual.ts";
  const about = `${usual} (this baseline uses plain doubles, and is often wrong)`;
  return {
    empty: nodeProgram("an empty script", scratchFile("empty.js", "")),
    bundle: bundleProgram(),
    usual: nodeProgram(about, scratchFile("usual.js", compile(usual))),
    ...Object.fromEntries(commands),
  };
}

function openingLines(programs: Record<string, Program>): string[] {
  const machine = `${cpus().length} x ${cpus()[0]?.model.trim()}`;
  return [
    `Node ${process.version} on ${machine}; medians of ${options.rounds} interleaved rounds`,
    ...Object.entries(programs).map(([label, { name }]) => `${label}: ${name}`),
    `limits: ${options.tle} s on the clock, any memory, ${formatAnswers(limits)}\n`,
    line("", HEADING),
  ];
}

/** Commands go first, in case one cannot start. An input that the bundle refuses gets its row alone. */
async function runUntimed(programs: Record<string, Program>, loaded: Loaded): Promise<Entry[]> {
  const labels = Object.keys(programs);
  const rank = (label: string): number => ["bundle", ...BASELINES].indexOf(label);
  const entries: Entry[] = [];
  for (const label of labels.toSorted((a, b) => rank(a) - rank(b))) {
    const [program, expected] = [programs[label], label !== "empty" && loaded.expected];
    const run = await runMetered(program, loaded.file, CLOCK_SECONDS);
    const judged = expected ? judgeRun(run, expected, limits) : { verdict: failureOf(run, limits) };
    const entry = { label, program, run, ...judged };
    if (label === "bundle" && run.status === 1) return [entry];
    entries[labels.indexOf(label)] = entry;
  }
  return entries;
}

async function timeRows(entries: Entry[], { file, expected }: Loaded): Promise<string[]> {
  const lost = entries.find(({ label, run }) => run.status !== 0 && BASELINES.includes(label));
  const advice = lost?.run.stopped === "time" ? ": try a higher -t" : "";
  if (lost) throw new Error(`a baseline failed${advice}`, { cause: explain(lost) });
  const timed = entries.filter(({ run }) => run.status === 0);
  const programs = timed.map(({ program }) => program);
  const rounds = await interleave(programs, file, options.rounds, CLOCK_SECONDS, explain);
  const timesOf = (name: string): number[] => rounds[timed.findIndex((e) => e.label === name)];

  return entries.flatMap((entry) => {
    const { label, run, verdict } = entry;
    const times = timesOf(label);
    const figures = times
      ? [
          formatTime(median(times)),
          formatTime(medianExcess(times, timesOf("empty"))),
          medianRatio(times, timesOf("empty")).toFixed(2),
          medianRatio(times, timesOf("usual")).toFixed(2),
          formatShare(median(times), STATEMENT_LIMITS.seconds),
        ]
      : Array(5).fill("-");
    const row = line(`  ${label}`, [...figures, formatMemory(run.megabytes), verdict ?? ""]);
    if (!times) return [row, ...explain({ run })];
    return verdict && label !== "usual" ? [row, ...explain(entry, expected)] : row;
  });
}

runMain(async () => {
  const { directory, seed, only } = options;
  const ours = [...subtaskCases(seed), ...hardCases(seed), ...millionCases(seed)];
  const cases = pick(directory ? storedCases(directory) : ours, only);
  if (cases.length === 0) return false;
  const programs = choosePrograms();
  const withOpening = opening(openingLines(programs));

  const all: Entry[] = [];
  for (const testCase of cases) {
    const loaded = testCase.load();
    const entries = await withOpening(runUntimed(programs, loaded));
    console.log([`\n${testCase.name}, n = ${loaded.n ?? "?"}`, ...(loaded.notes ?? [])].join("\n"));
    console.log((await timeRows(entries, loaded)).join("\n"));
    all.push(...entries);
  }
  const commands = all.filter(({ label }) => label.startsWith("command"));
  noteSilence(commands.map(({ run }) => run));
  const closing = roundingLines(commands, limits);
  if (closing.length > 0) console.log(`\n${closing.join("\n")}`);
  return all.every(({ label, verdict = "AC" }) => label !== "bundle" || verdict === "AC");
});
