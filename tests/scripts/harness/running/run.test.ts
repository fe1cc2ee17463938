/** What is kept of a program's output, and what a suspended harness makes of its time. */
import { appendFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { BUNDLE } from "../../../../scripts/common/bundle";
import { quote } from "../../../../scripts/common/quote";
import { GNU_TIME } from "../../../../scripts/harness/running/meter";
import { nodeProgram } from "../../../../scripts/harness/running/program";
import { run } from "../../../../scripts/harness/running/run";
import { elapse, newClockFile } from "../../../support/clock";
import { NODE, runOnSample, startScript } from "../../../support/commands";
import { folderWith, SAMPLE_FILE } from "../../../support/files";
import { asOnWindows } from "../../../support/platform";

describe("output", () => {
  test.each([
    ["echo 7 > /dev/stdout", "7\n", ""],
    [`${NODE} -e 'fs.writeFileSync("/dev/stdout", "7")'`, "7", ""],
    ["echo 7 | tee /dev/stderr", "7\n", "7\n"],
    ["echo 1; echo 2 > /dev/stdout; echo 3; echo 4 > /dev/fd/1", "1\n2\n3\n4\n", ""],
    ["echo 1 >&2; echo 2 > /dev/stderr; echo 3 >&2", "", "1\n2\n3\n"],
    ["printf '\\344'; sleep 0.1; printf '\\270\\203'", "七", ""],
  ])("of %s is all there", async (command, stdout, stderr) => {
    expect(await runOnSample(command)).toMatchObject({ status: 0, stdout, stderr });
  });

  test.each([
    [2 ** 20, undefined],
    [2 ** 20 + 1, "output"],
  ])("of %i bytes is stopped: %s", async (bytes, reason) => {
    const { stdout, stopped } = await runOnSample(`head -c ${bytes} /dev/zero > /dev/stdout`);
    expect([stdout.length, stopped]).toEqual([bytes, reason]);
  });

  test("of 200 MB on standard error keeps its start and its end, in little room", async () => {
    const { stderr, stopped } = await runOnSample("(echo a; yes | head -c 200000000; echo z) >&2");
    expect([stderr.slice(0, 4), stderr.slice(-4), stopped]).toEqual([
      "a\ny\n",
      "y\nz\n",
      undefined,
    ]);
    expect(stderr.length).toBeLessThan(2 ** 21);
  });

  test("of a daemon neither holds up the run nor reaches the next one", async () => {
    const waitFor = (file: string) =>
      `for i in $(seq 600); do [ -e ${file} ] && break; sleep 0.05; done`;
    const folder = folderWith({
      "daemon.sh": `trap "" PIPE; : > up; ${waitFor("go")}; echo late; : > done`,
    });
    const enter = `cd ${quote(folder)}`;
    const detach = `child_process.spawn("sh", ["daemon.sh"], { detached: true, stdio: "inherit" }).unref()`;
    const first = `${enter}; ${NODE} -e '${detach}'; ${waitFor("up")}; echo 7`;
    expect((await runOnSample(first)).stdout).toBe("7\n");
    expect((await runOnSample(`${enter}; : > go; ${waitFor("done")}; echo 8`)).stdout).toBe("8\n");
    expect(readdirSync(folder)).toContain("done");
  });

  test("of the bundle is read on native Windows too", async () => {
    await asOnWindows(async () => {
      expect((await run(nodeProgram("bundle", BUNDLE), SAMPLE_FILE, 60)).stdout).toBe("7\n");
    });
  });
});

describe("a harness that is suspended for longer than the clock allows", () => {
  /** The program waits until the harness is suspended, and then runs `rest`. */
  async function suspended(name: string, flags: string[], rest: string) {
    // By the clock, the first run is untimed, and it is the next that must be suspended.
    const folder = folderWith(GNU_TIME ? { launched: "" } : {});
    const skipUntimed = "[ -e launched ] || { : > launched; exit; }";
    const command = `${skipUntimed}; : > started; until [ -e go ]; do sleep 0.05; done; ${rest}`;
    const all = [...flags, "-t", "1", "-c", command];
    const TEST_CLOCK = newClockFile();
    const { child: harness, ended } = startScript(name, all, { INIT_CWD: folder, TEST_CLOCK });
    while (!existsSync(join(folder, "started"))) await setTimeout(10);
    harness.kill("SIGSTOP");
    writeFileSync(join(folder, "go"), "");
    await setTimeout(500); // The program may end meanwhile, or not.
    appendFileSync(TEST_CLOCK, "4.5\n");
    harness.kill("SIGCONT");
    const { stdout, status } = await ended;
    return { stdout, status, files: readdirSync(folder).sort() };
  }

  test.concurrent.each([
    ["echo 7", "AC"],
    ["seq 100000 >&2; echo 7", "AC"],
    [`${elapse(4)}; echo 7`, "TLE"],
  ])("gives %s its %s", async (rest, verdict) => {
    const { stdout } = await suspended("judge", ["--only", "sample-1"], rest);
    expect(stdout).toMatch(new RegExp(`^sample-1 +5 +${verdict} `, "m"));
  });

  test.concurrent("saves no counterexample", async () => {
    const flags = ["--cases", "1", "--only", "maximum"];
    const result = await suspended("stress", flags, "read n d; echo $n");
    expect(result).toMatchObject({ status: 0, files: ["go", "launched", "started"] });
  });
});
