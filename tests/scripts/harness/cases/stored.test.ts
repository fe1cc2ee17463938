/** Which stored cases are found, and what is read from them. */
import fs, { chmodSync, existsSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { folderCases, storedCases } from "../../../../scripts/harness/cases/stored";
import { pairFiles } from "../../../../scripts/harness/cases/pairing";
import { formatTotal } from "../../../../scripts/harness/judging/rounding";
import { folderWith, namedPipe, SAMPLE } from "../../../support/files";
import { testIf } from "../../../support/platform";
import { collectWarnings } from "../../../support/warnings";

const warnings = collectWarnings();

const casesAt = (path: string) => storedCases([path])[0];
const names = (folder: string) => folderCases(folder, "folder").map(({ name }) => name);
const expectedOf = (files: Record<string, string | Buffer>) =>
  folderCases(folderWith({ "a.in": SAMPLE, ...files }), "folder")[0].load().expected!;

describe("the search", () => {
  test("goes into subfolders, but not dot folders", () => {
    const inputs = ["B", "3203/10", "3203/2", "g1/deep/A", ".git/C", "g1/._A", "odd.in/D"];
    const folder = folderWith(Object.fromEntries(inputs.map((name) => [`${name}.in`, SAMPLE])));
    expect(names(folder)).toEqual(["3203/2", "3203/10", "B", "g1/deep/A", "odd.in/D"]);
    expect(names(join(folder, ".git"))).toEqual(["C"]);
  });

  test("follows links, but not round a loop, and names a case by its real folder", () => {
    const top = folderWith({ "beside.in": "", "data/real/A.in": "", "shared/B.in": "" });
    const links = { alias: "real", "real/back": "..", up: "..", self: "self", more: "../shared" };
    for (const [name, target] of Object.entries(links)) {
      symlinkSync(target, join(top, "data", name));
    }
    expect(names(join(top, "data"))).toEqual(["more/B", "real/A"]);
  });

  test("says to unpack an archive, given or found", () => {
    const folder = folderWith({ "3203.zip": "PK" });
    expect(() => casesAt(join(folder, "3203.zip"))).toThrow("unpack");
    expect(names(folder)).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/3203.zip .* unpack/)]);
  });
});

describe("pairing", () => {
  test.each([
    [["defend2.in", "DEFEND2.OUT"], ["DEFEND2.OUT"], []],
    [["A.In", "a.Ans", "A.out"], ["a.Ans"], []],
    [["ab.in", "ab.out", "AB.out"], ["ab.out"], ["AB.out"]],
    [["ab.in", "Ab.out", "AB.out"], [undefined], ["Ab.out", "AB.out"]],
    [["ab.in", "AB.in", "ab.out"], ["ab.out", undefined], []],
    [["ab.in", "AB.in", "Ab.out"], [undefined, undefined], ["Ab.out"]],
    [["g/a.in", "G/a.out"], [undefined], ["a.out"]],
    [["1.in", "1.out", "2.in.txt", "2.out", "3.ANS", "notes"], ["1.out"], ["3.ANS", "2.out"]],
  ])("of %j uses %j, and warns of %j", (files, used, unused) => {
    // From names alone, as many disks cannot hold two that differ only by case.
    const pairings = pairFiles(files.map((name) => ({ name, path: Buffer.from(`data/${name}`) })));
    expect(pairings.map(({ answers }) => answers[0] && basename(String(answers[0])))).toEqual(used);
    expect(warnings.map((line) => /([^/]*) is not used: .*no input/.exec(line)?.[1])).toEqual(
      unused,
    );
  });

  test("ignores letter case in a real folder too", () => {
    expect(basename(expectedOf({ "A.OUT": "7" }).file!)).toBe("A.OUT");
  });
});

describe("the answer", () => {
  test.each([
    [{ "a.ans": "7\n", "a.out": "4\n" }, "a.ans", 1],
    [{ "a.ANS": "7\n", "a.out": "" }, "a.ANS", 0],
    [{ "a.ans": "7\r\n", "a.out": "7" }, "a.ans", 0],
    [{ "a.ans": "\n", "a.out": "7" }, "a.out", 0],
  ])("of %j is in %s, with %i warnings", (files, file, count) => {
    const expected = expectedOf(files);
    expect([expected.answer, basename(expected.file!)]).toEqual(["7", file]);
    expect(warnings).toHaveLength(count);
  });

  test.each(["\n7\n", "\r\n \r\n7\r\n", "7\x1a", "7\r\n\x1a", "7\x1a\r\n"])("%j is 7", (text) => {
    expect(expectedOf({ "a.out": text }).answer).toBe("7");
  });

  test("is missing if it is a Ctrl-Z alone, or lies in another folder", () => {
    expect(expectedOf({ "a.out": "\x1a", "sub/a.out": "7" })).toBeUndefined();
  });
});

