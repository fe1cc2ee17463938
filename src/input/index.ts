/** Bytes → levels: feeds each chunk to the fast path, and what that leaves to the full parser. */
import { Decoder } from "./decoder";
import { InputError, Levels } from "../levels";
import { Parser } from "./parser";
import { scanValues } from "./scan";

const CHUNK_BYTES = 1 << 16;
const MAX_BYTES = 64 << 20;

/** Puts up to `length` bytes into `buffer` and returns how many: 0 at the end of input. */
export type Read = (buffer: Uint8Array, length: number) => number;

export interface Input {
  levels: Levels;
  /** Empty unless text follows the last level. */
  warning: string;
}

/** Reads on until the first `wanted` levels are in, or the input has ended. Throws InputError. */
export type ReadLevels = (wanted?: number) => Input;

export function levelReader(read: Read): ReadLevels {
  const parser = new Parser();
  const decoder = new Decoder((code) => parser.push(code));
  const bytes = new Uint8Array(CHUNK_BYTES + 1);

  function parseChunk(length: number): void {
    bytes[length] = 0;
    for (let at = 0; at < length && !parser.warning;) {
      const from = at;
      if (decoder.passesAscii() && parser.isBetweenValues()) at = scanValues(bytes, at, parser);
      if (at === from) decoder.push(bytes[at++]);
    }
  }

  let total = 0;
  let hasEnded = false;
  return (wanted = Infinity) => {
    while (!hasEnded && parser.filled < 2 * wanted) {
      const length = read(bytes, CHUNK_BYTES);
      total += length;
      if (total > MAX_BYTES) throw new InputError("the input is larger than 64 MiB");
      parseChunk(length);
      hasEnded = length === 0;
      if (hasEnded) {
        decoder.end();
        parser.end();
      }
    }
    return parser;
  };
}
