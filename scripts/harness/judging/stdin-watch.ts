/** The note on a program whose output does not seem to depend on its input. */
import { SUBTASK_SIZES } from "../../common/problem";
import { Run } from "../running/run";
import { Expected } from "./expected";
import { Outcome } from "./verdict";

/** The smallest subtask, which even a cubic algorithm gets through. It is also bench's smallest. */
const QUICK_N = SUBTASK_SIZES[0];

const ON_ENDLESS =
  "The usual causes are an endless loop, or a read that never ends, as after a failed freopen.";
const ON_CONSTANT =
  "Check how it reads and prints (types, format), and for freopen (try -DONLINE_JUDGE)" +
  " or a < in the command.";

/**
 * Watches one program for output that never changes. Pass every run to `record`. The `noteIf`
 * methods look at the runs recorded so far, and between them print at most one note.
 */
export class StdinWatch {
  private outputs = new Set<string>();
  private rightAnswers = new Set<string>();
  private hasEndedWell = false;
  private hasNoted = false;

  constructor(private subject: string = "the program") {}

  record({ run, verdict, miss }: Outcome, expected?: Expected): void {
    // Two different outputs rule out every note, so there is no need to keep more.
    if (this.outputs.size > 1) return;
    const output = run.stdout.trim();
    this.outputs.add(output);
    this.hasEndedWell ||= run.status === 0;
    // Where -e, rounding or a wrong answer file explains a miss, the output is a right answer too.
    const isRight = verdict === "AC" || miss?.isRounding || miss?.isExact;
    if (expected) this.rightAnswers.add(isRight ? output : expected.answer);
  }

  /**
   * Call it right after recording `run`, whose input has `n` levels. This note comes at once and not
   * at the end, since a user is likely to press Ctrl-C when every case hangs.
   */
  noteIfHung(run: Run, n: number | undefined): void {
    const isSmall = n !== undefined && n <= QUICK_N;
    if (run.stopped === "time" && isSmall && this.wasAlwaysSilent()) {
      this.note("ran on a small input until it was stopped, and no output arrived", ON_ENDLESS);
    }
  }

  /** For the end. A program that always crashes or is stopped has that reason for its output. */
  noteIfConstant(): void {
    if (!this.hasEndedWell) return;
    if (this.wasAlwaysSilent()) {
      this.note("exited with 0 and printed nothing", ON_CONSTANT);
    } else if (this.alwaysPrintedOneText() && this.rightAnswers.size > 1) {
      this.note("printed the same on every run, though the right answers differed", ON_CONSTANT);
    }
  }

  /** Silence is no text. */
  alwaysPrintedOneText(): boolean {
    return this.outputs.size === 1 && !this.outputs.has("");
  }

  private wasAlwaysSilent(): boolean {
    return this.outputs.size === 1 && this.outputs.has("");
  }

  private note(symptom: string, causes: string): void {
    if (this.hasNoted) return;
    this.hasNoted = true;
    console.error(`note: ${this.subject} ${symptom}. ${causes}`);
  }
}
