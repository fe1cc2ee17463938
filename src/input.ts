/** Bytes → levels: feeds each chunk to the fast path, and what that leaves to the full parser. */
import { Decoder } from "./decoder";
import { InputError, Levels } from "./levels";
import { Parser } from "./parser";
import { scanValues } from "./scan";

const CHUNK_BYTES = 1 << 16;
const MAX_BYTES = 64 << 20;

/** Puts up to `length` bytes into `buffer` and returns how many: 0 at the end of input. */
export type Read = (buffer: Uint8Array, length: number) => number;

/** Throws InputError. The warning is empty unless text follows the last level. */
export function readLevels(read: Read): { levels: Levels; warning: string } {
  const parser = new Parser();
  const decoder = new Decoder((code) => parser.push(code));
  const bytes = new Uint8Array(CHUNK_BYTES + 1);
  for (let total = 0, length; (length = read(bytes, CHUNK_BYTES)) > 0;) {
    total += length;
    if (total > MAX_BYTES) throw new InputError("the input is larger than 64 MiB");
    bytes[length] = 0;
    for (let at = 0; at < length && !parser.warning;) {
      const from = at;
      if (decoder.passesAscii() && parser.isBetweenValues()) {
        at = scanValues(bytes, at, parser.levels.values.length, parser);
      }
      if (at === from) decoder.push(bytes[at++]);
    }
  }
  decoder.end();
  parser.end();
  return parser;
}
