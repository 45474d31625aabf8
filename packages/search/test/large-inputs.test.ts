import { split, stripRepeatedPrefix, stripRepeatedSuffix } from "@selvage/span";
import { afterEach, expect, test, vi } from "vitest";
import { createFilter, highlight, lenient, wholeWords, wordStarts } from "../src";
import { PieceReader } from "../src/keys/piece-reader";
import { rememberRecent } from "../src/lenient/needle-cache";

const next = PieceReader.prototype.next;
afterEach(() => {
  PieceReader.prototype.next = next;
});

function piecesRead(work, size) {
  let count = 0;
  PieceReader.prototype.next = function () {
    count++;
    return next.call(this);
  };
  work(size);
  return count;
}

function findInLoop({ find }, text, needle) {
  for (let match = find(text, needle); match; ) match = find(text, needle, match.end);
}

function findLastInLoop({ findLast }, text, needle) {
  for (let match = findLast(text, needle); match; ) match = findLast(text, needle, 0, match.start);
}

const numbers = (count, letters = "") => Array.from({ length: count }, (_, i) => letters + (1000 + i)).join(" ");
const german = lenient("de");

test.each(
  Object.entries({
    "a repetitive needle": (n) => german.find("a".repeat(n), `${"a".repeat(n / 4)}b`),
    "a repetitive needle, from the end": (n) => german.findLast("a".repeat(n), `b${"a".repeat(n / 4)}`),
    "findAll where one spelling is never found": (n) => [...german.findAll("ü ".repeat(n), "ue")],
    "a loop of find": (n) => findInLoop(german, "ü ".repeat(n), "ue"),
    "a loop of findLast": (n) => findLastInLoop(german, "ü ".repeat(n), "ue"),
    split: (n) => split("a–".repeat(n), "-", german),
    stripRepeatedPrefix: (n) => stripRepeatedPrefix("é".repeat(n), "e", german),
    stripRepeatedSuffix: (n) => stripRepeatedSuffix("é".repeat(n), "e", german),
    "rejected whole words": (n) => wholeWords(german).find("ab ".repeat(n), `${"ab ".repeat(n / 4)}a`),
    "rejected word starts": (n) => wordStarts(german).findLast("ab ".repeat(n), "b a".repeat(n / 4)),
    "highlight with many words": (n) => highlight(numbers(n), numbers(n)),
    "highlight with many words in two spellings": (n) => highlight(numbers(n, "ü"), numbers(n, "ue"), german),
    "a filter": (n) => createFilter(["a".repeat(n)])("a".repeat(n / 4)),
  }),
)("%s reads in proportion to the text", (_, work) => {
  expect(piecesRead(work, 2400) / piecesRead(work, 300)).toBeLessThan(12);
});

test("long runs of marks, spaces and invisible characters are matched whole", () => {
  for (const run of ["\u0301\u0323", "\u0e48\u0e38", "\u200d"]) {
    expect(lenient().find(`a${run.repeat(20_000)}!`, "a")).toEqual({ start: 0, end: 1 + run.length * 20_000 });
  }
  expect(lenient().matchSuffix(`xa${" \u00ad".repeat(20_000)}b`, "a b")).toBe(40_002);
});

test("needles are remembered, but not without limit", () => {
  const compile = vi.fn((needle) => needle.length);
  const cached = rememberRecent(compile);
  const compilesAgain = () => {
    compile.mockClear();
    cached("a");
    return compile.mock.calls.length === 1;
  };
  expect([compilesAgain(), compilesAgain()]).toEqual([true, false]);
  for (let i = 0; i < 1000; i++) cached(String(i));
  expect(compilesAgain()).toBe(true);
  cached("b".repeat(100_000));
  expect(compilesAgain()).toBe(true);
});
