import { describe as nameOf, isSpace } from "../../../src/input/characters";

test("white space is Unicode's, among all the codes that the decoder can give", () => {
  const codes = Array.from({ length: 2 ** 21 }, (_, code) => code);
  const unicode = codes
    .slice(0, 2 ** 16)
    .filter((code) => /\p{White_Space}/u.test(String.fromCharCode(code)));
  expect(codes.filter(isSpace)).toEqual(unicode);
});

test.each([
  ["\x1f", false, "the character U+001F"],
  ["!", false, 'the character "!"'],
  ["~", false, 'the character "~"'],
  ["\x7f", false, "the character U+007F"],
  ["\u{1d7d9}", false, "the character U+1D7D9"],
  ["-", true, 'a sign "-"'],
  ["E", true, 'an exponent "E"'],
  ["f", true, 'the character "f"'],
  ["e", false, 'the character "e"'],
])("%j, after a digit: %s, is named %s", (character, afterDigit, name) => {
  expect(nameOf(character.codePointAt(0)!, afterDigit)).toBe(name);
});
