/** The line that gives each level's y below a WA. */
import { join } from "node:path";
import { referenceExpected } from "../../../../scripts/harness/judging/expected";
import { explain } from "../../../../scripts/harness/judging/explain";
import { judgeRun, STATEMENT_LIMITS } from "../../../../scripts/harness/judging/verdict";
import { judge, script } from "../../../support/commands";
import { folderWith, SAMPLE } from "../../../support/files";
import { parseProblem } from "../../../support/parse";
import { runWith } from "../../../support/run";

function levelsBelow(input: string, run: object = { stdout: "-9" }) {
  const expected = referenceExpected(parseProblem(input));
  const lines = explain(judgeRun(runWith(run), expected, STATEMENT_LIMITS), { expected });
  return /^ {2}levels: {3}(.*)/m.exec(lines.join("\n"))?.[1];
}

test.each([
  ["2 3", "0.66667"],
  ["100 1", "100"],
  ["201 20", "10.05"],
  ["1 200000", "0.00001"],
  ["1 200001", "0"],
  ["999999 1000000", "1"],
  // These have more digits than a double holds.
  ["1000000000000 7", "142857142857.14286"],
  ["1000000000000 3", "333333333333.33333"],
])("the level %s costs %s", (level, text) => {
  expect(levelsBelow(`1 1 ${level}`)).toBe(text);
});

test("16 levels are shown, and 17 are not", () => {
  const ones = (n: number) => levelsBelow(`${n} 1 ${"1 1 ".repeat(n)}`);
  expect([ones(16), ones(17)]).toEqual([Array(16).fill("1").join(" + "), undefined]);
});

test.each([
  [{ stdout: "9" }, "2.5"],
  [{ stdout: "nan" }, "2.5"],
  [{ stdout: "2" }, undefined],
  [{ stdout: "3" }, undefined],
  [{ stdout: "9", status: 1 }, undefined],
  [{ stdout: "9", seconds: 2 }, undefined],
])("at a total of 2.5, %j shows %j", (run, text) => {
  expect(levelsBelow("1 1 5 2", run)).toBe(text);
});

test("judge shows them above the total, with any answer file or none, if the input is legal", () => {
  const files = { "a.in": SAMPLE, "a.out": "7", "b.in": SAMPLE, "b.out": "8", "c.in": SAMPLE };
  const folder = folderWith({ ...files, "d.in": `${SAMPLE}1 1\n`, "d.out": "7" });
  const inputs = [..."abcd"].map((name) => join(folder, `${name}.in`));
  const { stdout } = judge("-c", "echo 9", "-d", ...inputs);
  expect(stdout.match(/^ +levels:.*\n.*/gm)).toEqual(
    Array(3).fill("  levels:   1 + 1.33333 + 1.25 + 1.4 + 2.28571\n  total:    7.26905"),
  );
});

test("stress shows those of the shrunk input", () => {
  // Only a second level with a of 5 or more gives a WA.
  const command = "read n d; set -- $(tail -n 1); [ $n -gt 1 -a $1 -ge 5 ] && echo 99 || exit 3";
  const flags = ["-t", "60", "-c", command, "--only", "maximum", "--n", "2"];
  const { stdout } = script("stress", flags, { INIT_CWD: folderWith() });
  expect(stdout).toContain("  levels:   1 + 5\n  total:    6 exactly\ninput:\n2 1\n1 1\n5 1\n");
});
