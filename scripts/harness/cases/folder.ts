/** Cases stored in a folder: NAME.in, with NAME.ans or NAME.out beside it. */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { joinBytes, showPath, typedPath } from "../../common/paths";
import { parseProblem } from "../../common/problem";
import { referenceTotal } from "../../oracles/reference";
import { Case } from "./groups";
import { pairFiles } from "./pairing";
import { searchFiles } from "./search";
import { Expected, normalized } from "../judging/verdict";

const CTRL_Z = "\x1a";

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

export function folderCases(folder: string, group: string): Case[] {
  return pairFiles(searchFiles(folder)).map(({ name, input: file, answers }) => {
    const load: Case["load"] = () => {
      const text = readText(file);
      const n = /^\d+/.exec(text);
      const chosen = chooseAnswer(answers);
      const total: Expected["total"] = () => {
        const problem = parseProblem(text);
        return problem && referenceTotal(problem);
      };
      return { file, n: n ? Number(n[0]) : undefined, expected: chosen && { ...chosen, total } };
    };
    return { name, group, origin: showPath(file), load };
  });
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
