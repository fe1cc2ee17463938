/** The note on a program that may be waiting for input. */
import { script, startScript } from "../../../support/commands";
import { folderWith, SAMPLE } from "../../../support/files";
import { collectWarnings } from "../../../support/warnings";

const warnings = collectWarnings();

const NOTE = /^note: .*waiting for input that never comes; freopen/gm;
const SILENT = { stdout: "", stderr: "", status: "SIGKILL", seconds: 3, stopped: "time" } as const;

test.each([
  [{}, 5, 1],
  [{ stdout: "\n", stderr: "reading" }, 100, 1],
  [{}, 101, 0],
  [{}, undefined, 0],
  [{ stdout: "7" }, 5, 0],
  [{ stopped: undefined, status: 0 }, 5, 0],
  [{ stopped: "output" }, 5, 0],
] as const)("two silent TLEs, but for %j, with n = %s get %i notes", (change, n, count) => {
  jest.resetModules();
  const { noteWaiting } = jest.requireActual("../../../../scripts/harness/judging/silence");
  noteWaiting({ ...SILENT, ...change }, n);
  noteWaiting({ ...SILENT, ...change }, n);
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/waiting for input/)));
});

test.concurrent.each([
  ["judge -t 0.1 --only sample-1 extra-half", 1],
  ["judge -t 0.1 --only subtask-3", 0],
  ["stress -t 0.1 --only maximum --n 1", 1],
  ["bench -t 2 --rounds 1 -d a.in", 1],
])("%s prints %i of them", async (line, count) => {
  const [name, ...flags] = line.split(" ");
  const INIT_CWD = folderWith({ "a.in": SAMPLE });
  const { stderr } = await startScript(name, [...flags, "-c", "sleep 60"], { INIT_CWD }).ended;
  expect(stderr.match(NOTE) ?? []).toHaveLength(count);
});

test.each(["judge --only sample-1", "stress --only small --n 1"])(
  "%s prints none for the bundle",
  (line) => {
    const [name, ...flags] = line.split(" ");
    const { stdout, stderr } = script(name, [...flags, "-t", "1e-4"], { INIT_CWD: folderWith() });
    expect(stdout).toContain("TLE");
    expect(stderr).not.toContain("freopen");
  },
);
