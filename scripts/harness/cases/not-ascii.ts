/** Names what an input holds besides ASCII. The bundle reads much that scanf does not. */
import { isAscii } from "node:buffer";
import { describe } from "../../../src/input/characters";
import { Decoder } from "../../../src/input/decoder";

const MOST_NAMED = 3;
const NAMES: Record<number, string> = {
  0xa0: "no-break spaces (U+00A0)",
  0x3000: "ideographic spaces (U+3000)",
  0xfeff: "a byte-order mark",
};

/** Is shown each chunk as it is read, so that a huge file is neither kept nor read twice. */
export class NotAscii {
  private isUtf16?: boolean;
  private codes = new Set<number>();
  private decoder = new Decoder((code) => {
    if (code > 127 && this.codes.size < MOST_NAMED) this.codes.add(code);
  });

  /** An empty chunk is the end of the input. */
  see(chunk: Uint8Array): void {
    this.isUtf16 ??= chunk[0] >= 0xfe && chunk[1] >= 0xfe;
    if (this.isUtf16 || (this.decoder.passesAscii() && isAscii(chunk))) return;
    if (chunk.length === 0) this.decoder.end();
    for (const byte of chunk) this.decoder.push(byte);
  }

  describe(): string | undefined {
    if (this.isUtf16) return "UTF-16 text";
    const names = [...this.codes].map((code) => NAMES[code] ?? describe(code, false));
    return names.join(" and ") || undefined;
  }
}
