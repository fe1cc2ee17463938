/** Ctrl-C ends every command, though it comes while no program runs. */
import { preloading, script, verdicts } from "../support/commands";
import { folderWith, SAMPLE } from "../support/files";

/**
 * Runs a command that sends itself Ctrl-C on calling `method` with an argument that ends in
 * `ending`, and then does `next`. A program that it starts after that shows on standard error.
 */
function interrupted(line: string, method: string, ending: string, next = "") {
  const preload = `
    const [fs, children] = [require("fs"), require("child_process")];
    const real = ${method};
    ${method} = (...values) => {
      if (String(values[0]).endsWith("${ending}")) {
        process.kill(process.pid, "SIGINT");
        children.spawn = () => console.error("started a program");
        ${next}
      }
      return real(...values);
    };`;
  const INIT_CWD = folderWith({ "1.in": SAMPLE, "2.in": SAMPLE, "3.in": "" });
  const [name, ...flags] = line.split(" ");
  return script(name, flags, { INIT_CWD, ...preloading(preload) });
}

test("judge prints no more rows, in a folder where no program runs", () => {
  const { status, stdout } = interrupted("judge -d .", "fs.openSync", "2.in");
  expect([status, verdicts(stdout)]).toEqual([130, { 1: "NO ANS" }]);
  expect(stdout).not.toContain("passed:");
});

test.each([
  ["judge -d 1.in", "fs.openSync", "1.in"],
  ["bench -d 1.in", "fs.openSync", "1.in"],
  ["stress", "fs.writeFileSync", "stress.in"],
])("%s starts and prints nothing more", (line, method, ending) => {
  expect(interrupted(line, method, ending)).toEqual({ status: 130, stdout: "", stderr: "" });
});

// The signal itself ends gen, as it does cat, and a shell reports that as 130.
test.each(["process.chdir", "process.stdout.write"])("gen stops within %s", (method) => {
  const wentOn = 'fs.writeSync(2, "went on");';
  const outcome = interrupted("gen small", method, "", wentOn);
  expect(outcome).toEqual({ status: "SIGINT", stdout: "", stderr: "" });
});

test("a helper that the same Ctrl-C has ended is not reported as an error", () => {
  const ended = 'return { status: null, stderr: "" };';
  const outcome = interrupted("stress", "children.spawnSync", "mkfifo", ended);
  expect(outcome).toEqual({ status: 130, stdout: "", stderr: "" });
});
