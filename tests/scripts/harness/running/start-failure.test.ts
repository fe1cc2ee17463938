/** A command that cannot start gets an error, with advice where the cause is known. */
import fs, { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../../scripts/common/paths";
import { quote } from "../../../../scripts/common/quote";
import { startFailure } from "../../../../scripts/harness/running/start-failure";
import { NODE, runOnSample, script, shellInProject, verdicts } from "../../../support/commands";
import { folderWith, folderWithExecutables } from "../../../support/files";
import { testIf } from "../../../support/platform";

const CPP = "#include <cstdio>\nusing namespace std;\nint main() {}\n";

const ANY_ADVICE =
  / \(((?:quote the path|name its|it is source|for the file|it has no|if it is) .*)\)\n$/;
const COMPILE = "if it is source code, compile it, or name its interpreter: -c 'python3 sol.py'";

/**
 * The advice that the judge gives on `command`, typed in INIT_CWD, where it cannot start. The words
 * before the advice are those of the machine's own tools, so only the tests with a fixed line hold any.
 */
function adviceIn(INIT_CWD: string, command: string) {
  const { status, stderr } = script("judge", ["--only", "sample-1", "-c", command], { INIT_CWD });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^.*\n$/)]);
  expect(stderr).toContain(`error: cannot start "${command}": `);
  return ANY_ADVICE.exec(stderr)?.[1];
}

test.each([
  "./mistyped",
  "./a.cpp",
  "a.cpp",
  "./.",
  "echo 'unclosed",
  "sh mistyped.sh",
  `${NODE} mistyped.js`,
])("%s gets an error, not a verdict", async (command) => {
  const folder = quote(folderWith({ "a.cpp": CPP }));
  await expect(runOnSample(`cd ${folder}; ${command}`)).rejects.toThrow(/^cannot start ".*": .+$/);
});

const ADVICE = /^cannot start .*compile it, or name its interpreter.*$/;

test.each([
  ["a.cpp", CPP, folderWith],
  ["sol.py", "#!/usr/bin/env python3\nprint(7)\n", folderWith],
  ["executable.cpp", CPP, folderWithExecutables],
  ["executable.py", "print(7)\n", folderWithExecutables],
])("the source file %s is told what it needs, in the same line", async (name, source, save) => {
  const file = join(save({ [name]: source }), name);
  await expect(runOnSample(quote(file))).rejects.toThrow(ADVICE);
});

test.each([
  ["sol --fast", "for the file in this folder, write ./sol"],
  ["env sol", "for the file in this folder, write ./sol"],
  ["main.py", "name its interpreter: -c 'python3 main.py'"],
  ["a.cpp", "it is source code: compile it, and give the result as -c ./sol"],
  ["data", undefined],
  ["absent.py", undefined],
])("-c %j, with no ./, gets the advice %j", (command, advice) => {
  const folder = folderWithExecutables({ sol: "", "main.py": "", "a.cpp": CPP, "data/a": "" });
  expect(adviceIn(folder, command)).toBe(advice);
});

test.each([
  [127, "/bin/sh: 1: jest.config.mjs: not found"],
  [127, "/bin/sh: jest.config.mjs: command not found"],
  [127, "/bin/sh: line 1: jest.config.mjs: command not found"],
  [127, "nice: jest.config.mjs: No such file or directory (os error 2)"],
  // These come where a folder on PATH is closed.
  [127, "/bin/sh: 1: jest.config.mjs: Permission denied"],
  [126, "env: 'jest.config.mjs': Permission denied"],
  [126, "nice: jest.config.mjs: Permission denied (os error 13)"],
])("exit code %i with %j gets that advice too", (status, line) => {
  expect(startFailure(status, line)).toBe(
    `${line} (name its interpreter: -c 'node jest.config.mjs')`,
  );
});

test("a file typed with its ./ does not, though dash calls a missing interpreter not found", () => {
  const line = "/bin/sh: 1: ./package.json: not found";
  expect(startFailure(127, line)).toBe(line);
});

test.each(["./mistyped", "echo (", "sh mistyped.sh"])("%s is not told so", async (command) => {
  await expect(runOnSample(command)).rejects.not.toThrow(ADVICE);
});

test.each(["./Main.class: 1: Syntax error: word unexpected", "run.sh: line 3: syntax error"])(
  "nor is %j",
  (line) => {
    expect(startFailure(2, line)).toBe(line);
  },
);

test.each([
  ["a source file", CPP],
  ["a script whose interpreter is missing", "#!/usr/bin/env no-such-interpreter\n"],
])("%s gets one too, though marked executable", async (_, sol) => {
  const file = join(folderWithExecutables({ sol }), "sol");
  await expect(runOnSample(quote(file))).rejects.toThrow("cannot start");
});

