import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "../scripts/families";
import { shrink } from "../scripts/harness/shrink";
import { commandFor, judge, script } from "./support/commands";
import { folderWith } from "./support/files";

const stress = (folder: string, ...flags: string[]) =>
  script("stress", ["-t", "60", ...flags], { INIT_CWD: folder });

test("passes the bundle, shows progress and saves nothing", () => {
  const folder = folderWith();
  const { status, stdout } = stress(folder, "--cases", "30");
  expect(stdout).toMatch(
    /^program: +dist.*\nlimits: +60 s .*\n\n25 cases agree so far\nall 30 cases agree/,
  );
  expect([status, readdirSync(folder)]).toEqual([0, []]);
});

test("a bound on time alone ends the run", () => {
  expect(stress(folderWith(), "--seconds", "0.1").stdout).toMatch(/all \d+ cases agree/);
});

test("catches plain doubles with its defaults, and saves a case that the judge replays", () => {
  const folder = folderWith();
  const doubles = commandFor("scripts/baselines/usual.ts");
  const { status, stdout } = stress(folder, "-c", doubles);
  expect(status).toBe(1);
  const saved = /^saved: +(.*)/m.exec(stdout)![1];
  expect(readFileSync(join(folder, saved), "utf8")).toMatch(/^(\d+ \d+\n)+$/);
  expect(judge("-d", join(folder, "counterexamples"), "-c", doubles).stdout).toContain(" WA ");
  expect(judge("-d", join(folder, "counterexamples")).status).toBe(0);
});

test("saves the shrunk input, with its own answer", () => {
  const folder = folderWith();
  stress(folder, "-c", "echo wrong", "-d", ".");
  const contents = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  expect(contents).toEqual(["1 1\n1 1\n", "1\n"]);
});

test("shrinking keeps what the failure needs, and no more", async () => {
  const problem = generate({ family: "random", n: 50, seed: 1 });
  const small = await shrink(
    problem,
    async ({ levels }) => levels.length > 1 && levels[1].a > 6,
    60,
  );
  expect(small).toEqual({
    d: 1,
    levels: [
      { a: 1, x: 1 },
      { a: 7, x: 1 },
    ],
  });
});
