/** Runs one program on one input as a judge would, and leaves none of its processes behind. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import { Program } from "./program";
import { startFailure } from "./start-failure";

export interface Run {
  stdout: string;
  stderr: string;
  /** The exit code, or the name of the signal that ended the program. */
  status: number | string;
  /** Why the harness ended the program, if it did. */
  stopped?: "time" | "output";
  /** CPU time where it is metered, and otherwise time on the clock. */
  seconds: number;
  megabytes?: number;
}

const MAX_OUTPUT = 1 << 20;
/** setTimeout holds its delay in 32 bits, and fires at once if given more. */
const MAX_DELAY = 2 ** 31 - 1;

/** Ends the program after `clockSeconds`. Throws if it cannot start, which deserves no verdict. */
export async function run(program: Program, inputFile: string, clockSeconds: number): Promise<Run> {
  const input = openSync(inputFile, "r");
  const child = spawn(program.argv[0], program.argv.slice(1), {
    stdio: [input, "pipe", "pipe"],
    env: program.env,
    detached: true, // A process group of its own, so that one signal reaches its children.
  });
  // spawn returns once the program is loaded. Forking a large harness is not the program's time.
  const started = performance.now();
  closeSync(input);
  const result: Run = { stdout: "", stderr: "", status: 0, seconds: 0 };

  function killGroup(): void {
    try {
      process.kill(-child.pid!, "SIGKILL");
    } catch {
      // The group is already empty.
    }
  }

  function stop(reason: Run["stopped"]): void {
    result.stopped ??= reason;
    killGroup();
    // A child that left the group may still hold these open.
    child.stdout!.destroy();
    child.stderr!.destroy();
  }

  child.stdout!.setEncoding("utf8").on("data", (text: string) => {
    result.stdout += text;
    if (result.stdout.length > MAX_OUTPUT) stop("output");
  });
  child.stderr!.setEncoding("utf8").on("data", (text: string) => {
    if (result.stderr.length < MAX_OUTPUT) result.stderr += text;
  });
  child.on("exit", (code, signal) => {
    result.seconds = (performance.now() - started) / 1000;
    result.status = code ?? signal!;
    killGroup();
  });
  const timer = setTimeout(stop, Math.min(clockSeconds * 1000, MAX_DELAY), "time");
  process.on("exit", killGroup);
  try {
    await once(child, "close");
  } finally {
    clearTimeout(timer);
    process.off("exit", killGroup);
  }
  const cause = !result.stdout && startFailure(result.status, result.stderr);
  if (cause) throw new Error(`cannot start "${program.name}": ${cause}`);
  return result;
}
