/** The quick scan is only a short cut: whatever the bytes and the reads, it changes no outcome. */
import fc from "fast-check";
import { Decoder } from "../../../src/input/decoder";
import { Parser } from "../../../src/input/parser";
import { bytes, outcomeOf, parse, utf16le } from "../../support/input";
import { between } from "../../support/problems";

const FULL_BUFFER = 1 << 16;

afterEach(() => jest.restoreAllMocks());

function withoutScan(input: Buffer) {
  const parser = new Parser();
  const decoder = new Decoder((code) => parser.push(code));
  return outcomeOf(() => {
    for (const byte of input) decoder.push(byte);
    decoder.end();
    parser.end();
    return parser;
  });
}

const mostly = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>, weight: number) =>
  fc.oneof({ arbitrary: usual, weight }, rare);

// Each character of these strings stands for one byte.
const VALUE = mostly(
  fc.oneof(between(1, 99), between(1, 1e12)).map(String),
  fc.constantFrom("0", "00", "007", "1000000000000", "1000000000001", "9".repeat(400)),
  25,
);
const SPACE = mostly(
  fc.constantFrom(" ", "\n", "\r\n"),
  fc.constantFrom("\r", "\t", "  ", "\n\n", "\r\r\n", "\n\r", "\r \n", "\xc2\xa0", "\xe3\x80\x80"),
  3,
);
const DAMAGE = fc.oneof(
  fc.constantFrom(..."\0\x1a\r\n/:-\xc2\xa0\xe3", "\xe3\x80", "\xef\xbb\xbf"),
  between(0, 255).map((byte) => String.fromCharCode(byte)),
);

/** The text of about `count` levels, with up to two places where damage is added or overwrites. */
const LEVELS = fc
  .record({
    pieces: fc.array(fc.tuple(VALUE, SPACE), { maxLength: 44, size: "max" }),
    extra: fc.constantFrom(0, 0, 0, -1, 1),
    damages: fc.array(fc.tuple(fc.noBias(fc.nat()), DAMAGE, between(0, 1)), { maxLength: 2 }),
  })
  .map(({ pieces, extra, damages }) => {
    let text = pieces.flat().join("");
    for (const [pick, damage, lost] of damages) {
      const at = pick % (text.length + 1);
      text = text.slice(0, at) + damage + text.slice(at + lost);
    }
    return { count: Math.max((pieces.length >> 1) + extra, 0), text };
  });

const READS = fc.array(fc.oneof(between(1, 4), between(1, 60), between(1, FULL_BUFFER)), {
  minLength: 1,
});

test("any bytes, in any reads, give what the decoder and the parser give alone", () => {
  const kinds = new Set();
  const encode = mostly(fc.constant(bytes), fc.constantFrom(utf16le, Buffer.from), 8);
  const check = fc.property(LEVELS, SPACE, encode, READS, ({ count, text }, space, as, reads) => {
    const input = as(`${count} 5${space}${text}`);
    const expected = withoutScan(input);
    expect(parse(input, reads)).toEqual(expected);
    const said = typeof expected === "string" ? expected : expected.warning;
    kinds.add(/ignored|ends|above|least|Ctrl-Z|UTF-8|character|^$/.exec(said)?.[0]);
  });
  fc.assert(check, { seed: 2013, numRuns: 5000 });
  const all = ["", "ignored", "ends", "above", "least", "Ctrl-Z", "UTF-8", "character"];
  expect([...kinds]).toEqual(expect.arrayContaining(all));
});

test("so do bytes that lie across the end of a full buffer", () => {
  const line = "999999999999 123456789012\r\n";
  const reads = fc.constantFrom([FULL_BUFFER], [FULL_BUFFER - 1], [FULL_BUFFER, 1, 3]);
  const check = fc.property(LEVELS, fc.nat(30), reads, ({ count, text }, inside, sizes) => {
    const start = `${2400 + count} 5\n${line.repeat(2400)}`.padEnd(FULL_BUFFER - inside);
    const input = bytes(start + text);
    expect(parse(input, sizes)).toEqual(withoutScan(input));
  });
  fc.assert(check, { seed: 2013, numRuns: 100 });
});

test.each([1, 2, 1000, FULL_BUFFER - 2, FULL_BUFFER - 1, FULL_BUFFER])(
  "a read of %i bytes may end inside a number, though an earlier read left spaces behind it",
  (size) => {
    const input = "1 5 7".padEnd(FULL_BUFFER) + "1".padStart(size) + "2\n";
    expect(parse(input, [FULL_BUFFER, size])).toEqual({ numbers: [1, 5, 7, 12], warning: "" });
  },
);

test("text gives what it gives in UTF-16, which is never scanned", () => {
  const number = fc.stringMatching(/^0{0,3}[0-9]{1,13}$/);
  const space = fc.constantFrom(" ", " ", "\n", "\n", "\r\n", "\r", "\t", "  ", "\n\n", "\u00a0");
  const noise = fc.string({ unit: fc.constantFrom(..."-./:e\0\x1a\x10pq"), maxLength: 1 });
  const gap = fc.oneof({ arbitrary: space, weight: 15 }, noise);
  const pieces = fc.array(fc.tuple(gap, number), { maxLength: 14, size: "max" });
  fc.assert(
    fc.property(fc.nat(5), pieces, fc.integer({ min: 1, max: 200 }), (n, rest, chunk) => {
      const text = `${n} ${rest.flat().join("")}`;
      expect(parse(text, [chunk])).toEqual(parse(utf16le(text)));
    }),
    { seed: 2013, numRuns: 5000 },
  );
});

test.each(["\n", "\r\n", "  \n\n"])(
  "takes all the levels of ordinary lines that end in %j",
  (end) => {
    const push = jest.spyOn(Parser.prototype, "push");
    parse(`200 5\n${`1 1000000000000${end}9080 1${end}`.repeat(100)}`);
    const left = String.fromCharCode(...push.mock.calls.flat());
    expect(left).toBe(`200 5\n${end.slice(1)}`);
  },
);
