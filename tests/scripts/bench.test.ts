import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quote, shellProgram } from "../../scripts/harness/running/program";
import {
  interleave,
  median,
  medianExcess,
  medianRatio,
} from "../../scripts/harness/running/timing";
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
  const times = await interleave(programs, log, 3, 60);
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
