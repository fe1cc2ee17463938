/** The verdict on a run of the input whose total is 2.5, and the lines that explain it. */
import { explain } from "../../../../scripts/harness/judging/explain";
import { parseTolerance } from "../../../../scripts/common/tolerance";
import { Expected } from "../../../../scripts/harness/judging/expected";
import { judgeRun, STATEMENT_LIMITS } from "../../../../scripts/harness/judging/verdict";
import { Ratio, totalOf } from "../../../../scripts/oracles/total";
import { runWith } from "../../../support/run";

const total = () => totalOf([[5n, 2n]]);

function judged(run: object, stored: Partial<Expected> = {}, error = "") {
  const expected = { answer: "3", file: "a.ans", total, ...stored };
  const limits = { ...STATEMENT_LIMITS, error: parseTolerance(error) };
  const judgement = judgeRun(runWith(run), expected, limits);
  return [judgement.verdict, ...explain(judgement, { expected }).slice(4)].join("\n");
}

const ANSWER = "\n  answer:   a.ans";
const TOTAL = `${ANSWER}\n  total:    2.5 exactly`;
const ROUNDING = `${TOTAL}; the miss is rounding alone`;

test.each([
  ["3", "3", "", "AC"],
  ["2", "3", "", `WA${ROUNDING}`],
  ["2", "3", "0", "AC"],
  ["4", "3", "1e-9", `WA${TOTAL}`],
  ["2.5", "3", "1e-9", `WA${TOTAL}`],
  ["2", "2", "", "AC"],
  ["3", "2", "", `WA${ROUNDING}`],
  ["3", "2", "0", "AC"],
  ["3", "9", "", `WA${TOTAL}`],
])("printing %s where the file has %s, with -e %j", (output, answer, error, text) => {
  expect(judged({ stdout: `${output}\r\n` }, { answer }, error)).toBe(text);
});

const THIRDS = [
  [1n, 3n],
  [5n, 3n],
] as Ratio[];
const HAIR = 10n ** 60n;

test.each([
  ["616941", [[616942389n, 1000n]], true],
  ["385642", [[38564250153n, 100000n]], false],
  ["1", THIRDS, true],
  ["3", THIRDS, true],
  ["1", [[2n * HAIR - 1n, HAIR]], false],
  ["3", [[2n * HAIR + 1n, HAIR]], false],
  [" -1", THIRDS, true],
  ["+02", THIRDS, false],
  ["nan", THIRDS, false],
] as [string, Ratio[], boolean][])(
  "%j is or is not 1 or more from its total (%#)",
  (stdout, terms, isFar) => {
    const run = runWith({ stdout });
    const expected = { answer: "9", total: () => totalOf(terms) };
    expect(judgeRun(run, expected, STATEMENT_LIMITS).miss?.isFar).toBe(isFar);
  },
);

test("-e excuses nothing where the input is not legal", () => {
  expect(judged({ stdout: "2" }, { total: () => undefined }, "1")).toBe(
    `WA${ANSWER}\n  total:    unknown, as the input is not legal`,
  );
});

test.each([
  [{ stdout: "3" }, "AC"],
  [{ stdout: "2", status: 1 }, `RE${ANSWER}`],
  [{ stdout: "2", seconds: 1.01 }, `TLE${ANSWER}`],
  [{ stdout: "2", megabytes: 129 }, `MLE${ANSWER}`],
  [{ stdout: "2", stopped: "output" }, `WA${ANSWER}`],
])("%j is settled without the total, whatever -e allows", (run, text) => {
  const unused = jest.fn(total);
  expect(judged(run, { total: unused }, "1")).toBe(text);
  expect(unused).not.toHaveBeenCalled();
});

test.each([
  [" 3", "", true],
  ["\r\n3\n", "", true],
  ["\t3", "1e-9", true],
  [" 4", "", false],
  [" 3 3", "", false],
  ["", "", false],
])("printing %j with -e %j is WA, by white space alone: %s", (stdout, error, isSaid) => {
  const expected = { answer: "3", total };
  const run = runWith({ stdout });
  const judgement = judgeRun(run, expected, { ...STATEMENT_LIMITS, error: parseTolerance(error) });
  const text = explain(judgement, { expected }).join("\n");
  expect([judgement.verdict, text.includes("only white space differs")]).toEqual(["WA", isSaid]);
});

test("a crash after the right answer is not put down to white space", () => {
  expect(judged({ stdout: " 3", status: 1 })).toBe(`RE${ANSWER}`);
});

describe("the note on much standard error", () => {
  const hasNote = (text: string) => /^ {2}note: +.*time.*memory.*last lines.*2> log$/m.test(text);
  const stderr = "x".repeat(2 ** 16);

  test.each([
    [{ status: 1 }],
    [{ seconds: 2 }],
    [{ megabytes: 135 }],
    [{ stopped: "time" }],
    [{ stdout: "9" }],
  ])("follows %j with one full pipe", (run) => {
    expect(hasNote(judged({ ...run, stderr }))).toBe(true);
  });

  test.each([
    ["x", 64_000, false],
    ["x", 64_001, true],
    ["七", 22_000, true],
  ])("goes by bytes: %s %i times gives %s", (letter, count, expected) => {
    expect(hasNote(judged({ status: 1, stderr: letter.repeat(count) }))).toBe(expected);
  });

  test("is not for a pass", () => {
    expect(judged({ stdout: "3", stderr }, { answer: "2" }, "0")).toBe("AC");
  });
});
