import { compilerMessages, prose } from "@selvage/corpus";
import fc from "fast-check";
import { expect, test } from "vitest";
import { locales, material } from "../../test/material";
import { Collator } from "../collator/collator";
import { readSettings } from "../collator/options";
import { findLast } from "../matching/find-last";
import { Needle } from "../matching/needle";
import { findAll } from "../matching/search";
import { Primary } from "../weights/weight";
import { Reader } from "./reader";

/** A reader as it is, and one whose prefilter passes nothing, so that a search tries every cluster. */
function readers(locale, options) {
  const [fast, plain] = [0, 1].map(() => new Reader(new Collator(readSettings(locale, options))));
  plain.prefilter.skip = (_opening, _text, at) => at;
  return { fast, plain };
}

function answers(reader, text, needleText, start, end) {
  const needle = new Needle(reader, needleText);
  if (needle.firstPrimary === Primary.Ignorable) return null;
  return [[...findAll(needle, text, start, end)], findLast(needle, text, start, end)];
}

function expectSame({ fast, plain }, text, needle, start, end) {
  const expected = answers(plain, text, needle, start, end);
  // The prefilter passes only what the first search has learned.
  answers(fast, text, needle, start, end);
  expect(answers(fast, text, needle, start, end)).toEqual(expected);
}

const optionSets = [
  { sensitivity: "base" },
  { sensitivity: "base", usage: "search", splitContractions: true },
  { sensitivity: "accent", ignorePunctuation: true },
];

test.each(locales)("in %s, a search finds the same with the prefilter as without", (locale) => {
  const [own, ...others] = material(locale);
  const texts = fc
    .array(fc.constantFrom(...own, ...own, ...others.flat().filter((_, i) => i % 4 === 0)), {
      minLength: 1,
      maxLength: 4,
    })
    .chain((hard) => fc.array(fc.constantFrom(...hard, ..."xqxq水火"), { minLength: 8, maxLength: 70, size: "max" }))
    .map((pieces) => pieces.join(""));
  for (const options of optionSets) {
    const both = readers(locale, options);
    const agrees = fc.property(texts, fc.nat(), fc.integer({ min: 1, max: 7 }), fc.nat(3), (text, at, length, trim) => {
      const needle = text.slice(at % text.length).slice(0, length);
      expectSame(both, text, at % 2 ? needle : needle.normalize("NFD").toUpperCase(), trim, text.length - trim);
    });
    fc.assert(agrees, { seed: locales.indexOf(locale), numRuns: 25 });
  }
});

test.each([
  ["de", "deu_1996"],
  ["cs", "ces"],
  ["ru", "rus"],
  ["ja", "jpn"],
  ["zh", "cmn_hans"],
  ["ko", "kor"],
  ["hi", "hin"],
])("the same holds for prose in %s, composed or not", (locale, code) => {
  const both = readers(locale, { sensitivity: "base" });
  const composed = prose(code, 1500);
  for (const text of [composed, composed.normalize("NFD")]) {
    for (let i = 0; i < 12; i++) expectSame(both, text, composed.slice(97 * i, 97 * i + 1 + (i % 6)), 0, text.length);
  }
});

const katakana = compilerMessages("ja").slice(0, 60).join("\n");

test.each(optionSets)("the same holds for kana with length marks, with %j", (options) => {
  const both = readers("ja", options);
  const text = `${katakana}いすゞ、こゝろ、ターー、ーター`;
  for (const needle of ["ー", "ータ", "ター", "タ", "たあ", "あ", "メータ", "ゝろ", "ゞ", "ーー"]) {
    expectSame(both, text, needle, 0, text.length);
  }
});

test.each([
  ["de", "Säume", prose("deu_1996")],
  ["zh", "人的布边", prose("cmn_hans")],
  ["ja", "織物の耳", katakana],
])("it passes nearly all of a learned text in %s", (locale, word, text) => {
  const { fast } = readers(locale, { sensitivity: "base" });
  const needle = new Needle(fast, word);
  const { read } = fast;
  let reads = 0;
  expect([...findAll(needle, text, 0, text.length)]).toEqual([]);
  fast.read = (...args) => {
    reads++;
    return read.apply(fast, args);
  };
  expect([...findAll(needle, text, 0, text.length)]).toEqual([]);
  expect(reads).toBeLessThan(text.length / 100);
});
