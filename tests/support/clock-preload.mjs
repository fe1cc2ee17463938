/**
 * Loaded into each command that a test starts, in place of the machine's clock. This one moves by
 * 1 ms when a program starts, and by the seconds on each line that is added to the file TEST_CLOCK.
 */
import FakeTimers from "@sinonjs/fake-timers";
import { ChildProcess } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { env } from "node:process";
import { setInterval } from "node:timers";

const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout", "performance"] });
let linesRead = 0;

function catchUp() {
  if (!existsSync(env.TEST_CLOCK)) return;
  const lines = readFileSync(env.TEST_CLOCK, "utf8").split("\n").slice(linesRead, -1);
  linesRead += lines.length;
  for (const seconds of lines) clock.tick(1000 * Number(seconds));
}

setInterval(catchUp, 10).unref();

const { emit } = ChildProcess.prototype;
ChildProcess.prototype.emit = function (event, ...values) {
  if (event === "spawn") clock.tick(1);
  // What a program has added counts towards its own run, however soon it ends.
  if (event === "exit") catchUp();
  return emit.call(this, event, ...values);
};
