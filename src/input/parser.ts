/** The input's grammar and every refusal, one character at a time. scan.ts is its short cut. */
import { Char, describe, isSpace } from "./characters";
import { InputError, Levels, MAX_LEVELS, MAX_VALUE } from "../levels";

/** Not -1: a field that starts as a small integer changes shape later, and V8 recompiles scan.ts. */
const NO_NUMBER = -Infinity;

export class Parser {
  /** How many of `levels.values` are filled. n and d come first, at -2 and -1. */
  filled = -2;
  line = 1;
  levels: Levels = { count: 0, spacing: 0, values: new Float64Array(0) };
  /** Set at the first text after the last level. */
  warning = "";
  private number = NO_NUMBER;
  private previous: number = Char.ByteOrderMark;
  private sawCtrlZ = false;

  /** Whether the next character starts afresh among the levels, so that scan.ts may take over. */
  isBetweenValues(): boolean {
    const isClean = this.number === NO_NUMBER && this.previous !== Char.Return && !this.sawCtrlZ;
    return isClean && this.filled >= 0 && !this.isComplete();
  }

  push(code: number): void {
    if (isSpace(code)) {
      this.endNumber();
      const previous = this.previous;
      if (code === Char.Return || (code === Char.LineFeed && previous !== Char.Return)) this.line++;
    } else if (code === Char.CtrlZ) {
      this.sawCtrlZ = true;
    } else if (this.isComplete()) {
      if (!this.warning) this.warning = `line ${this.line}: text after the last level is ignored`;
    } else if (this.sawCtrlZ) {
      this.refuse("the input goes on after a Ctrl-Z");
    } else if (code >= Char.Zero && code <= Char.Nine) {
      this.number = Math.max(this.number, 0) * 10 + (code - Char.Zero);
      if (this.filled === -2 && this.number > MAX_LEVELS) this.refuse("n is above 10^6");
      if (this.number > MAX_VALUE) this.refuse(`${this.expected()} is above 10^12`);
    } else if (code !== Char.ByteOrderMark || this.previous !== Char.ByteOrderMark) {
      const found = describe(code, this.number !== NO_NUMBER);
      this.refuse(`${this.expected()} must be plain digits, but has ${found}`);
    }
    this.previous = code;
  }

  end(): void {
    this.endNumber();
    if (this.filled === -2) throw new InputError("the input is empty");
    if (!this.isComplete()) {
      this.refuse(`the input ends before ${this.expected()} (n is ${this.levels.count})`);
    }
  }

  private isComplete(): boolean {
    return this.filled === this.levels.values.length;
  }

  private endNumber(): void {
    const { number, levels, filled } = this;
    if (number === NO_NUMBER) return;
    if (filled === -2) {
      levels.count = number;
      levels.values = new Float64Array(2 * number);
    } else if (filled === -1) {
      levels.spacing = number;
    } else {
      if (number === 0 && filled % 2 === 1) this.refuse(`${this.expected()} must be at least 1`);
      levels.values[filled] = number;
    }
    this.filled++;
    this.number = NO_NUMBER;
  }

  private expected(): string {
    if (this.filled < 0) return this.filled === -2 ? "n" : "d";
    return `${this.filled % 2 === 0 ? "a" : "x"} of level ${(this.filled >> 1) + 1}`;
  }

  private refuse(cause: string): never {
    throw new InputError(`line ${this.line}: ${cause}`);
  }
}
