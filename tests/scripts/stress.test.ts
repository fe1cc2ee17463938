import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { BUNDLE } from "../../scripts/common/bundle";
import { ROOT } from "../../scripts/common/paths";
import { quote } from "../../scripts/common/quote";
import { GNU_TIME } from "../../scripts/harness/running/meter";
import { elapse } from "../support/clock";
import { commandFor, judge, NODE, script, shellInProject, verdicts } from "../support/commands";
import { folderWith } from "../support/files";
import { reasonFor } from "../support/reasons";

const stress = (folder: string, ...flags: string[]) =>
  script("stress", ["-t", "60", ...flags], { INIT_CWD: folder });

/** Shell text that counts runs in the file "runs". From number `first` on, each takes `seconds`. */
const slowFrom = (first: number, seconds: number) =>
  `printf x >> runs; [ $(wc -c < runs) -lt ${first} ] || ${elapse(seconds)}`;

/** Flags for `command`, with which the time for shrinking runs out in its run number `last`. */
function outOfTimeAt(last: number, command: string) {
  return ["-t", "1e6", "-c", `${slowFrom(last, 10_000)}; ${command}`];
}

test("passes the bundle, shows progress and saves nothing", () => {
  const folder = folderWith();
  const { status, stdout } = stress(folder, "--cases", "30");
  expect(stdout).toMatch(
    /^program: +dist.*\nlimits: +60 s .*\n\n25 cases agree so far\nall 30 cases agree/,
  );
  expect(stdout).toMatch(/the brute force \(seed 1\)\nsizes: +1 to \d\d levels; --n 100000 .*\n$/);
  expect([status, readdirSync(folder)]).toEqual([0, []]);
});

describe("--n", () => {
  test("passes the bundle, and names the oracles that it asked", () => {
    const { status, stdout } = stress(folderWith(), "--n", "3000", "--cases", "20");
    expect(stdout).toMatch(/with the brute force and the reference .*\nsizes: +\d+ to 3000 levels/);
    expect(status).toBe(0);
  });

  test("finds an array that is too short, prints part of the input, and saves it whole", () => {
    const folder = folderWith();
    const solve = `(echo $n $d; cat) | ${NODE} ${quote(BUNDLE)}`;
    const program = outOfTimeAt(30, `read n d; if [ $n -gt 700 ]; then echo 0; else ${solve}; fi`);
    const { status, stdout } = stress(folder, ...program, "--only", "maximum", "--n", "5000");
    expect(stdout).toMatch(
      /^WA with n = 701\n[^]*^input:\n701 \d+\n(.+\n){9}\[...\]\n(.+\n){5}\n/m,
    );
    const replay = judge("-d", join(folder, "counterexamples"));
    expect(replay.stdout).toMatch(/^maximum-\w+ +701 +AC /m);
    expect(status).toBe(1);
  });

  test("finds the digits that the usual submission loses in a subtraction", () => {
    const flags = outOfTimeAt(20, commandFor("scripts/baselines/usual.ts"));
    const only = ["-e", "1e-9", "--cases", "5", "--only", "huge-total"];
    expect(stress(folderWith(), ...flags, ...only).status).toBe(0);
    const { status, stdout } = stress(folderWith(), ...flags, ...only, "--n", "100000");
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^WA with n = \d{4,}$/m)]);
  });
});

test("says once that passing runs wrote to standard error", () => {
  const flags = ["-c", "read n d; echo overflow >&2; echo $n", "--only", "maximum", "--cases", "3"];
  const { status, stdout } = stress(folderWith(), ...flags);
  expect(stdout).toMatch(/\n\nstderr: +3 AC .* gen -- maximum .*: overflow\nall 3 cases agree/);
  expect(status).toBe(0);
});

test("a bound on time alone ends the run", () => {
  // Only the later runs take time, so an untimed first one changes nothing.
  const command = `read n d; [ $n = 9 ] || ${elapse(1)}; echo $n`;
  const flags = ["-c", command, "--only", "maximum", "--n", "9", "--seconds", "2.5"];
  expect(stress(folderWith(), ...flags).stdout).toContain("all 4 cases agree");
});

