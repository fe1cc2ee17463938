/** Shows a long text by its start and its end, with a mark at each cut. */

const CUT = "[...]";
const LINE_START = 200;
const LINE_END = 100;

/** Also makes control characters harmless to a terminal. */
function shortLine(line: string): string {
  const isLong = line.length > LINE_START + LINE_END;
  const shown = isLong ? `${line.slice(0, LINE_START)} ${CUT} ${line.slice(-LINE_END)}` : line;
  return shown.replace(/(?!\t)\p{C}/gu, "?");
}

/** The `first` and `last` lines of `text`, or all if that is no longer. `last` is at least 1. */
export function excerpt(text: string, first: number, last: number): string[] {
  const lines = text.trimEnd().split(/\r?\n/);
  const isLong = lines.length > first + last + 1;
  return (isLong ? [...lines.slice(0, first), CUT, ...lines.slice(-last)] : lines).map(shortLine);
}
