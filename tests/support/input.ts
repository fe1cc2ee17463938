/** Feeds bytes to src/input/ inside the test process. */
import { Input, levelReader } from "../../src/input";
import { InputError } from "../../src/levels";

export const utf16le = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
export const bytes = (text: string) => Buffer.from(text, "latin1");

/** A reader whose reads bring at most `sizes` bytes, in turn and round again. */
export function readerOf(input: string | Buffer, sizes = [Infinity]) {
  const all = Buffer.from(input);
  let [at, reads] = [0, 0];
  return levelReader((buffer, length) => {
    const size = Math.min(length, sizes[reads++ % sizes.length], all.length - at);
    buffer.set(all.subarray(at, (at += size)));
    return size;
  });
}

/** The numbers and the warning that `read` gives, or the message that it refuses with. */
export function outcomeOf(read: () => Input) {
  try {
    const { levels, warning } = read();
    return { numbers: [levels.count, levels.spacing, ...levels.values], warning };
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

export const parse = (input: string | Buffer, sizes?: number[]) =>
  outcomeOf(readerOf(input, sizes));
