/** The decoder against Node's own. */
import fc from "fast-check";
import { Decoder, INVALID } from "../../../src/input/decoder";
import { bytes, utf16le } from "../../support/input";

const SEEDED = { seed: 2013, numRuns: 1000 };

function decode(input: Buffer) {
  const codes: number[] = [];
  const decoder = new Decoder((code) => codes.push(code));
  for (const byte of input) decoder.push(byte);
  decoder.end();
  return codes;
}

const codesOf = (characters: string[]) => characters.map((one) => one.codePointAt(0));

const EDGES = fc.constantFrom(..."\0\x7f\x80\u07ff\u0800\uffff\u{10000}\u{10ffff}");
const TEXT = fc.string({ unit: fc.oneof(EDGES, fc.string({ unit: "binary", maxLength: 1 })) });

test("UTF-8 gives its code points", () => {
  const check = fc.property(TEXT, (text) => {
    expect(decode(Buffer.from(text))).toEqual(codesOf([...text]));
  });
  fc.assert(check, SEEDED);
});

test("UTF-16 gives its units in either byte order, and an odd last byte is invalid", () => {
  const check = fc.property(TEXT, (text) => {
    const units = codesOf(`\ufeff${text}`.split(""));
    for (const input of [utf16le(text), utf16le(text).swap16()]) {
      expect(decode(input)).toEqual(units);
      expect(decode(input.subarray(0, -1))).toEqual(units.with(-1, INVALID));
    }
  });
  fc.assert(check, SEEDED);
});

test.each([
  ["a lone continuation", "\x80"],
  ["a lead byte of five", "\xf8"],
  ["FE after the first byte", "\xfe"],
  ["FF after the first byte", "\xff"],
  ["a character cut short by a digit", "\xe3\x801"],
  ["a character cut short by another", "\xc2\xc2"],
  ["an overlong digit", "\xc0\xb1"],
  ["the largest overlong ASCII", "\xc1\xbf"],
  ["an overlong space in four bytes", "\xf0\x80\x80\xa0"],
])("%s is one invalid character, and the next is read", (_, damage) => {
  expect(decode(bytes(`1${damage}2`))).toEqual([49, INVALID, 50]);
});
