import { cpus } from "node:os";
import { compile } from "./bundle";
import { command, integer, notBlank, onlyOption, positive, runMain, seedOption } from "./cli";
import { Case, hardCases, millionCases, pick, subtaskCases } from "./harness/cases";
import { GNU_TIME, NO_MEMORY_NOTE, runMetered } from "./harness/memory";
import { bundleProgram, shellProgram } from "./harness/program";
import { formatMemory, formatShare, formatTime } from "./harness/report";
import { Program, Run } from "./harness/run";
import { scratchFile } from "./harness/scratch";
import { interleave, median, medianExcess, medianRatio } from "./harness/timing";
import { STATEMENT_LIMITS, verdictOf } from "./harness/verdict";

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

function line(name: string, cells: string[]): string {
  return (name.padEnd(12) + cells.map((cell) => cell.padStart(9)).join("")).trimEnd();
}

/** Prints one case's rows, and returns whether the bundle's answer was right. */
async function benchCase(testCase: Case, programs: Record<string, Program>): Promise<boolean> {
  const { file, n, expected } = testCase.load();
  console.log(`\n${testCase.name}, n = ${n}`);

  // One untimed run warms the caches, and gives the memory and the answer.
  const first: Record<string, Run> = {};
  for (const name in programs) first[name] = await runMetered(programs[name], file, options.tle);
  const verdict = (name: string): string =>
    verdictOf(first[name], expected!, { seconds: Infinity, megabytes: Infinity });

  const timed = Object.keys(programs).filter((name) => first[name].status === 0);
  const rounds = await interleave(
    timed.map((name) => programs[name]),
    file,
    options.rounds,
    options.tle,
  );
  const timesOf = (name: string): number[] => rounds[timed.indexOf(name)];
  if (!timesOf("empty") || !timesOf("usual")) throw new Error("a baseline failed: try a higher -t");

  for (const name in programs) {
    const times = timesOf(name);
    const figures = times
      ? [
          formatTime(median(times)),
          formatTime(medianExcess(times, timesOf("empty"))),
          medianRatio(times, timesOf("empty")).toFixed(2),
          medianRatio(times, timesOf("usual")).toFixed(2),
          formatShare(median(times), STATEMENT_LIMITS.seconds),
        ]
      : Array(5).fill("-");
    const answer = name === "empty" ? "" : verdict(name);
    console.log(line(`  ${name}`, [...figures, formatMemory(first[name].megabytes), answer]));
  }
  return verdict("bundle") === "AC";
}

runMain(async () => {
  const { seed, only, rounds } = options;
  const cases = pick([...subtaskCases(seed), ...hardCases(seed), ...millionCases(seed)], only);
  const programs: Record<string, Program> = {
    empty: [process.execPath, scratchFile("empty.js", "")],
    bundle: bundleProgram(),
    usual: [process.execPath, scratchFile("usual.js", compile("scripts/baselines/usual.ts"))],
  };
  if (!GNU_TIME) console.error(NO_MEMORY_NOTE);
  const machine = `${cpus().length} x ${cpus()[0]?.model.trim()}`;
  console.log(`Node ${process.version} on ${machine}; medians of ${rounds} interleaved rounds`);
  options.command?.forEach((text, index) => {
    programs[`command ${index + 1}`] = shellProgram(text);
    console.log(`command ${index + 1}: ${text}`);
  });
  console.log(`\n${line("", HEADING)}`);

  let allRight = true;
  for (const testCase of cases) allRight = (await benchCase(testCase, programs)) && allRight;
  return allRight;
});
