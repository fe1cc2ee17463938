/** Which cases the paths after -d give, and which paths are refused. */
import fs, { chmodSync, existsSync, linkSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { chooseCases } from "../../../../scripts/harness/cases/choose";
import { script } from "../../../support/commands";
import { folderWith, namedPipe, SAMPLE } from "../../../support/files";
import { withMode } from "../../../support/plain-user";
import { testIf } from "../../../support/platform";
import { reasonFor } from "../../../support/reasons";
import { collectWarnings } from "../../../support/warnings";

const warnings = collectWarnings();

const INPUTS = ["a/1.in", "a/g/2.in", "b/1.in", "b/1", "input.py"];
const top = folderWith({
  ...Object.fromEntries(INPUTS.map((name) => [name, SAMPLE])),
  "empty/notes": "",
  sol: "#!/bin/sh\necho 7\n",
  script: "echo 7\n",
  "sol.py": "print(7)\n",
  "sol.cpp": "int main() {}\n",
});
for (const name of ["script", "b/1"]) chmodSync(join(top, name), 0o755);
symlinkSync("nowhere", join(top, "broken.in"));
symlinkSync("loop", join(top, "loop"));

const choose = (paths: string, only?: string[], folder = top) =>
  chooseCases(
    { directory: paths.split(" ").map((path) => join(folder, path)), seed: 1, only },
    () => [],
  );
const names = (paths: string, only?: string[]) =>
  choose(paths, only).cases.map(({ name }) => name.replace(`${top}/`, ""));

test.each([
  ["a/1.in", ["1"]],
  ["a", ["1", "g/2"]],
  ["input.py", ["input.py"]],
  ["empty/notes", ["notes"]],
  ["b/1.in a/1.in", ["b/1", "a/1"]],
  ["a b/1.in input.py", ["a/1", "a/g/2", "b/1", "input.py"]],
  ["b/1.in b/1", ["b/1.in", "b/1"]],
])("%s gives %j", (paths, expected) => {
  expect(names(paths)).toEqual(expected);
});

test("inputs in one folder share one listing of it, and each finds its own answer file", () => {
  const folder = folderWith({ "1.in": SAMPLE, "1.out": "7", "2.in": "1 1 3 1", "2.ANS": "3" });
  const listings = jest.spyOn(fs, "readdirSync");
  const { cases } = choose("1.in 2.in", undefined, folder);
  expect(listings).toHaveBeenCalledTimes(1);
  const files = cases.map(({ load }) => load().expected?.file);
  expect(files).toEqual([join(folder, "1.out"), join(folder, "2.ANS")]);
});

test("inputs in two folders each get the answer file of their own folder", () => {
  const folder = folderWith({ "a/1.in": SAMPLE, "b/2.in": SAMPLE, "a/2.out": "8", "b/2.out": "7" });
  const { cases } = choose("a/1.in b/2.in", undefined, folder);
  const files = cases.map(({ load }) => load().expected?.file);
  expect(files).toEqual([undefined, join(folder, "b/2.out")]);
});

describe("a path that is another input's answer file is no case", () => {
  const files = "1.in 1.out 2.in 2.ANS 2.out 3.out 4.in 5.in 5.out/6.in 7 7.out".split(" ");
  const folder = folderWith({
    ...Object.fromEntries(files.map((name) => [`t/${name}`, "7"])),
    "u/1.in": SAMPLE,
    "v/A.in": SAMPLE,
    "v/A.out": "7",
  });
  symlinkSync("t", join(folder, "link"));
  symlinkSync("nowhere", join(folder, "t/4.out"));
  linkSync(join(folder, "t/1.out"), join(folder, "u/1.out"));

  function chosen(paths: string) {
    const directory = paths.split(" ").map((path) => `${folder}/${path}`);
    const { cases, hasEmptyFolder } = chooseCases({ directory, seed: 1 }, () => []);
    expect(hasEmptyFolder).toBe(false);
    return cases.map(({ name }) => name.replace(`${folder}/`, "")).join(" ");
  }

  test.each([
    ["t/1.in t/1.out t/2.ANS t/2.in t/2.out", "t/1 t/2"],
    ["t/1.out t/1.in", "t/1"],
    ["u/1.out u", "u/1"],
    ["t/1.in ./t//1.out link/1.out u/../t/1.out", "t/1"],
    ["t/4.in t/4.out", "t/4"],
  ])("%s gives %s", (paths, expected) => {
    expect(chosen(paths)).toBe(expected);
  });

  test.each([
    ["t/1.out", "1.out"],
    ["t/1.out t/2.in", "t/1.out t/2"],
    ["t/1.in t/3.out", "t/1 t/3.out"],
    ["t/1.in u/1.out", "t/1 u/1.out"],
    ["t/5.in t/5.out", "t/5 t/5.out/6"],
    ["t/7 t/7.out", "t/7 t/7.out"],
  ])("but any other is: %s gives %s", (paths, expected) => {
    expect(chosen(paths)).toBe(expected);
  });

  test("when typed in another letter case that leads to the same file", () => {
    // Where the disk heeds letter case, a hard link stands in for that.
    const other = Buffer.from(join(folder, "v/a.out"));
    if (!existsSync(other)) linkSync(join(folder, "v/A.out"), other);
    expect(chosen("v/A.in v/a.out")).toBe("v/A");
  });

  const twins = folderWith({ "A.in": SAMPLE, "A.out": "7", "a.out": SAMPLE });

  testIf(readdirSync(twins).length === 3)("but a.out is one, where A.out is another file", () => {
    const { cases } = choose("A.in a.out", undefined, twins);
    expect(cases.map(({ origin }) => origin)).toEqual([join(twins, "A.in"), join(twins, "a.out")]);
  });

  test.each([symlinkSync, linkSync])(
    "but a link 2.out to 1.out is one, with no answer (%#)",
    (link) => {
      const linked = folderWith({ "1.in": SAMPLE, "1.out": "7" });
      link(join(linked, "1.out"), join(linked, "2.out"));
      const { cases } = choose("1.in 1.out 2.out", undefined, linked);
      expect(cases.map(({ origin, load }) => [origin, load().expected?.answer])).toEqual([
        [join(linked, "1.in"), "7"],
        [join(linked, "2.out"), undefined],
      ]);
    },
  );
});

test("--only takes those names, and the groups", () => {
  expect(names("a b/1.in", [`${top}/a/1`, "file"])).toEqual(["a/1", "b/1"]);
});

test("an empty folder is reported once, whatever --only names", () => {
  expect(choose("empty", ["x"])).toEqual({ cases: [], hasEmptyFolder: true });
  expect(warnings).toEqual([expect.stringContaining("no cases")]);
});

test.each([
  ["a/1.in sol", /sol is a program, not an input \(a program goes after -c\)$/],
  ["sol", /sol is a program.* after -c\)$/],
  ["a script", /script is a program/],
  ["a python3 sol.py", /sol.py is a program/],
  ["sol.cpp a", /sol.cpp is a program/],
  ["a java Main", /java does not exist \(quote .*; a program goes after -c\)$/],
  ["nope.in", /nope.in does not exist$/],
  ["nope.zip", /nope.zip does not exist$/],
  ["a/1.in/x", /x does not exist$/],
  ["a broken.in", /broken.in is a link to a path that does not exist$/],
  ["loop", new Error(`cannot read ${join(top, "loop")}: ${reasonFor("ELOOP")}`)],
])("%s is refused with %s", (paths, message) => {
  expect(() => choose(paths)).toThrow(message);
});

