import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { quote } from "../../scripts/common/quote";
import { shellProgram } from "../../scripts/harness/running/program";
import {
  interleave,
  median,
  medianExcess,
  medianRatio,
} from "../../scripts/harness/running/timing";
import { GNU_TIME } from "../../scripts/harness/running/meter";
import { elapse, HANG, newClockFile } from "../support/clock";
import { preloading, script } from "../support/commands";
import { folderWith, folderWithTime, SAMPLE, sample } from "../support/files";

/** An environment in which the untimed run of the script `name` is the shell line `instead`. */
function inPlaceOf(name: string, instead: string) {
  // Only the untimed runs go through GNU time.
  const replace = `case "$*" in */${name}.js | */${name}.cjs) ${instead}; exit ;; esac`;
  return { PATH: folderWithTime("0.01 0.01 1024\n", replace) };
}

test("medians pair the times of each round", () => {
  expect([median([10, 2, 9]), median([4, 1, 3, 2])]).toEqual([9, 2.5]);
  expect(medianRatio([2, 3, 20], [1, 3, 10])).toBe(2);
  expect(medianExcess([2, 3, 20], [1, 3, 10])).toBe(1);
});

test("each round starts with another program", async () => {
  const log = join(folderWith({ log: "" }), "log");
  const programs = [..."abc"].map((name) => shellProgram(`printf ${name} >> ${quote(log)}`, 8));
  const times = await interleave(programs, log, 3, 60, () => []);
  expect(readFileSync(log, "utf8")).toBe("abcbcacab");
  expect(times.map((rounds) => rounds.length)).toEqual([3, 3, 3]);
});

test("prints a row for each program, marks wrong answers, and gives a crash no time", () => {
  const flags = ["--only", "subtask-1", "--rounds", "2", "-c", `${elapse(0.25)}; echo 0`];
  const { status, stdout } = script("bench", [...flags, "-c", "exit 1"]);
  expect(stdout).toMatch(/^bundle: dist[^]*^command 2: exit 1\nlimits: 30 s on the clock/m);
  expect(stdout).toMatch(/^usual: .*plain doubles.*often wrong/m);
  expect(stdout).not.toContain("rounding");
  expect(stdout).toMatch(/^ {2}empty +\d+ ms +0 ms +1\.00 /m);
  expect(stdout).toMatch(/^ {2}bundle +\d+ ms .*% .* AC$/m);
  expect(stdout).toMatch(/^ {2}usual .* 1\.00 .* AC$/m);
  expect(stdout).toMatch(/^ {2}command 1 +251 ms +250 ms +251\.00 +251\.00 +25% .* WA$/m);
  expect(stdout).toMatch(/^ {2}command 2( +-){5} .* RE$/m);
  expect(status).toBe(0);
});

test("every cell holds its own figure", () => {
  // In ms: the untimed run, and then three rounds. The medians fall in unlike rounds, so a median
  // of ratios differs from a ratio of medians.
  const times = {
    empty: [900, 50, 40, 20],
    solution: [900, 150, 60, 100],
    usual: [900, 100, 200, 500],
    echo: [900, 800, 300, 250],
  };
  const takeTimes = `
    const children = require("child_process");
    const [times, real] = [${JSON.stringify(times)}, children.spawn];
    children.spawn = (file, words, options) => {
      const name = /(\\w+)(\\.c?js| 0)$/.exec(words.at(-1))?.[1];
      // The clock adds 1 ms of its own.
      if (times[name]) require("fs").appendFileSync(process.env.TEST_CLOCK, (times[name].shift() - 1) / 1000 + "\\n");
      return real(file, words, options);
    };`;
  const memory = `case "$*" in *empty.cjs) k=1024 ;; *solution.js) k=2560 ;; *usual.cjs) k=3072 ;; *) k=512 ;; esac`;
  const PATH = folderWithTime("", `${memory}; echo 0.77 0.01 $k > "$4"`);
  const flags = ["--only", "subtask-1", "--rounds", "3", "-c", "echo 0"];
  const { stdout } = script("bench", flags, { PATH, ...preloading(takeTimes) });
  expect(stdout.match(/^ +(time|empty|bundle|usual|command 1) .*/gm)).toEqual([
    "                 time  - empty  / empty  / usual   of 1 s   memory   answer",
    "  empty         40 ms     0 ms     1.00     0.20       4%   1.0 MB",
    "  bundle       100 ms    80 ms     3.00     0.30      10%   2.5 MB       AC",
    "  usual        200 ms   160 ms     5.00     1.00      20%   3.0 MB       AC",
    "  command 1    300 ms   260 ms    12.50     1.50      30%   0.5 MB       WA",
  ]);
});

