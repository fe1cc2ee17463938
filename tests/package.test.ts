/** What the project's own settings tell npm and pnpm about installing. */
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/common/paths";
import { folderWith } from "./support/files";

const read = (name: string) => readFileSync(join(ROOT, name), "utf8");

describe("every install script is denied", () => {
  const { packages } = JSON.parse(read("package-lock.json"));
  const denied = Object.fromEntries(
    Object.keys(packages)
      .filter((path) => packages[path].hasInstallScript)
      .map((path) => [path.split("node_modules/").at(-1), false]),
  );

  test("so npm has none to warn about", () => {
    expect(JSON.parse(read("package.json")).allowScripts).toEqual(denied);
  });

  test("so pnpm has none to fail on", () => {
    const [, builds] = read("pnpm-workspace.yaml").split("\nallowBuilds:\n");
    const rows = [...builds.matchAll(/^ {2}"?([^":]+)"?: (\w+)$/gm)];
    expect(Object.fromEntries(rows.map(([, name, is]) => [name, JSON.parse(is)]))).toEqual(denied);
  });
});

test.each([
  "npm ci --omit=optional",
  "npm ci --omit=dev",
  "npm_config_omit=optional npm ci",
  "NODE_ENV=production npm ci",
])("%s still installs esbuild's binary", (line) => {
  const files = [".npmrc", "package.json", "package-lock.json"];
  const cwd = folderWith(Object.fromEntries(files.map((name) => [name, read(name)])));
  const env = { PATH: process.env.PATH, HOME: cwd };
  const plan = execSync(`${line} --dry-run --offline --no-update-notifier`, {
    cwd,
    env,
    encoding: "utf8",
  });
  expect(plan).toContain(`@esbuild/${process.platform}-${process.arch}`);
});
