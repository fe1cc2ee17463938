/** What a -c command starts with, and what happens when it cannot start. */
import { chmodSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { quote } from "../../../../scripts/common/quote";
import { runMetered } from "../../../../scripts/harness/running/meter";
import { runsUncappedJava, shellProgram } from "../../../../scripts/harness/running/program";
import { run } from "../../../../scripts/harness/running/run";
import { startFailure } from "../../../../scripts/harness/running/start-failure";
import { NODE, runOnSample, script, withMeter } from "../../../support/commands";
import { folderWith, SAMPLE_FILE } from "../../../support/files";
import { asOnWindows } from "../../../support/platform";

const CPP = "#include <cstdio>\nusing namespace std;\nint main() {}\n";

afterEach(() => jest.restoreAllMocks());

function folderWithExecutables(files: Record<string, string>) {
  const folder = folderWith(files);
  for (const name in files) chmodSync(join(folder, name), 0o755);
  return folder;
}

describe("the environment", () => {
  test("is the user's, less Node's and npm's variables", () => {
    const kept = { PATH: "/bin", HOME: "/home/me", LANG: "zh_CN.UTF-8", JAVA_HOME: "/jdk" };
    const dropped = ["NODE_OPTIONS", "FORCE_COLOR", "npm_config_cache", "INIT_CWD", "NODE"];
    jest.replaceProperty(process, "env", {
      ...kept,
      ...Object.fromEntries(dropped.map((name) => [name, "1"])),
    });
    expect(shellProgram("true", 128).env).toEqual(kept);
  });

  test("lets ~/sol start, with a locale that can spell its folder", async () => {
    const HOME = folderWithExecutables({ sol: "#!/bin/sh\necho $LANG\n" });
    jest.replaceProperty(process, "env", { PATH: process.env.PATH, HOME, LANG: "C.UTF-8" });
    expect((await runOnSample("~/sol")).stdout).toBe("C.UTF-8\n");
  });
});

describe("the stack", () => {
  test.each([
    [48, "49152\n"],
    [0.5, "8192\n"],
  ])("under a limit of %d MB has %j KB", async (megabytes, kilobytes) => {
    expect((await runOnSample("ulimit -s", megabytes)).stdout).toBe(kilobytes);
  });

  test("holds more than 12 MB", async () => {
    const deep = "const f = (n) => n && f(n - 1) + 1; console.log(f(300000))";
    const command = `ulimit -c 0; ${NODE} --stack-size=60000 -e '${deep}'`;
    expect((await runOnSample(command, 8)).stdout).toBe("");
    expect((await runOnSample(command, 128)).stdout).toBe("300000\n");
  });

  test("is as large as a lower hard limit allows, without complaint", async () => {
    const program = shellProgram("ulimit -s", 128);
    const argv = ["sh", "-c", 'ulimit -S -s 8192; ulimit -H -s 20000; exec "$@"', "sh"];
    const result = await run({ ...program, argv: [...argv, ...program.argv] }, SAMPLE_FILE, 60);
    expect(result).toMatchObject({ stdout: "20000\n", stderr: "" });
  });

  test("leaves threads room to start under a limit beyond the machine's memory", async () => {
    expect((await runOnSample(`${NODE} -p 7`, 1e6)).stdout).toBe("7\n");
  });
});

describe("time", () => {
  test("a limit past setTimeout's 32 bits does not end the run at once", async () => {
    const result = await run(shellProgram("sleep 0.1; echo 7", 128), SAMPLE_FILE, 3e6);
    expect([result.stdout, result.stopped]).toEqual(["7\n", undefined]);
  });

  withMeter("counts the CPU time that the program itself reports", async () => {
    const spin = "while (process.cpuUsage().user < 3e5);";
    const { seconds } = await runMetered(
      shellProgram(`${NODE} -e '${spin}'`, 128),
      SAMPLE_FILE,
      60,
    );
    expect(seconds).toBeGreaterThanOrEqual(0.29);
  });
});

describe("a JVM with no cap on its heap", () => {
  const isUncapped = (name: string, env = {}) => runsUncappedJava({ name, argv: [], env });

  test.each([
    "java Main",
    "java -XX:MaxRAM=16g -Xms64m -Xss64m -jar sol.jar",
    "/opt/jdk/bin/java Main.java",
    '"$JAVA_HOME/bin/java" Main',
    "cd out&&java Main",
    "cd out;java Main",
    "cat|java Main",
    "(java Main)",
    "timeout 5 java Main",
    "sh -c 'java Main'",
    "javac -J-Xmx1g Main.java; java Main",
  ])("is run by %s", (command) => {
    expect(isUncapped(command, { MAVEN_OPTS: "-Xmx1g" })).toBe(true);
  });

  test.each([
    "java -Xmx64m Main",
    "java '-Xmx512m' Main",
    "JAVA_TOOL_OPTIONS=-Xmx64m java Main",
    "javac Main.java && ./sol",
    "./compare Main.java fast",
    "./from-java fast",
    "java/sol fast",
    "cd java && ./sol",
    "./sol --like java",
    "node javascript.js",
  ])("is not run by %s", (command) => {
    expect(isUncapped(command)).toBe(false);
  });

  test.each(["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"])("heeds %s", (name) => {
    expect(isUncapped("java Main", { [name]: "-Xmx64m" })).toBe(false);
    expect(isUncapped("java Main", { [name]: "-Xss64m" })).toBe(true);
  });
});

describe("a command that cannot start", () => {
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
    await expect(runOnSample(`cd ${folder}; ${command}`)).rejects.toThrow(
      /^cannot start ".*": .+$/,
    );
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
    ["sol --fast", /not found \(for the file in this folder, write \.\/sol\)\n$/],
    ["main.py", /not found \(name its interpreter: -c 'python3 main.py'\)\n$/],
    ["a.cpp", /not found \(it is source code: compile it, .*\)\n$/],
    ["data", /not found\n$/],
    ["absent.py", /not found\n$/],
  ])("-c %j, with no ./, ends in %s", (command, advice) => {
    const INIT_CWD = folderWithExecutables({ sol: "", "main.py": "", "a.cpp": CPP, "data/a": "" });
    const { status, stderr } = script("judge", ["--only", "sample-1", "-c", command], { INIT_CWD });
    expect([status, stderr]).toEqual([2, expect.stringMatching(advice)]);
  });

  test.each([
    "/bin/sh: jest.config.mjs: command not found",
    "/bin/sh: line 1: jest.config.mjs: command not found",
    "/bin/sh: 行 1: jest.config.mjs: 未找到命令",
    "/bin/sh: 列 1: jest.config.mjs：指令找不到",
    "/bin/sh: ligne 1: jest.config.mjs\u00a0: commande introuvable",
    "/bin/sh: sor: 1: jest.config.mjs: parancs nem található",
    "/bin/sh: linje 1: fant ikke kommando jest.config.mjs",
  ])("bash's %j gets that advice too", (line) => {
    expect(startFailure(127, line)).toBe(
      `${line} (name its interpreter: -c 'node jest.config.mjs')`,
    );
  });

  test.each(["./mistyped", "echo (", "sh mistyped.sh"])("%s is not told so", async (command) => {
    await expect(runOnSample(command)).rejects.not.toThrow(ADVICE);
  });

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

  test("on native Windows points to WSL", async () => {
    await asOnWindows(() => {
      expect(() => shellProgram("sol.exe", 128)).toThrow("WSL");
    });
  });
});
