import { expect, test } from "vitest";
import { Collator } from "../collator/collator";
import { readSettings } from "../collator/options";
import { Primary, primaryOf } from "../weights/weight";
import { Reader } from "./reader";

const newReader = (locale, options = {}) => new Reader(new Collator(readSettings(locale, options)));

function clusters(reader, text) {
  const read = [];
  for (let at = 0; at < text.length; at += read.at(-1).length) read.push(reader.read(text, at, text.length));
  return read;
}

const weights = (reader, text) => clusters(reader, text).flatMap((cluster) => cluster.weights);

test.each([
  ["en", "c|h|e\u0301|\r|\n|👍🏽|🇩🇪|🇫"],
  ["cs", "ch|c|ch\u0323|h"],
  ["da", "aa|aa|a"],
  ["hu", "ddzs|s|ssz|s"],
  ["br", "c'h|c|'|a"],
  ["ja", "カー|ー|ド"],
  ["bo", "གདག|་"],
  ["my", "၎င်း|လက်ျာ|ထ္မင်း|ကောင်|း"],
])("in %s the clusters are %j", (locale, marked) => {
  const read = clusters(newReader(locale), marked.replaceAll("|", ""));
  expect(read.map(({ text }) => text)).toEqual(marked.split("|"));
});

test.each([
  ["en", "ß", "ss"],
  ["en", "æ", "ae"],
  ["en", "⓾", "10"],
  ["en", "\ufb03", "ffi"],
  ["en", "ϗ", "και"],
  ["en", "\u05f1", "\u05d5\u05d9"],
  ["en", "\ua613", "\ua50c\ua60b"],
  ["de-u-co-phonebk", "ü", "ue"],
  ["hu", "ssz", "szsz"],
  ["my", "ဩ", "အော"],
  ["ko", "可", "가"],
])("in %s, %s has the weights of %s even when it is met first", (locale, expansion, expanded) => {
  const reader = newReader(locale, { sensitivity: "base" });
  const first = weights(reader, expansion);
  expect(first).toEqual(weights(reader, expanded));
  expect(first).not.toContain(Primary.Unknown);
});

test("case and accents change the minor weights, and not the primary", () => {
  const [plain, upper, composed, decomposed] = weights(newReader("en"), "eEée\u0301");
  expect(new Set([plain, upper, composed]).size).toBe(3);
  expect([primaryOf(upper), primaryOf(composed), decomposed]).toEqual([plain, plain, composed]);
});

test("what is learned stays bounded, and earlier weights stay good", () => {
  const reader = newReader("en");
  const before = weights(reader, "é");
  const text = Array.from({ length: 80_000 }, (_, i) => String.fromCodePoint(0x40000 + i)).join("");
  const read = clusters(reader, text);
  expect(read.reduce((most, { id }) => Math.max(most, id), 0)).toBeLessThan(0x10000);
  expect([reader.isFull, read.at(-1).weights]).toEqual([true, [Primary.Unknown]]);
  expect(weights(reader, "é")).toEqual(before);
});
