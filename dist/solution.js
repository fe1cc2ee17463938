#!/usr/bin/env node
// Keep the line above first, or delete it: anything before it is a syntax error.
// SDOI 2013 "Protect the Problem Setter": convex hull and binary search, O(n log n).
// Exact: a rounded result decides only outside a proven error bound, and integers inside it.
// In order: the hull and search, the total, input and output, and last the main program.
// Built from the commented TypeScript in src/.
"use strict";

// src/tangents.ts
var LIMB = 2 ** 30;
var COMPARISON_BOUND = 2 ** -50;
function tangentFinder(levels) {
  const { count, spacing, values } = levels;
  const starts = new Int32Array(count);
  const estimate = new Float64Array(1);
  const index = new Float64Array(count + 1);
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  function addLevel(level, top2) {
    const x = values[2 * level + 1];
    const rest = low[top2] + values[2 * level];
    const carry = Math.floor(rest / LIMB) * LIMB;
    const sumHigh = high[top2] + carry;
    const sumLow = rest - carry;
    let first = 0;
    for (let last = top2, v = top2; first < last; v = first + last + 1 >> 1) {
      const before = index[v] - index[v - 1];
      const after = level + 1 - index[v];
      const edgeHigh = high[v] - high[v - 1];
      const edgeLow = low[v] - low[v - 1];
      const crossHigh = (sumHigh - high[v]) * before - edgeHigh * after;
      const crossLow = (sumLow - low[v]) * before - edgeLow * after;
      const left = spacing * (crossHigh + crossLow);
      const right = (x - spacing) * (edgeHigh + edgeLow);
      let gap = left - right;
      if (Math.abs(gap) + 1 <= Math.abs(right) * COMPARISON_BOUND) {
        gap += lostIn(spacing, crossHigh, crossLow) - lostIn(x - spacing, edgeHigh, edgeLow);
      }
      if (gap > 0) first = v;
      else last = v - 1;
    }
    const start = starts[level] = index[first];
    const health = sumHigh - high[first] + (sumLow - low[first]);
    estimate[0] += health / (x + (level - start) * spacing);
    for (; top2 > 0; top2--) {
      const before = index[top2] - index[top2 - 1];
      const after = level + 1 - index[top2];
      const crossHigh = (sumHigh - high[top2]) * before - (high[top2] - high[top2 - 1]) * after;
      const crossLow = (sumLow - low[top2]) * before - (low[top2] - low[top2 - 1]) * after;
      if (crossHigh + crossLow > 0) break;
    }
    index[++top2] = level + 1;
    high[top2] = sumHigh;
    low[top2] = sumLow;
    return top2;
  }
  let done = 0;
  let top = 0;
  return (wanted = Infinity) => {
    for (const stop = Math.min(wanted, count); done < stop; done++) top = addLevel(done, top);
    return { levels, starts, estimate: estimate[0] };
  };
}
function lostIn(factor, high, low) {
  const sum = high + low;
  return productError(factor, sum) + factor * (low - (sum - high));
}
function productError(a, b) {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
function leadingHalf(value) {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}

// src/total/prefix-sums.ts
function prefixSums({ count, values }) {
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  for (let level = 0; level < count; level++) {
    const rest = low[level] + values[2 * level];
    const carry = Math.floor(rest / LIMB) * LIMB;
    high[level + 1] = high[level] + carry;
    low[level + 1] = rest - carry;
  }
  return { high, low };
}

// src/total/fine-sum.ts
var QUOTIENT_BOUND = 2 ** -100;
var LEVEL_BOUND = 2 ** -50;
function fineTotal({ levels, starts }, { high, low }) {
  const { count, spacing, values } = levels;
  const spacingLow = spacing % LIMB;
  const spacingHigh = spacing - spacingLow;
  let limbs = 0;
  let units = 0;
  let fraction = 0.5;
  for (let level = 0; level < count; level++) {
    const start = starts[level];
    const healthHigh = high[level + 1] - high[start];
    const healthLow = low[level + 1] - low[start];
    const distanceHigh = (level - start) * spacingHigh;
    const distanceLow = (level - start) * spacingLow + values[2 * level + 1];
    const health = healthHigh + healthLow;
    const distance = distanceHigh + distanceLow;
    const healthError = healthLow - (health - healthHigh);
    const distanceError = distanceLow - (distance - distanceHigh);
    const quotient = health / distance;
    const remainder = health - quotient * distance - productError(quotient, distance);
    const correction = (remainder + healthError - quotient * distanceError) / distance;
    const whole = Math.floor(quotient);
    const wholeLimbs = Math.floor(whole / LIMB);
    fraction += quotient - whole + correction;
    const carry = Math.floor(fraction);
    fraction -= carry;
    limbs += wholeLimbs;
    units += whole - wholeLimbs * LIMB + carry;
  }
  const bound = (limbs * LIMB + units + 1) * QUOTIENT_BOUND + count * LEVEL_BOUND;
  if (fraction <= bound || 1 - fraction <= bound) return void 0;
  return BigInt(limbs * LIMB) + BigInt(units);
}

// src/total/exact-sum.ts
function exactTotal({ levels, starts }, { high, low }) {
  const spacing = BigInt(levels.spacing);
  function damage(level) {
    const start = starts[level];
    return {
      top: BigInt(high[level + 1] - high[start]) + BigInt(low[level + 1] - low[start]),
      bottom: BigInt(levels.values[2 * level + 1]) + BigInt(level - start) * spacing
    };
  }
  function sum(from, to) {
    if (to - from === 1) return damage(from);
    const middle = from + to >> 1;
    const a = sum(from, middle);
    const b = sum(middle, to);
    if (a.bottom === b.bottom) return { top: a.top + b.top, bottom: a.bottom };
    return { top: a.top * b.bottom + b.top * a.bottom, bottom: a.bottom * b.bottom };
  }
  const { top, bottom } = sum(0, levels.count);
  return (2n * top + bottom) / (2n * bottom);
}

// src/total/index.ts
var UNIT = 2 ** -53;
function roundedTotal(tangents) {
  const quick = quickTotal(tangents);
  if (quick !== void 0) return quick;
  const sums = prefixSums(tangents.levels);
  const fine = fineTotal(tangents, sums);
  return fine !== void 0 ? fine : exactTotal(tangents, sums);
}
function quickTotal({ levels, estimate }) {
  const bound = (levels.count + 4) * UNIT * estimate;
  const nearest = Math.round(estimate);
  return Math.abs(estimate - nearest) + bound < 0.5 ? BigInt(nearest) : void 0;
}

// src/input/decoder.ts
var INVALID = 65533;
var Decoder = class {
  constructor(emit) {
    this.emit = emit;
    /** The bits of an unfinished character, and how many of its bytes are still to come. */
    this.code = 0;
    this.missing = 0;
  }
  /** Whether an ASCII byte would now stand for itself. */
  passesAscii() {
    return this.encoding === "utf8" && this.missing === 0;
  }
  push(byte) {
    if (!this.encoding) {
      this.encoding = byte === 255 ? "utf16le" : byte === 254 ? "utf16be" : "utf8";
    }
    if (this.encoding === "utf8") this.pushUtf8(byte);
    else this.pushUtf16(byte);
  }
  end() {
    if (this.missing > 0) this.emit(INVALID);
  }
  pushUtf8(byte) {
    const leadingOnes = Math.clz32(~(byte << 24));
    if (this.missing > 0 && leadingOnes === 1) {
      this.code = this.code << 6 | byte & 63;
      if (--this.missing === 0) this.emit(this.code < 128 ? INVALID : this.code);
    } else if (this.missing > 0 || leadingOnes === 1 || leadingOnes > 4) {
      this.missing = 0;
      this.emit(INVALID);
    } else if (leadingOnes === 0) {
      this.emit(byte);
    } else {
      this.code = byte & 127 >> leadingOnes;
      this.missing = leadingOnes - 1;
    }
  }
  pushUtf16(byte) {
    this.missing ^= 1;
    if (this.missing > 0) this.code = byte;
    else this.emit(this.encoding === "utf16le" ? this.code | byte << 8 : this.code << 8 | byte);
  }
};

// src/levels.ts
var MAX_LEVELS = 1e6;
var MAX_VALUE = 1e12;
var InputError = class extends Error {
};

// src/input/characters.ts
function isSpace(code) {
  if (code <= 32 /* Space */) return code === 32 /* Space */ || code >= 9 /* Tab */ && code <= 13 /* Return */;
  return code > 127 && code < 65279 /* ByteOrderMark */ && /[\s\x85]/.test(String.fromCharCode(code));
}
function describe(code, afterDigit) {
  if (code === INVALID) return "bytes that are not UTF-8 or UTF-16 text";
  if (code === 0) return "a zero byte (UTF-16 needs its byte-order mark)";
  if (code < 32 /* Space */ || code > 126) {
    return `the character U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  const text = String.fromCharCode(code);
  if ("+-".includes(text)) return `a sign "${text}"`;
  if (text === ".") return "a decimal point";
  if (afterDigit && "eE".includes(text)) return `an exponent "${text}"`;
  return `the character "${text}"`;
}

// src/input/parser.ts
var NO_NUMBER = -1;
var Parser = class {
  constructor() {
    /** How many of `levels.values` are filled. n and d come first, at -2 and -1. */
    this.filled = -2;
    this.line = 1;
    this.levels = { count: 0, spacing: 0, values: new Float64Array(0) };
    /** Set at the first text after the last level. */
    this.warning = "";
    this.number = NO_NUMBER;
    this.previous = 65279 /* ByteOrderMark */;
    this.sawCtrlZ = false;
  }
  /** Whether the next character starts afresh among the levels, so that scan.ts may take over. */
  isBetweenValues() {
    const isClean = this.number === NO_NUMBER && this.previous !== 13 /* Return */ && !this.sawCtrlZ;
    return isClean && this.filled >= 0 && !this.isComplete();
  }
  push(code) {
    if (isSpace(code)) {
      this.endNumber();
      const previous = this.previous;
      if (code === 13 /* Return */ || code === 10 /* LineFeed */ && previous !== 13 /* Return */) this.line++;
    } else if (code === 26 /* CtrlZ */) {
      this.sawCtrlZ = true;
    } else if (this.isComplete()) {
      if (!this.warning) this.warning = `line ${this.line}: text after the last level is ignored`;
    } else if (this.sawCtrlZ) {
      this.refuse("the input goes on after a Ctrl-Z");
    } else if (code >= 48 /* Zero */ && code <= 57 /* Nine */) {
      this.number = Math.max(this.number, 0) * 10 + (code - 48 /* Zero */);
      if (this.filled === -2 && this.number > MAX_LEVELS) this.refuse("n is above 10^6");
      if (this.number > MAX_VALUE) this.refuse(`${this.expected()} is above 10^12`);
    } else if (code !== 65279 /* ByteOrderMark */ || this.previous !== 65279 /* ByteOrderMark */) {
      const found = describe(code, this.number !== NO_NUMBER);
      this.refuse(`${this.expected()} must be plain digits, but has ${found}`);
    }
    this.previous = code;
  }
  end() {
    this.endNumber();
    if (this.filled === -2) throw new InputError("the input is empty");
    if (!this.isComplete()) {
      this.refuse(`the input ends before ${this.expected()} (n is ${this.levels.count})`);
    }
  }
  isComplete() {
    return this.filled === this.levels.values.length;
  }
  endNumber() {
    const { number, levels, filled } = this;
    if (number === NO_NUMBER) return;
    if (filled === -2) {
      levels.count = number;
      levels.values = new Float64Array(2 * number);
    } else if (filled === -1) {
      levels.spacing = number;
    } else {
      if (number === 0 && filled % 2 === 1) this.refuse(`${this.expected()} must be at least 1`);
      levels.values[filled] = number;
    }
    this.filled++;
    this.number = NO_NUMBER;
  }
  expected() {
    if (this.filled < 0) return this.filled === -2 ? "n" : "d";
    return `${this.filled % 2 === 0 ? "a" : "x"} of level ${(this.filled >> 1) + 1}`;
  }
  refuse(cause) {
    throw new InputError(`line ${this.line}: ${cause}`);
  }
};

// src/input/scan.ts
function scanValues(bytes, at, parser) {
  const values = parser.levels.values;
  let { filled, line } = parser;
  const stop = Math.min(filled + (filled >> 5) + 16, values.length);
  for (let next = at, value = 0; filled < stop; ) {
    const byte = bytes[next++];
    if (byte >= 48 /* Zero */ && byte <= 57 /* Nine */) {
      value = value * 10 + (byte - 48 /* Zero */);
      continue;
    }
    const isCrlf = byte === 13 /* Return */ && bytes[next] === 10 /* LineFeed */;
    if (byte !== 32 /* Space */ && byte !== 10 /* LineFeed */ && !isCrlf) break;
    if (next - at > 1) {
      if (value < 1 || value > MAX_VALUE) break;
      values[filled++] = value;
      value = 0;
    }
    if (byte === 10 /* LineFeed */) line++;
    at = next;
  }
  parser.filled = filled;
  parser.line = line;
  return at;
}

// src/input/index.ts
var CHUNK_BYTES = 1 << 16;
var MAX_BYTES = 64 << 20;
function levelReader(read) {
  const parser = new Parser();
  const decoder = new Decoder((code) => parser.push(code));
  const bytes = new Uint8Array(CHUNK_BYTES + 1);
  function parseChunk(length) {
    bytes[length] = 0;
    for (let at = 0; at < length && !parser.warning; ) {
      const from = at;
      if (decoder.passesAscii() && parser.isBetweenValues()) at = scanValues(bytes, at, parser);
      if (at === from) decoder.push(bytes[at++]);
    }
  }
  let total = 0;
  let hasEnded = false;
  return (wanted = Infinity) => {
    while (!hasEnded && parser.filled < 2 * wanted) {
      const length = read(bytes, CHUNK_BYTES);
      total += length;
      if (total > MAX_BYTES) throw new InputError("the input is larger than 64 MiB");
      parseChunk(length);
      hasEnded = length === 0;
      if (hasEnded) {
        decoder.end();
        parser.end();
      }
    }
    return parser;
  };
}

// src/stdio.ts
var import_fs = require("fs");
var RETRY_MILLISECONDS = 2;
function whenReady(transfer) {
  for (; ; ) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error;
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
function readStdin(buffer, length) {
  try {
    return whenReady(() => (0, import_fs.readSync)(0, buffer, 0, length, null));
  } catch (error) {
    const { code } = error;
    if (code === "EOF") return 0;
    throw new InputError(`cannot read standard input (${code})`);
  }
}
function writeLine(descriptor, line) {
  let rest = `${line}
`;
  try {
    while (rest) rest = rest.slice(whenReady(() => (0, import_fs.writeSync)(descriptor, rest)));
    return true;
  } catch {
    return false;
  }
}

// src/head-start.ts
var HEAD_START = 700;
function withHeadStart(makeFinder, readLevels) {
  const findTangents = makeFinder(readLevels(HEAD_START).levels);
  findTangents(HEAD_START);
  return findTangents;
}

// src/main.ts
function fail(cause) {
  writeLine(2, `error: ${cause}`);
  process.exitCode = 1;
}
try {
  const readLevels = levelReader(readStdin);
  const findTangents = withHeadStart(tangentFinder, readLevels);
  const { warning } = readLevels();
  if (warning) writeLine(2, `warning: ${warning}`);
  const tangents = findTangents();
  const total = roundedTotal(tangents);
  if (!writeLine(1, String(total))) fail("cannot write to standard output");
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  fail(error.message);
}
