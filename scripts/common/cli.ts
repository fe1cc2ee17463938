/** What all commands share: flag parsing, one-line errors and exit codes. */
import { Command, InvalidArgumentError, Option } from "commander";
import { isOtherRunner, keptByNpm, npmCommand, USER_FOLDER } from "./npm";
import { guardOutput } from "./output";
import { enterFolder } from "./paths";
import { exitOnSignals, heedSignals } from "./signals";
import { parseTolerance, Tolerance } from "./tolerance";

/** The command could not do its job, which says nothing about the program under test. */
const CANNOT_RUN = 2;

const NPM_HINT = 'with npm, flags go after "--"';
const QUOTE_HINT = "quote a command of several words, as in -c 'python3 sol.py'";
export const SPACES_HINT = "quote a value with spaces";

/** What a stray word may have been meant as, by the flag that would take it. */
export const PLACES = { command: "a program goes after -c", directory: "an input goes after -d" };
type Place = keyof typeof PLACES;

/** Commander's `message`, with the word that it stumbled on and the likely slip. */
function withHint(message: string, cli: Command, places: Place[]): string {
  const hasCommand = cli.opts().command !== undefined;
  const isUnknown = message.startsWith("error: unknown option");
  if (isUnknown && hasCommand) return `${message} (${QUOTE_HINT})`;
  if (!message.startsWith("error: too many arguments")) return message;
  const stray = cli.args[cli.registeredArguments.length];
  const named = `error: too many arguments, from ${JSON.stringify(stray)} on`;
  // Without the "--", npm keeps the flags and passes on their values, ahead of any other flag.
  const before = process.argv.slice(2, process.argv.indexOf(stray, 2));
  const hasFlags = before.some((word) => word.startsWith("-"));
  const hints = hasFlags || isOtherRunner() ? [] : [NPM_HINT];
  if (hasFlags) hints.push(hasCommand ? QUOTE_HINT : SPACES_HINT);
  for (const place of places) if (cli.opts()[place] === undefined) hints.push(PLACES[place]);
  return hints.length > 0 ? `${named} (${hints.join("; ")})` : named;
}

/** `places` are the flags to suggest for a stray word. */
export function command(name: string, description: string, places: Place[] = []): Command {
  guardOutput(giveUp);
  // pnpm passes on the "--" that npm needs, and the flags after it would count as plain words.
  process.argv = process.argv.filter((word) => word !== "--");
  const cli = new Command(npmCommand(`run ${name} --`));
  return cli
    .description(description)
    .showSuggestionAfterError(false)
    .configureOutput({
      outputError: (text, write) => write(`${withHint(text.trimEnd(), cli, places)}\n`),
    })
    .action(function () {
      const flag = keptByNpm(this.options);
      if (flag) this.error(`error: npm kept ${flag} for itself (${NPM_HINT})`);
    })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : CANNOT_RUN));
}

export function integer(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d[\de]*$/.test(text) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function positive(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= 1e6) return value;
  throw new InvalidArgumentError("Give a number above 0, up to 1000000.");
}

export function notBlank(text: string): string {
  if (text.trim()) return text;
  throw new InvalidArgumentError("It must not be blank.");
}

/** For a -c that cannot be repeated. Were the last to win, the others would seem to have passed. */
export function oneProgram(text: string, earlier: string = text): string {
  if (text === earlier) return notBlank(text);
  throw new InvalidArgumentError("This command takes one program, so run it once for each.");
}

/** For a flag that collects its values. */
export function eachNotBlank(text: string, earlier: string[] = []): string[] {
  return [...earlier, notBlank(text)];
}

export function seedOption(): Option {
  return new Option("--seed <S>", "the same seed gives the same input")
    .argParser(integer(0, 2 ** 32 - 1))
    .default(1);
}

export function errorOption(): Option {
  const about = "also accept an integer within 1/2 + E*T of the true total T; try 1e-9";
  return new Option("-e, --error <E>", about).argParser((text) => {
    const tolerance = parseTolerance(text);
    if (tolerance) return tolerance;
    throw new InvalidArgumentError("Give a number from 0 to 1, such as 1e-9.");
  });
}

export type CaseFlags = { directory?: string[]; error?: Tolerance; seed: number; only?: string[] };

/** Parses the arguments, with the flags that judge and bench share added to `cli`'s own. */
export function parseWithCaseFlags<Own>(cli: Command): Own & CaseFlags {
  const about =
    "run each NAME.in below a folder with its .ans or .out, or an input file, which needs neither";
  return cli
    .option("-d, --directory <PATH...>", about, eachNotBlank)
    .addOption(errorOption())
    .addOption(seedOption())
    .option("--only <NAME...>", "run just these groups or cases")
    .parse()
    .opts<Own & CaseFlags>();
}

/** A command's body. It returns whether all went well. */
type Main = () => boolean | Promise<boolean>;

/** On Ctrl-C, the step in hand is finished, and then children are ended and files removed. */
export function runMain(main: Main): void {
  exitOnSignals();
  runWithoutCleanup(main);
}

/** Ctrl-C ends this at once. A handler would wait for a write to a terminal, which blocks. */
export function runWithoutCleanup(main: Main): void {
  Promise.resolve()
    .then(() => enterFolder(USER_FOLDER))
    .then(main)
    // Ctrl-C also ends our helpers, such as mkfifo. It then comes before the error that this causes.
    .finally(heedSignals)
    .then((passed) => (process.exitCode = passed ? 0 : 1), giveUp);
}

/** An error's `cause` may be a list of lines to show below it. */
function giveUp({ message, cause }: Error): never {
  console.error(`error: ${message.replace(/\s*\n\s*/g, " ")}`);
  if (Array.isArray(cause)) console.error(cause.join("\n"));
  process.exit(CANNOT_RUN);
}
