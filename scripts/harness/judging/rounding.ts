/** Holds an answer against the true total T, to tell rounding from a bug. */
import { parseTolerance, Tolerance } from "../../common/tolerance";
import { Ratio, roundHalfUp, Total } from "../../oracles/total";

/**
 * A miss within this is called rounding. Adding n = 10^5 damages in doubles loses at most
 * (n + 4)·2^-53 of T, about 10^-11, and overflows and wrong tangents mostly lose far more.
 */
export const ROUNDING = parseTolerance("1e-9")!;

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Whether `text` is one plain integer within 1/2 + E·T of T. */
export function isNear(text: string, total: Total, { value: [p, q] }: Tolerance): boolean {
  if (!/^(0|[1-9]\d*)$/.test(text)) return false;
  const answer = BigInt(text);
  return total(
    ([top, bottom]) => 2n * q * absolute(answer * bottom - top) <= q * bottom + 2n * p * top,
  );
}

/** Gives nothing if `text` is not one integer. Unlike `isNear`, it takes a sign and leading zeros. */
export function parseInteger(text: string): bigint | undefined {
  return /^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : undefined;
}

/** Whether `text` is an integer that is 1 or more from T, and so T rounded neither up nor down. */
export function isFar(text: string, total: Total): boolean {
  const answer = parseInteger(text);
  if (answer === undefined) return false;
  return total(([top, bottom]) => absolute(answer * bottom - top) >= bottom);
}

/** -1, 0 or 1, as the number's fraction is below a half, a half, or above. */
export function sideOfHalf([top, bottom]: Ratio): number {
  return Math.sign(Number(2n * (top % bottom) - bottom));
}

/** A number between 0 and 1 to one digit, as in "3e-13". It may be too small for a double. */
function formatGap([top, bottom]: Ratio): string {
  const places = String(bottom / top).length;
  const digit = roundHalfUp([top * 10n ** BigInt(places), bottom]);
  return digit === 10n ? `1e-${places - 1}` : `${digit}e-${places}`;
}

const FIVE_DECIMALS = 100_000n;

/** Counts in units of the fifth decimal. */
function roundToDecimals([top, bottom]: Ratio): bigint {
  return roundHalfUp([top * FIVE_DECIMALS, bottom]);
}

function formatDecimals(units: bigint): string {
  return `${units / FIVE_DECIMALS}.${String(units % FIVE_DECIMALS).padStart(5, "0")}`;
}

/** To five decimals, less the zeros at the end: "1.33333", "1.25" or "10". */
export function formatShort(value: Ratio): string {
  return formatDecimals(roundToDecimals(value)).replace(/\.?0+$/, "");
}

/** "7.26905"; or where five decimals would hide the side, "2.5 exactly" or "10.5 less 1e-82". */
export function formatTotal(total: Ratio): string {
  const units = roundToDecimals(total);
  if (units % (FIVE_DECIMALS / 2n) !== 0n) return formatDecimals(units);

  const [top, bottom] = total;
  const gap = top * FIVE_DECIMALS - units * bottom;
  if (gap === 0n) return `${formatShort(total)} exactly`;
  const side = gap < 0n ? "less" : "plus";
  return `${formatShort(total)} ${side} ${formatGap([absolute(gap), bottom * FIVE_DECIMALS])}`;
}
