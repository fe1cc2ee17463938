/**
 * Collects one output stream of a program through a named pipe. Node's own "pipe" is a socket, which
 * a program cannot open as /dev/stdout, and a file would be emptied by that, or fill the disk.
 * The pipe is polled: a Mac wakes no reader until a write returns, and one over 8 KB needs a reader.
 */
import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, rmSync } from "node:fs";
import { scratchFile } from "./scratch";

/** So much is kept whole. Of a longer stream, its end is kept too. */
const MAX_OUTPUT = 1 << 20;
const END_BYTES = 1 << 16;

/** As large as Linux lets a pipe grow, so that one read empties it. */
const buffer = Buffer.alloc(1 << 20);

/** Polls of a quiet pipe take time from the program, and those of a busy one set its writing speed. */
const QUIET_MS = 4;
const BUSY_MS = 0.1;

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

function readNow(reader: number): number {
  try {
    return readSync(reader, buffer);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EAGAIN") return 0;
    throw error;
  }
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
  let isOpen = true;
  function take(length: number): void {
    const room = Math.min(Math.max(MAX_OUTPUT - total, 0), length);
    if (room > 0) start.push(Buffer.from(buffer.subarray(0, room)));
    total += length;
    if (room === length) return;
    end = Buffer.concat([end, buffer.subarray(room, length)]).subarray(-END_BYTES);
    onFlood?.();
  }

  /** One read a turn of the event loop, so that a flood cannot hold up the time limit. */
  function poll(): void {
    if (!isOpen) return;
    const length = readNow(reader);
    if (length === 0) return void setTimeout(poll, QUIET_MS);
    take(length);
    // A timer cannot wait so briefly, and spinning would keep the writer off a shared core.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, BUSY_MS);
    setImmediate(poll);
  }
  setTimeout(poll, QUIET_MS);

  function close(): string {
    isOpen = false;
    take(readNow(reader));
    for (const file of [descriptor, reader]) closeSync(file);
    const cut = Buffer.from(total > MAX_OUTPUT + END_BYTES ? " [...] " : "");
    return Buffer.concat([...start, cut, end]).toString();
  }
  return { descriptor, close };
}
