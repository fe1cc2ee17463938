import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { generate } from "../../scripts/families";
import { shrink } from "../../scripts/harness/cases/shrink";
import { commandFor, judge, script, shell, verdicts } from "../support/commands";
import { folderWith } from "../support/files";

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

describe("a solver in doubles", () => {
  const doubles = commandFor("tests/wrong/doubles.ts");

  test("fails strictly, on a case that the bundle passes, and is pointed to -e", () => {
    const folder = folderWith();
    const { status, stdout } = stress(folder, "-c", doubles, "--only", "below-half", "--seed", "6");
    expect(stdout).toMatch(/^WA on: npm run -s gen -- below-half /m);
    expect(stdout).toMatch(/\.5 less .*rounding alone[^]*^rounding: .*-e 1e-9/m);
    expect(status).toBe(1);
    expect(judge("-d", join(folder, "counterexamples")).status).toBe(0);
  });

  test("passes with -e 1e-9", () => {
    const { status, stdout } = stress(folderWith(), "-c", doubles, "-e", "1e-9", "--cases", "30");
    expect([status, stdout]).toEqual([0, expect.stringContaining("all 30 cases agree")]);
  });

  test("is caught with -e 1e-9 once it has a bug, and the replay line runs that case alone", () => {
    const folder = folderWith({ "other.in": "1 1\n1 1\n", "other.out": "1\n" });
    const flags = ["-c", `${doubles} bug`, "-e", "1e-9", "-d", folder];
    const { status, stdout } = stress(folder, ...flags);
    const [, input, saved, replay] = /^input:\n([^]*)\nsaved: +(.*)\nreplay: (.*)/m.exec(stdout)!;
    expect([status, readFileSync(saved, "utf8")]).toEqual([1, input]);
    expect(stdout).not.toContain("rounding");

    const again = shell(replay).stdout;
    expect(verdicts(again)).toEqual({ [basename(saved, ".in")]: "WA" });
    expect(again).toMatch(/^limits: +60 s .* -e 1e-9$/m);
  });
});

// Both are wrong for a = 1 and x = 2, which is a tie and smaller than any other input that they fail.
test.each([
  ["a bug does not shrink to a rounding miss", "echo $((x > 1 ? 0 : (a + x / 2) / x))", []],
  ["under -e, a bug does not shrink to a tie", "echo $((x > 1 ? 9 : a))", ["-e", "1e-9"]],
])("%s", (_, answer, flags) => {
  const command = `read n d; read a x; ${answer}`;
  const { stdout } = stress(folderWith(), "-c", command, "--only", "small", ...flags);
  expect(stdout).toMatch(/^WA with n = 1\n[^]*total: /m);
  expect(stdout).not.toContain(".5 exactly");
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
