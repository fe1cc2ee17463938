/**
 * Collects one output stream of a program through a named pipe. Node's own "pipe" is a socket, which
 * a program cannot open as /dev/stdout, and a file would be emptied by that, or fill the disk.
 */
import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, rmSync } from "node:fs";
import { scratchFile } from "./scratch";

/** So much is kept whole. Of a longer stream, its end is kept too. */
const MAX_OUTPUT = 1 << 20;
const END_BYTES = 1 << 16;

/**
 * The pipe is polled, on every system. On a Mac the event that Node waits for comes only after a
 * write returns, and one of over 8 KB cannot return until it is read. Polling more often would
 * take time from a program on the same core.
 */
const POLL_MILLISECONDS = 4;

/** As large as Linux lets a pipe grow, so that one read empties it. */
const buffer = Buffer.alloc(1 << 20);

export interface Capture {
  /** For the program to write to. */
  descriptor: number;
  /** Gives what has been written, without waiting for a daemon that may still hold the pipe. */
  close(): string;
}

function makePipe(path: string): void {
  rmSync(path);
  const env = { PATH: `/usr/bin:/bin:${process.env.PATH}` };
  const { status, stderr, error } = spawnSync("mkfifo", [path], { env });
  if (status !== 0) throw new Error(`cannot make a pipe: ${error?.message ?? stderr}`.trim());
}

/** Each pipe is new and then loses its name, so nothing from an earlier run can write to it. */
export function capture(onFlood?: () => void): Capture {
  const path = scratchFile("output", "");
  // Windows has no such pipes. Only the bundle runs there, and a file will do for that.
  if (process.platform !== "win32") makePipe(path);
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const descriptor = openSync(path, "w");
  rmSync(path);

  const start: Buffer[] = [];
  let end = Buffer.alloc(0);
  let total = 0;
  function take(length: number): void {
    const room = Math.min(Math.max(MAX_OUTPUT - total, 0), length);
    if (room > 0) start.push(Buffer.from(buffer.subarray(0, room)));
    total += length;
    if (room === length) return;
    end = Buffer.concat([end, buffer.subarray(room, length)]).subarray(-END_BYTES);
    onFlood?.();
  }

  /** The reads are counted, so that a flood cannot hold up the time limit. */
  function drain(): void {
    try {
      for (let reads = 0, length; reads < 32 && (length = readSync(reader, buffer)); reads++) {
        take(length);
        // 0.1 ms for the writer to refill the pipe, or a Mac would pass only 8 KB a poll.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.1);
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
  const timer = setInterval(drain, POLL_MILLISECONDS);

  function close(): string {
    clearInterval(timer);
    drain();
    for (const file of [descriptor, reader]) closeSync(file);
    const cut = Buffer.from(total > MAX_OUTPUT + END_BYTES ? " [...] " : "");
    return Buffer.concat([...start, cut, end]).toString();
  }
  return { descriptor, close };
}