test.each([
  ["a.out", "\x7fELF"],
  ["std.cpp", "int main() {}\n"],
])("a glob that takes in %s is told to give the folder, which works", (name, content) => {
  const folder = folderWith({ "1.in": SAMPLE, "1.out": "7", [name]: content });
  expect(() => choose(`1.in 1.out ${name}`, undefined, folder)).toThrow(
    `(a program goes after -c; for the cases beside it, give the folder itself: -d '${folder}')`,
  );
  expect(choose(".", undefined, folder).cases.map(({ name }) => name)).toEqual(["1"]);
});

describe("a program among the paths", () => {
  const files = "1.in 2.in tests/1.in more/1.in t/g1/1.in t/g2/1.in sol.py t/std.cpp".split(" ");
  const INIT_CWD = folderWith(Object.fromEntries(files.map((name) => [name, "text"])));
  const errorOn = (paths: string) =>
    script("judge", ["-d", ...paths.split(" ")], { INIT_CWD }).stderr;

  test.each([
    "tests ./sol.py",
    "./tests ./sol.py",
    "tests python3 sol.py",
    "tests more ./sol.py",
    "1.in 2.in ./sol.py",
  ])("-d %s is told only of -c", (paths) => {
    expect(errorOn(paths)).toMatch(/not an input \(a program goes after -c\)\n$/);
  });

  test.each([
    ["t/g1 t/g2 t/std.cpp", "t"],
    ["1.in 2.in more sol.py t tests", "."],
  ])("-d %s, as a glob gives it, is also told -d %s", (paths, folder) => {
    expect(errorOn(paths)).toContain(`give the folder itself: -d ${folder})`);
  });
});

describe("a pipe is told to be saved", () => {
  const ADVICE = /is a pipe, .*: save it to a file/;

  test.each([() => namedPipe().fifo, () => "/dev/fd/9999", () => "-"])("if given (%#)", (path) => {
    const directory = [join(top, "a"), path()];
    expect(() => chooseCases({ directory, seed: 1 }, () => [])).toThrow(ADVICE);
  });

  test("if it stands for an input in a folder", () => {
    const folder = folderWith({ "a.out": "7" });
    symlinkSync(namedPipe().fifo, join(folder, "a.in"));
    expect(choose(".", undefined, folder).cases[0].load).toThrow(ADVICE);
  });
});

test.each([
  ["data/a.in", "data/a.in", "data/a.in"],
  ["data/a.in", "data", "data/a.in"],
  ["data/a.in", "data/a.out", "data/a.out"],
  ["data", "data", "data"],
  ["data", "data/a.in", "data/a.in"],
])("-d %s, where %s is closed, says that %s is", (path, closed, named) => {
  withMode({ "data/a.in": SAMPLE, "data/a.out": "7" }, closed, 0, (folder) => {
    expect(() => choose(path, undefined, folder).cases[0].load()).toThrow(
      `cannot read ${join(folder, named)}: ${reasonFor("EACCES")}`,
    );
  });
});
