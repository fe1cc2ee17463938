/** The parser's fast path: values from 1 to MAX_VALUE, each ended by a space, LF or CRLF. */
import { Char } from "./characters";
import { MAX_VALUE } from "./levels";
import type { Parser } from "./parser";

/**
 * Takes values from `bytes[at]` on, until `parser.filled` reaches `stop` or anything else turns up,
 * and returns where it left off. It never takes part of a number, and it refuses nothing.
 * Needs `parser.isBetweenValues()`, and a zero byte behind the data.
 */
export function scanValues(bytes: Uint8Array, at: number, stop: number, parser: Parser): number {
  const values = parser.levels.values;
  let { filled, line } = parser;
  while (filled < stop) {
    let next = at;
    let value = 0;
    let byte = bytes[next];
    while (byte >= Char.Zero && byte <= Char.Nine) {
      value = value * 10 + (byte - Char.Zero);
      byte = bytes[++next];
    }
    const hasDigits = next > at;
    if (byte === Char.Return && bytes[next + 1] === Char.LineFeed) byte = bytes[++next];
    if (byte !== Char.Space && byte !== Char.LineFeed) break;
    if (hasDigits) {
      if (value < 1 || value > MAX_VALUE) break;
      values[filled++] = value;
    }
    if (byte === Char.LineFeed) line++;
    at = next + 1;
  }
  parser.filled = filled;
  parser.line = line;
  return at;
}
