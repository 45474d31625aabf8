import { stripRepeatedSuffix } from "@selvage/span";
import fc from "fast-check";
import { expect, test } from "vitest";
import { culture } from "../src";
import { ClusterTable } from "../src/clusters/cluster-table";
import { Reader } from "../src/clusters/reader";
import { Collator } from "../src/collator/collator";
import { readSettings } from "../src/collator/options";

/** How many characters `run` looks up, which every step of cutting text does. */
function countWork(run) {
  const { charAt } = ClusterTable.prototype;
  let count = 0;
  ClusterTable.prototype.charAt = function (...args) {
    count++;
    return charAt.apply(this, args);
  };
  try {
    run();
  } finally {
    ClusterTable.prototype.charAt = charAt;
  }
  return count;
}

test.each([
  ["da", "aa"],
  ["nb", "Aa"],
  ["hu", "ssz"],
  ["hu", "sz"],
  ["hu", "zs"],
  ["hu", "dzs"],
  ["cs", "ch"],
  ["sk", "ch"],
  ["cy", "ll"],
  ["cy", "dd"],
  ["hr", "lj"],
  ["sq", "rr"],
  ["es-u-co-trad", "ll"],
  ["br", "c'h"],
  ["ja", "カー"],
  ["th", "เก"],
  ["en", "🇩🇪"],
])("in %s, stripping a run of %j takes work in proportion to its length", (locale, suffix) => {
  for (const splitContractions of [false, true]) {
    const comparison = culture(locale, { sensitivity: "base", splitContractions });
    const [short, long] = [100, 400].map((times) =>
      countWork(() => expect(stripRepeatedSuffix(`x${suffix.repeat(times)}`, suffix, comparison)).toBe("x")),
    );
    expect(long / short).toBeLessThan(4.5);
  }
});

test("so does asking at ever larger ends", () => {
  const [short, long] = [200, 800].map((length) =>
    countWork(() => {
      const text = "a".repeat(length);
      for (let end = 1; end <= length; end++) {
        expect(culture("da").matchSuffix(text, "aa", 0, end)).toBe(end % 2 === 0 ? 2 : -1);
      }
    }),
  );
  expect(long / short).toBeLessThan(4.5);
});

test.each([
  ["da", "a|a|a|A|\u030a|\u0323"],
  ["hu", "sz|sz|s|z|d|\u030c"],
  ["cy", "l|l|l|L|·"],
])("in %s, a boundary found with checkpoints is one that reading from the start finds", (locale, marked) => {
  const reader = new Reader(new Collator(readSettings(locale, {})));
  const pieces = marked.split("|");
  const stretch = fc
    .tuple(fc.nat(150), fc.constantFrom(...pieces))
    .map(([times, last]) => pieces[0].repeat(times) + last);
  const texts = fc.array(stretch, { minLength: 1, maxLength: 4 }).map((stretches) => stretches.join(""));
  const calls = fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1), fc.nat(), fc.nat(20)), { minLength: 12, maxLength: 12 });
  const agrees = fc.property(texts, calls, (text, ranges) => {
    for (const [start, anyEnd, back] of ranges) {
      const end = text.length - (anyEnd % text.length);
      const offset = Math.max(end - 1 - back, start);
      const found = reader.boundaryNear(text, start, end, offset);
      let at = start;
      while (at < found) at += reader.read(text, at, end).length;
      expect([at, found <= offset]).toEqual([found, true]);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 60 });
});
