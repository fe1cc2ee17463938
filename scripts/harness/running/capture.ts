/**
 * Collects one output stream of a program through a named pipe. Node's own "pipe" is a socket, which
 * a program cannot open as /dev/stdout, and a file would be emptied by that, or fill the disk.
 */
import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync, readSync, rmSync } from "node:fs";
import { Socket, SocketConstructorOpts } from "node:net";
import { scratchFile } from "./scratch";

/** So much is kept whole. Of a longer stream, its end is kept too. */
const MAX_OUTPUT = 1 << 20;
const END_BYTES = 1 << 16;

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
  const isPipe = process.platform !== "win32";
  if (isPipe) makePipe(path);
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
  const options = { fd: reader, writable: false, onread: { buffer, callback: take } };
  const socket = isPipe ? new Socket(options as SocketConstructorOpts) : undefined;

  function close(): string {
    // With no writer left, an empty pipe reads as ended. With one, it throws EAGAIN.
    closeSync(descriptor);
    try {
      take(readSync(reader, buffer));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
    if (socket) socket.destroy();
    else closeSync(reader);
    const cut = Buffer.from(total > MAX_OUTPUT + END_BYTES ? " [...] " : "");
    return Buffer.concat([...start, cut, end]).toString();
  }
  return { descriptor, close };
}
