/** Stored cases, in a folder or alone: NAME.in, with NAME.ans or NAME.out beside it. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { joinBytes, showPath, typedPath } from "../../common/paths";
import { parseProblem } from "../../common/problem";
import { referenceTotal } from "../../oracles/reference";
import { roundHalfUp, Total } from "../../oracles/total";
import { Case, Loaded } from "./groups";
import { pairFiles, Pairing } from "./pairing";
import { isInputFile, searchBeside, searchFiles } from "./search";
import { Expected } from "../judging/expected";
import { normalized } from "../judging/verdict";
import { quote } from "../running/program";

const CTRL_Z = "\x1a";
const NOT_LEGAL = [
  "  no answer can be checked: there is no answer file, and the input is not legal",
  "  legal:    n d, then n pairs a x, with n from 1 to 10^5 and the rest from 1 to 10^12",
];

/**
 * UTF-8, or UTF-16 after its byte-order mark, which is what PowerShell's ">" writes. Without the
 * white space around it, or the Ctrl-Z that old Windows tools end a file with.
 */
function readText(file: Buffer): string {
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  let text = new TextDecoder(encoding).decode(bytes).trim();
  while (text.endsWith(CTRL_Z)) text = text.slice(0, -1).trimEnd();
  return text;
}

/** The first of `files` that is not empty. */
function chooseAnswer(files: Buffer[]): { file: string; answer: string } | undefined {
  const answers = files.map((file) => ({
    file: showPath(file),
    answer: normalized(readText(file)),
  }));
  const chosen = answers.find(({ answer }) => answer);
  if (!chosen) return undefined;
  for (const { file } of answers.filter(({ answer }) => answer !== chosen.answer)) {
    console.error(`warning: ${chosen.file} is the answer, and ${file} differs from it`);
  }
  return chosen;
}

/** An input that is given alone may lack an answer. In a folder, a lost one must be noticed. */
function load({ name, input: file, answers }: Pairing, isAlone: boolean): Loaded {
  const text = readText(file);
  const digits = /^\d+/.exec(text);
  const input = { file, n: digits ? Number(digits[0]) : undefined };
  let known: Total | undefined; // bench asks again for each program that misses.
  const total: Expected["total"] = () => {
    const problem = !known && parseProblem(text);
    return problem ? (known = referenceTotal(problem)) : known;
  };
  const chosen = chooseAnswer(answers);
  if (chosen) return { ...input, expected: { ...chosen, total } };
  if (!isAlone) {
    const missing = `  ${name}.out or ${name}.ans is missing or empty, or is a program`;
    const advice = `  to judge this file alone, by the reference: -d ${quote(showPath(file))}`;
    return { ...input, notes: [missing, advice] };
  }
  const answer = total()?.(roundHalfUp).toString();
  if (answer === undefined) return { ...input, notes: NOT_LEGAL };
  const note = `  answer:   ${answer}, from the reference, as there is no answer file`;
  return { ...input, expected: { answer, total }, notes: [note] };
}

function storedCase(pairing: Pairing, group: string, isAlone = false): Case {
  const { name, input } = pairing;
  return { name, group, origin: showPath(input), load: () => load(pairing, isAlone) };
}

export function folderCases(folder: string, group: string): Case[] {
  return pairFiles(searchFiles(folder)).map((pairing) => storedCase(pairing, group));
}

/** What -d names: a folder's cases, or one file of any name. Says so if there are none. */
export function storedCases(typed: string): Case[] {
  if (!isInputFile(typed)) {
    const cases = folderCases(typed, "folder");
    if (cases.length === 0) console.error(`error: no cases, as ${typed} holds no NAME.in file`);
    return cases;
  }
  const input = typedPath(typed);
  const name = basename(showPath(input));
  const pairings = pairFiles(searchBeside(typedPath(dirname(typed)), name));
  // On a disk that ignores letter case, the name may have been typed in another.
  const pairing = pairings.find((found) => name.startsWith(found.name)) ?? pairings.at(0);
  return [storedCase({ name, answers: [], ...pairing, input }, "file", true)];
}

/** Returns the case's name. It holds a hash, so no other saved case is overwritten. */
export function saveCase(folder: string, label: string, input: string, answer: string): string {
  const name = `${label}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}`;
  const path = typedPath(folder);
  mkdirSync(path, { recursive: true });
  writeFileSync(joinBytes(path, Buffer.from(`${name}.in`)), input);
  writeFileSync(joinBytes(path, Buffer.from(`${name}.out`)), `${answer}\n`);
  return name;
}
