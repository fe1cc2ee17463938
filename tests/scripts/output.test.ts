/** Output to a file is whole, or the command says that it is not. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { formatProblem } from "../../scripts/common/problem";
import { generate } from "../../scripts/families";
import { script, shellInProject, withFileLimit } from "../support/commands";
import { folderWith } from "../support/files";
import { testIf } from "../support/platform";
import { reasonFor } from "../support/reasons";

/** In bytes. It leaves room for the commands' temporary files. */
const LIMIT = 1 << 20;
const TOO_LARGE = `error: cannot write the output: ${reasonFor("EFBIG")}\n`;

/** Runs `line` with one stream appended to a file that can take only `room` more bytes. */
function withRoom(room: number, line: string, descriptor = 1) {
  const INIT_CWD = folderWith({ log: "-".repeat(LIMIT - room) });
  const redirect = `${descriptor}>> "$INIT_CWD/log"`;
  const { status, stderr } = withFileLimit(LIMIT / 1024, line, { INIT_CWD }, redirect);
  const written = readFileSync(join(INIT_CWD, "log"), "utf8").slice(LIMIT - room);
  return { status, stderr, written };
}

test("gen passes if its last byte fits, and fails if it does not", () => {
  const line = "gen random --n 10000 --seed 2";
  const input = formatProblem(generate({ family: "random", n: 10000, seed: 2 }));
  expect(withRoom(input.length, line)).toEqual({ status: 0, stderr: "", written: input });
  expect(withRoom(input.length - 1, line)).toEqual({
    status: 2,
    stderr: TOO_LARGE,
    written: input.slice(0, -1),
  });
});

// The figures in a last line vary, so it is cut well before its end.
test.each([
  "judge -t 60 --only sample-1",
  "stress -t 60 --cases 1",
  "bench --rounds 1 --only subtask-1",
  "gen --help",
])("%s fails in one line if its last line is cut", (line) => {
  const whole = withRoom(10_000, line);
  expect(whole.status).toBe(0);
  const { status, stderr } = withRoom(whole.written.length - 10, line);
  expect([status, stderr]).toEqual([2, expect.stringContaining(TOO_LARGE)]);
  expect(stderr.replace(TOO_LARGE, "")).toBe(whole.stderr);
});

test("a note that is cut on standard error fails the command too", () => {
  const line = "judge -t 60 --only sample-1 -c true";
  const { status, stderr } = script("judge", line.split(" ").slice(1));
  expect(withRoom(stderr.length, line, 2)).toMatchObject({ status, written: stderr });
  expect([status, withRoom(stderr.length - 1, line, 2).status]).toEqual([1, 2]);
});

testIf(existsSync("/dev/full")).each(["small", "--help"])("gen %s fails on a full disk", (word) => {
  expect(shellInProject(`npm run -s gen -- ${word} > /dev/full`)).toMatchObject({
    status: 2,
    stderr: `error: cannot write the output: ${reasonFor("ENOSPC")}\n`,
  });
});
