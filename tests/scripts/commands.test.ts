/** What every command promises. */
import { appendFileSync, mkdirSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { generate } from "../../scripts/families";
import { formatProblem } from "../../scripts/common/problem";
import { quote } from "../../scripts/common/quote";
import { script, shellInProject, verdicts } from "../support/commands";
import { folderWith } from "../support/files";
import { copyOfProject } from "../support/project";
import { reasonFor } from "../support/reasons";

test.each(["build", "judge", "gen", "stress", "bench"])("%s --help", (name) => {
  expect(script(name, ["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`^.* npm run (-s )?${name} -- `),
  });
});

test.each([
  ["judge --nope", "--nope"],
  ["judge samples", 'after "--"'],
  ["judge ./sol", 'after "--"; a program goes after -c; an input goes after -d)'],
  ["stress -e 1e-9 ./sol", "; a program goes after -c)"],
  ["bench -c ./sol big.in", "sol.py'; an input goes after -d)"],
  ["judge -c python3 sol.py", '"sol.py" on (quote a command'],
  ["stress -c python3 -u sol.py", "'-u' (quote a command"],
  ["bench -c java Main", '"Main" on (quote a command'],
  ["judge -d my data", "my does not exist (quote a value"],
  ["stress -d my data", '"data" on (quote a value with spaces; a program goes after -c)'],
  ["judge 5 -c ./sol", '"5" on (with npm'],
  ["gen small 7", '"7" on (with npm, flags go after "--")'],
  ["judge -t 0", "above 0"],
  ["judge --mle lots", "above 0"],
  ["judge -c ", "blank"],
  ["judge -c ./wrong -c ./right", "one program, so run it once for each"],
  ["stress -c ./wrong --command=./right", "one program, so run it once for each"],
  ["judge --only nope", "samples, subtasks, hard"],
  ["judge -d nope", "nope does not exist"],
  ["judge -d samples dist/solution.js", "a program goes after -c"],
  ["judge -d samples ", "blank"],
  ["judge -e 1e9", "from 0 to 1"],
  ["gen", "FAMILY"],
  ["gen nope", "random"],
  ["gen random --n 0", "whole number"],
  ["gen random --n 1.5", "whole number"],
  ["gen random --seed 4294967296", "whole number"],
  ["stress -d samples/sample-1.in", "-d is the folder to save in, and judge -d replays a file"],
  ["stress --cases 0", "whole number"],
  ["stress --n 100001", "1 to 100000"],
  ["stress --only nope", "random"],
  ["bench --rounds 0", "whole number"],
  ["bench -d /dev/null", "not a folder or a plain file"],
])("%s is refused in one line", (line, cause) => {
  const [name, ...flags] = line.split(" ");
  const { status, stdout, stderr } = script(name, flags, { npm_config_user_agent: "npm/11" });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
});

describe.each([
  ["judge", "--only", "samples"],
  ["stress"],
  ["bench", "--rounds", "1", "--only", "subtask-1", "subtask-2"],
])("%s", (name, ...flags) => {
  test("stops in one line at a command that cannot start, and saves nothing", () => {
    const folder = folderWith();
    expect(script(name, [...flags, "-c", "./mistyped"], { INIT_CWD: folder })).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^error: cannot start ".\/mistyped": .*\n$/),
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("names freopen once for a program that is silent", () => {
    const command = "echo 7 > defend.out";
    const { stderr } = script(name, [...flags, "-c", command], { INIT_CWD: folderWith() });
    expect(stderr.match(/printed nothing.*freopen/g)).toHaveLength(1);
  });
});

test("the last -t, -e and --seed win, and one program may be named twice", () => {
  const repeats = ["-t", "9", "-t", "60", "-e", "1", "-e", "0", "--seed", "2", "--seed", "3"];
  const program = ["-c", "read n d; echo $n"];
  const flags = [...repeats, ...program, ...program, "--only", "maximum", "--cases", "1"];
  expect(script("stress", flags).stdout).toMatch(/^limits: +60 s .* -e 0\n\nall 1 .*\(seed 3\)$/m);
});

// From version 12, npm itself refuses a flag that it does not know. It knows -c.
const npmRefusesUnknownFlags = shellInProject("npm run -s --no-such-flag").status !== 0;

test.each([
  ["judge -c ./wrong", "-c"],
  ["judge -t2 -- --only sample-1", "-t"],
  ["judge --ignore-answers -- --only sample-1", "--ignore-answers"],
  ["gen small --seed=7", "--seed"],
  ["stress --cases=1", "--cases"],
  ["bench --command=./wrong", "--command"],
])("npm run %s is refused, not run without the flag", (line, flag) => {
  const { status, stdout, stderr } = shellInProject(`npm run -s ${line}`);
  const isRefusedByNpm = npmRefusesUnknownFlags && flag !== "-c";
  const message = `error: npm kept ${flag} for itself (with npm, flags go after "--")\n`;
  expect([status, stdout, stderr]).toEqual(isRefusedByNpm ? [1, "", ""] : [2, "", message]);
});

test("the -c of an npx around the command is not taken for a lost flag", () => {
  const { status, stdout } = shellInProject("npx -c 'npm run -s judge -- -t 60 --only sample-1'");
  expect([status, verdicts(stdout)]).toEqual([0, { "sample-1": "AC" }]);
});

test('under pnpm, its extra "--" is accepted, and none is asked for', () => {
  const pnpm = { npm_config_user_agent: "pnpm/10.0.0 npm/? node/v20.19.0 linux x64" };
  const { stdout } = script("judge", ["--", "-t", "60", "--only", "sample-1"], pnpm);
  expect(verdicts(stdout)).toEqual({ "sample-1": "AC" });
  expect(script("gen", ["small", "--", "--n", "3"], pnpm).stdout).toMatch(/^3 /);
  expect(script("judge", ["samples"], pnpm).stderr).toMatch(
    /^error: .*"samples" on \(a program goes after -c; an input goes after -d\)\n$/,
  );
  expect(script("gen", ["small", "7"], pnpm).stderr).toMatch(/^error: .*"7" on\n$/);
});

test("gen prints the input that its arguments name", () => {
  const expected = formatProblem(generate({ family: "pops", n: 1000, seed: 9 }));
  expect(script("gen", ["pops", "--n", "1e3", "--seed", "9"]).stdout).toBe(expected);
});

test("gen ends quietly under | head", () => {
  const line = "{ npm run -s gen -- maximum --n 100000; echo $? >&2; } | head -n 1";
  expect(shellInProject(line)).toMatchObject({ stdout: "100000 1000000000000\n", stderr: "141\n" });
});

describe("a printed command", () => {
  const copy = copyOfProject();
  const PREFIXED = `npm --prefix ${quote(copy)} run`;

  test.each([
    [".", "npm run"],
    ["mine/deep", "npm run"],
    ["other", PREFIXED],
    ["..", PREFIXED],
    ["/", PREFIXED],
  ])("names the clone only if npm would not find it from %s", (folder, start) => {
    const flags = ["-t", "60", "--only", "subtask-1", "-c", "echo wrong"];
    const { stdout } = script("judge", flags, { INIT_CWD: resolve(copy, folder) }, copy);
    expect(/input: +(.*)/.exec(stdout)![1]).toBe(`${start} -s gen -- medium --n 100 --seed 10`);
  });

  test("works when pasted outside the clone", () => {
    const folder = quote(folderWith());
    const paste = (line: string) => shellInProject(`cd ${folder} && ${line}`);
    const printed = (line: string, pattern: RegExp) => {
      const { stdout, stderr } = paste(`${PREFIXED} -s ${line}`);
      return pattern.exec(stdout + stderr)!.slice(1);
    };

    const failing = "stress -- -t 60 -c 'echo wrong' --only maximum --n 1";
    const [gen, replay] = printed(failing, /^WA on: (.*)[^]*^replay: (.*)/m);
    expect(paste(gen).stdout).toBe(formatProblem(generate({ family: "maximum", n: 1, seed: 1 })));
    expect(Object.values(verdicts(paste(replay).stdout))).toEqual(["WA"]);

    const [usage] = printed("gen -- --help", /\b(npm .* --) /);
    expect(paste(`${usage} small --n 3`).stdout).toMatch(/^3 /);

    rmSync(join(copy, "dist"), { recursive: true });
    const [build] = printed("judge", /run `(.*)`/);
    expect([paste(build).status, readdirSync(join(copy, "dist"))]).toEqual([0, ["solution.js"]]);
  });
});

test("a stale bundle is refused, or warned of under -c, until it is rebuilt", () => {
  const copy = copyOfProject();
  appendFileSync(join(copy, "src", "main.ts"), "process.exitCode = 0;\n");
  const flags = ["-t", "60", "--only", "sample-1"];
  const stderr = expect.stringContaining("npm run build");

  for (const name of ["judge", "stress", "bench"]) {
    expect(script(name, [], {}, copy)).toEqual({ status: 2, stdout: "", stderr });
  }
  expect(script("judge", [...flags, "-c", "echo 7"], {}, copy)).toMatchObject({
    status: 0,
    stderr,
  });
  script("build", [], {}, copy);
  expect(script("judge", flags, {}, copy).status).toBe(0);
});

test("build names the file that it cannot write", () => {
  const copy = realpathSync(copyOfProject());
  const bundle = join(copy, "dist", "solution.js");
  rmSync(bundle);
  mkdirSync(bundle);
  expect(script("build", [], {}, copy)).toMatchObject({
    status: 2,
    stderr: `error: cannot write ${bundle}: ${reasonFor("EISDIR")}\n`,
  });
});
