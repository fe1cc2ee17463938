/**
 * The clock of the commands that the tests start. No time limit runs out there, on however slow a
 * machine, unless the test lets that much time pass.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "./files";

export const CLOCK_PRELOAD = pathToFileURL(join(__dirname, "clock-preload.mjs")).href;

/** The value of TEST_CLOCK for one command. */
export const newClockFile = () => join(folderWith(), "clock");

/** Shell text for a -c command, by which `seconds` pass at once. On the machine's clock, none do. */
export const elapse = (seconds: number) => `echo ${seconds} >> "\${TEST_CLOCK:-/dev/null}"`;

/** Shell text that outlasts a -t of up to 60, and runs until it is stopped. */
export const HANG = `${elapse(1000)}; sleep 600`;
