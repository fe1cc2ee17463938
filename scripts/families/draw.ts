/** What every family is built from: seeded random integers. */
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { Level, Problem } from "../common/problem";

/** An integer from `least` to `most`, both included. */
export type Draw = (least: number, most: number) => number;

export type Generate = (n: number, draw: Draw) => Problem;

/** Seeds that differ by a multiple of 2^32 give the same numbers. */
export function seededDraw(seed: number): Draw {
  const generator = mersenne(seed | 0);
  return (least, most) => uniformInt(generator, least, most);
}

export function times(n: number, level: (index: number) => Level): Level[] {
  return Array.from({ length: n }, (_, index) => level(index));
}
