/** Turns bytes into characters, one at a time: UTF-8, or UTF-16 after its byte-order mark. */

/** Stands for bytes that spell no character. */
export const INVALID = 0xfffd;

export class Decoder {
  private encoding?: "utf8" | "utf16le" | "utf16be";
  /** The bits of an unfinished character, and how many of its bytes are still to come. */
  private code = 0;
  private missing = 0;

  constructor(private emit: (code: number) => void) {}

  /** Whether an ASCII byte would now stand for itself. */
  passesAscii(): boolean {
    return this.encoding === "utf8" && this.missing === 0;
  }

  push(byte: number): void {
    // UTF-8 never holds FF or FE, so the first byte of the mark is enough.
    if (!this.encoding) {
      this.encoding = byte === 0xff ? "utf16le" : byte === 0xfe ? "utf16be" : "utf8";
    }
    if (this.encoding === "utf8") this.pushUtf8(byte);
    else this.pushUtf16(byte);
  }

  end(): void {
    if (this.missing > 0) this.emit(INVALID);
  }

  private pushUtf8(byte: number): void {
    const leadingOnes = Math.clz32(~(byte << 24));
    if (this.missing > 0 && leadingOnes === 1) {
      this.code = (this.code << 6) | (byte & 0x3f);
      // An overlong form must not pass for a digit.
      if (--this.missing === 0) this.emit(this.code < 0x80 ? INVALID : this.code);
    } else if (this.missing > 0 || leadingOnes === 1 || leadingOnes > 4) {
      this.missing = 0;
      this.emit(INVALID);
    } else if (leadingOnes === 0) {
      this.emit(byte);
    } else {
      this.code = byte & (0x7f >> leadingOnes);
      this.missing = leadingOnes - 1;
    }
  }

  private pushUtf16(byte: number): void {
    this.missing ^= 1;
    if (this.missing > 0) this.code = byte;
    else this.emit(this.encoding === "utf16le" ? this.code | (byte << 8) : (this.code << 8) | byte);
  }
}
