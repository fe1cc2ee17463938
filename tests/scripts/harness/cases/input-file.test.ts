/** What the harness makes of a stored input's bytes. */
import fc from "fast-check";
import fs, { truncateSync } from "node:fs";
import { join } from "node:path";
import { formatProblem } from "../../../../scripts/common/problem";
import { readInputFile } from "../../../../scripts/harness/cases/input-file";
import { folderWith, SAMPLE } from "../../../support/files";
import { bytes, utf16le } from "../../../support/input";
import { parseProblem } from "../../../support/parse";
import { PROBLEMS } from "../../../support/problems";

const saved = (input: string | Buffer) => Buffer.from(join(folderWith({ input }), "input"));
const read = (input: string | Buffer) => readInputFile(saved(input));

afterEach(() => jest.restoreAllMocks());

test("a legal input gives its problem", () => {
  fc.assert(
    fc.property(PROBLEMS.legal, (problem) => {
      expect(read(formatProblem(problem))).toEqual({ problem, n: problem.levels.length });
    }),
    { seed: 2013, numRuns: 50 },
  );
});

test("so do the largest n and the largest values", () => {
  const { problem } = read(`100000 1000000000000${" 1000000000000 1000000000000".repeat(1e5)}`);
  expect([problem?.levels.length, problem?.levels.at(-1)]).toEqual([1e5, { a: 1e12, x: 1e12 }]);
});

test.each([
  ["", undefined, "the input is empty"],
  ["n d\n", undefined, 'line 1: n must be plain digits, but has the character "n"'],
  ["2 1\n9 3\n", 2, "line 3: the input ends before a of level 2 (n is 2)"],
  ["1 1\n1e12 1\n", 1, 'line 2: a of level 1 must be plain digits, but has an exponent "e"'],
  ["\n 1 1\n1 1\n1 1\n", 1, "line 4: text after the last level is ignored"],
  ["1 1\n1 0\n", 1, "line 2: x of level 1 must be at least 1"],
  ["1 1\n1000000000001 1\n", 1, "line 2: a of level 1 is above 10^12"],
  ["1000001 1\n", 1_000_001, "line 1: n is above 10^6"],
  ["1 1\n1 1\ufeff", 1, "line 2: x of level 1 must be plain digits, but has the character U+FEFF"],
  ["0 1\n", 0, "n is 0, but must be at least 1"],
  ["1 0\n1 1\n", 1, "d is 0, but must be at least 1"],
  ["1 1\n0 1\n", 1, "a of level 1 is 0, but must be at least 1"],
  ["4 1\n1 1\n1 1\n0 1\n0 1\n", 4, "a of level 3 is 0, but must be at least 1"],
])("%j has n = %j, and is not legal: %s", (input, n, cause) => {
  for (const form of [input, utf16le(input)]) expect(read(form)).toMatchObject({ n, cause });
});

test("n = 100001 is told its limit", () => {
  expect(read(`100001 1${" 1 1".repeat(100_001)}`)).toEqual({
    n: 100_001,
    cause: "n is 100001, but must be at most 10^5",
  });
});

test("white space may follow a Ctrl-Z, as for the bundle", () => {
  expect(read(bytes("1 1\n1 1\x1a\xc2\x85")).problem).toEqual({ d: 1, levels: [{ a: 1, x: 1 }] });
});

test("a file of 8 GiB is refused after 64 MiB, read in small pieces", () => {
  const file = saved("1 1\n".repeat(9));
  truncateSync(file, 2 ** 33);
  const reads = jest.spyOn(fs, "readSync");
  expect(readInputFile(file)).toEqual({ n: 1, cause: "the input is larger than 64 MiB" });
  const sizes = reads.mock.results.map(({ value }) => value);
  expect(Math.max(...sizes)).toBe(2 ** 16);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(65 << 20);
});

test.each([
  [undefined, `${SAMPLE.replaceAll("\n", "\r\n")}\x1a`],
  ["no-break spaces (U+00A0)", SAMPLE.replaceAll(" ", "\u00a0")],
  ["a byte-order mark", `\ufeff${SAMPLE}`],
  ["UTF-16 text", utf16le(SAMPLE)],
  ["UTF-16 text", utf16le(SAMPLE).swap16()],
  ["a byte-order mark and ideographic spaces (U+3000)", `\ufeff${SAMPLE}\u3000`],
  ["the character U+2003", `${SAMPLE.padEnd(2 ** 17 - 1)}\u2003`],
])("the sample may hold %s (%#)", (notAscii, input) => {
  expect(read(input)).toEqual({ problem: parseProblem(SAMPLE), n: 5, notAscii });
});

test.each([
  [bytes("1 1\n1 1\n\xc2"), /^bytes that are not UTF-8/],
  ["1 1\n1 1\n一二三四五", /^the character U\+4E00 and .*4E8C and .*4E09$/],
])("what is not ASCII is named in an input that is not legal too (%#)", (input, name) => {
  expect(read(input).notAscii).toMatch(name);
});
