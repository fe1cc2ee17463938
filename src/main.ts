/** The entry file: bytes → levels → each level's tangent → rounded total → text. */
import { levelReader } from "./input";
import { InputError } from "./levels";
import { readStdin, writeLine } from "./stdio";
import { tangentFinder } from "./tangents";
import { roundedTotal } from "./total";

/** Solving this many levels early has V8 optimise the solver while the rest is being parsed. */
const HEAD_START = 700;

function fail(cause: string): void {
  writeLine(2, `error: ${cause}`);
  process.exitCode = 1;
}

try {
  const readLevels = levelReader(readStdin);
  const findTangents = tangentFinder(readLevels(HEAD_START).levels);
  findTangents(HEAD_START);

  const { warning } = readLevels(Infinity);
  if (warning) writeLine(2, `warning: ${warning}`);
  const total = roundedTotal(findTangents(Infinity));
  if (!writeLine(1, String(total))) fail("cannot write to standard output");
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  fail(error.message);
}
// No process.exit() here: from Node 24 it can hang for good, waiting for a compiler thread.
