/** The true total of the levels' damages, worked out no further than a question about it needs. */

/** The denominator is positive. */
export type Ratio = [numerator: bigint, denominator: bigint];

/**
 * Gives what `question` says of the true total. Where two numbers less than 10^-30 apart get the
 * same answer, so must all between them.
 */
export type Total = <Answer>(question: (total: Ratio) => Answer) => Answer;

const SCALE = 1n << 128n;

export function sumRatios(terms: Ratio[]): Ratio {
  if (terms.length <= 1) return terms[0] ?? [0n, 1n];
  const half = Math.floor(terms.length / 2);
  const [p, q] = sumRatios(terms.slice(0, half));
  const [r, s] = sumRatios(terms.slice(half));
  return [p * s + r * q, q * s];
}

export function totalOf(terms: Ratio[]): Total {
  // Cutting each term at 2^-128 loses less than one such unit, so the sum lies in a known range.
  const least = terms.reduce((sum, [p, q]) => sum + (p * SCALE) / q, 0n);
  let exact: Ratio | undefined;
  return (question) => {
    const answer = question([least, SCALE]);
    if (answer === question([least + BigInt(terms.length), SCALE])) return answer;
    return question((exact ??= sumRatios(terms)));
  };
}

export function roundHalfUp([top, bottom]: Ratio): bigint {
  return (2n * top + bottom) / (2n * bottom);
}
