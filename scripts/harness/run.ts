/** Runs one program on one input as a judge would, and leaves none of its processes behind. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";

/** An executable and its arguments. */
export type Program = string[];

export interface Run {
  stdout: string;
  stderr: string;
  /** The exit code, or the name of the signal that ended the program. */
  status: number | string;
  /** Why the harness ended the program, if it did. */
  stopped?: "time" | "output";
  seconds: number;
  megabytes?: number;
}

const MAX_OUTPUT = 1 << 20;
/** A slow program gets this much longer than the limit, to show by how much it misses. */
const GRACE_SECONDS = 0.5;

/** Variables such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS would change what is measured. */
export const BARE_ENVIRONMENT = { PATH: process.env.PATH };

export async function run(program: Program, inputFile: string, limitSeconds: number): Promise<Run> {
  const input = openSync(inputFile, "r");
  const child = spawn(program[0], program.slice(1), {
    stdio: [input, "pipe", "pipe"],
    env: BARE_ENVIRONMENT,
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
  const timer = setTimeout(stop, (limitSeconds + GRACE_SECONDS) * 1000, "time");
  process.on("exit", killGroup);
  try {
    await once(child, "close");
    return result;
  } finally {
    clearTimeout(timer);
    process.off("exit", killGroup);
  }
}
