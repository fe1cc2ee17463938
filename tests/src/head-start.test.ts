/** The head start changes no result, wherever the reads end. */
import fc from "fast-check";
import { formatProblem } from "../../scripts/common/problem";
import { FAMILY_NAMES, generate } from "../../scripts/families";
import { reference } from "../../scripts/oracles/reference";
import { withHeadStart } from "../../src/head-start";
import { tangentFinder } from "../../src/tangents";
import { roundedTotal } from "../../src/total";
import { readerOf } from "../support/input";
import { between } from "../support/problems";
import { parsedTangents } from "../support/solver";

const HEAD_START = 700;

/** As src/main.ts does it. */
function tangentsInReads(text: string, sizes: number[]) {
  const readLevels = readerOf(text, sizes);
  const findTangents = withHeadStart(tangentFinder, readLevels);
  readLevels();
  return findTangents();
}

/** How many bytes hold the first line and `count` levels, or all if there are fewer. */
const bytesThrough = (text: string, count: number) =>
  text.split("\n", count + 1).join("\n").length + 1;

test.each(FAMILY_NAMES)(
  "%s, with a read that ends around the head start's last level",
  (family) => {
    const n = fc.oneof(between(1, 1500), between(HEAD_START - 2, HEAD_START + 3));
    const cut = fc.tuple(between(HEAD_START - 2, HEAD_START + 2), between(-2, 2));
    const check = fc.property(
      n,
      fc.nat(),
      cut,
      between(1, 40),
      (n, seed, [level, offset], next) => {
        const problem = generate({ family, n, seed });
        const text = formatProblem(problem);
        const ours = tangentsInReads(text, [bytesThrough(text, level) + offset, next]);
        const { starts, estimate } = parsedTangents(text);
        expect([ours.starts.join(), ours.estimate]).toEqual([starts.join(), estimate]);
        expect(roundedTotal(ours)).toBe(reference(problem));
      },
    );
    fc.assert(check, { seed: 2013 + FAMILY_NAMES.indexOf(family), numRuns: 20 });
  },
);

test.each([
  ["the next level comes in a later read", `701 1\n${"1 1\n".repeat(700)}5000 1\n`, 5700n],
  [
    "the hull keeps every point",
    `800 1\n${Array.from({ length: 800 }, (_, i) => `${i + 1} 1000\n`).join("")}`,
    56_101n,
  ],
  ["there are no levels", "0 1\n", 0n],
])("when %s", (_, text, total) => {
  expect(roundedTotal(tangentsInReads(text, [bytesThrough(text, HEAD_START)]))).toBe(total);
});

test("the first levels are solved before the rest is read", () => {
  // Each of them costs 1, and reading on would end in a refusal.
  const readLevels = readerOf(`701 1\n${"1 1\n".repeat(HEAD_START)}x`, [1]);
  expect(withHeadStart(tangentFinder, readLevels)(0).estimate).toBe(HEAD_START);
  expect(() => readLevels()).toThrow("line 702: a of level 701");
});
