/** judge --ignore-answers, on saved cases whose inputs were edited. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { judge, script, verdicts } from "../support/commands";
import { folderWith, SAMPLE } from "../support/files";
import { snapshot } from "../support/snapshot";

const EDITED = {
  ...{ "tie.in": "1 1\n7 2\n", "tie.out": "3\n" },
  ...{ "large.in": "1 1\n2494014020 1\n", "large.out": "2494014021\n" },
  ...{ "cut.in": "1 1\n3 1\n1 1\n", "cut.out": "5\n" },
};

const judgeIn = (INIT_CWD: string, line: string, ...flags: string[]) =>
  script("judge", ["-t", "60", ...line.split(" "), ...flags], { INIT_CWD });

describe.each([".", "cut.in large.in tie.in", Object.keys(EDITED).join(" ")])("-d %s", (paths) => {
  const folder = folderWith(EDITED);

  test("gives true verdicts, and changes no file", () => {
    const before = snapshot(folder);
    const { status, stdout } = judgeIn(folder, `-d ${paths} --ignore-answers`);
    expect([status, verdicts(stdout)]).toEqual([1, { cut: "NO ANS", large: "AC", tie: "AC" }]);
    expect(stdout).toMatch(/not legal\n +cause: +line 3: text after the last level/);
    expect(stdout).toContain("answer:   4, from the reference, as answer files are ignored\n");
    expect(stdout).not.toContain(".out");
    expect(snapshot(folder)).toEqual(before);
  });

  test("without the flag, still goes by the files", () => {
    const { stdout } = judgeIn(folder, `-d ${paths}`);
    expect(verdicts(stdout)).toEqual({ cut: "WA", large: "WA", tie: "WA" });
  });
});

test.each([
  ["", "WA"],
  [" -e 0", "AC"],
])("the stale answer, with%j, gets %s", (error, verdict) => {
  const line = `-d tie.in --ignore-answers${error}`;
  expect(verdicts(judgeIn(folderWith(EDITED), line, "-c", "echo 3").stdout)).toEqual({
    tie: verdict,
  });
});

test("a folder passes without a word on answer files that are missing, wrong or at odds", () => {
  const folder = folderWith({ "a.in": SAMPLE, "b.in": SAMPLE, "b.ans": "8", "b.out": "9" });
  mkdirSync(join(folder, "a.out"));
  const { status, stdout, stderr } = judgeIn(folder, "--ignore-answers -d .");
  expect([status, verdicts(stdout)]).toEqual([0, { a: "AC", b: "AC" }]);
  expect(stdout + stderr).not.toMatch(/warning|answers:/);
});

test("it holds for the samples too, and leaves generated cases as they are", () => {
  const { status, stdout } = judge("--ignore-answers", "--only", "sample-1", "subtask-1");
  expect([status, stdout.match(/^ +answer: +\d+/gm)]).toEqual([0, ["  answer:   7"]]);
});
