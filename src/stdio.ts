/**
 * Blocking reads and writes on the standard descriptors, whatever stands behind them.
 * Goes round process.stdout and console, which load slowly and may colour their output.
 */
import { InputError } from "./levels";

// require comes first, as a runner may give its own, and no process. An ES module has no require.
// A Node before 20.16 or 22.3 has neither there, and is left to say that require is not defined.
const fs = ((typeof require === "undefined" && process.getBuiltinModule) || require)("fs");
const RETRY_MILLISECONDS = 2;

/** Runs `transfer`, sleeping and retrying while a non-blocking descriptor is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Reads up to `length` bytes into `buffer` and returns how many came: 0 at the end of input. */
export function readStdin(buffer: Uint8Array, length: number): number {
  try {
    return whenReady(() => fs.readSync(0, buffer, 0, length, null));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EOF") return 0; // How a Windows pipe ends.
    throw new InputError(`cannot read standard input (${code})`);
  }
}

/** Writes one line of ASCII. Returns false if the descriptor would not take it. */
export function writeLine(descriptor: number, line: string): boolean {
  let rest = `${line}\n`;
  try {
    while (rest) rest = rest.slice(whenReady(() => fs.writeSync(descriptor, rest)));
    return true;
  } catch {
    return false;
  }
}
