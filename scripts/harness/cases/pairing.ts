/** Pairs each NAME.in with its answer files. */
import { posix } from "node:path";
import { showPath } from "../../common/paths";

/** Where both are there, NAME.out is often what some program printed. */
const ANSWER_ENDINGS = ["ans", "out"];
const ANY_ANSWER_ENDING = new RegExp(`\\.(${ANSWER_ENDINGS.join("|")})$`, "i");

export interface Found {
  /** The way from the folder that was searched, fit to be shown. */
  name: string;
  path: Buffer;
}

export interface Pairing {
  name: string;
  input: Buffer;
  /** The one to prefer comes first. */
  answers: Buffer[];
}

export function withoutInputEnding(name: string): string {
  return name.replace(/\.in$/i, "");
}

export function isInputName(name: string): boolean {
  return withoutInputEnding(name) !== name;
}

export function isAnswerName(name: string): boolean {
  return ANY_ANSWER_ENDING.test(name);
}

/** The name of the input that `name` may answer. Any other name stays as it is. */
export function inputNameOf(name: string): string {
  return name.replace(ANY_ANSWER_ENDING, ".in");
}

const stemOf = ({ name }: Found): string => name.slice(0, name.lastIndexOf("."));

function withoutCase(name: string): string {
  return posix.join(posix.dirname(name), posix.basename(name).toLowerCase());
}

/** Letter case is ignored where only one file could be meant. Warns of answers left over. */
export function pairFiles(files: Found[]): Pairing[] {
  const groups = new Map<string, Found[]>();
  const alike = (name: string): Found[] => groups.get(withoutCase(name)) ?? [];
  for (const file of files) groups.set(withoutCase(file.name), [...alike(file.name), file]);

  function answersOf(input: Found, ending: string): Found[] {
    const answers = alike(`${stemOf(input)}.${ending}`);
    const isClear = answers.length === 1 && alike(input.name).length === 1;
    return answers.filter((answer) => isClear || stemOf(answer) === stemOf(input));
  }

  const endingIn = (ending: string): Found[] =>
    files.filter(({ name }) => name.toLowerCase().endsWith(`.${ending}`));
  const inputs = files.filter(({ name }) => isInputName(name));
  const pairings = inputs.map((input) => {
    const answers = ANSWER_ENDINGS.flatMap((ending) => answersOf(input, ending));
    return { name: stemOf(input), input: input.path, answers: answers.map(({ path }) => path) };
  });

  const paired = new Set(pairings.flatMap(({ answers }) => answers));
  for (const file of ANSWER_ENDINGS.flatMap(endingIn).filter(({ path }) => !paired.has(path))) {
    const input = inputNameOf(posix.basename(file.name));
    console.error(`warning: ${showPath(file.path)} is not used: it has no input named ${input}`);
  }
  return pairings;
}
