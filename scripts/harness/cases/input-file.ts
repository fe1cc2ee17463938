/** Reads a stored input with the solver's own reader, and adds the statement's limits. */
import { readSync } from "node:fs";
import { levelReader, Read } from "../../../src/input";
import { InputError, Levels } from "../../../src/levels";
import { decodeText, readStart, withPlainFile } from "../../common/files";
import { MAX_N, Problem } from "../../common/problem";
import { times } from "../../families/draw";
import { NotAscii } from "./not-ascii";

const START_BYTES = 1 << 16;

/** A legal input's problem, or why the input is not legal. */
type Legality = { problem: Problem; cause?: undefined } | { problem?: undefined; cause: string };

export type InputFile = Legality & { n?: number; notAscii?: string };

/** The reader has seen to the rest: that x is at least 1, and that no value is above 10^12. */
function brokenLimit({ count, spacing, values }: Levels): string | undefined {
  if (count > MAX_N) return `n is ${count}, but must be at most 10^5`;
  if (count === 0) return "n is 0, but must be at least 1";
  if (spacing === 0) return "d is 0, but must be at least 1";
  const zero = values.indexOf(0);
  if (zero >= 0) return `a of level ${zero / 2 + 1} is 0, but must be at least 1`;
}

function problemOf({ count, spacing, values }: Levels): Problem {
  return { d: spacing, levels: times(count, (i) => ({ a: values[2 * i], x: values[2 * i + 1] })) };
}

function legalityOf(read: Read): Legality {
  try {
    const { levels, warning } = levelReader(read)();
    const cause = warning || brokenLimit(levels);
    return cause ? { cause } : { problem: problemOf(levels) };
  } catch (error) {
    if (error instanceof InputError) return { cause: error.message };
    throw error;
  }
}

/** The number that a file begins with. The reader gives no n for an input that it refuses. */
export function leadingNumber(path: Buffer): number | undefined {
  const digits = /^\s*(\d+)/.exec(decodeText(readStart(path, START_BYTES)));
  return digits ? Number(digits[1]) : undefined;
}

export function readInputFile(path: Buffer): InputFile {
  const notAscii = new NotAscii();
  const legality = withPlainFile(path, (descriptor) =>
    legalityOf((buffer, length) => {
      const count = readSync(descriptor, buffer, 0, length, null);
      notAscii.see(buffer.subarray(0, count));
      return count;
    }),
  );
  const n = legality.problem?.levels.length ?? leadingNumber(path);
  return { ...legality, n, notAscii: notAscii.describe() };
}
