/** judge -d, from the command line to the closing lines. */
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { joinBytes, ROOT } from "../../scripts/common/paths";
import { quote } from "../../scripts/common/quote";
import { judge, script, shellInProject, verdicts } from "../support/commands";
import { folderWith, SAMPLE, SAMPLE_FILE } from "../support/files";
import { testIf } from "../support/platform";

const GBK = Buffer.from([0xb2, 0xe2, 0xca, 0xd4]);

/** A Mac's disk refuses a name that is not UTF-8, and others change it. */
function diskKeeps(name: Buffer) {
  const folder = folderWith();
  try {
    mkdirSync(joinBytes(Buffer.from(folder), name));
  } catch {
    return false;
  }
  return readdirSync(folder, "buffer")[0].equals(name);
}

test("reads .out and .ans as people save them, in natural order, from where the user is", () => {
  const folder = folderWith({
    "t10.in": SAMPLE,
    "t10.ans": "7 \r\n\r\n",
    "t2.IN": SAMPLE,
    "t2.OUT": "\ufeff7",
    "t3.in": Buffer.from(`\ufeff${SAMPLE}`, "utf16le"),
    "t3.out": Buffer.from("\ufeff7\r\n", "utf16le"),
  });
  const { status, stdout } = script("judge", ["-t", "60", "-d", "."], { INIT_CWD: folder });
  expect(Object.keys(verdicts(stdout))).toEqual(["t2", "t3", "t10"]);
  expect(status).toBe(0);
});

test("a failing case in a subfolder fails the run", () => {
  const files = { "g1/A.in": SAMPLE, "g1/A.out": "8", "B.in": SAMPLE, "B.out": "7" };
  const { status, stdout } = judge("-d", folderWith(files));
  expect([status, verdicts(stdout)]).toEqual([1, { B: "AC", "g1/A": "WA" }]);
  expect(stdout).toMatch(/total: +7.26905\n +warning: +the answer file is not .* 7\n/);
});

const withGbkNames = testIf(diskKeeps(GBK));

withGbkNames("judges cases whose names are not UTF-8, and says not to start among them", () => {
  const folder = folderWith({ "good.in": SAMPLE, "good.out": "7" });
  const inner = Buffer.concat([Buffer.from(`${folder}/`), GBK]);
  const file = (ending: string) =>
    Buffer.concat([inner, Buffer.from("/"), GBK, Buffer.from(ending)]);
  mkdirSync(inner);
  writeFileSync(file(".in"), SAMPLE);
  writeFileSync(file(".out"), "8");
  const name = "\\xb2\\xe2\\xca\\xd4";

  const { status, stdout } = judge("-d", folder);
  expect([status, verdicts(stdout)]).toEqual([1, { good: "AC", [`${name}/${name}`]: "WA" }]);
  expect(stdout).toMatch(/expected: 8\n +actual: +7\n/);
  // An argument or a variable has lost these bytes by the time that the command sees it.
  expect(verdicts(judge("-d", String(inner)).stdout)).toEqual({ [name]: "WA" });
  const alone = judge("-d", `${folder}/${name}/${name}.in`);
  expect([verdicts(alone.stdout), alone.stdout]).toEqual([
    { [name]: "AC" },
    expect.stringContaining(`${name}.out should hold 7`),
  ]);
  const inside = script("judge", ["-t", "60", "-d", "."], { INIT_CWD: String(inner) });
  expect([inside.status, inside.stderr]).toEqual([2, expect.stringMatching(/^error: .* -d\n$/)]);

  mkdirSync(Buffer.concat([inner.subarray(0, -1), Buffer.from([0xd5])]));
  expect(judge("-d", String(inner))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("give the folder above"),
  });
});

test("a program's own earlier .out does not pass it", () => {
  const folder = folderWith({ "defend.in": SAMPLE, "defend.ans": "7", "defend.out": "4" });
  const { status, stdout, stderr } = judge("-d", folder, "-c", "echo 4");
  expect([status, verdicts(stdout)]).toEqual([1, { defend: "WA" }]);
  expect(stdout).toMatch(/answer: +.*defend.ans\n/);
  expect(stderr).toMatch(/^warning: .*defend.ans .*defend.out/m);
});

