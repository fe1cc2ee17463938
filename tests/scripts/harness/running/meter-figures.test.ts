/** A run that GNU time leaves no figures for gets no verdict, unless GNU time was itself ended. */
import { judge, script, verdicts, withFileLimit, withMeter } from "../../../support/commands";
import { folderWith, folderWithTime, scratchFoldersIn } from "../../../support/files";

const NO_VERDICT = {
  status: 2,
  stdout: "",
  stderr: expect.stringMatching(/^error: GNU time left no figures in \/.*\/meter: .*\n$/),
};

/** An environment whose GNU time has room for `figures` alone, as on a disk that fills. */
function timeThatWrites(figures: string) {
  return { PATH: folderWithTime(figures), INIT_CWD: folderWith() };
}

test.each([["judge", "--only", "sample-1"], ["stress"], ["bench", "--only", "subtask-1"]])(
  "%s stops, and names the file",
  (name, ...flags) => {
    expect(script(name, flags, timeThatWrites(""))).toEqual(NO_VERDICT);
  },
);

test("figures that are cut short count as none, though they would pass", () => {
  const judgeWith = (figures: string) =>
    script("judge", ["--only", "sample-1"], timeThatWrites(figures));
  expect(verdicts(judgeWith("0.01 0.01 200000\n").stdout)).toEqual({ "sample-1": "MLE" });
  expect(judgeWith("0.01 0.01 200")).toEqual(NO_VERDICT);
});

withMeter.each(["echo 7", "exit 3"])("so does a file that is gone, after %s", (end) => {
  const flags = ["--only", "sample-1", "-c", `rm "$TMPDIR"/protect-*/meter; ${end}`];
  expect(script("judge", flags, { TMPDIR: folderWith() })).toEqual(NO_VERDICT);
});

withMeter("a limit on file size that ends GNU time is not the program's RE", () => {
  const TMPDIR = folderWith();
  const result = withFileLimit(0, "judge --only sample-1", { TMPDIR, TSX_DISABLE_CACHE: "1" });
  expect(result).toMatchObject(NO_VERDICT);
  expect(result.stderr).toContain(` ${TMPDIR}/protect-the-problem-setter-`);
  expect(scratchFoldersIn(TMPDIR)).toEqual([]);
});

withMeter.each(["kill 0", "kill -KILL 0", "kill $PPID"])("%s keeps its RE", (command) => {
  const { status, stdout } = judge("--only", "sample-1", "-c", `echo 7; ${command}`);
  expect([status, verdicts(stdout)]).toEqual([1, { "sample-1": "RE" }]);
});

withMeter.each(["printf x", "echo 99.00 0.00 999999"])(
  "%s >&3 does not reach the figures",
  (write) => {
    const { status, stdout } = judge("--only", "sample-1", "-c", `${write} >&3; echo 7`);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^sample-1 +5 +AC .* [\d.]+ MB$/m)]);
  },
);
