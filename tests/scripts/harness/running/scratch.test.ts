/** A file that a command cannot write is named, with the system's reason in plain words. */
import { join } from "node:path";
import { script, withFileLimit } from "../../../support/commands";
import { folderWith, scratchFoldersIn } from "../../../support/files";
import { reasonFor } from "../../../support/reasons";

/** Runs `line` where no file may grow past `kilobytes`, and expects it to stop over `file`. */
function expectStopAt(file: string, kilobytes: number, line: string) {
  const TMPDIR = folderWith();
  const env = { TMPDIR, INIT_CWD: TMPDIR, TSX_DISABLE_CACHE: "1" };
  const { status, stderr } = withFileLimit(kilobytes, line, env);
  const path = join(TMPDIR, "protect-the-problem-setter-*", file);
  expect([status, stderr.replace(/(?<=problem-setter-)\w+/, "*")]).toEqual([
    2,
    `error: cannot write the temporary file ${path}: ${reasonFor("EFBIG")}\n`,
  ]);
  expect(scratchFoldersIn(TMPDIR)).toEqual([]);
}

test.each([
  ["judge --only subtask-10", "subtask-10.in"],
  ["bench --only subtask-10", "subtask-10.in"],
  ["stress --only random --n 100000", "stress.in"],
])("%s names %s", (line, file) => {
  expectStopAt(file, 100, line);
});

test("a temporary folder that cannot be made is named too", () => {
  const TMPDIR = join(folderWith({ file: "" }), "file");
  expect(script("judge", ["--only", "sample-1"], { TMPDIR, TSX_DISABLE_CACHE: "1" })).toEqual({
    status: 2,
    stdout: "",
    stderr: `error: cannot make a temporary folder in ${TMPDIR}: ${reasonFor("ENOTDIR")}\n`,
  });
});
