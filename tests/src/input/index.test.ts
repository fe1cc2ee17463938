/** How much the reader reads. */
import fc from "fast-check";
import { formatProblem } from "../../../scripts/common/problem";
import { levelReader } from "../../../src/input";
import { SAMPLE } from "../../support/files";
import { parse } from "../../support/input";
import { PROBLEMS } from "../../support/problems";

test("reads 64 MiB, and not a byte more", () => {
  const input = Buffer.alloc(2 ** 26 + 1, " ");
  input.write("1 1");
  input.write("1 1 ", 2 ** 26 - 4);
  expect(parse(input.subarray(0, -1))).toEqual({ numbers: [1, 1, 1, 1], warning: "" });
  expect(parse(input)).toBe("the input is larger than 64 MiB");
});

test("an endless tail is refused, not ignored", () => {
  const endless = (buffer: Uint8Array, length: number) => Buffer.alloc(length, "1 ").copy(buffer);
  expect(() => levelReader(endless)()).toThrow("larger than 64 MiB");
});

test("does not read past the end of input, where a terminal would wait again", () => {
  const read = jest.fn().mockImplementationOnce((buffer) => Buffer.from(SAMPLE).copy(buffer));
  const readLevels = levelReader(read.mockReturnValue(0));
  readLevels(100);
  readLevels();
  expect(read).toHaveBeenCalledTimes(2);
});

test("stops at the read that completes the wanted levels", () => {
  fc.assert(
    fc.property(PROBLEMS.legal, fc.nat(), (problem, pick) => {
      const wanted = pick % (problem.levels.length + 1);
      const lines = formatProblem(problem).match(/.*\n/g)!;
      let reads = 0;
      levelReader((buffer) => Buffer.from(lines[reads++] ?? "").copy(buffer))(wanted);
      expect(reads).toBe(1 + wanted);
    }),
    { numRuns: 100 },
  );
});
