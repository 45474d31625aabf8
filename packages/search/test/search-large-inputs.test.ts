import { afterEach, expect, test } from "vitest";
import { createFilter, createSearch } from "../src";
import { PieceReader } from "../src/keys/piece-reader";
import { Automaton } from "../src/list-index/automaton";
import { FieldView } from "../src/search/field-view";

const STEPS = [
  [PieceReader.prototype, "next"],
  [Automaton.prototype, "advance"],
  [FieldView.prototype, "flagsAt"],
].map(([owner, name]) => ({ owner, name, original: owner[name] }));

afterEach(() => {
  for (const { owner, name, original } of STEPS) owner[name] = original;
});

function steps(create, texts, query) {
  let count = 0;
  for (const { owner, name, original } of STEPS) {
    owner[name] = function (...args) {
      count++;
      return original.apply(this, args);
    };
  }
  expect(create(texts)(query).length).toBe(1);
  return count;
}

const words = (count, make) => Array.from({ length: count }, (_, i) => make(i.toString(26).padStart(3, "0"))).join(" ");

const WORK = {
  "different words": (n) => [[words(n, (id) => `w${id}`)], words(n, (id) => `w${id}`)],
  "accented words": (n) => [[words(n, (id) => `e\u0301${id}`)], words(n, (id) => `é${id}`)],
  "one word again and again": (n) => [["ab ".repeat(n)], "ab ".repeat(n)],
  "many short items": (n) => [
    [...words(n, (id) => `w${id}`).split(" "), words(n, (id) => `w${id}`)],
    words(n, (id) => `w${id}`),
  ],
};

test.each(Object.keys(WORK))("a long query does not cost its words times the text: %s", (name) => {
  for (const create of [createFilter, createSearch]) {
    expect(steps(create, ...WORK[name](800)) / steps(create, ...WORK[name](100))).toBeLessThan(12);
  }
});
