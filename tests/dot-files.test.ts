/** A clone with a ._NAME beside each file, as a Mac's tar or an exFAT drive leaves it. */
import { readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { quote } from "../scripts/common/quote";
import { shellInProject } from "./support/commands";
import { SAMPLE_NAMES } from "./support/files";
import { copyOfProject } from "./support/project";

const APPLE_DOUBLE = "\0\x05\x16\x07\0\x02\0\0Mac OS X        ";

const copy = copyOfProject("tests", "jest.config.mjs", "eslint.config.mjs");
for (const folder of ["samples", "src", "tests"].map((name) => join(copy, name))) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const file of files) {
    writeFileSync(join(folder, dirname(file), `._${basename(file)}`), APPLE_DOUBLE);
  }
}

const inCopy = (line: string) => shellInProject(`cd ${quote(copy)} && node_modules/.bin/${line}`);

test("they are neither tests, nor samples, nor out of place", () => {
  const names = "'brute force answers|named for a file'";
  const { status, stdout } = inCopy(`jest --json -i -t ${names} -- oracles.test layout.test`);
  expect([status, JSON.parse(stdout).numPassedTests]).toEqual([0, SAMPLE_NAMES.length + 1]);
});

test("the linter passes over them", () => {
  expect(inCopy("eslint src")).toMatchObject({ status: 0, stdout: "" });
});