test("an answer that is missing, empty or a program is no pass, and the line says so", () => {
  const folder = folderWith({
    "a.in": SAMPLE,
    "b.in": SAMPLE,
    "b.out": "\n",
    "c.in": SAMPLE,
    "c.out": "7",
    "D.in": SAMPLE,
    "d.out": "\x7fELF\x02\x01\x01\0",
    "e.in": SAMPLE,
    "e.out": "#!/bin/sh\necho 7\n",
  });
  const { status, stdout } = judge("-d", folder);
  expect([status, verdicts(stdout)]).toEqual([
    1,
    { a: "NO ANS", b: "NO ANS", c: "AC", D: "NO ANS", e: "NO ANS" },
  ]);
  expect(stdout).toContain("\n  D.out or D.ans is missing or empty, or is a program\n");
});

test("the advice under NO ANS judges that file alone, by the reference, and writes nothing", () => {
  const folder = folderWith({ "mine.in": SAMPLE, "other.in": "" });
  const [, flags] = /^mine .*NO ANS.*\n.*\n.* alone.*: (-d .*)$/m.exec(judge("-d", folder).stdout)!;
  const { status, stdout } = shellInProject(`npm run -s judge -- -t 60 ${flags}`);
  expect([status, verdicts(stdout)]).toEqual([0, { mine: "AC" }]);
  expect(stdout).toMatch(/^ {2}answer: +7, from the reference/m);
  expect(readdirSync(folder)).toEqual(["mine.in", "other.in"]);
});

test("a lone file's WA shows the total, and -e applies to it", () => {
  const INIT_CWD = folderWith({ "input.txt": "1 1\n5 2\n" });
  const flags = ["-t", "60", "-d", "input.txt", "-c", "echo 2"];
  const { status, stdout } = script("judge", flags, { INIT_CWD });
  expect([status, verdicts(stdout)]).toEqual([1, { "input.txt": "WA" }]);
  expect(stdout).toMatch(/expected: 3\n[^]*total: +2.5 exactly/);
  expect(script("judge", [...flags, "-e", "0"], { INIT_CWD }).status).toBe(0);
});

test("a lone file that is not legal passes nothing, and the run says why", () => {
  const { status, stdout } = judge("-d", join(folderWith({ "a.in": "1 0\n1 1\n" }), "a.in"));
  expect([status, verdicts(stdout)]).toEqual([1, { a: "NO ANS" }]);
  expect(stdout).toMatch(/the input is not legal\n +cause: +d is 0, [^]*^passed: +0 of 1/m);
});

test("a program's own wrong .out gets it an AC only in a folder, and that run fails", () => {
  const files = { "mine.in": SAMPLE, "mine.out": "8", "two.in": SAMPLE, "two.out": "8" };
  const folder = folderWith({ ...files, "tie.in": "1 1\n5 2\n", "tie.out": "2" });
  const program = ["-c", "read n d; echo $((n > 1 ? 8 : 2))"];
  const warningsIn = (text: string) => text.match(/warning: .*/g)!.map((line) => basename(line));

  const alone = judge(...program, "-d", join(folder, "mine.in"));
  expect([alone.status, verdicts(alone.stdout)]).toEqual([1, { mine: "WA" }]);
  expect(warningsIn(alone.stdout + alone.stderr)).toEqual(["mine.out should hold 7"]);
  expect(alone.stdout).toMatch(/^answers: +1 answer file is wrong .* the reference decides$/m);

  const { status, stdout, stderr } = judge(...program, "-d", folder);
  expect(warningsIn(stdout + stderr)).toEqual([
    "mine.out should hold 7",
    "tie.out should hold 3",
    "two.out should hold 7",
  ]);
  expect(stdout).toMatch(/^passed: +3 of 3\nanswers: +2 answer files are wrong beyond rounding/m);
  expect(status).toBe(1);
});

