/** The lines that say why a run got its verdict. */
import { constants } from "node:os";
import { Run } from "../running/run";
import { excerpt } from "./excerpt";
import { Expected } from "./expected";
import { formatShort } from "./rounding";
import { Outcome } from "./verdict";

/** A sanitizer's report gets to the program's own lines and names only after its own frames. */
const FIRST_ERROR_LINES = 20;
/** Most other crashes give their cause last, but a stack trace may follow it. */
const LAST_ERROR_LINES = 16;
/** More levels than this are too many to compare by eye. */
const MOST_LEVELS_SHOWN = 16;
/** Just under 2^16, since one full pipe may be all that arrives from a Node that crashed. */
const MUCH_STDERR_BYTES = 64_000;
const MUCH_STDERR =
  "this much stderr takes time; in Node it also takes memory, and a crash can lose the last lines; try 2> log";
const SPACING = "only white space differs, and only trailing white space is forgiven";
const NOT_ASCII = "the input is not plain ASCII, so scanf and its like may misread it";

const words = (text: string): string => text.trim().replace(/\s+/g, " ");

function indented(output: string, firstLines = 5, lastLines = 3): string {
  return excerpt(output, firstLines, lastLines).join(`\n${" ".repeat(12)}`) || "(nothing)";
}

function ending({ stopped, status }: Run): string {
  if (stopped === "time") return "stopped for running too long";
  if (stopped === "output") return "stopped for printing more than 1 MiB";
  if (typeof status === "string") return `signal ${status}`;
  // The shell and GNU time report a signal as 128 plus its number.
  const signal = Object.entries(constants.signals).find(([, number]) => 128 + number === status);
  return `exit code ${status}${signal ? ` (${signal[0]})` : ""}`;
}

/** The sum that gives the total, if it is known and short. */
function working(expected?: Expected): string | undefined {
  const damages = expected?.damages?.();
  if (damages && damages.length <= MOST_LEVELS_SHOWN) return damages.map(formatShort).join(" + ");
}

/** One labelled line below a row. */
export function detail(label: string, text: string): string {
  return `  ${`${label}:`.padEnd(10)}${text}`;
}

/** What is known of the case. Answers are shown only with `expected`. */
interface Circumstances {
  expected?: Expected;
  origin?: string;
  notAscii?: string;
}

/** No lines for a pass. */
export function explain(
  { run, verdict, miss }: Outcome,
  { expected, origin, notAscii }: Circumstances = {},
): string[] {
  if (verdict === "AC") return [];
  const isSpacing = miss && expected && words(run.stdout) === words(expected.answer);
  const details: [label: string, text: string | false | undefined][] = [
    ["expected", expected && indented(expected.answer)],
    ["actual", expected && indented(run.stdout)],
    ["spacing", isSpacing && SPACING],
    ["stderr", indented(run.stderr, FIRST_ERROR_LINES, LAST_ERROR_LINES)],
    ["ended", ending(run)],
    ["note", Buffer.byteLength(run.stderr) > MUCH_STDERR_BYTES && MUCH_STDERR],
    ["input", origin],
    ["note", notAscii && `${NOT_ASCII}: it holds ${notAscii}`],
    ["answer", expected?.file],
    ["levels", miss && !miss.isRounding && working(expected)],
    ["total", miss && `${miss.total}${miss.isRounding ? "; the miss is rounding alone" : ""}`],
  ];
  return details.flatMap(([label, text]) => (text ? detail(label, text) : []));
}
