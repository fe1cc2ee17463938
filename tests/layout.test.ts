/** Imports run one way, and a source file's tests can be found: by path, or with `jest -o`. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/common/paths";
import { shellInProject } from "./support/commands";

test("each of the solver's tests is named for a file or folder of src/, but for the whole's", () => {
  const names = readdirSync(join(ROOT, "tests/src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => file.replace(".test.ts", ""));
  const isSource = (name: string) =>
    ["", ".ts"].some((end) => existsSync(join(ROOT, "src", name + end)));
  expect(names.filter((name) => !isSource(name))).toEqual(["solver"]);
});

test.each([
  ["src/tangents.ts", "tests/src/tangents.test.ts"],
  ["src/main.ts", "tests/bundle.test.ts"],
  ["scripts/bench.ts", "tests/scripts/bench.test.ts"],
])("jest relates %s to %s", (source, related) => {
  const { stdout } = shellInProject(
    `node_modules/.bin/jest --listTests --findRelatedTests ${source}`,
  );
  expect(stdout).toContain(related);
  expect(stdout).not.toContain("excerpt.test.ts");
});

test.each([
  ["scripts/harness/judging/report.ts", "../cases/groups"],
  ["scripts/harness/running/run.ts", "../cases/groups"],
  ["scripts/harness/running/run.ts", "../stress/attempt"],
  ["scripts/harness/judging/report.ts", "../stress/attempt"],
  ["scripts/harness/cases/groups.ts", "../stress/draws"],
  ["scripts/oracles/reference.ts", "../../src/input"],
])("the linter forbids %s to import %s", (file, imported) => {
  const { status, stdout } = shellInProject(
    `echo 'import "${imported}";' | node_modules/.bin/eslint --stdin --stdin-filename ${file}`,
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining("no-restricted-imports")]);
});
