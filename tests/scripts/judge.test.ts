import { subtaskCases } from "../../scripts/harness/cases/groups";
import { elapse, HANG } from "../support/clock";
import {
  commandFor,
  judge,
  NODE,
  script,
  shellInProject,
  verdicts,
  withMeter,
} from "../support/commands";
import { folderWith, folderWithExecutables, SAMPLE_NAMES } from "../support/files";

const onSample = (command: string, ...flags: string[]) =>
  judge("--only", "sample-1", "-c", command, ...flags);

test("passes the bundle, without colour in a pipe", () => {
  const flags = ["-t", "60", "--only", "samples", "subtasks"];
  const { status, stdout } = script("judge", flags, { FORCE_COLOR: "1", CI: "true" });
  expect(Object.values(verdicts(stdout))).toEqual(Array(SAMPLE_NAMES.length + 10).fill("AC"));
  expect(stdout).toMatch(/^program: +dist\/solution.js on Node v/);
  expect(Object.keys(verdicts(stdout))[0]).toBe("sample-1");
  expect(stdout).toMatch(/score: +100\/100/);
  expect(stdout).not.toContain("\x1b");
  expect(status).toBe(0);
});

test("the subtasks have the official sizes, and seven have small values", () => {
  expect(
    subtaskCases(1).map(({ origin }) =>
      origin
        .match(/-- (\w+) --n (\d+)/)!
        .slice(1)
        .join(" "),
    ),
  ).toEqual([
    ...[100, 500, 1000, 5000, 10000, 20000, 50000].map((n) => `medium ${n}`),
    ...[80000, 100000, 100000].map((n) => `random ${n}`),
  ]);
});

test.each([
  [
    "echo 8; echo why >&2",
    "WA",
    /expected: 7\n +actual: +8\n +stderr: +why\n.*\n +input: .*sample-1.in/,
  ],
  ["echo 7 7", "WA", /actual: +7 7/],
  ["echo ' 7'", "WA", /actual: +7\n +spacing: +only white space differs/],
  ["true", "WA", /actual: +\(nothing\)/],
  ["yes 7", "WA", /more than 1 MiB/],
  ["echo 7; exit 3", "RE", /exit code 3/],
  ["kill -SEGV $$", "RE", /SIGSEGV/],
])("%s gets %s", (command, verdict, detail) => {
  const { status, stdout } = onSample(command);
  expect([status, verdicts(stdout)]).toEqual([1, { "sample-1": verdict }]);
  expect(stdout).toMatch(detail);
});

test("a crash shows the start and the true end of standard error", () => {
  const { stdout } = onSample("(seq 900000; echo ZeroDivisionError) >&2; exit 1");
  expect(stdout).toMatch(
    /stderr: +1\n[^]* 20\n +\[...\]\n[^]* 900000\n +ZeroDivisionError\n +ended/,
  );
  expect(stdout.split("\n").length).toBeLessThan(55);
});

test("a long standard output is still cut after five lines", () => {
  expect(onSample("seq 30").stdout).toMatch(/ 5\n +\[...\]\n +28\n +29\n +30\n +stderr/);
});

test.each([
  ["judge", "--only", "sample-1"],
  ["stress", "--only", "maximum", "--n", "1"],
  ["bench", "--only", "subtask-1", "--rounds", "1"],
])("%s suggests 2> log in one line, after a crash with much debug output", (name, ...flags) => {
  const all = [...flags, "-t", "60", "-c", "seq 20000 >&2; exit 1"];
  const { stdout } = script(name, all, { INIT_CWD: folderWith() });
  expect(stdout.match(/^ +note: .*2> log$/gm)).toHaveLength(1);
});

test("says once that passing runs wrote to standard error, and passes them", () => {
  const files = { "a.in": "1", "a.out": "1", "b.in": "2", "b.out": "2", "c.in": "3", "c.out": "3" };
  const command = "read k; test $k = 1 || printf '\\noverflow %s\\nmore\\n' $k >&2; echo $k";
  const { status, stdout } = judge("-d", folderWith(files), "-c", command);
  expect(stdout.match(/^stderr:.*/gm)).toEqual([
    "stderr:      2 AC wrote to standard error, first on b: overflow 2",
  ]);
  expect(status).toBe(0);
  expect(onSample("echo 8; echo why >&2").stdout).not.toContain("wrote to");
});

