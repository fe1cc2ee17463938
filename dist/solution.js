#!/usr/bin/env node
// Keep the line above first, or delete it: anything before it is a syntax error.
// SDOI 2013 "Protect the Problem Setter": convex hull and binary search, O(n log n).
// Exact: a rounded result decides only outside a proven error bound, and integers inside it.
// In order: the hull and search, the total, input and output, and last the main program.
// Only a total next to a half runs the three exact-* parts, so a first reading can skip them.
// Built from the commented TypeScript in src/.
void (function () { // This file adds no name to the code around it.
"use strict";

// src/tangents.ts
var LIMB = 2 ** 30;
var ONE = 2 ** -30;
var COMPARISON_BOUND = 2 ** -50;
function tangentFinder(levels) {
  const { count, spacing, values } = levels;
  const starts = new Int32Array(count);
  const estimate = new Float64Array(1);
  const index = new Float64Array(count + 1);
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  let done = 0;
  function addLevel(top) {
    const level = done++;
    const x = values[2 * level + 1];
    const rest = low[top] + values[2 * level] * ONE;
    const carry = Math.floor(rest);
    const sumHigh = high[top] + carry;
    const sumLow = rest - carry;
    let first = 0;
    for (let last = top, v = top; first < last; v = first + last + 1 >> 1) {
      const before = index[v] - index[v - 1];
      const after = level + 1 - index[v];
      const edgeHigh = high[v] - high[v - 1];
      const edgeLow = low[v] - low[v - 1];
      const crossHigh = (sumHigh - high[v]) * before - edgeHigh * after;
      const crossLow = (sumLow - low[v]) * before - edgeLow * after;
      const left = spacing * (crossHigh + crossLow);
      const right = (x - spacing) * (edgeHigh + edgeLow);
      let gap = left - right;
      if (Math.abs(gap) + ONE <= Math.abs(right) * COMPARISON_BOUND) {
        gap += lostIn(spacing, crossHigh, crossLow) - lostIn(x - spacing, edgeHigh, edgeLow);
      }
      if (gap > 0) first = v;
      else last = v - 1;
    }
    const start = starts[level] = index[first];
    const health = (sumHigh - high[first] + (sumLow - low[first])) * LIMB;
    estimate[0] += health / (x + (level - start) * spacing);
    for (; top > 0; top--) {
      const before = index[top] - index[top - 1];
      const after = level + 1 - index[top];
      const crossHigh = (sumHigh - high[top]) * before - (high[top] - high[top - 1]) * after;
      const crossLow = (sumLow - low[top]) * before - (low[top] - low[top - 1]) * after;
      if (crossHigh + crossLow > 0) break;
    }
    index[++top] = level + 1;
    high[top] = sumHigh;
    low[top] = sumLow;
    return top;
  }
  let hullTop = 0;
  return (wanted = count) => {
    hullTop = starts.subarray(done, wanted).reduce(addLevel, hullTop);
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

// src/total/fine-sum.ts
var QUOTIENT_BOUND = 2 ** -100;
var LEVEL_BOUND = 2 ** -50;
function fineTotal({ levels, starts }) {
  const { count, spacing, values } = levels;
  const spacingLow = spacing % LIMB;
  const spacingHigh = spacing - spacingLow;
  const high = new Float64Array(count + 1);
  const low = new Float64Array(count + 1);
  const total = Float64Array.of(0, 0, 0.5);
  function addDamage(start, level) {
    const rest = low[level] + values[2 * level];
    const overflow = Math.floor(rest / LIMB) * LIMB;
    high[level + 1] = high[level] + overflow;
    low[level + 1] = rest - overflow;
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
    const fraction2 = total[2] + (quotient - whole + correction);
    const carry = Math.floor(fraction2);
    total[0] += wholeLimbs;
    total[1] += whole - wholeLimbs * LIMB + carry;
    total[2] = fraction2 - carry;
  }
  starts.forEach(addDamage);
  const [limbs, units, fraction] = total;
  const bound = (limbs * LIMB + units + 1) * QUOTIENT_BOUND + count * LEVEL_BOUND;
  const isSure = fraction > bound && 1 - fraction > bound;
  const rounded = BigInt(limbs * LIMB) + BigInt(isSure ? units : units + Math.round(fraction));
  return { rounded, isSure, sums: { high, low } };
}

// src/total/exact-fft.ts
var ROOT_BOUND = 5;
function roundingBound(points, largest) {
  const steps = 32 - Math.clz32(points) >> 1;
  const share = (3 * steps * (6.5 + 2 * ROOT_BOUND) + 4) * 2 ** -53;
  return 2 * points * largest * largest * share;
}
function rootTable(points) {
  const roots = new Float64Array(2 * points).fill(Math.SQRT1_2, 2, 4);
  function fill(node, shareOfPi) {
    roots[2 * node] = roots[2 * node + 3] = Math.cos(Math.PI * shareOfPi);
    roots[2 * node + 1] = Math.sin(Math.PI * shareOfPi);
    roots[2 * node + 2] = -roots[2 * node + 1];
    if (2 * node >= points) return;
    fill(2 * node, shareOfPi / 2);
    fill(2 * node + 2, shareOfPi / 2 + 0.25);
  }
  fill(2, 0.125);
  return roots;
}
function fractionAdder(mostPoints) {
  const z = new Float64Array(8 * mostPoints);
  const roots = rootTable(mostPoints);
  function splitFour(from, quarter, node) {
    const x1 = roots[4 * node], y1 = roots[4 * node + 1];
    const x2 = roots[2 * node], y2 = roots[2 * node + 1];
    const x3 = x1 * x2 - y1 * y2, y3 = x1 * y2 + y1 * x2;
    for (let a = from; a < from + quarter; a += 2) {
      const b = a + quarter, c = b + quarter, d = c + quarter;
      const ax = z[a], ay = z[a + 1];
      const bx = z[b] * x1 - z[b + 1] * y1, by = z[b] * y1 + z[b + 1] * x1;
      const cx = z[c] * x2 - z[c + 1] * y2, cy = z[c] * y2 + z[c + 1] * x2;
      const dx = z[d] * x3 - z[d + 1] * y3, dy = z[d] * y3 + z[d + 1] * x3;
      z[a] = ax + cx + (bx + dx);
      z[a + 1] = ay + cy + (by + dy);
      z[b] = ax + cx - (bx + dx);
      z[b + 1] = ay + cy - (by + dy);
      z[c] = ax - cx - (by - dy);
      z[c + 1] = ay - cy + (bx - dx);
      z[d] = ax - cx + (by - dy);
      z[d + 1] = ay - cy - (bx - dx);
    }
  }
  function joinFour(from, quarter, node) {
    const x1 = roots[4 * node], y1 = roots[4 * node + 1];
    const x2 = roots[2 * node], y2 = roots[2 * node + 1];
    const x3 = x1 * x2 - y1 * y2, y3 = x1 * y2 + y1 * x2;
    for (let a = from; a < from + quarter; a += 2) {
      const b = a + quarter, c = b + quarter, d = c + quarter;
      const px = z[a] + z[b], py = z[a + 1] + z[b + 1], qx = z[a] - z[b], qy = z[a + 1] - z[b + 1];
      const rx = z[c] + z[d], ry = z[c + 1] + z[d + 1], sx = z[c] - z[d], sy = z[c + 1] - z[d + 1];
      z[a] = px + rx;
      z[a + 1] = py + ry;
      z[b] = (qx + sy) * x1 + (qy - sx) * y1;
      z[b + 1] = (qy - sx) * x1 - (qx + sy) * y1;
      z[c] = (px - rx) * x2 + (py - ry) * y2;
      z[c + 1] = (py - ry) * x2 - (px - rx) * y2;
      z[d] = (qx - sy) * x3 + (qy + sx) * y3;
      z[d + 1] = (qy + sx) * x3 - (qx - sy) * y3;
    }
  }
  function addFourPoints(from) {
    for (let at = from, to = from >> 1; at < from + 32; at += 8, to += 4) {
      const px = z[at], py = z[at + 1], qx = z[at + 2], qy = z[at + 3];
      const rx = z[at + 4], ry = z[at + 5], sx = z[at + 6], sy = z[at + 7];
      z[to] = px * sx - py * sy + (rx * qx - ry * qy);
      z[to + 1] = px * sy + py * sx + (rx * qy + ry * qx);
      z[to + 2] = qx * sx - qy * sy;
      z[to + 3] = qx * sy + qy * sx;
    }
  }
  function addNode(from, size, node) {
    const quarter = size >> 2;
    splitFour(from, quarter, node);
    if (quarter === 8) addFourPoints(from);
    else for (let k = 0; k < 4; k++) addNode(from + k * quarter, quarter, 4 * node + k);
    joinFour(from >> 1, quarter >> 1, node);
  }
  function splitTwo(half) {
    for (let a = 0, b = half; a < half; a += 2, b += 2) {
      const x = (z[b] - z[b + 1]) * Math.SQRT1_2, y = (z[b] + z[b + 1]) * Math.SQRT1_2;
      z[b] = z[a] - x;
      z[b + 1] = z[a + 1] - y;
      z[a] += x;
      z[a + 1] += y;
    }
  }
  function joinTwo(half) {
    for (let a = 0, b = half; a < half; a += 2, b += 2) {
      const x = z[a] - z[b], y = z[a + 1] - z[b + 1];
      z[a] += z[b];
      z[a + 1] += z[b + 1];
      z[b] = (x + y) * Math.SQRT1_2;
      z[b + 1] = (y - x) * Math.SQRT1_2;
    }
  }
  function addFractions(points) {
    const isPowerOfFour = Math.clz32(points) % 2 === 1;
    if (isPowerOfFour) return addNode(0, 8 * points, 1);
    splitTwo(4 * points);
    addNode(0, 4 * points, 2);
    addNode(4 * points, 4 * points, 3);
    joinTwo(2 * points);
  }
  return { data: z, addFractions };
}

// src/total/exact-merge.ts
var RUN = 128;
function paddedLength(runs) {
  let length = RUN;
  while (length < runs * RUN) length *= 2;
  return length;
}
function fitsDoubles(runs, bits) {
  return roundingBound(paddedLength(runs) / 2, 1 << bits - 1) < 0.49;
}
function mergeRuns(digits, runs, bits) {
  const { data, addFractions } = fractionAdder(paddedLength(runs) / 2);
  const base = 1 << bits;
  const inverse = 1 / base;
  function load(from, length) {
    for (let at = from, to = 0; to < 8 * length; at += 2, to += 8) {
      data[to] = digits[at];
      data[to + 2] = digits[at + 1];
      data[to + 4] = digits[at + 2 * length];
      data[to + 6] = digits[at + 2 * length + 1];
      data[to + 1] = data[to + 3] = data[to + 5] = data[to + 7] = 0;
    }
  }
  function store(to, length) {
    const scale = 1 / length;
    for (let part = 0, topCarry = 0, bottomCarry = 0; part < 2; part++) {
      for (let at = part; at < 4 * length; at += 4, to += 2) {
        const top = Math.floor(data[at] * scale + 0.5 + topCarry) * inverse;
        const bottom = Math.floor(data[at + 2] * scale + 0.5 + bottomCarry) * inverse;
        topCarry = Math.floor(top + 0.5);
        bottomCarry = Math.floor(bottom + 0.5);
        digits[to] = (top - topCarry) * base;
        digits[to + 1] = (bottom - bottomCarry) * base;
      }
    }
  }
  for (let length = RUN; length < runs * RUN; length *= 2) {
    for (let first = 0; first + length < runs * RUN; first += 2 * length) {
      load(2 * first, length);
      addFractions(length);
      store(2 * first, length);
    }
  }
}

// src/total/exact-sum.ts
var LEVEL_BITS = 62;
var TOTAL_BITS = 79;
function chooseDigits(count) {
  for (let bits = 15; ; bits--) {
    const leastBits = bits * (RUN - Math.ceil(LEVEL_BITS / bits)) - (TOTAL_BITS + 2);
    const mostRuns = 1 + Math.floor(count * LEVEL_BITS / leastBits);
    if (fitsDoubles(mostRuns, bits)) return { bits, mostRuns };
  }
}
function exactTotal({ levels, starts }, sums, upper) {
  const { count, spacing, values } = levels;
  const { bits, mostRuns } = chooseDigits(count);
  const digits = new Int16Array(2 * paddedLength(mostRuns));
  const base = 1 << bits;
  const inverse = 1 / base;
  const growth = 2 * Math.ceil(LEVEL_BITS / bits);
  let runs = 1;
  let end = 0;
  function add(pHigh, pLow, qHigh, qLow) {
    if (end + growth > 2 * RUN * runs) {
      end = 2 * RUN * runs++ + 2;
      digits[end - 1] = 1;
    }
    end += growth;
    pHigh *= inverse * inverse;
    qHigh *= inverse * inverse;
    let topCarry = 0, topDue = 0, topNext = 0, bottomCarry = 0, bottomDue = 0, bottomNext = 0;
    for (let at2 = 2 * RUN * (runs - 1), stop = end; at2 < stop; at2 += 2) {
      const top = digits[at2] * qLow + digits[at2 + 1] * pLow + topDue + topCarry;
      const bottom = digits[at2 + 1] * qLow + bottomDue + bottomCarry;
      topDue = topNext;
      bottomDue = bottomNext;
      topNext = digits[at2] * qHigh + digits[at2 + 1] * pHigh;
      bottomNext = digits[at2 + 1] * qHigh;
      topCarry = Math.floor(top * inverse + 0.5);
      bottomCarry = Math.floor(bottom * inverse + 0.5);
      digits[at2] = top - topCarry * base;
      digits[at2 + 1] = bottom - bottomCarry * base;
    }
    while (digits[end - 2] === 0 && digits[end - 1] === 0) end -= 2;
  }
  digits[1] = 2;
  for (let rest = 1n - 2n * upper; rest !== 0n; end += 2) {
    const digit = BigInt.asIntN(bits, rest);
    digits[end] = Number(digit);
    rest = rest - digit >> BigInt(bits);
  }
  const { high, low } = sums;
  const spacingLow = spacing % LIMB;
  for (let level = 0; level < count; level++) {
    const start = starts[level];
    const rest = (level - start) * spacingLow + values[2 * level + 1];
    const carry = Math.floor(rest / LIMB) * LIMB;
    const distanceHigh = (level - start) * (spacing - spacingLow) + carry;
    add(high[level + 1] - high[start], low[level + 1] - low[start], distanceHigh, rest - carry);
  }
  mergeRuns(digits, runs, bits);
  let at = 2 * RUN * runs - 2;
  while (at > 0 && digits[at] === 0) at -= 2;
  return digits[at] < 0 ? upper - 1n : upper;
}

// src/total/index.ts
var UNIT = 2 ** -53;
function roundedTotal(tangents) {
  const quick = quickTotal(tangents);
  if (quick !== void 0) return quick;
  const { rounded, isSure, sums } = fineTotal(tangents);
  return isSure ? rounded : exactTotal(tangents, sums, rounded);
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
var NO_NUMBER = -Infinity;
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
  for (let next = at; filled < stop; at = next) {
    let value = 0;
    let byte;
    while ((byte = bytes[next++]) >= 48 /* Zero */ && byte <= 57 /* Nine */) {
      value = value * 10 + (byte - 48 /* Zero */);
    }
    const isCrlf = byte === 13 /* Return */ && bytes[next] === 10 /* LineFeed */;
    if (byte !== 32 /* Space */ && byte !== 10 /* LineFeed */ && !isCrlf) break;
    if (next - at > 1) {
      if (value < 1 || value > MAX_VALUE) break;
      values[filled++] = value;
    }
    if (byte === 10 /* LineFeed */) line++;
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
var fs = (typeof require === "undefined" && process.getBuiltinModule || require)("fs");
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
    return whenReady(() => fs.readSync(0, buffer, 0, length, null));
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
    while (rest) rest = rest.slice(whenReady(() => fs.writeSync(descriptor, rest)));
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
  if (typeof process === "undefined") throw cause;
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
})();
