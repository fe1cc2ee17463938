/** The note on a program whose output does not seem to depend on its input. */
import { SUBTASK_SIZES } from "../../common/problem";
import { Expected } from "./expected";
import { Outcome } from "./verdict";

/** The smallest subtask, which even a cubic algorithm gets through. It is also bench's smallest. */
const QUICK_N = SUBTASK_SIZES[0];

const ON_ENDLESS =
  "The usual causes are an endless loop, or a read that never ends, as after a failed freopen.";
const ON_CONSTANT =
  "Check how it reads and prints (types, format), and for freopen (try -DONLINE_JUDGE)" +
  " or a < in the command.";

/** One note serves, however many programs are watched. */
let hasNoted = false;

/** Is shown every run of one program, and goes by the runs that it has seen so far. */
export class StdinWatch {
  private outputs = new Set<string>();
  private rightAnswers = new Set<string>();
  private hasEndedWell = false;

  constructor(private subject: string = "the program") {}

  /** Given the run's `n`, it notes a hang at once, as few would sit through one on every case. */
  see({ run, verdict, miss }: Outcome, expected?: Expected, n: number = Infinity): void {
    if (this.outputs.size > 1) return;
    const output = run.stdout.trim();
    this.outputs.add(output);
    this.hasEndedWell ||= run.status === 0;
    // Where -e, rounding or a wrong answer file explains a miss, the output is a right answer too.
    const isRight = verdict === "AC" || miss?.isRounding || miss?.isExact;
    if (expected) this.rightAnswers.add(isRight ? output : expected.answer);
    if (run.stopped === "time" && n <= QUICK_N && this.sameOutput() === "") {
      this.note("printed nothing on a small input, until it was stopped", ON_ENDLESS);
    }
  }

  /** For the end. A program that always crashes or is stopped has that reason for its output. */
  noteSameOutput(): void {
    if (!this.hasEndedWell) return;
    if (this.sameOutput() === "") this.note("exited with 0 and printed nothing", ON_CONSTANT);
    if (this.sameOutput() && this.rightAnswers.size > 1) {
      this.note("printed the same on every run, though the right answers differed", ON_CONSTANT);
    }
  }

  /** What every run so far has printed, if that is the same. */
  sameOutput(): string | undefined {
    return this.outputs.size === 1 ? [...this.outputs][0] : undefined;
  }

  private note(symptom: string, causes: string): void {
    if (!hasNoted) console.error(`note: ${this.subject} ${symptom}. ${causes}`);
    hasNoted = true;
  }
}
