/** What package.json tells npm about installing. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/common/bundle";

const read = (name: string) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));

test("every install script is denied, so npm has none to warn about", () => {
  const { packages } = read("package-lock.json");
  const denied = Object.keys(packages)
    .filter((path) => packages[path].hasInstallScript)
    .map((path) => [path.split("node_modules/").at(-1), false]);
  expect(read("package.json").allowScripts).toEqual(Object.fromEntries(denied));
});
