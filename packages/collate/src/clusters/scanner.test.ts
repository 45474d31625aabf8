import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { locales, material } from "../../test/material";
import { Collator } from "../collator/collator";
import { readSettings } from "../collator/options";
import { Primary } from "../weights/weight";
import { Reader } from "./reader";

const newReader = (locale, options = {}) => new Reader(new Collator(readSettings(locale, options)));

function cut(text, clusterAt) {
  const clusters = [];
  for (let at = 0; at < text.length; at += clusters.at(-1).length) clusters.push(clusterAt(at));
  return clusters;
}

test.each(locales)("in %s, the scanner cuts text where the segmenter does", (locale) => {
  const reader = newReader(locale);
  const [own, ...others] = material(locale);
  const texts = fc
    .array(fc.constantFrom(...own, ...own, ...others[1], ...others[2], "水"), { minLength: 2, maxLength: 5 })
    .chain((pieces) => fc.string({ unit: fc.constantFrom(...pieces), minLength: 10, maxLength: 30 }));
  const agrees = fc.property(texts, (text) => {
    const read = () => cut(text, (at) => reader.read(text, at, text.length).text);
    const first = read();
    const expected = cut(text, (at) => reader.segmenter.clusterAt(text, at, text.length).text);
    expect([first, read()]).toEqual([expected, expected]);
  });
  fc.assert(agrees, { seed: locales.indexOf(locale), numRuns: 40 });
});

test.each([
  ["hi", "hin"],
  ["ta", "tam"],
  ["th", "tha"],
  ["km", "khm"],
  ["my", "mya"],
  ["vi", "vie"],
])("prose in %s has known weights, and is read again almost without the segmenter", (locale, code) => {
  const reader = newReader(locale, { sensitivity: "accent" });
  const text = prose(code, 3000).normalize("NFD");
  const read = () => cut(text, (at) => reader.read(text, at, text.length));
  expect(read().filter(({ weights }) => weights.includes(Primary.Unknown))).toEqual([]);
  const slow = vi.spyOn(reader.segmenter, "clusterAt");
  read();
  expect(slow.mock.calls.length).toBeLessThan(text.length / 100);
});