describe("a program", () => {
  const program = (hex: string) => Buffer.concat([Buffer.from(hex, "hex"), Buffer.alloc(200)]);
  const ELF = program("7f454c46020101");
  const answers = (folder: string) =>
    folderCases(folder, "folder").map(({ load }) => load().expected?.answer);

  test.each([
    ["ELF", "7f454c46020101"],
    ["64-bit Mach-O", "cffaedfe0c000001"],
    ["32-bit Mach-O", "cefaedfe07000000"],
    ["big-endian Mach-O", "feedface00000012"],
    ["universal Mach-O", "cafebabe00000002"],
    ["PE", "4d5a900003000000"],
    ["OCaml's bytecode", Buffer.from("#!/usr/bin/ocamlrun\n").toString("hex")],
  ])("in %s is no answer to a lone input", (_, start) => {
    expect(answers(folderWith({ "A.in": SAMPLE, "a.out": program(start) }))).toEqual([undefined]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["a.out", "1.in", "1.out"],
    ["a.out", "A.in", "A.ans"],
    ["A.ans", "A.in", "A.out"],
    ["SOL.OUT", "1.in", "1.out"],
    ["sol.zip", "1.in", "1.out"],
    ["a.out.dSYM/Contents/Resources/DWARF/a.out", "1.in", "1.out"],
  ])("named %s draws no warning beside %s and %s", (name, input, answer) => {
    expect(answers(folderWith({ [name]: ELF, [input]: SAMPLE, [answer]: "7" }))).toEqual(["7"]);
    expect(warnings).toEqual([]);
  });

  test("is told behind a link, as this Node is", () => {
    const folder = folderWith({ "A.in": SAMPLE });
    symlinkSync(process.execPath, join(folder, "a.out"));
    expect([answers(folder), warnings]).toEqual([[undefined], []]);
  });

  test("in place of an input is still a case", () => {
    expect(names(folderWith({ "1.IN": ELF, "1.out": "7" }))).toEqual(["1"]);
  });

  test.each([
    ["7", Buffer.from("7")],
    ["7", Buffer.from("\ufeff7\r\n", "utf16le")],
    ["7", Buffer.from("\ufeff7\r\n", "utf16le").swap16()],
    ["MZ", Buffer.from("MZ\n")],
    ["#1 #!", Buffer.from("#1 #!\n")],
  ])("is not seen in the text %j, even with a run bit (%#)", (text, bytes) => {
    const folder = folderWith({ "A.in": SAMPLE, "a.out": bytes });
    chmodSync(join(folder, "a.out"), 0o755);
    expect(answers(folder)).toEqual([text]);
  });

  test("is not sought in a named pipe or a broken link, which keep their warnings", () => {
    const folder = folderWith();
    symlinkSync(namedPipe().fifo, join(folder, "pipe.out"));
    symlinkSync("nowhere", join(folder, "link.out"));
    expect(names(folder)).toEqual([]);
    expect(warnings).toEqual(
      ["link", "pipe"].map((name) => expect.stringContaining(`${name}.out is not used`)),
    );
  });
});

describe("one input file", () => {
  /** The name and answer of the one case, and the answer's file if it has one. */
  function alone(name: string, files: Record<string, string | Buffer>) {
    return casesAt(join(folderWith({ [name]: SAMPLE, ...files }), name)).flatMap((stored) => {
      const { expected, notes = [] } = stored.load();
      const source = expected?.file
        ? basename(expected.file)
        : /reference|not legal/.exec(notes[0]);
      return [stored.name, expected?.answer, String(source)];
    });
  }

  test.each([
    ["a.in", { "a.out": "7", "b.out": "9", "c.zip": "" }, ["a", "7", "a.out"]],
    ["a.IN", { "A.Ans": "7" }, ["a", "7", "A.Ans"]],
    [".a.in", { ".a.out": "7" }, [".a", "7", ".a.out"]],
    ["a.in", { "a.in": "0 0", "a.out": "0" }, ["a", "0", "a.out"]],
    ["a.in", { "a.out": "\n" }, ["a", "7", "reference"]],
    ["a.in", { "a.out": "#!/bin/sh\n" }, ["a", "7", "reference"]],
    ["a.in", { "a.out/a.out": "8", "aa.out": "8" }, ["a", "7", "reference"]],
    ["a.txt", { "a.in": SAMPLE, "a.out": "8", "a.txt.out": "8" }, ["a.txt", "7", "reference"]],
    ["input", { "input.out": "8" }, ["input", "7", "reference"]],
    ["a.out", {}, ["a.out", "7", "reference"]],
    ["a.in", { "a.in": `${SAMPLE}1 1\n` }, ["a", undefined, "not legal"]],
    ["a.in", { "a.in": "" }, ["a", undefined, "not legal"]],
  ])("%s beside %j gives %j, with no warning", (name, files, expected) => {
    expect([alone(name, files), warnings]).toEqual([expected, []]);
  });

  test("takes .ans over .out, and warns that they differ", () => {
    expect(alone("a.in", { "a.ans": "7", "a.out": "9" })).toEqual(["a", "7", "a.ans"]);
    expect(warnings).toHaveLength(1);
  });

  const ignoresCase = existsSync(join(folderWith({ a: "" }), "A"));

  testIf(!ignoresCase)("is not mixed up with a name in another letter case", () => {
    const files = { "AB.in": SAMPLE, "AB.out": "7", "ab.in": SAMPLE, "ab.out": "7" };
    expect(["AB.in", "ab.in"].map((name) => alone(name, files)[2])).toEqual(["AB.out", "ab.out"]);
  });

  test("keeps its answer file when typed in another letter case than the disk lists", () => {
    const typed = join(folderWith({ "A.in": SAMPLE, "a.out": "7" }), "A.in");
    const listed = ["a.in", "a.out"].map((name) => Buffer.from(name));
    jest.spyOn(fs, "readdirSync").mockReturnValueOnce(listed);
    const [{ name, load }] = casesAt(typed);
    expect([name, basename(load().expected!.file!)]).toEqual(["a", "a.out"]);
  });

  test.each([
    `\ufeff${SAMPLE.replaceAll("\n", "\r\n")}\x1a`,
    SAMPLE.replaceAll(" ", "\u3000").replaceAll("\n", "\x85"),
    SAMPLE.replace(/\d+/g, "00$&"),
    Buffer.from(`\ufeff${SAMPLE}`, "utf16le"),
    Buffer.from(`\ufeff${SAMPLE}`, "utf16le").swap16(),
  ])("may have any form that the bundle reads (%#)", (input) => {
    expect(alone("a.in", { "a.in": input })).toEqual(["a", "7", "reference"]);
  });

  test("is not a pipe, which only the first run could read, nor an archive", () => {
    expect(() => casesAt(namedPipe().fifo)).toThrow("save it to a file");
    expect(() => alone("big.in.gz", {})).toThrow("unpack");
  });
});

describe("the total", () => {
  const totalFor = (input: string | Buffer) =>
    expectedOf({ "a.in": input, "a.out": "7" }).total()?.(formatTotal);

  test.each([
    ["as published", SAMPLE],
    ["with a Ctrl-Z", `${SAMPLE.replaceAll(" ", "  ")}\x1a`],
    ["in UTF-16", Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("is worked out from the sample %s", (_, input) => {
    expect(totalFor(input)).toBe("7.26905");
  });

  test.each([
    ["nothing", ""],
    ["n = 0", "0 1"],
    ["n above 10^5", `100001 1${" 1 1".repeat(100_001)}`],
    ["too few levels", "2 1 1 1"],
    ["too many", "1 1 1 1 1 1"],
    ["x = 0", "1 1 1 0"],
    ["a above 10^12", "1 1 1000000000001 1"],
    ["an exponent", "1 1 1e3 1"],
    ["a byte-order mark between numbers", "1 1 1\ufeff1"],
  ])("is unknown for an input with %s", (_, input) => {
    expect(totalFor(input)).toBeUndefined();
  });
});