test.each(["sleep 600", "yes >&2"])("%s gets TLE, on the machine's own clock", (command) => {
  const line = `npm run -s judge -- --only sample-1 -t 0.1 -c '${command}'`;
  const { status, stdout } = shellInProject(line);
  expect([status, verdicts(stdout)]).toEqual([1, { "sample-1": "TLE" }]);
});

test("the slowest time says so if it is that of a stopped run, and only then", () => {
  const slowest = (command: string) => /^slowest:.*/m.exec(onSample(command).stdout)![0];
  expect(slowest(HANG)).toBe(
    "slowest:     1000001 ms, 1667% of 60000 ms (sample-1), when it was stopped",
  );
  expect(slowest("yes")).toMatch(/\(sample-1\), when it was stopped$/);
  expect(slowest("exit 3")).toMatch(/^slowest: +\d+ ms, \d+% of 60000 ms \(sample-1\)$/);
});

test.each([
  [5.99, "exit code 3"],
  [6, "stopped for running too long"],
])("the clock allows three times -t 2, so after %d s a run's end is: %s", (seconds, ending) => {
  expect(onSample(`${elapse(seconds)}; exit 3`, "-t", "2").stdout).toContain(
    `ended:    ${ending}\n`,
  );
});

withMeter("time is CPU time: waiting past the limit is AC, and working past it TLE", () => {
  expect(onSample(`sleep 1.2; ${elapse(1.2)}; echo 7`, "-t", "1").status).toBe(0);
  const busy = `${NODE} -e 'while (process.cpuUsage().user < 6e5); console.log(7)'`;
  expect(verdicts(onSample(busy, "-t", "0.5").stdout)).toEqual({ "sample-1": "TLE" });
});

withMeter("opens with the program and its limits", () => {
  expect(onSample("echo 7", "-t", "30", "--mle", "64").stdout).toMatch(
    /^program: +echo 7\nlimits: +30 s of CPU time, 64 MB/,
  );
});

withMeter("200 MB gets MLE, unless --mle allows it", () => {
  const command = `${NODE} -e 'Buffer.alloc(2e8, 1); console.log(7)'`;
  expect(verdicts(onSample(command).stdout)).toEqual({ "sample-1": "MLE" });
  expect(onSample(command, "--mle", "400").status).toBe(0);
});

