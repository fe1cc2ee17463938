import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { elapse } from "../../../support/clock";
import { script, startScript } from "../../../support/commands";
import { folderWith } from "../../../support/files";

test.concurrent.each([
  ["judge", ["-d", "one.in"]],
  ["stress", ["--only", "maximum", "--n", "1", "--cases", "2"]],
  ["bench", ["-d", "one.in", "--rounds", "1"]],
])("%s prints its opening lines once, while a long first run goes on", async (name, flags) => {
  // The program answers only after the opening lines have been seen.
  const folder = folderWith({ "one.in": "1 1\n1 1\n" });
  const command = `${elapse(1)}; until [ -e seen ]; do sleep 0.05; done; echo 1`;
  const all = [...flags, "-t", "30", "-c", command];
  const { child, ended } = startScript(name, all, { INIT_CWD: folder });
  child.stdout.on("data", (chunk) => {
    if (chunk.includes("limits:")) writeFileSync(join(folder, "seen"), "");
  });
  const { status, stdout } = await ended;
  expect([status, stdout.match(/^limits:|TLE/gm)]).toEqual([0, ["limits:"]]);
});

test("they wait a second, so a command that is slow to fail still prints its error alone", () => {
  const flags = ["--only", "sample-1", "-c", `${elapse(0.99)}; ./mistyped`];
  expect(script("judge", flags)).toMatchObject({ status: 2, stdout: "" });
});