describe("the time for shrinking", () => {
  /** Crashes on every input. Its runs from the third on, which are all tries, take `seconds` each. */
  function crashAfter(seconds: number) {
    const folder = folderWith();
    const command = `${slowFrom(3, seconds)}; exit 3`;
    const result = stress(folder, "-c", command, "--only", "random", "--n", "64");
    const slowTries = readFileSync(join(folder, "runs")).length - 2;
    return { ...result, slowTries, notes: result.stderr.match(/^note: shrinking.*/gm) };
  }

  test.each([
    [9.9, 2],
    [10, 1],
    [30, 1],
  ])("is 10 s, so tries of %d s number %i, and what it has is saved", (seconds, tries) => {
    const { stdout, slowTries, notes } = crashAfter(seconds);
    expect([slowTries, notes]).toEqual([
      tries,
      ["note: shrinking ran out of its 10 s, so a smaller failing input may exist"],
    ]);
    // Each try halves the levels. Without GNU time, the first case takes one more run.
    expect(stdout).toContain(`\nRE with n = ${(GNU_TIME ? 32 : 64) >> tries}\n`);
    expect(stdout).toMatch(/^saved: /m);
  });

  test("gets no note if it was enough", () => {
    const { stdout, notes } = crashAfter(0.1);
    expect([stdout, notes]).toEqual([expect.stringContaining("input:\n1 1\n1 1\n"), null]);
  });
});

test("a crash stays the same crash, though a smaller input has another", () => {
  const command = "ulimit -c 0; read n d; [ $n -lt 6 ] || kill -SEGV $$; kill -FPE $$";
  const { stdout } = stress(folderWith(), "-c", command, "--only", "small", "--n", "20");
  expect(stdout).toMatch(/^RE with n = 6\n[^]*^ {2}ended: .*SIGSEGV/m);
});

test("an input that shrinking has tried is not run again to see if the output ever changes", () => {
  const folder = folderWith();
  const flags = ["-c", "echo $(cat) >> log; echo 0", "--only", "huge-total", "--n", "1"];
  const { stderr } = stress(folder, ...flags, "--seed", "12");
  const inputs = readFileSync(join(folder, "log"), "utf8").trim().split("\n");
  expect(inputs).toContain("1 1 1000 1");
  expect(inputs.at(-1)).not.toBe("1 1 1000 1");
  expect(stderr).toContain("printed the same");
});

describe("a solver in doubles", () => {
  const doubles = commandFor("tests/wrong/doubles.ts");

  test("fails strictly, on a case that the bundle passes, and is pointed to -e", () => {
    const folder = folderWith();
    const { status, stdout } = stress(folder, "-c", doubles, "--only", "below-half", "--seed", "6");
    expect(stdout).toContain(`\nWA on: npm --prefix ${quote(ROOT)} run -s gen -- below-half `);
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
    // Runs that take long leave time for a few tries, and any shrunk input will do here.
    const flags = ["-c", `${elapse(1)}; ${doubles} bug`, "-e", "1e-9", "-d", folder];
    const { status, stdout } = stress(folder, ...flags);
    const [, input, saved, replay] = /^input:\n([^]*)\nsaved: +(.*)\nreplay: (.*)/m.exec(stdout)!;
    expect([status, readFileSync(saved, "utf8")]).toEqual([1, input]);
    expect(stdout).not.toContain("rounding");

    const again = shellInProject(replay).stdout;
    expect(verdicts(again)).toEqual({ [basename(saved, ".in")]: "WA" });
    expect(again).toMatch(/^limits: +60 s .* -e 1e-9$/m);
  });
});

// Both are wrong for a = 1 and x = 2, which is a tie and smaller than any other input that they fail.
// The first is off by 1, as rounding would be, so the size of its miss does not keep it from there.
test.each([
  ["a bug does not shrink to a rounding miss", "echo $(((a + x / 2) / x - (x > 1)))", []],
  ["under -e, a bug does not shrink to a tie", "echo $((x > 1 ? 9 : a))", ["-e", "1e-9"]],
])("%s", (_, answer, flags) => {
  const command = `read n d; read a x; ${answer}`;
  const { stdout } = stress(folderWith(), "-c", command, "--only", "small", "--n", "1", ...flags);
  expect(stdout).toMatch(/^WA with n = 1\n[^]*total: /m);
  expect(stdout).not.toContain(".5 exactly");
});

