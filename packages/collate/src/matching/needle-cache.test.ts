import { expect, test } from "vitest";
import { Collator } from "../collator/collator";
import { readSettings } from "../collator/options";
import { NeedleCache } from "./needle-cache";

test("a full cache keeps what it has for a while, and then makes room", () => {
  const cache = new NeedleCache(new Collator(readSettings("en", {})));
  const isKept = (text) => {
    const needle = cache.get(text);
    cache.get("other");
    return cache.get(text) === needle;
  };
  const early = cache.get("early");
  for (let i = 0; i < 2000; i++) cache.get(String(i));
  expect([cache.get("early") === early, isKept("late")]).toEqual([true, false]);
  for (let i = 2000; i < 17_500; i++) cache.get(String(i));
  expect([cache.get("early") === early, isKept("late")]).toEqual([false, true]);
});

test("a needle has the same weights whether or not its units are known", () => {
  for (const text of ["Straße", "chata", "\0a-e\u0301", "水火 한글", "\u0301a"]) {
    const cache = new NeedleCache(new Collator(readSettings("cs", {})));
    // Too long to be kept, so it is prepared twice.
    const [cold, , warm] = [text.padEnd(200, "\0"), "x", text.padEnd(200, "\0")].map((needle) => cache.get(needle));
    expect(warm).not.toBe(cold);
    expect([warm.weights, warm.offsets, warm.firstPrimary]).toEqual([cold.weights, cold.offsets, cold.firstPrimary]);
  }
});
