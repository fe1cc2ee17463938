import { PathLike } from "node:fs";
import { cpus } from "node:os";
import { compile } from "./common/bundle";
import {
  command,
  integer,
  notBlank,
  onlyOption,
  positive,
  runMain,
  seedOption,
} from "./common/cli";
import { hardCases, millionCases, pick, subtaskCases } from "./harness/cases/groups";
import { GNU_TIME, NO_METER_NOTE, runMetered } from "./harness/running/meter";
import { bundleProgram, nodeProgram, Program, shellProgram } from "./harness/running/program";
import { explain } from "./harness/judging/explain";
import { formatMemory, formatShare, formatTime, noteSilence } from "./harness/judging/report";
import { Run } from "./harness/running/run";
import { scratchFile } from "./harness/running/scratch";
import { interleave, median, medianExcess, medianRatio } from "./harness/running/timing";
import { STATEMENT_LIMITS, Verdict, verdictOf } from "./harness/judging/verdict";

const options = command("bench", "Time the bundle on the groups subtasks, hard and million.")
  .option(
    "-c, --command <COMMAND>",
    "also time this shell command; may be repeated",
    (text, earlier: string[] = []) => [...earlier, notBlank(text)],
  )
  .option("--rounds <N>", "timed runs of each program on each case", integer(1, 1000), 11)
  .option("-t, --tle <SECONDS>", "give up on a program after this long", positive, 30)
  .addOption(seedOption())
  .addOption(onlyOption())
  .parse()
  .opts<{ command?: string[]; rounds: number; tle: number; seed: number; only?: string[] }>();

const HEADING = ["time", "- empty", "/ empty", "/ usual", "of 1 s", "memory", "answer"];

/** A program that takes about -t seconds is not cut off in its slower rounds. */
const CLOCK_SECONDS = options.tle + 0.5;

/** A row of the table. Its one untimed run warms the caches, and gives the memory and the answer. */
interface Entry {
  label: string;
  program: Program;
  run: Run;
  verdict?: Verdict;
}

function line(name: string, cells: string[]): string {
  return (name.padEnd(12) + cells.map((cell) => cell.padStart(9)).join("")).trimEnd();
}

function choosePrograms(): Record<string, Program> {
  const commands = (options.command ?? []).map((text, index) => [
    `command ${index + 1}`,
    shellProgram(text, STATEMENT_LIMITS.megabytes),
  ]);
  const usual = "scripts/baselines/usual.ts";
  return {
    empty: nodeProgram("an empty script", scratchFile("empty.js", "")),
    bundle: bundleProgram(),
    usual: nodeProgram(usual, scratchFile("usual.js", compile(usual))),
    ...Object.fromEntries(commands),
  };
}

function printOpening(entries: Entry[]): void {
  if (!GNU_TIME) console.error(NO_METER_NOTE);
  const machine = `${cpus().length} x ${cpus()[0]?.model.trim()}`;
  const method = `medians of ${options.rounds} interleaved rounds`;
  console.log(`Node ${process.version} on ${machine}; ${method}`);
  for (const { label, program } of entries) console.log(`${label}: ${program.name}`);
  console.log(`limits: ${options.tle} s on the clock, any memory\n\n${line("", HEADING)}`);
}

async function timeRows(entries: Entry[], file: PathLike): Promise<string[]> {
  const lost = entries.find(({ label, run }) => run.status !== 0 && /^(empty|usual)$/.test(label));
  if (lost) throw new Error("a baseline failed: try a higher -t", { cause: explain(lost) });
  const timed = entries.filter(({ run }) => run.status === 0);
  const programs = timed.map(({ program }) => program);
  const rounds = await interleave(programs, file, options.rounds, CLOCK_SECONDS, explain);
  const timesOf = (name: string): number[] => rounds[timed.findIndex((e) => e.label === name)];

  return entries.flatMap(({ label, run, verdict }) => {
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
    return times ? row : [row, ...explain({ run })];
  });
}

runMain(async () => {
  const { seed, only } = options;
  const cases = pick([...subtaskCases(seed), ...hardCases(seed), ...millionCases(seed)], only);
  const programs = choosePrograms();
  const noLimits = { seconds: Infinity, megabytes: Infinity };

  const all: Entry[] = [];
  for (const testCase of cases) {
    const { file, n, expected } = testCase.load();
    const entries: Entry[] = [];
    for (const [label, program] of Object.entries(programs)) {
      const run = await runMetered(program, file, CLOCK_SECONDS);
      const verdict = label === "empty" ? undefined : verdictOf(run, expected!.answer, noLimits);
      entries.push({ label, program, run, verdict });
    }
    if (all.length === 0) printOpening(entries);
    console.log(`\n${testCase.name}, n = ${n}`);
    console.log((await timeRows(entries, file)).join("\n"));
    all.push(...entries);
  }
  noteSilence(all.filter(({ verdict }) => verdict).map(({ run }) => run));
  return all.every(({ label, verdict }) => label !== "bundle" || verdict === "AC");
});
