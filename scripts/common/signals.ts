/** How Ctrl-C and its like end a command. */
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";

/** Leaving through process.exit runs the "exit" handlers that end children and remove files. */
export function exitOnSignals(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/**
 * Runs the handlers of the signals that have come. They wait for the event loop to poll, which
 * awaiting a ready value never lets it do. The first wait may end before a poll, so there are two.
 */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
