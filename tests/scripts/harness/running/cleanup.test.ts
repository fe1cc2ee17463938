/** However a run ends, the program's children end with it. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { constants, openSync, readdirSync, readSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ROOT } from "../../../../scripts/common/bundle";
import { quote } from "../../../../scripts/harness/running/program";
import { judge, scriptArguments, verdicts } from "../../../support/commands";
import { folderWith } from "../../../support/files";

/**
 * Flags for a program that starts a sleeping child and then runs `rest`. Both hold a named pipe
 * open, so it reaches its end only when both are gone.
 */
function parentOfSleeper(rest: string, wrapper = "") {
  const fifo = join(folderWith(), "fifo");
  spawnSync("mkfifo", [fifo]);
  const reader = openSync(fifo, constants.O_RDONLY | constants.O_NONBLOCK);
  const command = `exec 3> ${quote(fifo)}; ${wrapper} sleep 600 & sleep 0.1; echo >&3; ${rest}`;

  async function waitToRead(bytes: number) {
    for (let tries = 0; tries < 600; tries++) {
      try {
        if (readSync(reader, Buffer.alloc(1)) === bytes) return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      }
      await setTimeout(50);
    }
    return false;
  }

  const flags = ["--only", "sample-1", "-c", command];
  return { flags, hasStarted: () => waitToRead(1), hasEnded: () => waitToRead(0) };
}

// timeout makes a process group of its own, and setsid a session.
test.each([
  ["wait", "", "0.4", "TLE"],
  ["yes", "", "60", "WA"],
  ["echo 7", "", "60", "AC"],
  ["wait", "timeout 700", "0.4", "TLE"],
  ["echo 7", "timeout 700", "60", "AC"],
  ["wait", "setsid timeout 700", "0.4", "TLE"],
])("after %s, with the child under %j", async (rest, wrapper, limit, verdict) => {
  const { flags, hasStarted, hasEnded } = parentOfSleeper(rest, wrapper);
  expect(verdicts(judge(...flags, "-t", limit).stdout)).toEqual({ "sample-1": verdict });
  expect([await hasStarted(), await hasEnded()]).toEqual([true, true]);
});

test("after Ctrl-C, which also removes the temporary files", async () => {
  const { flags, hasStarted, hasEnded } = parentOfSleeper("wait", "timeout 700");
  const temporary = folderWith();
  const harness = spawn(process.execPath, scriptArguments("judge", [...flags, "-t", "600"]), {
    cwd: ROOT,
    env: { ...process.env, TMPDIR: temporary, TSX_DISABLE_CACHE: "1" },
    stdio: "ignore",
  });
  expect(await hasStarted()).toBe(true);
  harness.kill("SIGINT");
  expect(await once(harness, "exit")).toEqual([130, null]);
  expect(await hasEnded()).toBe(true);
  expect(readdirSync(temporary).filter((name) => name.startsWith("protect"))).toEqual([]);
});
