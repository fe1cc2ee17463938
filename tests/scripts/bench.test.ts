import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quote, shellProgram } from "../../scripts/harness/running/program";
import {
  interleave,
  median,
  medianExcess,
  medianRatio,
} from "../../scripts/harness/running/timing";
import { GNU_TIME } from "../../scripts/harness/running/meter";
import { script } from "../support/commands";
import { folderWith } from "../support/files";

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
  const flags = ["--only", "subtask-1", "--rounds", "2", "-c", "echo 0", "-c", "exit 1"];
  const { status, stdout } = script("bench", flags);
  expect(stdout).toMatch(/^bundle: dist[^]*^command 2: exit 1\nlimits: 30 s on the clock/m);
  expect(stdout).toMatch(/^ {2}empty +\d+ ms +0 ms +1\.00 /m);
  expect(stdout).toMatch(/^ {2}bundle +\d+ ms .*% .* AC$/m);
  expect(stdout).toMatch(/^ {2}usual .* 1\.00 .* AC$/m);
  expect(stdout).toMatch(/^ {2}command 1 +\d+ ms .* WA$/m);
  expect(stdout).toMatch(/^ {2}command 2( +-){5} .* RE$/m);
  expect(status).toBe(0);
});

describe("a failure shows its cause", () => {
  const bench = (command: string, ...flags: string[]) =>
    script("bench", ["--only", "subtask-1", "--rounds", "2", "-c", command, ...flags], {
      INIT_CWD: folderWith({ runs: "" }),
    });

  test.each([
    ["seq 99 >&2; exit 3", "30", /RE\n {2}stderr: +1\n[^]* 99\n {2}ended: +exit code 3\n$/],
    ["sleep 60", "2", /TLE\n {2}stderr: +\(nothing\)\n {2}ended: +stopped for running too long\n$/],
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
    const folder = folderWith();
    // The untimed runs go through GNU time. This stand-in drops -f and -o, and runs the rest.
    const time = `#!/bin/sh
      case "$*" in
        --version) echo GNU ;;
        */${baseline}.js) echo out of order >&2; exit 9 ;;
        *) shift 4; exec "$@" ;;
      esac`;
    writeFileSync(join(folder, "time"), time, { mode: 0o755 });
    const { status, stderr } = script("bench", ["--only", "subtask-1"], { PATH: folder });
    expect(stderr).toMatch(/^error: a baseline failed.*\n.*out of order\n +ended: +exit code 9\n$/);
    expect(status).toBe(2);
  });
});
