/** Imports run one way, and a source file's tests can be found: by path, or with `jest -o`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { preProcessFile } from "typescript";
import { ROOT } from "../scripts/common/paths";
import { shellInProject } from "./support/commands";

test("each of the solver's tests is named for a file or folder of src/, but for the whole's", () => {
  const names = readdirSync(join(ROOT, "tests/src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !basename(file).startsWith("."))
    .map((file) => file.replace(".test.ts", ""));
  const isSource = (name: string) =>
    ["", ".ts"].some((end) => existsSync(join(ROOT, "src", name + end)));
  expect(names.filter((name) => !isSource(name))).toEqual(["solver"]);
});

test("no imports run in a circle, not even those of types", () => {
  const importsOf = (file: string) =>
    preProcessFile(readFileSync(join(ROOT, file), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => join(dirname(file), fileName))
      .map((name) => (existsSync(join(ROOT, `${name}.ts`)) ? `${name}.ts` : `${name}/index.ts`));
  const cleared = new Set<string>();
  function follow(file: string, importers: string[]) {
    expect(importers).not.toContain(file);
    if (cleared.has(file)) return;
    for (const next of importsOf(file)) follow(next, [...importers, file]);
    cleared.add(file);
  }
  follow("src/main.ts", []);
  for (const name of ["bench", "build", "gen", "judge", "stress"]) follow(`scripts/${name}.ts`, []);
  expect(cleared).toContain("scripts/harness/running/start-advice.ts");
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
