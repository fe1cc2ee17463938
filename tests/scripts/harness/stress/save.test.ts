/** Which paths can be the folder that stress saves in, a case's name, and what a failure leaves. */
import { execFileSync } from "node:child_process";
import fs, {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { assertFolderOrNew, saveCase } from "../../../../scripts/harness/stress/save";
import { folderWith } from "../../../support/files";
import { fillDiskAt } from "../../../support/full-disk";
import { withMode } from "../../../support/plain-user";
import { testIf } from "../../../support/platform";
import { reasonFor } from "../../../support/reasons";
import { snapshot } from "../../../support/snapshot";

afterEach(() => jest.restoreAllMocks());

const top = folderWith({ "t/1.in": "" });
symlinkSync("t", join(top, "link"));
symlinkSync("nowhere", join(top, "broken"));

test.each(["t", "t/", "link", "new", "t/new/deeper", "gone/../t", "a/b/../../c/"])(
  "%s can",
  (path) => {
    assertFolderOrNew(`${top}/${path}`);
    expect(existsSync(saveCase(`${top}/${path}`, "case", "1 1\n1 1\n", "1"))).toBe(true);
  },
);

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

const [INPUT, OUTPUT] = ["1 1\n25 1\n", "25\n"];
const save = (folder: string) => saveCase(folder, "case", INPUT, "25");
const NAME = "case-2c6e462a";
const FILES = [
  ["in", INPUT],
  ["out", OUTPUT],
];

describe.each(FILES)("where NAME.%s", (ending, text) => {
  const file = `${NAME}.${ending}`;

  test("has the same bytes, it is left untouched, and the other file is added", () => {
    const folder = folderWith();
    writeFileSync(join(folder, file), text, { mode: 0o400 });
    const before = snapshot(folder);
    expect(save(folder)).toBe(join(folder, `${NAME}.in`));
    expect(snapshot(folder)).toMatchObject(before);
    expect(readdirSync(folder)).toEqual([`${NAME}.in`, `${NAME}.out`]);
  });

  test.each<[string, (path: string) => unknown]>([
    [
      "edited and write-protected",
      (path) => writeFileSync(path, `9${text.slice(1)}`, { mode: 0o444 }),
    ],
    ["longer", (path) => writeFileSync(path, `${text}\n`)],
    ["empty", (path) => writeFileSync(path, "")],
    ["a folder", (path) => mkdirSync(path)],
    ["a link that leads nowhere", (path) => symlinkSync("nowhere", path)],
    ["a named pipe", (path) => execFileSync("mkfifo", [path])],
  ])("is %s, it is kept, and the case is NAME-2", (_, make) => {
    const folder = folderWith();
    make(join(folder, file));
    const before = snapshot(folder);
    expect(save(folder)).toBe(join(folder, `${NAME}-2.in`));
    expect(snapshot(folder)).toMatchObject(before);
    expect(readdirSync(folder).sort()).toEqual([`${NAME}-2.in`, `${NAME}-2.out`, file]);
  });

  test("appears at the last moment, it is kept too", () => {
    const folder = folderWith();
    const open = fs.openSync;
    jest.spyOn(fs, "openSync").mockImplementation((path, flags) => {
      if (flags !== "r" && String(path).endsWith(file)) {
        const theirs = open(path, "w");
        writeFileSync(theirs, "theirs");
        fs.closeSync(theirs);
      }
      return open(path, flags);
    });
    expect(save(folder)).toBe(join(folder, `${NAME}-2.in`));
    expect(readFileSync(join(folder, file), "utf8")).toBe("theirs");
    expect(existsSync(join(folder, `${NAME}.in`))).toBe(true);
  });
});

test("a case takes the next free name, and saving it again adds nothing", () => {
  const folder = folderWith({ [`${NAME}.in`]: "edited", [`${NAME}-2.out`]: "edited" });
  expect(save(folder)).toBe(join(folder, `${NAME}-3.in`));
  const before = snapshot(folder);
  fillDiskAt(INPUT);
  expect(save(folder)).toBe(join(folder, `${NAME}-3.in`));
  expect(snapshot(folder)).toEqual(before);
});

describe("a save that fails", () => {
  describe.each(FILES)("in NAME.%s", (ending, text) => {
    test.each([
      ["", []],
      ["/empty", []],
      ["/empty/new/deeper", ["empty/new", "empty/new/deeper"]],
    ])("names it, and adds no file to .%s", (below, newFolders) => {
      const folder = folderWith({ "old.in": "" });
      mkdirSync(join(folder, "empty"));
      fillDiskAt(text);
      const error = `cannot save ${folder}${below}/${NAME}.${ending}: disk full`;
      expect(() => save(folder + below)).toThrow(error);
      const left = readdirSync(folder, { recursive: true }).sort();
      expect(left).toEqual(["empty", ...newFolders, "old.in"]);
    });
  });

  test("keeps the half of the case that was there", () => {
    const folder = folderWith({ [`${NAME}.in`]: INPUT });
    const before = snapshot(folder);
    fillDiskAt(OUTPUT);
    expect(() => save(folder)).toThrow("disk full");
    expect(snapshot(folder)).toEqual(before);
  });

  test("keeps a file that its path names, and gives the system's reason in plain words", () => {
    const folder = folderWith({ "notes.txt": "precious" });
    const path = `${folder}/new/../notes.txt`;
    expect(() => save(path)).toThrow(`cannot save ${path}/${NAME}.in: ${reasonFor("ENOTDIR")}`);
    expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("precious");
  });

  test.each([
    ["in a read-only folder", 0o555, "cases"],
    ["below a read-only folder", 0o555, "cases/new/deeper"],
    ["in a closed folder", 0, "cases"],
    ["below a closed folder", 0, "cases/new"],
  ])("%s says that permission is denied", (_, mode, path) => {
    withMode({ "cases/old.in": "" }, "cases", mode, (folder) => {
      // A save that took the refusal for a name in use would try names for ever.
      const open = fs.openSync;
      jest.spyOn(fs, "openSync").mockImplementation((file, flags) => {
        if (String(file).includes(`${NAME}-2`)) throw new Error("tried another name");
        return open(file, flags);
      });
      const error = `cannot save ${folder}/${path}/${NAME}.in: ${reasonFor("EACCES")}`;
      expect(() => save(`${folder}/${path}`)).toThrow(error);
    });
  });

  testIf(existsSync("/proc/self"))(
    "ends, though a folder that is there refuses with ENOENT",
    () => {
      expect(() => save("/proc/new/deeper")).toThrow(`cannot save /proc/new/deeper/${NAME}.in: `);
    },
  );
});
