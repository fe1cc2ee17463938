/** Runs one program on one input as a judge would, and leaves none of its processes behind. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, PathLike } from "node:fs";
import { heedSignals } from "../../common/signals";
import { capture } from "./capture";
import { killAll } from "./kill";
import { Program } from "./program";
import { cannotStart, startFailure } from "./start-failure";
import { Status } from "./status";

export interface Run {
  stdout: string;
  stderr: string;
  status: Status;
  /** Why the harness ended the program, if it did. */
  stopped?: "time" | "output";
  /** CPU time where it is metered, and otherwise time on the clock. */
  seconds: number;
  megabytes?: number;
}

/** setTimeout holds its delay in 32 bits, and fires at once if given more. */
const MAX_DELAY = 2 ** 31 - 1;

async function runOnce(program: Program, inputFile: PathLike, clockSeconds: number): Promise<Run> {
  const input = openSync(inputFile, "r");
  const stdout = capture(() => stop("output"));
  const stderr = capture();
  const child = spawn(program.argv[0], program.argv.slice(1), {
    stdio: [input, stdout.descriptor, stderr.descriptor],
    env: program.env,
    detached: true, // A session of its own, by which its children are found.
  });
  // spawn returns once the program is loaded. Forking a large harness is not the program's time.
  const started = performance.now();
  closeSync(input);
  const result: Run = { stdout: "", stderr: "", status: 0, seconds: 0 };

  function kill(): void {
    if (child.pid) killAll(child.pid);
  }

  function stop(reason: Run["stopped"]): void {
    if (!result.stopped) kill();
    result.stopped ??= reason;
  }

  const timer = setTimeout(stop, Math.min(clockSeconds * 1000, MAX_DELAY), "time");
  // Ahead of the other clean-up, as a program that still runs could make its files again.
  process.prependListener("exit", kill);
  try {
    const [code, signal] = await once(child, "exit");
    result.seconds = (performance.now() - started) / 1000;
    result.status = code ?? signal;
  } finally {
    clearTimeout(timer);
    process.off("exit", kill);
    kill();
    result.stdout = stdout.close();
    result.stderr = stderr.close();
  }
  return result;
}

/** Ends the program after `clockSeconds`. Throws if it cannot start, which deserves no verdict. */
export async function run(program: Program, input: PathLike, clockSeconds: number): Promise<Run> {
  await heedSignals();
  let wasSuspended = false;
  const onResume = (): boolean => (wasSuspended = true);
  process.on("SIGCONT", onResume);
  let result: Run;
  try {
    result = await runOnce(program, input, clockSeconds);
    // SIGCONT may come in behind the program's exit.
    await heedSignals();
  } finally {
    process.off("SIGCONT", onResume);
  }
  // The program went on unwatched, so the clock can neither fail it nor pass it.
  if (wasSuspended) {
    console.error("note: this command was suspended during a run, which now starts again");
    return run(program, input, clockSeconds);
  }
  const cause = !result.stdout && startFailure(result.status, result.stderr, program.name);
  if (cause) throw cannotStart(program.name, cause);
  return result;
}
