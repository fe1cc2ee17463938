/** The parser's fast path: values from 1 to MAX_VALUE, between spaces, LF or CRLF. */
import { Char } from "./characters";
import { MAX_VALUE } from "../levels";
import type { Parser } from "./parser";

/**
 * Takes a batch of values from `bytes[at]` on, or fewer if anything else turns up, and returns
 * where it left off. It never takes part of a number, and it refuses nothing.
 * Needs `parser.isBetweenValues()`, and a zero byte behind the data.
 */
export function scanValues(bytes: Uint8Array, at: number, parser: Parser): number {
  const values = parser.levels.values;
  let { filled, line } = parser;
  // Short batches at first let V8 swap in optimised code between calls, which is cheaper than in
  // mid-loop. Long ones later keep the caller too cold to be worth compiling.
  const stop = Math.min(filled + (filled >> 5) + 16, values.length);
  for (let next = at; filled < stop; at = next) {
    let value = 0;
    let byte: number;
    // The digits have a loop of their own, which spares each of them the outer loop's checks.
    while ((byte = bytes[next++]) >= Char.Zero && byte <= Char.Nine) {
      value = value * 10 + (byte - Char.Zero);
    }
    const isCrlf = byte === Char.Return && bytes[next] === Char.LineFeed;
    if (byte !== Char.Space && byte !== Char.LineFeed && !isCrlf) break;
    if (next - at > 1) {
      if (value < 1 || value > MAX_VALUE) break;
      values[filled++] = value;
    }
    if (byte === Char.LineFeed) line++;
  }
  parser.filled = filled;
  parser.line = line;
  return at;
}
