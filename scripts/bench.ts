import { cpus } from "node:os";
import { compile } from "./common/bundle";
import {
  command,
  eachNotBlank,
  integer,
  parseWithCaseFlags,
  positive,
  runMain,
} from "./common/cli";
import { Case, Loaded } from "./harness/cases/case";
import { chooseCases } from "./harness/cases/choose";
import { hardCases, millionCases, subtaskCases } from "./harness/cases/groups";
import { runMetered } from "./harness/running/meter";
import { bundleProgram, nodeProgram, Program, shellProgram } from "./harness/running/program";
import { explain } from "./harness/judging/explain";
import { failsTheRun, Flaw, flawLines } from "./harness/judging/flaws";
import { formatAnswers, opening } from "./harness/judging/opening";
import { formatMemory, formatShare, formatTime, roundingLines } from "./harness/judging/report";
import { StdinWatch } from "./harness/judging/stdin-watch";
import { scratchFile } from "./harness/running/scratch";
import { interleave, median, medianExcess, medianRatio } from "./harness/running/timing";
import { failureOf, judgeRun, Outcome, STATEMENT_LIMITS } from "./harness/judging/verdict";

const about = "Time the bundle on the groups subtasks, hard and million, or on -d.";
const cli = command("bench", about, ["command", "directory"])
  .option("-c, --command <COMMAND>", "also time this shell command; may be repeated", eachNotBlank)
  .option("--rounds <N>", "timed runs of each program on each case", integer(1, 1000), 11)
  .option("-t, --tle <SECONDS>", "give up on a program after this long", positive, 30);
const options = parseWithCaseFlags<{ command?: string[]; rounds: number; tle: number }>(cli);
const limits = { seconds: Infinity, megabytes: Infinity, error: options.error };

const HEADING = ["time", "- empty", "/ empty", "/ usual", "of 1 s", "memory", "answer"];

/** A program that takes about -t seconds is not cut off in its slower rounds. */
const CLOCK_SECONDS = options.tle + 0.5;

type Role = "empty" | "bundle" | "usual" | "command";

const BASELINES: Role[] = ["empty", "usual"];
/** Commands go first, in case one cannot start. Then the bundle, in case it refuses the input. */
const UNTIMED_ORDER: Role[] = ["command", "bundle", ...BASELINES];

interface Entrant {
  role: Role;
  label: string;
  program: Program;
  /** Only the user's commands are watched. */
  watch?: StdinWatch;
}

/** A row of the table. Its one untimed run warms the caches, and gives the memory and the answer. */
type Entry = Entrant & Outcome;

function line(name: string, cells: string[]): string {
  return (name.padEnd(12) + cells.map((cell) => cell.padStart(9)).join("")).trimEnd();
}

function ourCases(seed: number): Case[] {
  return [...subtaskCases(seed), ...hardCases(seed), ...millionCases(seed)];
}

/** In the order of the table's rows. */
function chooseEntrants(): Entrant[] {
  const ours = (role: Role, program: Program): Entrant => ({ role, label: role, program });
  const commands = (options.command ?? []).map((text, index): Entrant => {
    const label = `command ${index + 1}`;
    const program = shellProgram(text, STATEMENT_LIMITS.megabytes);
    return { role: "command", label, program, watch: new StdinWatch(label) };
  });
  const usual = "scripts/baselines/usual.ts";
  const name = `${usual} (this baseline uses plain doubles, and is often wrong)`;
  // A .js file would be a module below a package.json that says so, wherever TMPDIR lies.
  return [
    ours("empty", nodeProgram("an empty script", scratchFile("empty.cjs", ""))),
    ours("bundle", bundleProgram()),
    ours("usual", nodeProgram(name, scratchFile("usual.cjs", compile(usual)))),
    ...commands,
  ];
}

function openingLines(entrants: Entrant[]): string[] {
  const machine = `${cpus().length} x ${cpus()[0]?.model.trim()}`;
  return [
    `Node ${process.version} on ${machine}; medians of ${options.rounds} interleaved rounds`,
    ...entrants.map(({ label, program }) => `${label}: ${program.name}`),
    `limits: ${options.tle} s on the clock, any memory, ${formatAnswers(limits)}\n`,
    line("", HEADING),
  ];
}