test.each([
  [2.4, "echo 0", "WA"],
  [2.5, "sleep 600", "TLE"],
])("under -t 2, %d s and then %s get %s", (seconds, rest, verdict) => {
  const flags = ["--only", "subtask-1", "--rounds", "1", "-t", "2"];
  // With no GNU time, a first launch would be allowed longer.
  const PATH = `${folderWithTime("0.01 0.01 1024\n")}:${process.env.PATH}`;
  const command = `${elapse(seconds)}; ${rest}`;
  const { status, stdout } = script("bench", [...flags, "-c", command], { PATH });
  expect([status, /^ {2}command 1 .* (\w+)$/m.exec(stdout)![1]]).toEqual([0, verdict]);
});

describe("a failure shows its cause", () => {
  const bench = (command: string, ...flags: string[]) =>
    script("bench", ["--only", "subtask-1", "--rounds", "2", "-c", command, ...flags], {
      INIT_CWD: folderWith({ runs: "" }),
    });

  test.each([
    ["seq 99 >&2; exit 3", "30", /RE\n {2}stderr: +1\n[^]* 99\n {2}ended: +exit code 3\n$/],
    [HANG, "2", /TLE\n {2}stderr: +\(nothing\)\n {2}ended: +stopped for running too long\n$/],
  ])("below the row of %s, and no other", (command, limit, cause) => {
    const { status, stdout } = bench(command, "-t", limit);
    expect(stdout).toMatch(cause);
    expect([status, stdout.match(/ended:/g)!.length]).toEqual([0, 1]);
  });

  test.each([
    ["exit 3", "exit code 3"],
    ["kill -SEGV $$", "signal SIGSEGV"],
  ])("after %s in the second round", (end, ending) => {
    const goodRuns = GNU_TIME ? 2 : 3;
    const fail = `echo first >&2; echo last >&2; ${end}`;
    const command = `echo >> runs; [ $(wc -l < runs) -le ${goodRuns} ] || { ${fail}; }`;
    const { status, stderr } = bench(command);
    expect(stderr.split("\n").slice(-5, -1)).toEqual([
      `error: ${command} failed in a timed run`,
      "  stderr:   first",
      "            last",
      `  ended:    ${ending}`,
    ]);
    expect(status).toBe(2);
  });

  test.each(["empty", "usual"])("when the baseline %s alone fails", (baseline) => {
    const env = inPlaceOf(baseline, "echo out of order >&2; exit 9");
    const { status, stderr } = script("bench", ["--only", "subtask-1"], env);
    expect(stderr).toMatch(/^error: a baseline failed\n.*out of order\n +ended: +exit code 9\n$/);
    expect(status).toBe(2);
  });

  test("when the bundle crashes, which unlike a refusal leaves the other rows", () => {
    const flags = ["--only", "subtask-1", "--rounds", "1", "-c", "echo 0"];
    const { status, stdout } = script("bench", flags, inPlaceOf("solution", "exit 9"));
    const rows = stdout.match(/^ {2}(empty|bundle|usual|command 1) +(\d+ ms|-)/gm)!;
    expect(rows.map((row) => row.trim().replace(/ +\d+ ms| +(?=-)/, ""))).toEqual([
      "empty",
      "bundle-",
      "usual",
      "command 1",
    ]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/RE\n.*\n +ended: +exit code 9\n/)]);
  });

  test("and a higher -t is advised for a baseline that ran out of time", () => {
    const flags = ["--only", "subtask-1", "-t", "0.1"];
    // A baseline gets no variable but PATH.
    const TEST_CLOCK = newClockFile();
    const hang = `TEST_CLOCK=${quote(TEST_CLOCK)}; PATH=${quote(process.env.PATH!)}; ${HANG}`;
    const { stderr } = script("bench", flags, { ...inPlaceOf("empty", hang), TEST_CLOCK });
    expect(stderr).toMatch(/^error: a baseline failed: try a higher -t\n/);
  });
});

test("a command that cannot start prints its error alone, before any program of ours runs", () => {
  const flags = ["--only", "subtask-1", "-c", "echo 0", "-c", "./mistyped"];
  const INIT_CWD = folderWith();
  const { status, stdout } = script("bench", flags, { ...inPlaceOf("*", ": > ran"), INIT_CWD });
  expect([status, stdout, readdirSync(INIT_CWD)]).toEqual([2, "", []]);
});

