/** The note on a program whose output does not seem to depend on its input. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { StdinWatch } from "../../../../scripts/harness/judging/stdin-watch";
import { Outcome } from "../../../../scripts/harness/judging/verdict";
import { HANG } from "../../../support/clock";
import { commandFor, script, startScript } from "../../../support/commands";
import { folderWith, SAMPLE } from "../../../support/files";
import { runWith } from "../../../support/run";
import { collectWarnings } from "../../../support/warnings";

const warnings = collectWarnings();

const NOTE = /^note: .*until it was stopped/gm;
const SYMPTOM = /printed the same|exited with 0|until it was stopped/g;
const [SAME, SILENT, WAITING] = ["printed the same", "exited with 0", "until it was stopped"];

type Seen = {
  answer?: string;
  n?: number;
  verdict?: string;
  miss?: object;
  [ofRun: string]: unknown;
};

/** The symptom in each note that these runs get, when they are watched as judge does it. */
function symptoms(runs: Seen[]) {
  const watch = new StdinWatch();
  for (const { answer, n, verdict, miss, ...run } of runs) {
    const outcome = { run, verdict, miss } as unknown as Outcome;
    watch.record(outcome, answer ? { answer, total: () => undefined } : undefined);
    watch.noteIfHung(outcome.run, n);
  }
  watch.noteIfConstant();
  for (const note of warnings) expect(note).toMatch(/^note: [^.]+\. [^.]+\.$/);
  return warnings.flatMap((note) => note.match(SYMPTOM));
}

const prints = (stdout: string, answer?: string, rest = {}) => ({
  stdout,
  status: 0,
  answer,
  ...rest,
});
const crashes = (answer: string) => prints("", answer, { status: 139 });
const hangs = (answer: string, n?: number) =>
  prints("", answer, { status: "SIGKILL", stopped: "time", n });

test.each([
  [{}, 5, [WAITING]],
  [{ stdout: "\n", stderr: "reading" }, 100, [WAITING]],
  [{}, 101, []],
  [{}, undefined, []],
  [{ stdout: "7" }, 5, []],
  [{ stopped: undefined, status: 0 }, 5, [SILENT]],
  [{ stopped: "output" }, 5, []],
])("two silent TLEs, but for %j, with n = %s get %j", (change, n, expected) => {
  expect(symptoms(Array(2).fill({ ...hangs("7", n), ...change }))).toEqual(expected);
});

test("a hang's note says what was seen, as the output may lie in the program's buffer", () => {
  symptoms([hangs("7", 5)]);
  expect(warnings).toEqual([expect.stringMatching(/^note: [^.]+, and no output arrived\./)]);
});

test("a hang is told of an endless loop first, and then of a read", () => {
  symptoms([hangs("7", 5)]);
  expect(warnings).toEqual([expect.stringMatching(/\. The usual .* endless loop, or a read that/)]);
});

test.each(["0", "-nan", ""])("always %j is told of types and format, and then of stdin", (text) => {
  symptoms([prints(text, "7"), prints(text, "5")]);
  expect(warnings).toEqual([
    expect.stringMatching(/reads and prints \(types, format\).*freopen.*-DONLINE_JUDGE.* < /),
  ]);
});

test.each([
  [["7", "7\n"], true],
  [["7", "5"], false],
  [["7", ""], false],
  [["", "\n"], false],
  [[], false],
])("whether %j is always one text: %j", (outputs, expected) => {
  const watch = new StdinWatch();
  for (const stdout of outputs) watch.record({ run: runWith({ stdout }) });
  expect(watch.alwaysPrintedOneText()).toBe(expected);
});

const debugs = (run: object) => ({ ...run, stdout: "here" });
const sevenForEight = (rest: object) => [prints("7", "7"), prints("7", "8", rest)];