/** An input that the bundle refuses gets the bundle's row alone. */
async function runUntimed(entrants: Entrant[], { file, expected }: Loaded): Promise<Entry[]> {
  const inOrder = UNTIMED_ORDER.flatMap((next) => entrants.filter(({ role }) => role === next));
  const entries = new Map<Entrant, Entry>();
  for (const entrant of inOrder) {
    const run = await runMetered(entrant.program, file, CLOCK_SECONDS);
    const isChecked = expected && entrant.role !== "empty";
    const judged = isChecked
      ? judgeRun(run, expected, limits)
      : { verdict: failureOf(run, limits) };
    const entry = { ...entrant, run, ...judged };
    if (entrant.role === "bundle" && run.status === 1) return [entry];
    entries.set(entrant, entry);
  }
  return entrants.map((entrant) => entries.get(entrant)!);
}

async function timeRows(entries: Entry[], { file, expected, notAscii }: Loaded): Promise<string[]> {
  const lost = entries.find(({ role, run }) => run.status !== 0 && BASELINES.includes(role));
  const advice = lost?.run.stopped === "time" ? ": try a higher -t" : "";
  if (lost) throw new Error(`a baseline failed${advice}`, { cause: explain(lost) });
  const timed = entries.filter(({ run }) => run.status === 0);
  const programs = timed.map(({ program }) => program);
  const rounds = await interleave(programs, file, options.rounds, CLOCK_SECONDS, explain);
  const timesOf = new Map(timed.map((entry, index) => [entry, rounds[index]]));
  const baseline = (wanted: Role): number[] =>
    timesOf.get(timed.find(({ role }) => role === wanted)!)!;

  return entries.flatMap((entry) => {
    const { role, label, run, verdict } = entry;
    const times = timesOf.get(entry);
    const figures = times
      ? [
          formatTime(median(times)),
          formatTime(medianExcess(times, baseline("empty"))),
          medianRatio(times, baseline("empty")).toFixed(2),
          medianRatio(times, baseline("usual")).toFixed(2),
          formatShare(median(times), STATEMENT_LIMITS.seconds),
        ]
      : Array(5).fill("-");
    const row = line(`  ${label}`, [...figures, formatMemory(run.megabytes), verdict ?? ""]);
    if (!times) return [row, ...explain({ run }, { notAscii })];
    return verdict && role !== "usual" ? [row, ...explain(entry, { expected, notAscii })] : row;
  });
}

runMain(async () => {
  const { cases, hasEmptyFolder } = chooseCases(options, ourCases);
  if (cases.length === 0) return false;
  const entrants = chooseEntrants();
  const withOpening = opening(openingLines(entrants));

  const all: Entry[] = [];
  const flaws: Flaw[] = [];
  for (const testCase of cases) {
    const loaded = testCase.load();
    const entries = await withOpening(runUntimed(entrants, loaded));
    console.log([`\n${testCase.name}, n = ${loaded.n ?? "?"}`, ...(loaded.notes ?? [])].join("\n"));
    console.log((await timeRows(entries, loaded)).join("\n"));
    for (const entry of entries) {
      entry.watch?.record(entry, loaded.expected);
      entry.watch?.noteIfHung(entry.run, loaded.n);
    }
    all.push(...entries);
    if (loaded.flaw) flaws.push(loaded.flaw);
  }
  for (const { watch } of entrants) watch?.noteIfConstant();
  const commands = all.filter(({ role }) => role === "command");
  const closing = [...flawLines(flaws), ...roundingLines(commands, limits)];
  if (closing.length > 0) console.log(`\n${closing.join("\n")}`);
  if (hasEmptyFolder || flaws.some(failsTheRun)) return false;
  const bundles = all.filter(({ role }) => role === "bundle");
  return bundles.every(({ verdict = "AC" }) => verdict === "AC");
});