describe("the closing lines count flaws in the data", () => {
  const INIT_CWD = folderWith({
    ...{ "sound/1.in": SAMPLE, "sound/1.out": "7", "sound/2.in": "1 1\n5 2\n", "sound/2.out": "2" },
    ...{ "wrong/1.in": SAMPLE, "wrong/1.out": "8", "wrong/2.in": SAMPLE, "wrong/2.ans": "9" },
    ...{ "odd/1.in": "1 0\n4 1\n", "odd/1.out": "4", "bare.in": "1 0\n4 1\n" },
  });
  const IN_FOLDER =
    "answers:     2 answer files are wrong beyond rounding; in a folder, that fails the run";
  const ALONE =
    "answers:     1 answer file is wrong beyond rounding; for an input given by itself, the reference decides";
  const notLegal = (inputs: string) =>
    `inputs:      ${inputs} not legal, and so not checked by the reference`;

  test.each([
    ["sound -e 1e-9", "2 of 2", 0, []],
    ["wrong", "0 of 2", 1, [IN_FOLDER]],
    ["wrong -e 1e-9", "2 of 2", 1, [IN_FOLDER]],
    ["wrong/1.in sound/1.in", "2 of 2", 0, [ALONE]],
    ["odd", "1 of 1", 0, [notLegal("1 input is")]],
    ["bare.in odd wrong/1.in wrong", "2 of 5", 1, [IN_FOLDER, ALONE, notLegal("2 inputs are")]],
  ])("-d %s passes %s, and exits with %i", (flags, passed, code, lines) => {
    const all = ["-t", "60", "-d", ...flags.split(" ")];
    const { status, stdout } = script("judge", all, { INIT_CWD });
    const closing = /^passed:[^]*(?=\nslowest:)/m.exec(stdout)![0].split("\n");
    expect([status, closing]).toEqual([code, [`passed:      ${passed}`, ...lines]]);
  });
});

test("an exact output is not called inexact beside a file that is not", () => {
  const files = { "a.in": SAMPLE, "a.out": "8", "tie.in": "1 1\n5 2\n", "tie.out": "2" };
  const { status, stdout } = judge("-d", folderWith(files), "-e", "1e-9");
  expect([status, verdicts(stdout)]).toEqual([1, { a: "AC", tie: "AC" }]);
  expect(stdout).not.toContain("inexact");
});

test.each([
  "-d a/1.in -d b/1.in -d c",
  "-d a/1.in b/1.in c",
  "-d a/1.in b/1.in -e 0 --directory=c/",
])("%s judges every path as it would be alone", (flags) => {
  const INIT_CWD = folderWith({
    ...{ "a/1.in": SAMPLE, "b/1.in": SAMPLE, "b/1.out": "8" },
    ...{ "c/1.in": SAMPLE, "c/1.out": "7", "c/2.in": SAMPLE },
  });
  const { status, stdout } = script("judge", ["-t", "60", ...flags.split(" ")], { INIT_CWD });
  expect(verdicts(stdout)).toEqual({ "a/1": "AC", "b/1": "AC", "c/1": "AC", "c/2": "NO ANS" });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^passed: +3 of 4$/m)]);
});

test("a shell's * over inputs and answers judges the inputs", () => {
  const folder = folderWith({ "1.in": SAMPLE, "1.out": "7", "2.in": SAMPLE, "2.out": "7" });
  const { status, stdout } = shellInProject(`npm run -s judge -- -t 60 -d ${quote(folder)}/*`);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^passed: +2 of 2$/m)]);
});

test("an empty folder among the paths fails the run, and the rest are judged", () => {
  const { status, stdout, stderr } = judge("-d", folderWith(), SAMPLE_FILE);
  expect([status, stderr]).toEqual([1, expect.stringContaining("no cases")]);
  expect(stdout).toMatch(/^passed: +1 of 1$/m);
});

test("a failure on an input that is not plain ASCII gets a note, and a pass none", () => {
  const folder = folderWith({ "a.in": `\ufeff${SAMPLE}`, "a.out": "7" });
  const { status, stdout } = judge("-d", folder, "-c", 'read n d; [ "$n" = 5 ] && echo 7');
  expect([status, verdicts(stdout)]).toEqual([1, { a: "RE" }]);
  expect(stdout).toMatch(/^ {2}note: +the input is not plain ASCII.* a byte-order mark$/m);
  expect(judge("-d", folder).stdout).not.toContain("ASCII");
});

test("runs from another folder with npm --prefix, and takes paths from there", () => {
  const [folder, root] = [folderWith({ "mine.in": SAMPLE }), ROOT].map(quote);
  const line = `cd ${folder} && npm --prefix ${root} run -s judge -- -t 60 -d mine.in`;
  expect(verdicts(shellInProject(line).stdout)).toEqual({ mine: "AC" });
});

test("no cases are no pass", () => {
  expect(judge("-d", folderWith())).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no cases"),
  });
});
