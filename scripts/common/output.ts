/** A command's output is written whole, or the command ends. */
import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { constants } from "node:os";
import { Writable } from "node:stream";
import { cannot } from "./files";

export function guardOutput(giveUp: (error: Error) => never): void {
  const fail = (error: unknown): never => giveUp(cannot("write the output", error));
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    error.code === "EPIPE" ? process.exit(128 + constants.signals.SIGPIPE) : fail(error),
  );
  // Pipes and terminals are sockets. To a file, Node writes once and ignores how much was taken.
  for (const file of [process.stdout, process.stderr] as (Writable & { fd: number })[]) {
    if (file instanceof Socket) continue;
    file._write = (bytes: Buffer, _encoding, done): void => {
      try {
        writeFileSync(file.fd, bytes);
      } catch (error) {
        fail(error); // At once, since --help exits before an "error" event could come.
      }
      done();
    };
  }
}
