/** Cases stored in a folder: NAME.in, with NAME.out or NAME.ans beside it. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Case } from "./cases";

/** UTF-8, or UTF-16 after its byte-order mark, which is what PowerShell's ">" writes. */
function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

export function folderCases(folder: string, group: string): Case[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${folder} is not a folder`);
  }
  const files = readdirSync(folder).sort(new Intl.Collator("en", { numeric: true }).compare);
  const inputs = files.filter((file) => /^[^.].*\.in$/i.test(file));
  return inputs.map((input) => {
    const name = input.slice(0, -".in".length);
    const file = join(folder, input);
    const load: Case["load"] = () => {
      const n = /^\s*(\d+)/.exec(readText(file));
      const expected = [".out", ".OUT", ".ans", ".ANS"]
        .filter((ending) => files.includes(name + ending))
        .map((ending) => readText(join(folder, name + ending)))
        .find((answer) => answer.trim());
      return { file, n: n ? Number(n[1]) : undefined, expected };
    };
    return { name, group, origin: file, load };
  });
}

/** Returns the input's path. The name holds a hash, so no other saved case is overwritten. */
export function saveCase(folder: string, label: string, input: string, expected: string): string {
  const base = join(
    folder,
    `${label}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${base}.in`, input);
  writeFileSync(`${base}.out`, expected);
  return `${base}.in`;
}
