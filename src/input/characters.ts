/** The characters that the input may hold, and names for those it may not. */
import { INVALID } from "./decoder";

/** A const enum, so that the bundle has literals in its hot loop and not variables. */
export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  CtrlZ = 26,
  Space = 32,
  Zero = 48,
  Nine = 57,
  ByteOrderMark = 0xfeff,
}

export function isSpace(code: number): boolean {
  if (code <= Char.Space) return code === Char.Space || (code >= Char.Tab && code <= Char.Return);
  return code > 127 && code < Char.ByteOrderMark && /[\s\x85]/.test(String.fromCharCode(code));
}

/** Names a character that spoils a number, in printable ASCII. */
export function describe(code: number, afterDigit: boolean): string {
  if (code === INVALID) return "bytes that are not UTF-8 or UTF-16 text";
  if (code === 0) return "a zero byte (UTF-16 needs its byte-order mark)";
  if (code < Char.Space || code > 126) {
    return `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  const text = String.fromCharCode(code);
  if ("+-".includes(text)) return `a sign "${text}"`;
  if (text === ".") return "a decimal point";
  if (afterDigit && "eE".includes(text)) return `an exponent "${text}"`;
  return `the character "${text}"`;
}
