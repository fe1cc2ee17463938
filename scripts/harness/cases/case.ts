/** One case, generated or stored, as judge and bench see it. */
import { PathLike } from "node:fs";
import { Expected } from "../judging/expected";
import { Flaw } from "../judging/flaws";

export interface Case {
  name: string;
  group: string;
  /** A command or path that gives the input again. */
  origin: string;
  /** The files that pairing gave to a stored input, whether or not they hold an answer. */
  answerFiles?: Buffer[];
  /** Does the slow work, so that only the cases picked pay for it. */
  load(options?: LoadOptions): Loaded;
}

export interface LoadOptions {
  /** The reference answers a stored input, whatever answer files it has. */
  ignoreAnswers?: boolean;
}

export interface Loaded {
  file: PathLike;
  n?: number;
  expected?: Expected;
  /** Lines to show whatever the verdict is, about a stored input or its answer file. */
  notes?: string[];
  /** What a stored input holds besides ASCII, if anything. */
  notAscii?: string;
  flaw?: Flaw;
}
