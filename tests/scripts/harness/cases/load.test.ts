/** What a stored input is judged by, and what is said of that. */
import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { storedCases } from "../../../../scripts/harness/cases/stored";
import { folderWith, namedPipe, SAMPLE } from "../../../support/files";
import { collectWarnings } from "../../../support/warnings";

const warnings = collectWarnings();

/** The input `name` of `folder`, given alone or found there. */
function load(folder: string, name = "") {
  const { expected, notes = [], flaw } = storedCases([join(folder, name)])[0][0].load();
  const lines = notes.map((note) => note.replaceAll(`${folder}/`, ""));
  return { answer: expected?.answer, lines, flaw };
}

const TIE = "1 1\n5 2\n";
const LARGE = "1 1\n1000000000000 1\n";
const warning = (answer: string) =>
  `  warning:  the answer file is not the total's rounding: a.out should hold ${answer}`;

test("a right answer file adds no line", () => {
  const folder = folderWith({ "a.in": SAMPLE, "a.out": "7\r\n" });
  const quiet = { answer: "7", lines: [] };
  expect([load(folder), load(folder, "a.in"), warnings]).toEqual([quiet, quiet, []]);
});

test.each([
  [TIE, "2", "3"],
  [LARGE, "1000000001000", "1000000000000"],
])("beside %j, the file's %s is off by rounding alone, and decides", (input, answer, truth) => {
  const folder = folderWith({ "a.in": input, "a.out": answer });
  const byFile = { answer, lines: [warning(truth)] };
  expect([load(folder), load(folder, "a.in")]).toEqual([byFile, byFile]);
});

test.each([
  [SAMPLE, "8", "7"],
  [LARGE, "1000000001001", "1000000000000"],
  ...["7.0", "7.26905", "07", "+7", "7\n7", "seven"].map((answer) => [SAMPLE, answer, "7"]),
])("beside %j, the file's %j is wrong, and decides only in a folder", (input, answer, truth) => {
  const folder = folderWith({ "a.in": input, "a.out": answer });
  expect(load(folder)).toEqual({ answer, lines: [warning(truth)], flaw: "wrongInFolder" });
  expect(load(folder, "a.in")).toEqual({
    answer: truth,
    lines: [expect.stringContaining(`${truth}, from the reference`), warning(truth)],
    flaw: "wrongAlone",
  });
});

describe("an input that is not legal", () => {
  const CAUSE = /not legal[^]*: +line 3: the input ends before a of level 2 \(n is 2\)$/;

  test.each(["", "a.in"])(
    "is judged by its answer file, with the cause in one line (%j)",
    (name) => {
      expect(load(folderWith({ "a.in": "2 1\n9 3\n", "a.out": "5" }), name)).toEqual({
        answer: "5",
        lines: [expect.stringMatching(CAUSE)],
        flaw: "notLegal",
      });
    },
  );

  test.each(["", "a.in"])("has no answer without one, and is told the cause (%j)", (name) => {
    const { answer, lines, flaw } = load(folderWith({ "a.in": "2 1\n9 3\n" }), name);
    expect(flaw).toBe("notLegal");
    expect([answer, lines.join("\n")]).toEqual([undefined, expect.stringMatching(CAUSE)]);
  });
});

test.each([
  ["mine.in", "neither mine.ans nor mine.out holds an answer"],
  ["input.txt", "only an input named NAME.in has an answer file, NAME.ans or NAME.out"],
])("%s beside output.txt is told which names count", (name, reason) => {
  expect(load(folderWith({ [name]: SAMPLE, "output.txt": "7" }), name).lines).toEqual([
    `  answer:   7, from the reference, as ${reason}`,
  ]);
});

describe("an answer file", () => {
  test("may have 1 MiB", () => {
    const folder = folderWith({ "a.in": TIE, "a.out": "2".padStart(2 ** 20) });
    expect([load(folder, "a.in").answer, warnings]).toEqual(["2", []]);
  });

  test.each([2 ** 20 + 1, 2 ** 33])("of %i bytes is not used", (size) => {
    const folder = folderWith({ "a.in": TIE, "a.out": "2" });
    truncateSync(join(folder, "a.out"), size);
    expect(load(folder, "a.in").answer).toBe("3");
    expect(warnings).toEqual([`warning: ${folder}/a.out is not used: it is larger than 1 MiB`]);
    const { answer, lines } = load(folder);
    expect([answer, lines[0]]).toEqual([undefined, "  neither a.ans nor a.out holds an answer"]);
  });

  test.each([
    ["a named pipe", () => namedPipe().fifo],
    ["an endless device", () => "/dev/zero"],
    ["a link that leads nowhere", () => "nowhere"],
  ])("that is %s gives way to the other", (_, target) => {
    const folder = folderWith({ "a.in": TIE, "a.out": "2" });
    symlinkSync(target(), join(folder, "a.ans"));
    expect(load(folder, "a.in").answer).toBe("2");
    expect(warnings).toEqual([`warning: ${folder}/a.ans is not used: it is not a plain file`]);
  });
});

test.each(["link/../q.in", "link/.."])("%s is where the disk says, not the text", (path) => {
  const top = folderWith({ "q.in": SAMPLE, "q.out": "7", "far/q.in": TIE, "far/q.out": "2" });
  mkdirSync(join(top, "far", "inner"));
  symlinkSync("far/inner", join(top, "link"));
  const [{ n, expected }] = storedCases([`${top}/${path}`])[0].map(({ load }) => load());
  expect([n, expected?.answer, expected?.file]).toEqual([1, "2", `${top}/link/../q.out`]);
});