test.each([
  [2, "python3: can't open file 'sol.py': [Errno 2] No such file or directory"],
  [1, "Error: Could not find or load main class Main"],
  [127, "./sol: error while loading shared libraries: libx.so: No such file or directory"],
])("exit code %i with %j is one", (status, line) => {
  expect(startFailure(status, `\n${line}\nmore\n`)).toBe(line);
});

const DYLD = "dyld[4711]: Library not loaded: @rpath/libstdc++.6.dylib";
const JAVA = "The operation couldn’t be completed. Unable to locate a Java Runtime.";
const XCODE = "xcode-select: note: No developer tools were found, requesting install.";
const XCRUN = "xcrun: error: invalid active developer path (/Library/Developer/CommandLineTools)";
const ABORT = "ulimit -c 0; kill -ABRT $$";

test.each([
  [DYLD, "exit 134"],
  [DYLD, ABORT],
  ["dyld: Library not loaded: /usr/local/lib/libgmp.10.dylib", "exit 134"],
  [XCODE, "exit 1"],
  [XCRUN, "exit 1"],
  [JAVA, "exit 1"],
  [JAVA, "exit 0"],
])("a Mac's %j, and then %s, is one", async (line, end) => {
  const command = `echo ${quote(line)} >&2; echo more >&2; ${end}`;
  await expect(runOnSample(command)).rejects.toThrow(`cannot start "${command}": ${line}`);
});

test.each([
  [XCODE, [1]],
  [XCRUN, [1]],
  [DYLD, [134, "SIGABRT"]],
  ["/bin/sh: 1: Bad substitution", [2, 126, 127]],
  ["env: pypy3: No such file or directory", [126, 127]],
  ["./sol: line 2: syntax error near unexpected token", [2]],
  ["Error: Cannot find module 'sol.js'", [1]],
  ["python3: can't open file 'sol.py'", [2]],
  ["Error: Unable to access jarfile sol.jar", [1]],
])("%j is one only if it ends with %j", (line, ends) => {
  const statuses = [0, 1, 2, 3, 126, 127, 134, 139, "SIGABRT", "SIGSEGV"];
  expect(statuses.filter((status) => startFailure(status, line))).toEqual(ends);
});

test("stress stops at it, and saves no counterexample", () => {
  const folder = folderWith();
  const flags = ["-c", `echo ${quote(DYLD)} >&2; exit 134`];
  const { status, stdout, stderr } = script("stress", flags, { INIT_CWD: folder });
  expect([status, stdout, readdirSync(folder)]).toEqual([2, "", []]);
  expect(stderr).toMatch(/^error: cannot start .*dylib\n$/);
});

test.each([
  ["echo 'Assertion failed: (n > 0), function main, file a.cpp, line 4.' >&2; exit 134", 134],
  [`echo 'Assertion failed: (n > 0)' >&2; ${ABORT}`, "SIGABRT"],
  ["exit 127", 127],
  ["echo bad level >&2; exit 126", 126],
  ["echo 'defend.in: No such file' >&2; exit 1", 1],
  ["echo 7; ./mistyped", 127],
])("%s did start", async (command, status) => {
  expect((await runOnSample(command)).status).toBe(status);
});

test("Java's own reason follows its complaint, in the same line", () => {
  const complaint = "Error: Could not find or load main class Main";
  const reason = "Caused by: java.lang.NoClassDefFoundError: Main (wrong name: sol/Main)";
  expect(startFailure(1, `${complaint}\n${reason}\n`)).toBe(`${complaint}; ${reason}`);
});

const ELF = "\x7fELF";

