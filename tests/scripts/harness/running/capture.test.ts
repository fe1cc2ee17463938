/** Output is read without a socket's events, which a Mac does not send during a large write. */
import { shellProgram } from "../../../../scripts/harness/running/program";
import { run } from "../../../../scripts/harness/running/run";
import { runOnSample } from "../../../support/commands";
import { SAMPLE_FILE } from "../../../support/files";

// Every socket that the harness might open is deaf.
jest.mock("node:net");

const ONE_WRITE = "dd if=/dev/zero bs=300000 count=1 2> /dev/null";

test.each([
  [ONE_WRITE, 300_000, 0],
  [`(${ONE_WRITE}) >&2`, 0, 300_000],
  [`(${ONE_WRITE}) >&2 & ${ONE_WRITE}; wait`, 300_000, 300_000],
  [`${ONE_WRITE}; sleep 0.1; ${ONE_WRITE}`, 600_000, 0],
])("%s is read whole", async (command, ...lengths) => {
  const { status, stdout, stderr } = await runOnSample(command);
  expect([status, stdout.length, stderr.length]).toEqual([0, ...lengths]);
});

test("3 MB of debug lines do not hold up the answer", async () => {
  const debug = `awk 'BEGIN { while (i++ < 200000) printf "level %8d\\n", i }' >&2`;
  const { status, stdout, stderr } = await runOnSample(`${debug}; echo 7`);
  expect([status, stdout, stderr.slice(-15)]).toEqual([0, "7\n", "level   200000\n"]);
});

test.each([
  ["yes", 60, "output"],
  ["yes >&2 & yes >&2", 0.3, "time"],
])("%s, with %d s on the clock, is stopped for its %s", async (command, seconds, reason) => {
  expect((await run(shellProgram(command, 128), SAMPLE_FILE, seconds)).stopped).toBe(reason);
});
