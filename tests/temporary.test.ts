import { readdirSync } from "node:fs";
import { quote } from "../scripts/common/quote";
import { shellInProject } from "./support/commands";
import { folderWith } from "./support/files";

test("a test run leaves nothing in the temporary folder", () => {
  const [temporary, cache] = [folderWith(), folderWith()];
  // These tests make folders of their own, and run the harness in their process.
  const tests = "tests/scripts/bench.test.ts -t 'each round starts' --json";
  const { status, stdout } = shellInProject(
    `TMPDIR=${quote(temporary)} node_modules/.bin/jest --cacheDirectory ${quote(cache)} ${tests}`,
  );
  expect([status, JSON.parse(stdout).numPassedTests]).toEqual([0, 1]);
  expect(readdirSync(temporary)).toEqual([]);
});
