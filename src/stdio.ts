/**
 * Blocking reads and writes on the standard descriptors, whatever stands behind them.
 * Goes round process.stdout and console, which load slowly and may colour their output.
 */
import { readSync, writeSync } from "fs";
import { InputError } from "./levels";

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
    return whenReady(() => readSync(0, buffer, 0, length, null));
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
    while (rest) rest = rest.slice(whenReady(() => writeSync(descriptor, rest)));
    return true;
  } catch {
    return false;
  }
}
