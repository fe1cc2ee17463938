/** The note on a program whose output does not depend on its input, as when it calls freopen. */
import { SUBTASK_SIZES } from "../../common/problem";
import { Run } from "../running/run";
import { Expected } from "./expected";
import { Judgement } from "./verdict";

/** The smallest subtask, which even a cubic algorithm gets through. It is also bench's smallest. */
const QUICK_N = SUBTASK_SIZES[0];

const SAME =
  "printed the same on every run, though the right answers differed," +
  " so it may not be reading its standard input";
const SILENT =
  "exited with 0 and printed nothing," +
  " so it may not be reading its standard input, or may be writing to a file";
const WAITING = "printed nothing on a small input, and may be waiting for input that never comes";
const CAUSES =
  "freopen may be why (compiling with -DONLINE_JUDGE often turns it off), or a < in the command," +
  " as judges for this problem use stdin and stdout";

/** The symptoms share their causes, so one note serves, however many programs are watched. */
let hasNoted = false;

/** Is shown every run of one program. Once its output has varied, it gets no note. */
export class StdinWatch {
  private outputs = new Set<string>();
  private rightAnswers = new Set<string>();
  private hasEndedWell = false;

  constructor(private subject: string = "the program") {}

  see({ run, verdict, miss }: Partial<Judgement> & { run: Run }, expected?: Expected): void {
    if (this.outputs.size > 1) return;
    const output = run.stdout.trim();
    this.outputs.add(output);
    this.hasEndedWell ||= run.status === 0;
    // Where -e, rounding or a wrong answer file explains a miss, the output is a right answer too.
    const isRight = verdict === "AC" || miss?.isRounding || miss?.isExact;
    if (expected) this.rightAnswers.add(isRight ? output : expected.answer);
  }

  /** For a run just seen, since few would sit through the time limit on every case. */
  noteWaiting(run: Run, n: number = Infinity): void {
    if (run.stopped === "time" && n <= QUICK_N && this.isSilent()) this.note(WAITING);
  }

  /** For the end. A program that always crashes or is too slow is silent for that reason. */
  noteSameOutput(): void {
    if (this.isSilent() && this.hasEndedWell) this.note(SILENT);
    if (this.repeatsItself() && this.rightAnswers.size > 1) this.note(SAME);
  }

  /** Whether every run so far has printed something, and the same. */
  repeatsItself(): boolean {
    return this.outputs.size === 1 && !this.isSilent();
  }

  private isSilent(): boolean {
    return this.outputs.size === 1 && this.outputs.has("");
  }

  private note(symptom: string): void {
    if (!hasNoted) console.error(`note: ${this.subject} ${symptom}; ${CAUSES}`);
    hasNoted = true;
  }
}
