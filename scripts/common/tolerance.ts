/** The E of -e: as it was typed, and its exact value. */
export interface Tolerance {
  text: string;
  value: [numerator: bigint, denominator: bigint];
}

/** Reads a decimal from 0 to 1, such as 0.001 or 1e-9. */
export function parseTolerance(text: string): Tolerance | undefined {
  const parts = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i.exec(text);
  if (!parts) return undefined;
  const [, whole, decimals, exponent = "0"] = parts;
  const top = BigInt(whole + decimals) * 10n ** BigInt(Math.max(Number(exponent), 0));
  const bottom = 10n ** BigInt(decimals.length + Math.max(-Number(exponent), 0));
  return top <= bottom ? { text, value: [top, bottom] } : undefined;
}
