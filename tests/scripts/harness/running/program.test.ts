/** What a -c command starts with. */
import { runMetered } from "../../../../scripts/harness/running/meter";
import { runsUncappedJava, shellProgram } from "../../../../scripts/harness/running/program";
import { run } from "../../../../scripts/harness/running/run";
import { NODE, runOnSample, withMeter } from "../../../support/commands";
import { folderWithExecutables, SAMPLE_FILE } from "../../../support/files";
import { asOnWindows } from "../../../support/platform";

afterEach(() => jest.restoreAllMocks());

describe("the environment", () => {
  test("is the user's, less Node's and npm's variables", () => {
    const kept = {
      PATH: "/bin",
      HOME: "/home/me",
      LANG: "zh_CN.UTF-8",
      CDPATH: "/src",
      JAVA_HOME: "/jdk",
    };
    const dropped = ["NODE_OPTIONS", "FORCE_COLOR", "npm_config_cache", "INIT_CWD", "NODE"];
    jest.replaceProperty(process, "env", {
      ...kept,
      ...Object.fromEntries(dropped.map((name) => [name, "1"])),
    });
    expect(shellProgram("true", 128).env).toEqual({ ...kept, LC_MESSAGES: "C" });
  });

  test.each([
    ["", { LC_ALL: "", LANG: "fr_FR", LC_TIME: "de_DE", LC_MESSAGES: "C" }],
    ["zh_CN.GBK", { LANG: "zh_CN.GBK", LC_MESSAGES: "C" }],
  ])("with LC_ALL=%j has the locale %j", (LC_ALL, expected) => {
    const locale = { LC_ALL, LANG: "fr_FR", LC_TIME: "de_DE", LC_MESSAGES: "nb_NO" };
    jest.replaceProperty(process, "env", locale);
    expect(shellProgram("true", 128).env).toEqual(expected);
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

  test("a run that has ended leaves no timer to hold the command open", async () => {
    jest.useFakeTimers({ doNotFake: ["nextTick", "setImmediate"] });
    try {
      const { stdout } = await runOnSample("echo 7");
      expect([stdout, jest.getTimerCount()]).toEqual(["7\n", 0]);
    } finally {
      jest.useRealTimers();
    }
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

test("on native Windows, -c points to WSL", async () => {
  await asOnWindows(() => {
    expect(() => shellProgram("sol.exe", 128)).toThrow("WSL");
  });
});
