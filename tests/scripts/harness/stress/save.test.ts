/** Which paths can be the folder that stress saves in, and what a failed save leaves. */
import fs, { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { assertFolderOrNew, saveCase } from "../../../../scripts/harness/stress/save";
import { folderWith } from "../../../support/files";

const top = folderWith({ "t/1.in": "" });
symlinkSync("t", join(top, "link"));
symlinkSync("nowhere", join(top, "broken"));

test.each(["t", "t/", "link", "new", "t/new/deeper"])("%s can", (path) => {
  assertFolderOrNew(`${top}/${path}`);
  expect(existsSync(saveCase(`${top}/${path}`, "case", "1 1\n1 1\n", "1").inputFile)).toBe(true);
});

test.each([
  ["t/1.in", "t/1.in is not a folder"],
  ["t/1.in/", "t/1.in is not a folder"],
  ["t/1.in/new/deeper", "t/1.in is not a folder"],
  ["broken/new", "broken is not a folder"],
])("%s cannot, as %s", (path, cause) => {
  expect(() => assertFolderOrNew(`${top}/${path}`)).toThrow(`${top}/${cause}`);
});

test.each(["-", "/dev/fd/9999"])("the stream %s cannot", (path) => {
  expect(() => assertFolderOrNew(path)).toThrow(`${path} is not a folder`);
});

test("the check makes no folder", () => {
  assertFolderOrNew(join(top, "unused"));
  expect(existsSync(join(top, "unused"))).toBe(false);
});

describe("a save that fails", () => {
  const INPUT = "1 1\n25 1\n";
  const save = (folder: string) => saveCase(folder, "case", INPUT, "25");
  const { name } = save(folderWith());
  afterEach(() => jest.restoreAllMocks());

  /** The disk fills after one byte of `text`. */
  function fillDiskAt(text: string) {
    const write = fs.writeFileSync;
    jest.spyOn(fs, "writeFileSync").mockImplementation((file, data) => {
      write(file, data === text ? text[0] : data);
      if (data === text) throw new Error("disk full");
    });
  }

  describe.each([
    ["in", INPUT],
    ["out", "25\n"],
  ])("in NAME.%s", (ending, text) => {
    test.each(["", "/empty", "/empty/new/deeper"])("names it, and adds nothing to .%s", (below) => {
      const folder = folderWith({ "old.in": "" });
      mkdirSync(join(folder, "empty"));
      fillDiskAt(text);
      const error = `cannot save ${folder}${below}/${name}.${ending}: disk full`;
      expect(() => save(folder + below)).toThrow(error);
      expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["empty", "old.in"]);
    });

    test("leaves an earlier save of the same case whole", () => {
      const folder = folderWith();
      save(folder);
      fillDiskAt(text);
      expect(() => save(folder)).toThrow("disk full");
      const contents = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
      expect(contents).toEqual([INPUT, "25\n"]);
    });
  });

  test("gives the system's reason in plain words", () => {
    const folder = folderWith({ [`${name}.out/keep`]: "" });
    expect(() => save(folder)).toThrow(`${name}.out: illegal operation on a directory`);
    expect(readdirSync(folder)).toEqual([`${name}.out`]);
  });
});
