/** The forms that the reader takes, and what it says of the rest. */
import { SAMPLE } from "../support/files";
import { bytes, parse, utf16le } from "../support/input";

const CHUNKS = [Infinity, 1, 2, 3, 7];
const SAMPLE_NUMBERS = [5, 2, 3, 3, 1, 1, 10, 8, 4, 8, 2, 3];
const CRLF = SAMPLE.replaceAll("\n", "\r\n");

test.each([
  ["as published", SAMPLE],
  ["double and trailing spaces", SAMPLE.replaceAll(" ", "  ").replaceAll("\n", " \n")],
  ["tabs", SAMPLE.replaceAll(" ", "\t")],
  ["blank lines", `\n\n${SAMPLE.replaceAll("\n", "\n\n")}`],
  ["one line", SAMPLE.replaceAll("\n", " ")],
  ["CRLF", CRLF],
  ["CR", SAMPLE.replaceAll("\n", "\r")],
  ["CR CR LF", SAMPLE.replaceAll("\n", "\r\r\n")],
  ["Unicode line separators", SAMPLE.replaceAll("\n", "\u2028")],
  ["no final newline", SAMPLE.trimEnd()],
  ["leading zeros", SAMPLE.replace(/\d+/g, (digits) => digits.padStart(30, "0"))],
  ["more zeros than a chunk holds", SAMPLE.replace("10", "0".repeat(70_000) + "10")],
  ["a UTF-8 byte-order mark", `\ufeff${SAMPLE}`],
  ["UTF-16 LE", utf16le(CRLF)],
  ["UTF-16 BE", utf16le(CRLF).swap16()],
  ["no-break spaces", SAMPLE.replaceAll(" ", "\u00a0")],
  ["ideographic spaces", SAMPLE.replaceAll(" ", "\u3000")],
  ["ideographic spaces in UTF-16", utf16le(SAMPLE.replaceAll(" ", "\u3000"))],
  ["a final Ctrl-Z", `${CRLF}\x1a`],
  ["a Ctrl-Z against the last digit", `${SAMPLE.trimEnd()}\x1a\r\n`],
])("reads the sample: %s", (_, input) => {
  for (const chunk of CHUNKS) {
    expect(parse(input, [chunk])).toEqual({ numbers: SAMPLE_NUMBERS, warning: "" });
  }
});

test.each([
  ["a = 0 and d = 0", [2, 0, 0, 1, 0, 1]],
  ["10^12", [1, 1e12, 1e12, 1e12]],
])("accepts %s", (_, numbers) => {
  expect(parse(`${numbers.join(" ")}\n`)).toEqual({ numbers, warning: "" });
});

test.each(["7 7\n8 8\n", "end", "-1.5", "\0\0", "\xff\xe3", "\x1a junk"])(
  "warns once of %j after the last level",
  (rest) => {
    for (const chunk of CHUNKS) {
      expect(parse(bytes(SAMPLE + rest), [chunk])).toEqual({
        numbers: SAMPLE_NUMBERS,
        warning: "line 7: text after the last level is ignored",
      });
    }
  },
);

test.each([
  ["", /^the input is empty$/],
  [" \r\n", /^the input is empty$/],
  ["\xef\xbb\xbf", /^the input is empty$/],
  ["2", /^line 1: the input ends before d/],
  ["2 1\n1 1\n", /^line 3: the input ends before a of level 2/],
  ["2 1\n1 1\n1", /^line 3: the input ends before x of level 2/],
  ["-1 1\n", /^line 1: n .* sign/],
  ["1 1\n+1 1\n", /^line 2: a of level 1 .* sign/],
  ["1 1.0\n1 1\n", /^line 1: d .* decimal point/],
  ["1 1\n1 1.5\n", /^line 2: x of level 1 .* decimal point/],
  ["1 1\n1 1e3", /^line 2: x of level 1 .* exponent/],
  ["1 1\n1 e3", /^line 2: x of level 1 .* the character "e"$/],
  ["1 1\n1 12abc\n", /^line 2: x of level 1 .* "a"/],
  ["1 1\n1 two\n", /^line 2: x of level 1 .* "t"/],
  ["1 1\n1,000 1\n", /^line 2: a of level 1 .* ","/],
  ["1 1\n1/ 1\n", /^line 2: a of level 1 .* "\/"/],
  ["1 1\n1: 1\n", /^line 2: a of level 1 .* ":"/],
  ["1 1\n1 0\n", /^line 2: x of level 1 must be at least 1$/],
  ["2 1\r\n\r\n1 1\r\n1 000\r\n", /^line 4: x of level 2 must be at least 1$/],
  ["2 1\r\r1 1\r1 0\r", /^line 4: /],
  ["1 1000000000001\n1 1\n", /^line 1: d is above 10\^12$/],
  ["1 1\n1000000000001 1\n", /^line 2: a of level 1 is above 10\^12$/],
  ["1 1\n1 4294967296000000001\n", /^line 2: x of level 1 is above 10\^12$/],
  [`1 1\n1 ${"9".repeat(400)}\n`, /^line 2: x of level 1 is above 10\^12$/],
  ["1000000 1\n", /^line 2: the input ends before a of level 1 \(n is 1000000\)$/],
  ["1000001 1\n", /^line 1: n is above 10\^6$/],
  ["1 1\n1 1\x1a5\n", /^line 2: .* Ctrl-Z/],
  ["2 1\n1 1\n\x1a1 1\n", /^line 3: the input goes on after a Ctrl-Z$/],
  ["1 1\n\xc23 \xa01\n", /^line 2: a of level 1 .* not UTF-8/],
  ["1\0 \x001\0", /^line 1: .* byte-order mark/],
  ["1 1\n1 \xef\xbc\x91\n", /^line 2: .* U\+FF11/],
  ["1 1\n1 \xef\xbf\xbd\n", /^line 2: .* not UTF-8/], // A converter's mark for such bytes.
  ["1 1\n1 \xc0\xb1\n", /^line 2: .* not UTF-8/],
  ["1 1\n1 1\xe3\x80", /^line 2: .* not UTF-8/],
  ["1 1\n1\xef\xbb\xbf1 1\n", /^line 2: .* U\+FEFF/],
])("refuses %j", (input, message) => {
  for (const chunk of CHUNKS) expect(parse(bytes(input), [chunk])).toMatch(message);
});
