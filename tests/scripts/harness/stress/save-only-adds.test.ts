/** Whatever the path is and whatever lies there, a save changes nothing that existed before it. */
import fc from "fast-check";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { tryTo } from "../../../../scripts/common/files";
import { saveCase } from "../../../../scripts/harness/stress/save";
import { folderWith } from "../../../support/files";
import { fillDiskAt } from "../../../support/full-disk";
import { snapshot } from "../../../support/snapshot";

const [INPUT, OUTPUT] = ["1 1\n25 1\n", "25\n"];
const save = (folder: string) => saveCase(folder, "case", INPUT, "25");
const NAME = basename(save(folderWith()), ".in");

const MAKERS = {
  nothing: () => {},
  input: (path: string) => writeFileSync(path, INPUT, { mode: 0o600 }),
  output: (path: string) => writeFileSync(path, OUTPUT, { mode: 0o600 }),
  precious: (path: string) => writeFileSync(path, "precious", { mode: 0o444 }),
  emptyFile: (path: string) => writeFileSync(path, ""),
  folder: (path: string) => mkdirSync(path),
  linkHere: (path: string) => symlinkSync(".", path),
  linkToA: (path: string) => symlinkSync("a", path),
  linkToNew: (path: string) => symlinkSync("new", path),
};
const NAMES = ["a", "b", `${NAME}.in`, `${NAME}.out`, `${NAME}-2.out`];
const MAX_STEPS = 4;

const kinds = fc.constantFrom(...(Object.keys(MAKERS) as (keyof typeof MAKERS)[]));
const listings = fc.record(Object.fromEntries(NAMES.map((name) => [name, kinds])));
const steps = fc.constantFrom("a", "b", "inner", "new", "..", "new/..", ".");
const saves = fc.record({
  outer: listings,
  inner: listings,
  path: fc.array(steps, { minLength: 1, maxLength: MAX_STEPS }).map((all) => all.join("/")),
  fullAt: fc.constantFrom(undefined, undefined, INPUT, OUTPUT),
});

function plant(folder: string, listing: Record<string, keyof typeof MAKERS>) {
  mkdirSync(folder, { recursive: true });
  for (const [name, kind] of Object.entries(listing)) MAKERS[kind](join(folder, name));
}

test("a save only adds, and one that fails adds no file", () => {
  const counts = { saved: 0, renamed: 0, failed: 0 };
  const onlyAdds = fc.property(saves, ({ outer, inner, path, fullAt }) => {
    const top = folderWith();
    // So deep that no path leads out of what is compared.
    const start = join(top, "deep/".repeat(MAX_STEPS));
    plant(start, outer);
    plant(join(start, "inner"), inner);
    const before = snapshot(top);

    if (fullAt) fillDiskAt(fullAt);
    const saved = tryTo(() => save(start + path));
    jest.restoreAllMocks();

    const after = snapshot(top);
    expect(after).toMatchObject(before);
    const added = Object.keys(after).filter((file) => !before[file] && !after[file].isFolder);
    const name = saved && basename(saved, ".in");
    if (saved) {
      const files = [saved, saved.replace(/in$/, "out")];
      expect(files.map((file) => readFileSync(Buffer.from(file), "utf8"))).toEqual([INPUT, OUTPUT]);
      expect(added.filter((file) => !file.includes(`/${name}.`))).toEqual([]);
    } else {
      expect(added).toEqual([]);
    }
    counts[!saved ? "failed" : name === NAME ? "saved" : "renamed"]++;
  });
  fc.assert(onlyAdds, { seed: 2013, numRuns: 400 });
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
});
