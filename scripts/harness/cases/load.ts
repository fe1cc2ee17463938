/** Settles what a stored input is judged by, its answer file or the reference, and says so. */
import { showPath } from "../../common/paths";
import { quote } from "../../common/quote";
import { Expected, referenceExpected } from "../judging/expected";
import { detail } from "../judging/explain";
import { isNear, ROUNDING } from "../judging/rounding";
import { AnswerFile, chooseAnswerFile, whyUnfit } from "./answer-file";
import { Loaded, LoadOptions } from "./case";
import { InputFile, readInputFile } from "./input-file";
import { isInputName, Pairing } from "./pairing";

type Ruling = Pick<Loaded, "expected" | "notes" | "flaw">;

function neitherHolds(name: string): string {
  return `neither ${name}.ans nor ${name}.out holds an answer`;
}

function referenceNote({ answer }: Expected, reason: string): string {
  return detail("answer", `${answer}, from the reference, as ${reason}`);
}

/**
 * A judge's data may round in its own way, and a folder replays such data even where it is wrong.
 * Beside an input that is given alone, a wrong file is more likely the program's own output.
 */
function withAnswerFile(input: InputFile, stored: AnswerFile, isAlone: boolean): Ruling {
  if (!input.problem) {
    const text = `the input is not legal, so its answer file is not checked: ${input.cause}`;
    return { expected: { ...stored, total: () => undefined }, notes: [detail("warning", text)] };
  }
  const truth = referenceExpected(input.problem);
  const expected = { ...truth, ...stored };
  if (stored.answer === truth.answer) return { expected };

  const mend = `${stored.file} should hold ${truth.answer}`;
  const warning = detail("warning", `the answer file is not the total's rounding: ${mend}`);
  if (isNear(stored.answer, truth.total()!, ROUNDING)) return { expected, notes: [warning] };
  if (!isAlone) return { expected, notes: [warning], flaw: "wrongInFolder" };
  const note = referenceNote(truth, "rounding does not explain the answer file");
  return { expected: truth, notes: [note, warning], flaw: "wrongAlone" };
}

/** `reason` says why no answer file decides. */
function byReference(input: InputFile, reason: string): Ruling {
  if (!input.problem) {
    const unchecked = `  no answer can be checked: ${reason}, and the input is not legal`;
    return { notes: [unchecked, detail("cause", input.cause)] };
  }
  const truth = referenceExpected(input.problem);
  return { expected: truth, notes: [referenceNote(truth, reason)] };
}

function aloneWithoutAnswer(input: InputFile, { name, input: path }: Pairing): Ruling {
  const reason = isInputName(showPath(path))
    ? neitherHolds(name)
    : "only an input named NAME.in has an answer file, NAME.ans or NAME.out";
  return byReference(input, reason);
}

/** The reference does not step in here, since a lost answer must be noticed. */
function inFolderWithoutAnswer(input: InputFile, { name, input: path, answers }: Pairing): Ruling {
  const missing = answers.some(whyUnfit)
    ? `  ${neitherHolds(name)}`
    : `  ${name}.out or ${name}.ans is missing or empty, or is a program`;
  const next = input.problem
    ? `  to judge this file alone, by the reference: -d ${quote(showPath(path))}`
    : `  the input is not legal: ${input.cause}`;
  return { notes: [missing, next] };
}

function byAnswerFiles(input: InputFile, pairing: Pairing, isAlone: boolean): Ruling {
  const stored = chooseAnswerFile(pairing.answers);
  const withoutAnswer = isAlone ? aloneWithoutAnswer : inFolderWithoutAnswer;
  return stored ? withAnswerFile(input, stored, isAlone) : withoutAnswer(input, pairing);
}

export function loadStored(pairing: Pairing, isAlone: boolean, options?: LoadOptions): Loaded {
  const input = readInputFile(pairing.input);
  const ruling = options?.ignoreAnswers
    ? byReference(input, "answer files are ignored")
    : byAnswerFiles(input, pairing, isAlone);
  const flaw = input.problem ? ruling.flaw : "notLegal";
  return { file: pairing.input, n: input.n, notAscii: input.notAscii, ...ruling, flaw };
}
