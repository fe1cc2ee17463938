/** Which program is under test, and the environment and stack that it starts with. */
import { totalmem } from "node:os";
import { assertFresh, BUNDLE } from "../../common/bundle";
import { shellEnvironment } from "./environment";
import { assertNotShellWord } from "./shell-word";

export interface Program {
  /** What the user knows it by. */
  name: string;
  /** An executable and its arguments. */
  argv: string[];
  env: NodeJS.ProcessEnv;
}

export const BARE_ENVIRONMENT = { PATH: process.env.PATH };

const SHELL = "/bin/sh";

/** GNU time hands on its own file as descriptor 3, where a write would spoil the figures. */
const CLOSE_METER = "exec 3>&-";

/** Linux's default. A smaller stack would turn an MLE into a crash. */
const LEAST_STACK_BYTES = 8 << 20;

export function nodeProgram(name: string, file: string): Program {
  return { name, argv: [process.execPath, file], env: BARE_ENVIRONMENT };
}

export function bundleProgram(): Program {
  assertFresh();
  return nodeProgram(`dist/solution.js on Node ${process.version}`, BUNDLE);
}

export function shellProgram(command: string, stackMegabytes: number): Program {
  if (process.platform === "win32") {
    throw new Error("-c needs a POSIX shell: on Windows, run this command in WSL");
  }
  assertNotShellWord(SHELL, command);
  // Each thread reserves a stack of this size too, and fails if it exceeds the machine's memory.
  const bytes = Math.min(Math.max(stackMegabytes * 2 ** 20, LEAST_STACK_BYTES), totalmem() / 2);
  const growStack = `ulimit -S -s ${Math.ceil(bytes / 1024)} || ulimit -S -s "$(ulimit -H -s)"`;
  const argv = [SHELL, "-c", `${CLOSE_METER}; { ${growStack}; } 2> /dev/null; ${command}`];
  return { name: command, argv, env: shellEnvironment() };
}

/** The user's command, or else the bundle. */
export function chooseProgram(command: string | undefined, stackMegabytes: number): Program {
  if (command === undefined) return bundleProgram();
  const program = shellProgram(command, stackMegabytes);
  try {
    assertFresh();
  } catch (error) {
    // The command may or may not run the bundle, so this is no reason to stop.
    console.error(`warning: ${(error as Error).message}`);
  }
  return program;
}

/** Whether it runs `java` with an argument (so not `cd java && ...`), and gives the JVM no -Xmx. */
export function runsUncappedJava({ name, env }: Program): boolean {
  const settings = [name, env.JAVA_TOOL_OPTIONS, env.JDK_JAVA_OPTIONS, env._JAVA_OPTIONS].join(" ");
  return /(^|[\s;&|(/"'])java["']?[ \t]+[^\s;&|]/.test(name) && !/\B-Xmx/.test(settings);
}
