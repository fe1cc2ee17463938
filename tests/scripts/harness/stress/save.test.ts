/** Which paths can be the folder that stress saves in. */
import { existsSync, symlinkSync } from "node:fs";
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
