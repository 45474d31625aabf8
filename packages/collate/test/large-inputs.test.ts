import { prose } from "@selvage/corpus";
import { afterEach, expect, test, vi } from "vitest";
import { culture } from "../src";
import { Reader } from "../src/clusters/reader";
import { Collator } from "../src/collator/collator";

const N = 50_000;
const M = 16_384;
const base = { sensitivity: "base" };
const split = { sensitivity: "base", splitContractions: true };
const han = Array.from({ length: N }, (_, i) => String.fromCharCode(0x4e00 + ((i * 7919) % 20_000))).join("");
const marks = "\u0301\u0323".repeat(5000);
const nuls = "\0".repeat(N);
const none = { prefix: -1, suffix: -1, first: null, last: null, count: 0 };

afterEach(() => vi.restoreAllMocks());

function answers({ matchPrefix, matchSuffix, find, findLast, findAll, oneOf }, text, needle) {
  const prefix = matchPrefix(text, needle);
  expect(oneOf(["?", needle]).matchPrefix(text)?.length ?? -1).toBe(prefix);
  const [first, last] = [find, findLast].map((search) => search(text, needle)?.start ?? null);
  return { prefix, suffix: matchSuffix(text, needle), first, last, count: [...findAll(text, needle)].length };
}

// Done the plain way, nearly all of these would take minutes or hours.
test.each([
  ["a long needle that fails at its end", "en", {}, "a".repeat(N), `${"a".repeat(M)}b`, none],
  ["a long needle that fails by case", "en", {}, "a".repeat(N), `${"a".repeat(M / 2)}A${"a".repeat(M / 2)}`, none],
  ["a long needle that ends in a lone mark", "en", {}, "a".repeat(N), `${"a".repeat(M)}\0\u0301`, none],
  [
    "a long needle that stops at many marks",
    "en",
    {},
    `${"a".repeat(M)}${"\u0301".repeat(1e4)}`,
    `${"a".repeat(M)}b`,
    none,
  ],
  [
    "a long needle that matches everywhere",
    "en",
    base,
    "Á".repeat(N),
    "a".repeat(M),
    { prefix: M, suffix: M, first: 0, last: N - M, count: 3 },
  ],
  ["a long needle that ends inside an expansion", "de", base, "ß".repeat(N), "s".repeat(M + 1), none],
  ["a long needle that differs from expansions by minor weights", "de", {}, "ß".repeat(N), "s".repeat(M), none],
  ["a long needle that starts inside contractions", "cs", split, "ch".repeat(N / 2), `${"hc".repeat(M / 2)}x`, none],
  [
    "a run of Danish a",
    "da",
    base,
    "a".repeat(N + 1),
    "å",
    { prefix: 2, suffix: -1, first: 0, last: N - 2, count: N / 2 },
  ],
  ["a run of Danish a, split", "da", split, "a".repeat(N), `${"a".repeat(M)}b`, none],
  [
    "10,000 marks, ignored",
    "en",
    base,
    `a${marks}b`,
    "ab",
    { prefix: 10_002, suffix: 10_002, first: 0, last: 0, count: 1 },
  ],
  [
    "10,000 marks, reordered",
    "en",
    {},
    `xa${marks}`,
    `a${marks}`.normalize("NFD"),
    { prefix: -1, suffix: 10_001, first: 1, last: 1, count: 1 },
  ],
  ["10,000 marks in the needle alone", "en", {}, "a é".repeat(N), `a${marks}`, none],
  [
    "10,000 vowel signs",
    "hi",
    {},
    `क${"\u093f".repeat(1e4)}`,
    `क${"\u093f".repeat(20)}`,
    { prefix: 21, suffix: -1, first: 0, last: 0, count: 1 },
  ],
  [
    "runs of ignorables",
    "en",
    {},
    `${nuls}a${nuls}b${nuls}`,
    "ab",
    { prefix: 2 * N + 2, suffix: 2 * N + 2, first: N, last: N, count: 1 },
  ],
  ["a run of flags", "en", {}, "🇩🇪".repeat(N / 4), "🇪🇩", none],
  [
    "a run of flags and a half",
    "en",
    {},
    "🇩".repeat(N / 2 + 1),
    "🇩🇩",
    { prefix: 4, suffix: -1, first: 0, last: N - 4, count: N / 4 },
  ],
  [
    "20,000 distinct Han",
    "zh",
    base,
    han,
    han.slice(5, 5 + M),
    { prefix: -1, suffix: -1, first: 5, last: 20_005, count: 2 },
  ],
])("%s", (_, locale, options, text, needle, expected) => {
  expect(answers(culture(locale, options), text, needle)).toEqual(expected);
});

test("more primary weights than a table holds", () => {
  const text = Array.from({ length: 70_000 }, (_, i) => String.fromCodePoint(0x40000 + i)).join("");
  const comparison = culture("en");
  const compiledEarlier = comparison.oneOf(["é", "ж"]);
  const last = text.length - 6;
  expect(answers(comparison, text, text.slice(last))).toEqual({ prefix: -1, suffix: 6, first: last, last, count: 1 });
  expect(compiledEarlier.matchPrefix("e\u0301")).toEqual({ which: 0, length: 2 });
});

test.each(["eng", "fra", "hin", "tha"])("an anchored miss in %s does no more work in a longer text", (code) => {
  const short = prose(code, 100).normalize("NFD");
  const work = (text, tag) => {
    const { matchPrefix, matchSuffix, oneOf } = culture(tag, base);
    const spies = [vi.spyOn(Reader.prototype, "read"), vi.spyOn(Collator.prototype, "equal")];
    expect([matchPrefix(text, "zq"), matchSuffix(text, "zq"), oneOf(["zq", "qz"]).matchPrefix(text)]).toEqual([
      -1,
      -1,
      null,
    ]);
    const calls = spies.map((spy) => spy.mock.calls.length);
    vi.restoreAllMocks();
    return calls;
  };
  expect(work(short.repeat(100_000), `en-x-${code}-long`)).toEqual(work(short, `en-x-${code}-short`));
});

test("once a text's alphabet is learned, a search of it asks the collator nothing", () => {
  const text = prose("deu_1996", 100_000);
  const { findAll } = culture("de", { sensitivity: "base", usage: "search" });
  const count = [...findAll(text, "wuerde")].length;
  const spies = [vi.spyOn(Collator.prototype, "equal"), vi.spyOn(Collator.prototype, "startsWithPrimaries")];
  expect([...findAll(text, "wuerde")]).toHaveLength(count);
  expect(count).toBe(text.match(/würde/gi).length);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