describe("the note on a JVM's heap", () => {
  /** Judges three cases, with a stand-in for java that prints its last argument. */
  function withJava(command: string, megabytes: string) {
    const folder = folderWithExecutables({ java: "#!/bin/sh\nfor last; do :; done; echo $last\n" });
    const flags = ["-t", "60", "--mle", megabytes, "--only", "sample-1", "extra-half", "subtask-1"];
    const env = {
      INIT_CWD: folder,
      JAVA_TOOL_OPTIONS: "",
      JDK_JAVA_OPTIONS: "",
      _JAVA_OPTIONS: "",
    };
    const { status, stdout, stderr } = script("judge", [...flags, "-c", command], env);
    // The stand-in ignores its input, which earns a note of its own.
    const others = stderr.replace(/^note: the program printed the same .*\n/m, "");
    return [status, Object.values(verdicts(stdout)), others];
  }

  const NOTE = expect.stringMatching(/^note: .*machine's memory.*garbage.*-Xmx64m\n$/);
  const ALL_MLE = ["MLE", "MLE", "MLE"];
  const BIG_SUBTASK = `read n d; [ $n != 100 ] || ${NODE} -e 'Buffer.alloc(2e8, 1)'`;

  withMeter.each([
    ["comes once after MLEs", "./java 7", "0.1", ALL_MLE, NOTE],
    ["comes after a single MLE", `${BIG_SUBTASK}; ./java 7`, "128", ["AC", "WA", "MLE"], NOTE],
    ["is left out with -Xmx", "./java -Xmx64m 7", "0.1", ALL_MLE, ""],
    ["is left out for another program", "echo 7", "0.1", ALL_MLE, ""],
    ["is left out for other verdicts", "./java 7", "128", ["AC", "WA", "WA"], ""],
  ])("%s", (_, command, megabytes, rows, stderr) => {
    expect(withJava(command, megabytes)).toEqual([1, rows, stderr]);
  });
});

withMeter("peak memory is the program's own, after the harness has built a large case", () => {
  const { stdout } = judge("--only", "maximum", "-c", "echo 100000");
  expect(Number(/peak memory: ([\d.]+)/.exec(stdout)![1])).toBeLessThan(10);
});

test("without GNU time, says so and goes on by the clock", () => {
  const command = `${elapse(0.6)}; echo 7`;
  const flags = ["-t", "0.5", "--only", "sample-1", "-c", command];
  const { stdout, stderr } = script("judge", flags, { PATH: folderWith() });
  expect(stderr).toMatch(/memory is not measured.*by the clock/);
  expect(stdout).toMatch(/limits: +0.5 s on the clock[^]*peak memory: not measured/);
  expect(verdicts(stdout)).toEqual({ "sample-1": "TLE" });
  expect(script("judge", ["-t", "60", "--only", "sample-1"], { PATH: "/none" }).status).toBe(0);
});

test("the program gets the user's environment, the stack of --mle and a file on stdin", () => {
  const command = 'test -f /dev/fd/0 && test "$(ulimit -s)" = 32768 && echo $MINE$NODE_ENV';
  const flags = ["-t", "60", "--mle", "32", "--only", "sample-1", "-c", command];
  expect(script("judge", flags, { MINE: "7", NODE_ENV: "test" }).status).toBe(0);
});

test("a failure's input command gives that input again", () => {
  const { stdout } = judge("--only", "subtask-1", "--seed", "7", "-c", "cksum");
  const [, checksum, again] = /actual: +(.*)[^]*input: +(.*)/.exec(stdout)!;
  expect(shellInProject(`${again} | cksum`).stdout).toBe(`${checksum}\n`);
  expect(stdout).toMatch(/score: +0\/100 on only 1 of/);
});

test.each([
  [
    "scripts/baselines/usual.ts",
    ["extra-half-from-thirds", "huge-total", "below-half"],
    "sample-1",
  ],
  ["tests/wrong/truncation.ts", ["extra-half", "exact-half"], "sample-1"],
  ["tests/wrong/leader-only.ts", ["sample-1", "subtask-1", "full-hull"], "extra-half"],
])("rejects %s", (entry, failed, passed) => {
  const { stdout } = judge("-c", commandFor(entry), "--mle", "2000", "--only", passed, ...failed);
  expect(verdicts(stdout)).toEqual({
    [passed]: "AC",
    ...Object.fromEntries(failed.map((name) => [name, "WA"])),
  });
});

describe("a solver in doubles", () => {
  const cases = [
    "--mle",
    "2000",
    "--only",
    "subtask-2",
    "extra-large-total",
    "extra-half-from-thirds",
  ];
  const doubles = commandFor("tests/wrong/doubles.ts");

  test("fails strictly, and is told that it is rounding alone", () => {
    const { status, stdout } = judge("-c", doubles, ...cases);
    expect(stdout).toMatch(/total: +12.5 exactly; the miss is rounding alone/);
    expect(stdout).toMatch(/^rounding: +2 of 2 WA .* -e 1e-9/m);
    expect(status).toBe(1);
  });

  test("passes with -e 1e-9", () => {
    const { status, stdout } = judge("-c", doubles, "-e", "1e-9", ...cases, "huge-total");
    expect(stdout).toMatch(/^limits: .* -e 1e-9\n[^]*^inexact: +3 AC only by -e 1e-9/m);
    expect(status).toBe(0);
  });

  test("is caught with -e 1e-9 once it has a bug", () => {
    const { status, stdout } = judge("-c", `${doubles} bug`, "-e", "1e-9", ...cases);
    expect([status, verdicts(stdout)["subtask-2"]]).toEqual([1, "WA"]);
    expect(stdout).not.toContain("rounding");
  });
});
