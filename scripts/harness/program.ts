/** Which program is under test. */
import { assertFresh, BUNDLE } from "../bundle";
import { Program } from "./run";

export function bundleProgram(): Program {
  assertFresh();
  return [process.execPath, BUNDLE];
}

export function shellProgram(command: string): Program {
  return ["/bin/sh", "-c", command];
}

/** The user's command, or else the bundle. */
export function chooseProgram(command?: string): Program {
  if (command === undefined) return bundleProgram();
  try {
    assertFresh();
  } catch (error) {
    // The command may or may not run the bundle, so this is no reason to stop.
    console.error(`warning: ${(error as Error).message}`);
  }
  return shellProgram(command);
}

/** `text` as one word that can be pasted into a shell. */
export function quote(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
