/** The entry file: bytes → levels → each level's tangent → rounded total → text. */
// The bundle follows the order of these imports, so that it opens with the algorithm.
import { tangentFinder } from "./tangents";
import { roundedTotal } from "./total";
import { levelReader } from "./input";
import { InputError } from "./levels";
import { readStdin, writeLine } from "./stdio";
import { withHeadStart } from "./head-start";

function fail(cause: string): void {
  writeLine(2, `error: ${cause}`);
  // With no exit code to set, only a throw tells a runner. Plain text brings no stack trace.
  if (typeof process === "undefined") throw cause;
  process.exitCode = 1;
}

try {
  const readLevels = levelReader(readStdin);
  const findTangents = withHeadStart(tangentFinder, readLevels);

  const { warning } = readLevels();
  if (warning) writeLine(2, `warning: ${warning}`);
  const tangents = findTangents();
  const total = roundedTotal(tangents);
  if (!writeLine(1, String(total))) fail("cannot write to standard output");
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  fail(error.message);
}
// No process.exit() here: from Node 24 it can hang for good, waiting for a compiler thread.
