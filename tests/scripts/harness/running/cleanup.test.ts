/** However a run ends, the program's children end with it. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ROOT } from "../../../../scripts/common/bundle";
import { quote } from "../../../../scripts/harness/running/program";
import { judge, scriptArguments, verdicts } from "../../../support/commands";
import { folderWith } from "../../../support/files";

/** Flags for a program that starts a sleeping child and then runs `rest`. */
function parentOfSleeper(rest: string) {
  const file = join(folderWith(), "pid");
  const flags = ["--only", "sample-1", "-c", `sleep 600 & echo $! > ${quote(file)}; ${rest}`];
  return { flags, pid: () => (existsSync(file) ? readFileSync(file, "utf8").trim() : "") };
}

async function eventually(condition: () => boolean) {
  for (let tries = 0; tries < 600 && !condition(); tries++) await setTimeout(50);
  expect(condition()).toBe(true);
}

async function expectEnded(pid: string) {
  expect(pid).toMatch(/^\d+$/);
  await eventually(() =>
    /^\s*(Z|$)/.test(String(spawnSync("ps", ["-o", "stat=", "-p", pid]).stdout)),
  );
}

test.each([
  ["wait", "0.4", "TLE"],
  ["yes", "60", "WA"],
  ["echo 7", "60", "AC"],
])("after %s", async (rest, limit, verdict) => {
  const { flags, pid } = parentOfSleeper(rest);
  expect(verdicts(judge(...flags, "-t", limit).stdout)).toEqual({ "sample-1": verdict });
  await expectEnded(pid());
});

test("after Ctrl-C, which also removes the temporary files", async () => {
  const { flags, pid } = parentOfSleeper("wait");
  const temporary = folderWith();
  const harness = spawn(process.execPath, scriptArguments("judge", [...flags, "-t", "600"]), {
    cwd: ROOT,
    env: { ...process.env, TMPDIR: temporary, TSX_DISABLE_CACHE: "1" },
    stdio: "ignore",
  });
  await eventually(() => pid() !== "");
  harness.kill("SIGINT");
  expect(await once(harness, "exit")).toEqual([130, null]);
  await expectEnded(pid());
  expect(readdirSync(temporary).filter((name) => name.startsWith("protect"))).toEqual([]);
});