test("an output that is 1 or more from the total stays so", () => {
  // It is 1 too high from x = 3 on. The smallest such input has the total 1/3, within 1 of that.
  const command = "read n d; read a x; echo $(((a + x / 2) / x + (x > 2)))";
  const flags = ["-c", command, "-e", "1e-9", "--only", "small", "--n", "1"];
  const { stdout } = stress(folderWith(), ...flags);
  const [actual, total] = /actual: +(\S+)[^]*total: +([\d.]+)/.exec(stdout)!.slice(1).map(Number);
  expect(actual - total).toBeGreaterThanOrEqual(1);
});

test("a program that truncates shrinks to a level or two", () => {
  const flags = ["-c", commandFor("tests/wrong/truncation.ts"), "-e", "1e-9", "--only", "small"];
  expect(stress(folderWith(), ...flags, "--n", "8").stdout).toMatch(/^WA with n = [12]$/m);
});

test("a plain miss stays plain", () => {
  // Right for one level, but for an added thousandth of the answer.
  const command = "read n d; read a x; y=$(((a + x / 2) / x)); echo $((y + y / 1000))";
  const { stdout } = stress(folderWith(), "-c", command, "--only", "huge-total", "--n", "1");
  const [expected, actual] = /expected: (\d+)\n +actual: +(\d+)/.exec(stdout)!.slice(1).map(Number);
  expect(actual - expected).toBeGreaterThanOrEqual(2);
  expect(expected).toBeLessThan(1e6);
});

test("saves in the folder that the disk names, where -d has a link and a ..", () => {
  const folder = folderWith({ "far/inner/keep": "" });
  symlinkSync("far/inner", join(folder, "link"));
  const { stdout } = stress(folder, "-c", "echo wrong", "-d", "link/../saved");
  const [, name] = /^saved: +link\/\.\.\/saved\/(.*)\.in$/m.exec(stdout)!;
  expect(readdirSync(join(folder, "far", "saved"))).toEqual([`${name}.in`, `${name}.out`]);
});

test("saves the shrunk input, with its own answer", () => {
  const folder = folderWith();
  stress(folder, "-c", "echo wrong", "-d", ".");
  const contents = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  expect(contents).toEqual(["1 1\n1 1\n", "1\n"]);
});

test("keeps a saved case that was edited, and names and replays the new one", () => {
  const folder = folderWith();
  const saveOnce = () => {
    const { stdout } = stress(folder, "-c", "echo wrong", "--only", "small", "-d", folder);
    return /^saved: +(.*)\.in\nreplay: (.*)/m.exec(stdout)!;
  };
  const [, first] = saveOnce();
  writeFileSync(`${first}.in`, "edited");
  const [, second, replay] = saveOnce();
  expect([second, readFileSync(`${first}.in`, "utf8")]).toEqual([`${first}-2`, "edited"]);
  expect(verdicts(shellInProject(replay).stdout)).toEqual({ [basename(second)]: "WA" });
});

test("the replay line names the file, and judges an edited input by no stale answer", () => {
  const folder = folderWith();
  const command = "read n d; read a x; echo $((a > 9 ? a / x : 99))";
  const { stdout } = stress(folder, "-c", command, "--only", "small", "--n", "1", "-d", "my cases");
  const [, saved, replay] = /^saved: +(.*)\nreplay: (.*)/m.exec(stdout)!;
  const flags = `-d ${quote(saved)} -c ${quote(command)} -t 60 --ignore-answers`;
  expect(replay).toBe(`npm --prefix ${quote(ROOT)} run judge -- ${flags}`);

  const name = basename(saved, ".in");
  function verdictOn(edited: string) {
    writeFileSync(join(folder, saved), edited);
    const again = shellInProject(`cd ${quote(folder)} && ${replay}`);
    return [again.status, verdicts(again.stdout)];
  }
  expect(verdictOn("1 1\n50 2\n")).toEqual([0, { [name]: "AC" }]);
  expect(verdictOn("1 1\n50 2\n1 1\n")).toEqual([1, { [name]: "NO ANS" }]);
});

test("a save that fails exits with 2, and keeps the file that stood in its way", () => {
  const folder = folderWith({ "notes.txt": "precious" });
  const flags = ["-c", "echo wrong", "--only", "small", "-d", "new/../notes.txt"];
  const { status, stderr } = stress(folder, ...flags);
  const [, reason] = /^error: cannot save new\/\.\.\/notes\.txt\/small-\w+\.in: (.*)/m.exec(
    stderr,
  )!;
  expect(reason).toBe(reasonFor("ENOTDIR"));
  expect([status, readFileSync(join(folder, "notes.txt"), "utf8")]).toEqual([2, "precious"]);
});