describe("a file with no run bit", () => {
  const folder = folderWith({
    sol: ELF,
    "my sol": ELF,
    "it's": ELF,
    "Main.class": Buffer.from("cafebabe0000003d", "hex"),
    script: "#!/bin/sh\necho 7\n",
    "a.cpp": CPP,
    "sol.py": "print(7)\n",
    "folder/a.cpp": CPP,
  });

  test.each([
    ["./sol --fast", "it has no run bit: chmod +x ./sol"],
    ["'./my sol'", "it has no run bit: chmod +x './my sol'"],
    ["env ./sol", "it has no run bit: chmod +x ./sol"],
    ["/usr/bin/env ./sol", "it has no run bit: chmod +x ./sol"],
    ["./script", COMPILE],
    ["nice ./a.cpp", COMPILE],
    ["/usr/bin/env ./sol.py", COMPILE],
  ])("-c %j is told %j", (command, advice) => {
    expect(adviceIn(folder, command)).toBe(advice);
  });

  testIf(shellInProject("timeout 60 true").status === 0)("behind timeout is told so too", () => {
    expect(adviceIn(folder, "timeout 60 ./a.cpp")).toBe(COMPILE);
  });

  test.each(["./folder", "./Main.class", "Main.class", "cd ./folder; ../sol"])(
    "-c %j gets the system's complaint alone",
    (command) => {
      expect(adviceIn(folder, command)).toBeUndefined();
    },
  );

  test.each([
    ["./sol", ""],
    ["./a.cpp", expect.stringContaining("compile it")],
  ])("behind taskset, %s gets advice only if it is named as source", (path, advice) => {
    const line = `taskset: failed to execute ${path}: Permission denied`;
    expect(startFailure(126, line)!.slice(line.length)).toEqual(advice);
  });

  test.each([
    "/bin/sh: line 1: PATH: Permission denied",
    "timeout: failed to run command ‘PATH’: Permission denied",
    "./run.sh: 2: PATH: Permission denied",
    "/usr/bin/env: ‘PATH’: Permission denied",
    "env: ‘PATH’: Permission denied",
    "env: 'PATH': Permission denied",
    'env: "PATH": Permission denied',
    "nice: PATH: Permission denied (os error 13)",
  ])("is found in %j", (form) => {
    for (const path of [join(folder, "sol"), join(folder, "it's")]) {
      const line = form.replace("PATH", path);
      expect(startFailure(126, line)).toBe(`${line} (it has no run bit: chmod +x ${quote(path)})`);
    }
    expect(startFailure(126, form.replace("PATH", "./a.cpp"))).toContain(COMPILE);
  });

  test.each([
    ["timeout", "timeout 5 ./a.cpp", true],
    ["timeout", "cd out && /usr/bin/timeout -k 1 2.5s ./a.cpp --fast", true],
    ["stdbuf", "stdbuf -o0 ./a.cpp", true],
    ["timeout", "timeout 5 pypy3 ./sol.py", false],
    ["timeout", "./run.sh", false],
  ])("where %s names no file, %j is told to compile it: %j", (wrapper, command, isTold) => {
    const line = `${wrapper}: failed to execute process: Permission denied (os error 13)`;
    expect(startFailure(126, line, command)).toBe(isTold ? `${line} (${COMPILE})` : line);
  });

  test("is not the cause where the bit is set, as on a disk mounted noexec", () => {
    const line = `/bin/sh: 1: ${join(folderWithExecutables({ sol: ELF }), "sol")}: Permission denied`;
    expect(startFailure(126, line)).toBe(line);
  });
});

describe("a path with spaces", () => {
  const SEVEN = "#!/bin/sh\necho 7\n";
  const folder = folderWithExecutables({
    "my sol/a": SEVEN,
    "my sol/a.cjs": "console.log(7)",
    "old/keep": "",
    "old  $1 it's/a": SEVEN,
    "sol (1)": SEVEN,
  });

  test("is shown in quotes", () => {
    expect(adviceIn(folder, "./my sol/a --fast")).toBe(
      `quote the path inside the command: -c '"./my sol/a" --fast'`,
    );
  });

  test.each(["./my sol/a", `${NODE} my sol/a.cjs`, "./old  $1 it's/a", "./sol (1)"])(
    "in %j gets a -c that works when pasted",
    (command) => {
      const [, flag] = /inside the command: (.*)/.exec(adviceIn(folder, command)!)!;
      const judge = `npm --prefix ${quote(ROOT)} run -s judge -- -t 60 --only sample-1`;
      const { stdout } = shellInProject(`cd ${quote(folder)} && ${judge} ${flag}`);
      expect(verdicts(stdout)).toEqual({ "sample-1": "AC" });
    },
  );

  test("is sought in a long command with a few looks for each word", () => {
    const stat = jest.spyOn(fs, "statSync");
    const command = `${"word ".repeat(200)}${join(folder, "my sol/a")}`;
    const cause = startFailure(127, "/bin/sh: 1: word: not found", command);
    const looks = stat.mock.calls.length;
    stat.mockRestore();
    expect(cause).toContain('my sol/a"');
    expect(looks).toBeGreaterThan(200);
    expect(looks).toBeLessThan(200 * 20);
  });

  test.each(["./my sol/absent", "./absent 'my sol/a'", "./absent old"])(
    "is not blamed in %j",
    (command) => {
      expect(adviceIn(folder, command)).toBeUndefined();
    },
  );
});
