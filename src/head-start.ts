/**
 * V8 optimises a function on another thread, and only once it has run for a while. So the first
 * levels are solved before the rest is read, and the solver compiles during parsing. That is the
 * only reason why the reader and the finder can each stop part way. It changes no result.
 */
import { ReadLevels } from "./input";
import { Levels } from "./levels";
import { FindTangents } from "./tangents";

const HEAD_START = 700;

/** Makes a finder and runs it on the first levels. Read the rest before calling it again. */
export function withHeadStart(
  makeFinder: (levels: Levels) => FindTangents,
  readLevels: ReadLevels,
): FindTangents {
  const findTangents = makeFinder(readLevels(HEAD_START).levels);
  findTangents(HEAD_START);
  return findTangents;
}