describe("-d", () => {
  function bench(files: Record<string, string>, ...flags: string[]) {
    const INIT_CWD = folderWith(files);
    const { status, stdout, stderr } = script("bench", ["--rounds", "1", ...flags], { INIT_CWD });
    expect(readdirSync(INIT_CWD)).toEqual(Object.keys(files).sort());
    const rows = stdout.matchAll(/^ {2}(bundle|command \d) .*?(AC|WA|RE|TLE)?$/gm);
    return { status, stdout, stderr, answers: [...rows].map(([, , verdict]) => verdict) };
  }

  const TIE = { "input.txt": "1 1\n5 2\n" };
  const COMMANDS = ["-d", "input.txt", "-c", "echo 2", "-c", "echo 9"];

  test("checks one file by the reference, and closes by naming -e if rounding explains a WA", () => {
    const { status, stdout, answers } = bench(TIE, ...COMMANDS);
    expect([status, answers]).toEqual([0, ["AC", "WA", "WA"]]);
    expect(stdout).toMatch(/^input.txt, n = 1\n {2}answer: +3, from the reference/m);
    expect(stdout).toMatch(/^ {2}total: +2.5 exactly; the miss is rounding alone\n {2}command 2/m);
    expect(stdout).toMatch(/\nrounding: +1 of 2 WA .* -e 1e-9 .*\n$/);
  });

  test("with -e, passes that miss and no other", () => {
    const { status, stdout, answers } = bench(TIE, ...COMMANDS, "-e", "1e-9");
    expect([status, answers]).toEqual([0, ["AC", "AC", "WA"]]);
    expect(stdout).toMatch(/^limits: .* -e 1e-9\n[^]*\n\ninexact: +1 AC only by -e 1e-9\n$/m);
  });

  test("the usual submission's rounding gets neither a closing line nor an explanation", () => {
    const { stdout } = bench({ "a.in": sample("extra-half-from-thirds.in") }, "-d", "a.in");
    expect(stdout).toMatch(/\n {2}usual .* WA\n$/);
  });

  test("in a folder the answer files decide, and an input without one gets no verdict", () => {
    const files = { "a.in": SAMPLE, "a.ans": "8", "b.in": SAMPLE };
    const { status, stdout, answers } = bench(files, "-d", ".", "-c", "echo 8");
    expect([status, answers]).toEqual([1, ["WA", "AC", undefined, undefined]]);
    expect(stdout).toMatch(/warning: +the answer file is not[^]*b.out or b.ans is missing/);
    expect(stdout.match(/warning:/g)).toHaveLength(1);
    expect(stdout).toMatch(/\n\nanswers: +1 answer file is wrong beyond rounding.*\n$/);
  });

  test("a folder's wrong answer file fails the run, even where -e passes the bundle", () => {
    const { status, stdout, answers } = bench(
      { "a.in": SAMPLE, "a.out": "8" },
      "-d",
      ".",
      "-e",
      "0",
    );
    expect([status, answers]).toEqual([1, ["AC"]]);
    expect(stdout).toMatch(/\nanswers: .* fails the run\n$/);
  });

  test("times several inputs, and beside each the reference overrules a wrong file", () => {
    const files = { "a.in": SAMPLE, "a.out": "8", "b.in": SAMPLE };
    const { status, stdout, answers } = bench(files, "-d", "a.in", "b.in", "-c", "echo 8");
    expect([status, answers]).toEqual([0, ["AC", "WA", "AC", "WA"]]);
    expect(stdout).toMatch(/^a, n = 5\n.*\n +warning: .*a.out should hold 7\n[^]*^b, n = 5$/m);
    expect(stdout).toMatch(/\n\nanswers: +1 answer file is wrong .* the reference decides\n$/);
  });

  test("does not time an input's answer file", () => {
    const { status, answers } = bench({ "a.in": SAMPLE, "a.out": "7" }, "-d", "a.out", "a.in");
    expect([status, answers]).toEqual([0, ["AC"]]);
  });

  test("fails if one of the paths is an empty folder", () => {
    const { status, answers } = bench({ "a.in": SAMPLE }, "-d", "a.in", folderWith());
    expect([status, answers]).toEqual([1, ["AC"]]);
  });

  test("notes an input that is not plain ASCII under a WA and under a crash", () => {
    const files = { a: SAMPLE.replaceAll(" ", "\u00a0") };
    const { stdout, answers } = bench(files, "-d", "a", "-c", "echo 0", "-c", "exit 3");
    expect(answers).toEqual(["AC", "WA", "RE"]);
    expect(stdout.match(/not plain ASCII.*no-break spaces/g)).toHaveLength(2);
  });

  test("times an input that is accepted but not legal, and checks no answer", () => {
    const { status, stdout, answers } = bench(
      { a: "1 0 1 1" },
      "-d",
      "a",
      "-c",
      "echo 9",
      "-c",
      "exit 3",
    );
    expect([status, answers]).toEqual([0, [undefined, undefined, "RE"]]);
    expect(stdout).toMatch(/not legal\n[^]*^ {2}bundle +\d+ ms /m);
    expect(stdout).not.toMatch(/\b(AC|WA)\b/);
    expect(stdout).toMatch(/\n\ninputs: +1 input is not legal.*\n$/);
  });

  test("shows the bundle's error for an input that it refuses, and that would crash a baseline", () => {
    const { status, stdout, stderr, answers } = bench({ a: "1000000000000 1\n" }, "-d", "a");
    expect([status, answers]).toEqual([1, ["RE"]]);
    expect(stdout).toContain("error: line 1: n is above 10^6");
    expect(stdout + stderr).not.toMatch(/baseline failed|higher -t/);
  });

  test("no cases are no pass", () => {
    const { status, stdout, stderr } = bench({}, "-d", ".");
    expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining("no cases")]);
  });
});
