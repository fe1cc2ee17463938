/** A program whose name the shell takes for its own is not judged in its absence. */
import { readdirSync } from "node:fs";
import { script, verdicts } from "../../../support/commands";
import { folderWithExecutables } from "../../../support/files";

const SEVEN = "#!/bin/sh\necho 7\n";
const FILES = ["test", "while", "[", "sol", "cat", "true/inside", "exit 0"];
const folder = folderWithExecutables(Object.fromEntries(FILES.map((name) => [name, SEVEN])));

const judgeThere = (command: string, PATH = process.env.PATH) =>
  script("judge", ["-t", "60", "--only", "sample-1", "-c", command], { INIT_CWD: folder, PATH });

test.each([
  ["judge", []],
  ["stress", []],
  ["bench", ["-c", ": > ran"]],
])("%s -c test stops in one line, before any run", (name, flags) => {
  const INIT_CWD = folderWithExecutables({ test: SEVEN });
  expect(script(name, [...flags, "-c", "test"], { INIT_CWD })).toEqual({
    status: 2,
    stdout: "",
    stderr:
      'error: cannot start "test": test is a built-in or keyword of /bin/sh' +
      " (for the file in this folder, write ./test)\n",
  });
  expect(readdirSync(INIT_CWD)).toEqual(["test"]);
});

test.each([
  [" test ", "./test"],
  ["while", "./while"],
  ["[", "'./['"],
])("-c %j is told to write %s", (command, mended) => {
  expect(judgeThere(command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`of /bin/sh (for the file in this folder, write ${mended})\n`),
  });
});

test.each([
  ["./test", "AC", "it is a path"],
  ["test -f sol && ./sol", "AC", "it has several words"],
  ["exit 0", "WA", "it has several words, though a file has that name"],
  ["false", "RE", "no file has that name"],
  ["true", "WA", "only a folder has that name"],
  ["cat", "WA", "it is found on PATH"],
])("-c %j runs and gets %s, as %s", (command, verdict) => {
  expect(verdicts(judgeThere(command).stdout)).toEqual({ "sample-1": verdict });
});

test.each([".", ""])("with %j on PATH, sol runs, but test is still the shell's", (entry) => {
  const PATH = `${entry}:${process.env.PATH}`;
  expect(verdicts(judgeThere("sol", PATH).stdout)).toEqual({ "sample-1": "AC" });
  expect(judgeThere("test", PATH).stderr).toContain("write ./test)");
});
