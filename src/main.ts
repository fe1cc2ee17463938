/** The entry file: bytes → levels → each level's tangent → rounded total → text. */
import { readLevels } from "./input";
import { InputError } from "./levels";
import { readStdin, writeLine } from "./stdio";
import { findTangents } from "./tangents";
import { roundedTotal } from "./total";

function fail(cause: string): void {
  writeLine(2, `error: ${cause}`);
  process.exitCode = 1;
}

try {
  const { levels, warning } = readLevels(readStdin);
  if (warning) writeLine(2, `warning: ${warning}`);
  const total = roundedTotal(findTangents(levels));
  if (!writeLine(1, String(total))) fail("cannot write to standard output");
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  fail(error.message);
}
