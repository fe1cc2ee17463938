/** The committed dist/solution.js, as a child process. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, createReadStream, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { assertFresh, BUNDLE } from "../scripts/common/bundle";
import { formatProblem } from "../scripts/common/problem";
import { ROOT } from "../scripts/common/paths";
import { generate } from "../scripts/families";
import { reference } from "../scripts/oracles/reference";
import { SEVEN, shellWithBundle, SOURCE } from "./support/bundle";
import { folderWith, namedPipe, SAMPLE, SAMPLE_NAMES, sample } from "./support/files";
import { testIf } from "./support/platform";

test("is what src/ builds to, and a changed or missing one is noticed", () => {
  expect(() => assertFresh()).not.toThrow();
  const folder = folderWith({ "changed.js": `${SOURCE};` });
  expect(() => assertFresh(join(folder, "changed.js"))).toThrow("npm run build");
  expect(() => assertFresh(join(folder, "missing.js"))).toThrow("npm run build");
});

test("is small, ASCII, and needs only fs", () => {
  expect(SOURCE.length).toBeLessThanOrEqual(24_000);
  expect(SOURCE).toMatch(/^[\n -~]*$/);
  expect(SOURCE.match(/^.*\b(require|getBuiltinModule|import)\b.*$/gm)).toEqual([
    'var fs = (typeof require === "undefined" && process.getBuiltinModule || require)("fs");',
  ]);
  expect(SOURCE).not.toContain("WebAssembly");
});

test("opens with the hull and search, then the total, then input handling", () => {
  const parts = [...SOURCE.matchAll(/^\/\/ src\/([\w-]+)/gm)].map(([, part]) => part);
  const order = [...new Set(parts)];
  expect([...order.slice(0, 3), order.at(-1)]).toEqual(["tangents", "total", "input", "main"]);
  expect(parts.lastIndexOf("total")).toBeLessThan(parts.indexOf("input"));
});

test.each(SAMPLE_NAMES)("answers samples/%s from a socket", (name) => {
  expect(shellWithBundle("solve", sample(`${name}.in`))).toEqual({
    ...SEVEN,
    stdout: sample(`${name}.out`),
  });
});

test.each([
  "solve < sample.in",
  "cat sample.in | solve",
  "solve --help ONLINE_JUDGE < sample.in",
  "export FORCE_COLOR=1; solve < sample.in",
])("%s", (line) => {
  expect(shellWithBundle(line)).toEqual(SEVEN);
});

// Node emits beforeExit only when a program ends by itself.
test.each([
  [SAMPLE, 0, "7\nended\n"],
  ["", 1, "ended\n"],
])("ends by itself on %j, since process.exit() can hang", (input, status, stdout) => {
  const watch = 'process.once("beforeExit", () => console.log("ended")); require("./solution.cjs")';
  expect(shellWithBundle(`"$NODE" -e '${watch}'`, input)).toMatchObject({ status, stdout });
});

// Not every system can set these limits, and Node 26 cannot start under them.
const DMOJ_LIMITS = "ulimit -c 0 && ulimit -d 131072 && ulimit -v 1179648";
const ifNodeFits = testIf(shellWithBundle(`${DMOJ_LIMITS} && "$NODE" -e ""`).status === 0);

ifNodeFits("runs under DMOJ's limits on data and address space", () => {
  expect(shellWithBundle(`${DMOJ_LIMITS}; solve < sample.in`)).toEqual(SEVEN);
  const largest = generate({ family: "long-fractions", n: 1e5, seed: 1 });
  const stdout = `${reference(largest)}\n`;
  expect(shellWithBundle(`${DMOJ_LIMITS}; solve`, formatProblem(largest))).toEqual({
    ...SEVEN,
    stdout,
  });
});

// BSD's script takes other flags.
testIf(shellWithBundle("script -qec true /dev/null").status === 0)("reads a terminal", () => {
  const run = shellWithBundle(
    `script -qec '"$NODE" solution.cjs > out' /dev/null >&2; cat out`,
    `${SAMPLE}\x04`,
  );
  expect(run.stdout).toBe("7\n");
});

test("reads a non-blocking pipe that delivers a byte at a time", async () => {
  const { fifo, reader } = namedPipe();
  const writer = openSync(fifo, "w");
  // Node makes a child's descriptors 0 to 2 blocking, so the pipe travels as 3.
  const child = spawn("sh", ["-c", 'exec "$0" "$1" <&3', process.execPath, BUNDLE], {
    stdio: ["ignore", "pipe", "inherit", reader],
  });
  const ended = Promise.all([text(child.stdout!), once(child, "exit")]);
  for (const character of SAMPLE) {
    await setTimeout(20);
    writeSync(writer, character);
  }
  [writer, reader].forEach((descriptor) => closeSync(descriptor));
  expect(await ended).toEqual(["7\n", [0, null]]);
});

test("does not exit before a full, non-blocking pipe has taken the answer", async () => {
  const { fifo, reader: nonBlocking } = namedPipe();
  const writer = openSync(fifo, constants.O_WRONLY | constants.O_NONBLOCK);
  const reader = openSync(fifo, "r");
  closeSync(nonBlocking);
  const capacity = writeSync(writer, " ".repeat(1 << 21));
  const child = spawn("sh", ["-c", 'exec "$0" "$1" >&3', process.execPath, BUNDLE], {
    stdio: ["pipe", "ignore", "inherit", writer],
  });
  closeSync(writer);
  const exited = once(child, "exit");
  child.stdin!.end(SAMPLE);
  await setTimeout(500);
  expect((await text(createReadStream("", { fd: reader }))).slice(capacity)).toBe("7\n");
  expect(await exited).toEqual([0, null]);
});

test("rounds up a plain pattern that totals exactly 50000.5", () => {
  // In level i the last zombie decides: i health over a distance of n. Those sum to (n + 1) / 2.
  const n = 1e5;
  const levels = Array.from({ length: n }, (_, index) => ({ a: 1, x: n - index }));
  expect(shellWithBundle("solve", formatProblem({ d: 1, levels }))).toEqual({
    ...SEVEN,
    stdout: "50001\n",
  });
});

test("answers n = 10^6, with a total past 2^59 in plain digits", () => {
  const input = `1000000 1000000000000\n${"999999999999 1\n".repeat(1e6 - 1)}999999999998 1\n`;
  expect(shellWithBundle("solve", input)).toEqual({ ...SEVEN, stdout: "999999999998999999\n" });
});

test("rounds down a total past 2^76 that ends in .4999999999995", () => {
  const input = `400000 0\n${"1000000000000 1\n".repeat(399_999)}499999600000 999999999999\n`;
  expect(shellWithBundle("solve", input)).toEqual({
    ...SEVEN,
    stdout: "79999800000000000399999\n",
  });
});

test.each([
  ["exact-half", Math.ceil],
  ["below-half", Math.floor],
] as const)("answers %s at n = 10^6", (family, round) => {
  // Each level costs a/x, and doubles are enough to tell which half the total is at.
  const problem = generate({ family, n: 1e6, seed: 1 });
  const stdout = `${round(problem.levels.reduce((sum, { a, x }) => sum + a / x, 0))}\n`;
  expect(shellWithBundle("solve", formatProblem(problem))).toEqual({ ...SEVEN, stdout });
});

test("warns of trailing text, and still answers", () => {
  const stderr = "warning: line 7: text after the last level is ignored\n";
  expect(shellWithBundle("solve", `${SAMPLE}1 1\n`)).toEqual({ ...SEVEN, stderr });
});

test.each([
  ["solve", "the input is empty"],
  ["echo 1 1 1 0 | solve", "line 1: x of level 1 must be at least 1"],
  [
    "(echo 99999 1; seq 99998) | solve",
    "line 100000: the input ends before a of level 50000 (n is 99999)",
  ],
  ["yes '' 2> /dev/null | solve", "the input is larger than 64 MiB"],
  ["solve < .", "cannot read standard input (EISDIR)"],
  ["solve < sample.in 1< sample.in", "cannot write to standard output"],
])("%s fails in one line", (line, cause) => {
  expect(shellWithBundle(line)).toEqual({ status: 1, stdout: "", stderr: `error: ${cause}\n` });
});

test("runs as the bin of the packed tarball", () => {
  const install = `npm pack -s "${ROOT}" > name && npm install -s --offline --prefix . "./$(cat name)"`;
  const run = shellWithBundle(
    `export HOME="$PWD"; ${install} && node_modules/.bin/protect-* < sample.in`,
  );
  expect(run).toEqual(SEVEN);
});
