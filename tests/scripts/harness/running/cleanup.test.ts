/** However a run ends, the program's children end with it. */
import { closeSync, existsSync, readSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { quote } from "../../../../scripts/common/quote";
import { HANG } from "../../../support/clock";
import {
  judge,
  preloading,
  shellInProject,
  startScript,
  verdicts,
} from "../../../support/commands";
import { folderWith, namedPipe, scratchFoldersIn } from "../../../support/files";
import { testIf } from "../../../support/platform";

/** Only a guard against hangs. */
const MAX_LOOKS = 1200;

const readers: number[] = [];
afterEach(() => readers.splice(0).forEach((reader) => closeSync(reader)));

/**
 * Flags for a program that starts a child and then runs `rest`. Both hold a named pipe open, so it
 * reaches its end only when both are gone. The child lives for as long as it can write there, so
 * even one that the harness misses ends with the test.
 */
function parentOfSleeper(rest: string, wrapper: string) {
  const { fifo, reader } = namedPipe();
  readers.push(reader);
  const sleeper = `${wrapper} sh -c 'while echo >&3; do sleep 0.2; done' 2> /dev/null`;
  const command = `exec 3> ${quote(fifo)}; ${sleeper} & sleep 0.1; echo >&3; ${rest}`;

  async function waitToRead(bytes: number) {
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      try {
        if (Math.min(readSync(reader, Buffer.alloc(4096)), 1) === bytes) return true;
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

// timeout makes a process group of its own, and setsid a session. Only /proc finds a child there.
const testUnder = (wrapper: string) =>
  testIf(
    !wrapper || (existsSync("/proc/self/stat") && shellInProject(`${wrapper} true`).status === 0),
  );

for (const [rest, wrapper, verdict] of [
  [HANG, "", "TLE"],
  ["yes", "", "WA"],
  ["echo 7", "", "AC"],
  [HANG, "timeout 700", "TLE"],
  ["echo 7", "timeout 700", "AC"],
  [HANG, "setsid timeout 700", "TLE"],
]) {
  testUnder(wrapper)(`after ${rest}, with the child under "${wrapper}"`, async () => {
    const { flags, hasStarted, hasEnded } = parentOfSleeper(rest, wrapper);
    expect(verdicts(judge(...flags).stdout)).toEqual({ "sample-1": verdict });
    expect([await hasStarted(), await hasEnded()]).toEqual([true, true]);
  });
}

for (const wrapper of ["", "timeout 700"]) {
  testUnder(wrapper)(
    `after Ctrl-C, under "${wrapper}", and the temporary files go too`,
    async () => {
      const { flags, hasStarted, hasEnded } = parentOfSleeper("wait", wrapper);
      const temporary = folderWith();
      const env = { TMPDIR: temporary, TSX_DISABLE_CACHE: "1" };
      const { child: harness, ended } = startScript("judge", flags, env);
      const started = await hasStarted();
      harness.kill("SIGINT");
      expect([started, (await ended).status]).toEqual([true, 130]);
      expect(await hasEnded()).toBe(true);
      expect(scratchFoldersIn(temporary)).toEqual([]);
    },
  );
}

test("after Ctrl-C, a program that keeps making files in the temporary folder leaves none", async () => {
  const fill = "i=0; while [ $i -lt 99999 ] && : > new-$((i += 1)); do :; done";
  const busy = `cd "$TMPDIR"/protect-* || exit; touch $(seq 2000); (${fill}) 2> /dev/null & : > full; wait`;
  const { flags, hasEnded } = parentOfSleeper(busy, "");
  const TMPDIR = folderWith();
  const { child: harness, ended } = startScript("judge", flags, { TMPDIR, TSX_DISABLE_CACHE: "1" });
  const scratch = () => scratchFoldersIn(TMPDIR);
  while (!scratch().some((name) => existsSync(join(TMPDIR, name, "full")))) await setTimeout(10);
  harness.kill("SIGINT");
  const { status, stderr } = await ended;
  expect([status, stderr, scratch(), await hasEnded()]).toEqual([130, "", [], true]);
});

describe("after Ctrl-C, with a temporary folder whose removal fails", () => {
  const WARNING = /^warning: cannot remove the temporary folder .*protect-.*: in use\n$/;

  test.each([
    [2, /^$/],
    [Infinity, WARNING],
  ])("%d times, the program ends, and standard error is %s", async (failures, warning) => {
    const preload = `
      const fs = require("fs");
      const remove = fs.rmSync;
      let failures = ${failures};
      fs.rmSync = (path, options) => {
        if (options?.recursive && failures-- > 0) throw new Error("in use");
        remove(path, options);
      };`;
    const { flags, hasStarted, hasEnded } = parentOfSleeper("wait", "");
    const { child: harness, ended } = startScript("judge", flags, preloading(preload));
    const started = await hasStarted();
    harness.kill("SIGINT");
    const { status, stderr } = await ended;
    expect([started, status, await hasEnded()]).toEqual([true, 130, true]);
    expect(stderr).toMatch(warning);
  });
});