test.each([
  ["one output for two answers", [prints("7", "7", { verdict: "AC" }), prints("7\n", "5")], [SAME]],
  ["one output, and never the right one", [prints("0", "7"), prints("0", "5")], [SAME]],
  ["one output, and then a crash", sevenForEight({ status: 1 }), [SAME]],
  ["one output for one answer", [prints("0", "7"), prints("0", "7")], []],
  ["one output, with one answer unknown", [prints("0", "7"), prints("0")], []],
  ["a miss that -e passes", sevenForEight({ verdict: "AC" }), []],
  ["a miss by rounding alone", sevenForEight({ miss: { isRounding: true } }), []],
  ["a miss of a wrong answer file", sevenForEight({ miss: { isExact: true } }), []],
  ["an output that varies at last", [prints("0", "7"), prints("0", "5"), prints("1", "2")], []],
  ["one output but for a crash", [prints("0", "7"), prints("0", "5"), crashes("2")], []],
  ["no run", [], []],
  ["nothing, once", [prints("", "7")], [SILENT]],
  ["nothing for two answers", [prints("", "7"), prints("\n", "5"), crashes("2")], [SILENT]],
  ["nothing, and then a wait", [prints("", "7"), hangs("5", 5)], [WAITING]],
  ["nothing on one input alone", [prints("", "5"), prints("7", "7")], []],
  ["a hang on one input alone", [prints("7", "7"), hangs("5", 5)], []],
  ["crashes", [crashes("7"), crashes("5")], []],
  ["a debug line, and always a crash", [crashes("7"), crashes("5")].map(debugs), []],
  ["a debug line, and always a hang", [hangs("7", 5), hangs("5", 5)].map(debugs), []],
  ["a slow program", [hangs("7", 1e5), hangs("5", 1e5)], []],
])("%s", (_, runs, expected) => {
  expect(symptoms(runs)).toEqual(expected);
});

describe.each([
  "judge --only sample-1 extra-half subtask-1",
  "stress --only small --n 2",
  "bench --rounds 1 --only subtask-1 subtask-2",
])("%s", (line) => {
  const [name, ...flags] = line.split(" ");
  const notesOn = async (command: string, verdict = "WA") => {
    const INIT_CWD = folderWith({ "in.txt": SAMPLE });
    const all = [...flags, "-t", "60", "-c", command];
    const { stdout, stderr } = await startScript(name, all, { INIT_CWD }).ended;
    expect(stdout).toContain(verdict);
    return stderr.match(/^note: .*freopen.*/gm) ?? [];
  };

  test.concurrent("notes a right program that reads a local file", async () => {
    expect(await notesOn(`${commandFor("tests/wrong/doubles.ts")} < in.txt`)).toEqual([
      expect.stringMatching(/printed the same .* or a < in the command/),
    ]);
  });

  test.concurrent("does not note a debug line before a crash", async () => {
    expect(await notesOn("echo here; exit 139", "RE")).toEqual([]);
  });

  test.concurrent("does not note an ordinary bug", async () => {
    expect(await notesOn("read n d; echo $((n + 1000))")).toEqual([]);
  });
});

test("stress does not note a bug that prints the same only on the inputs that shrinking tries", () => {
  const roundsUp = "read n d; read a x; echo $(((a + x - 1) / x)) | tee -a log";
  const INIT_CWD = folderWith();
  const flags = ["-t", "60", "--only", "small", "--n", "1", "--seed", "5", "-c", roundsUp];
  const { status, stderr } = script("stress", flags, { INIT_CWD });
  expect(readFileSync(join(INIT_CWD, "log"), "utf8")).toMatch(/^(1\n)+1000\n$/);
  expect([status, stderr]).toEqual([1, expect.not.stringContaining("freopen")]);
});

test("bench watches each command apart, and each gets its own note", () => {
  const commands = ["read n d; echo $n", "echo 7", "true"].flatMap((text) => ["-c", text]);
  const flags = ["--rounds", "1", "--only", "subtask-1", "subtask-2", ...commands];
  expect(script("bench", flags).stderr.match(/^note: .*freopen.*/gm)).toEqual([
    expect.stringMatching(/^note: command 2 printed the same/),
    expect.stringMatching(/^note: command 3 exited with 0/),
  ]);
});

test("in bench, one command's hang is noted once, and does not silence the next one's note", () => {
  const flags = ["-t", "2", "--rounds", "1", "--only", "subtask-1", "subtask-2"];
  const { stderr } = script("bench", [...flags, "-c", HANG, "-c", "echo 7"]);
  expect(stderr.match(/^note: .*freopen.*/gm)).toEqual([
    expect.stringMatching(/^note: command 1 .* until it was stopped/),
    expect.stringMatching(/^note: command 2 printed the same/),
  ]);
});

test.concurrent.each([
  ["judge -t 0.1 --only sample-1 extra-half", 1],
  ["judge -t 0.1 --only subtask-3", 0],
  ["stress -t 0.1 --only maximum --n 1", 1],
  ["bench -t 2 --rounds 1 -d a.in", 1],
])("%s prints %i notes on waiting", async (line, count) => {
  const [name, ...flags] = line.split(" ");
  const INIT_CWD = folderWith({ "a.in": SAMPLE });
  const { stderr } = await startScript(name, [...flags, "-c", HANG], { INIT_CWD }).ended;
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
