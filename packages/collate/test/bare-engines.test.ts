import { afterEach, expect, test, vi } from "vitest";
import { culture, nextTextElement, previousTextElement } from "../src";

const { Collator, Locale } = Intl;

afterEach(() => vi.unstubAllGlobals());

test("Intl.Collator is all that a culture needs", () => {
  vi.stubGlobal("Intl", { Collator });
  vi.stubGlobal("WeakRef", undefined);
  const french = culture("fr-x-bare", { sensitivity: "base" });
  expect(french.find("un cafe\u0301 noir", "CAFE")).toEqual({ start: 3, end: 8 });
  expect(french.matchSuffix("🇩🇪".repeat(100), "🇩🇪")).toBe(4);
  expect(() => culture("not a tag")).toThrow('locale is "not a tag"');
});

test.each([
  "de-u-kn",
  "de-U-KN-TRUE",
  "de-u-kn-yes",
  "de-u-kn-false",
  "de-u-co-phonebk-kn",
  "de-u-kn-kf-upper",
  "de-u-kn-false-kf-upper",
  "de-u-kn-x-a",
  "de-x-u-kn",
  "de-u-kf-upper-x-kn",
  "de-t-kn",
  "de-u-known",
  "kn",
  "en-KN",
])("%s is refused exactly if Intl.Locale calls it numeric", (tag) => {
  vi.stubGlobal("Intl", { Collator });
  if (new Locale(tag).numeric) expect(() => culture(tag)).toThrow('remove "kn"');
  else expect(culture(tag).resolved.supported).toBe(true);
});

test.each([undefined, {}])("where Intl is %j, the error names Intl.Collator and text elements still work", (intl) => {
  vi.stubGlobal("Intl", intl);
  expect(() => culture("fr-x-none")).toThrow(/^culture needs Intl\.Collator, which this runtime lacks/);
  expect([nextTextElement("e\u0301x", 0), previousTextElement("a🇩🇪🇫🇷", 9)]).toEqual([2, 5]);
});

test("a fault of the runtime is not blamed on the tag", () => {
  const supportedLocalesOf = () => {
    throw new TypeError("no collation data");
  };
  vi.stubGlobal("Intl", { Collator: Object.assign(class {}, { supportedLocalesOf }) });
  expect(() => culture("fr-x-broken")).toThrow("no collation data");
});

test('ignorables are known where the collator calls nothing equal to "", as on Node 18', () => {
  class OldCollator extends Collator {
    get compare() {
      return (a, b) => (a === "" || b === "" ? Math.sign(a.length - b.length) : super.compare(a, b));
    }
  }
  vi.stubGlobal("Intl", { Collator: OldCollator });
  const { find, equals } = culture("fr-x-old");
  expect([find("cafe\u0301", "cafe"), find("ca\u00adfe", "cafe")]).toEqual([null, { start: 0, end: 5 }]);
  expect([equals("\u00ad", ""), equals("", ""), equals("", "a")]).toEqual([true, true, false]);
  expect(culture("fr-x-old", { ignorePunctuation: true }).resolved.ignorePunctuation).toBe(true);
});
