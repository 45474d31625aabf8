import { afterEach, describe, expect, test, vi } from "vitest";
import { culture } from "./culture";

const exact = (locale, more) => culture(locale, more);
const caseless = (locale, more) => culture(locale, { sensitivity: "accent", ...more });
const loose = (locale, more) => culture(locale, { sensitivity: "base", ...more });
const range = (match) => match && [match.start, match.end];

afterEach(() => vi.restoreAllMocks());

test.each([
  [caseless("en"), "x b\u00e9d y", "be\u0301d", 2, 3],
  [caseless("en"), "x bE\u0301d y", "b\u00e9d", 2, 4],
  [caseless("en"), "be\u0301", "b\u00e9d", 0, -1],
  [loose("en"), "be\u0301d", "be", 0, 3],
  [caseless("en"), "abcd ssßsse\u0301\u0302sss", "ßssß\u00e9\u0302", 5, 8],
  [loose("en", { ignorePunctuation: true }), "co-op store", "coop", 0, 5],
  [loose("da"), "Aarhus", "å", 0, 2],
  [exact("en"), "a\u0323\u0301b", "a\u0301\u0323", 0, 3],
  [exact("en"), "a\0\u0301b", "á", 0, 3],
  [exact("en"), "Ⅱ.", "ⅠⅠ", 0, 1],
])("matchPrefix says how much of the text matched (%#)", (comparison, text, needle, start, length) => {
  expect(comparison.matchPrefix(text, needle, start)).toBe(length);
});

test("the locale says which letters are the same", () => {
  expect([loose("en").equals("æ", "ae"), loose("da").equals("æ", "ae")]).toEqual([true, false]);
  expect([caseless("tr").startsWith("Irmak", "ır"), caseless("tr").startsWith("Irmak", "ir")]).toEqual([true, false]);
  expect([loose("de").endsWith("Menü", "u"), loose("de", { usage: "search" }).endsWith("Menü", "u")]).toEqual([
    true,
    false,
  ]);
});

test("searches return offsets into the original text", () => {
  const text = "Cafe\u0301, café, CAFE";
  expect(range(loose("fr").find("un cafe\u0301 noir", "cafe noir"))).toEqual([3, 13]);
  expect(range(caseless("en").find("an o\ufb03ce", "FFI"))).toEqual([4, 5]);
  expect(range(caseless("fr").findLast(text, "café"))).toEqual([7, 11]);
  expect([...loose("fr").findAll(text, "cafe", 1)].map(range)).toEqual([
    [7, 11],
    [13, 17],
  ]);
  expect([...loose("en").findAll("aAaAa", "aa")].map(range)).toEqual([
    [0, 2],
    [2, 4],
  ]);
  expect(range(loose("en").findLast("aAaAa", "aa"))).toEqual([3, 5]);
});

test("a range acts as a slice, even through a text element or a contraction", () => {
  expect(exact("en").matchPrefix("e\u0301", "e", 0, 1)).toBe(1);
  expect(exact("cs").matchSuffix("ach", "h", 2)).toBe(1);
  expect(range(exact("en").find("🇩🇪🇫🇷", "🇪🇫", 2))).toEqual([2, 6]);
});

describe("boundaries", () => {
  test.each([
    ["en", "be\u0301d", "be", -1],
    ["en", "👍🏽", "👍", -1],
    ["en", "👩\u200d👧", "👩", -1],
    ["en", "😀", "\ud83d", -1],
    ["ko", "각", "가", -1],
    ["en", "\r\n", "\r", 1],
    ["hi", "किताब", "क", 1],
    ["th", "กิน", "ก", 1],
  ])("in %s, %j starts with %j for %i units", (locale, text, needle, length) => {
    expect(caseless(locale).matchPrefix(text, needle)).toBe(length);
  });

  test("a match may start inside CRLF, but not at a vowel sign", () => {
    expect(range(exact("en").find("a\r\nb", "\n"))).toEqual([2, 3]);
    expect(exact("hi").find("किताब", "\u093fत")).toBeNull();
  });
});

describe("expansions and contractions", () => {
  test("no match takes half an expansion", () => {
    const { matchPrefix, matchSuffix, includes } = loose("de", { splitContractions: true });
    expect([matchPrefix("ß", "s"), matchSuffix("ß", "s"), includes("o\ufb03ce", "fic")]).toEqual([-1, -1, false]);
  });

  test.each([
    ["cs", "chata", "c"],
    ["da", "aale", "a"],
    ["hu", "dzsem", "dz"],
    ["hu", "ssz", "s"],
    ["hr", "dz\u030cep", "d"],
    ["br", "c'hoar", "c"],
    ["br", "c'hoar", "c'"],
    ["th", "เกม", "เ"],
  ])("in %s, %j starts with %j only if contractions may be split", (locale, text, needle) => {
    expect(loose(locale).matchPrefix(text, needle)).toBe(-1);
    expect(loose(locale, { splitContractions: true }).matchPrefix(text, needle)).toBe(needle.length);
  });

  test("a letter that only changes the sign after it is no contraction", () => {
    expect([loose("ja").matchPrefix("カード", "カ"), exact("ja").matchSuffix("カード", "ード")]).toEqual([1, 2]);
    expect(exact("ca").matchPrefix("col·legi", "col")).toBe(3);
  });

  test("a cut that changes the order of marks is still tried", () => {
    const needle = "\u0f60\u0f42\u0f74";
    expect(loose("bo", { splitContractions: true }).matchPrefix(`${needle}\u0f80\u0f80`, needle)).toBe(3);
  });

  test("a match leaves out a beginning that adds nothing", () => {
    expect(range(loose("da", { splitContractions: true }).find("aå", "å"))).toEqual([1, 2]);
  });
});

test("an anchored match takes in ignorables at its anchor, and a search leaves them out", () => {
  const { matchPrefix, matchSuffix, find, findLast } = exact("en");
  const text = "\ufeffa\u00ad\0";
  expect([matchPrefix(text, "a"), matchSuffix(text, "a")]).toEqual([2, 3]);
  expect([range(find(text, "a")), range(findLast(text, "a"))]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test.each([
  ["x heiße y", "HEISSE", 5],
  ["x heisse y", "heiße", 6],
  ["x HEIẞE y", "heisse", 5],
  ["x ßheßieß y", "sshessiess", 7],
])("%j has %j only where case is ignored", (text, needle, length) => {
  const lengths = ["base", "accent", "variant"].map((sensitivity) =>
    culture("de", { sensitivity }).matchPrefix(text, needle, 2),
  );
  expect(lengths).toEqual([length, length, -1]);
});

test("a needle with no weight is matched ordinally", () => {
  const { startsWith, endsWith, find, findLast, findAll, oneOf } = exact("en");
  expect([startsWith("abc", "\0"), endsWith("abc", "\ufeff"), endsWith("abc\ufeff", "\ufeff")]).toEqual([
    false,
    false,
    true,
  ]);
  expect([range(find("Hel\0lo", "\0")), range(findLast("\0a\0b", "\0"))]).toEqual([
    [3, 4],
    [2, 3],
  ]);
  expect([...findAll("\0\u200b\0", "\0")].map(range)).toEqual([
    [0, 1],
    [2, 3],
  ]);
  expect(oneOf(["\u200b", "\0"]).matchPrefix("\0a")).toEqual({ which: 1, length: 1 });
  expect(range(loose("en", { ignorePunctuation: true }).find("a b-c", "-"))).toEqual([3, 4]);
});

test("an empty needle matches at the edge", () => {
  const { matchPrefix, matchSuffix, find, findLast, findAll } = exact("en");
  expect([matchPrefix("\0a", ""), matchSuffix("a\0", ""), [...findAll("ab", "")]]).toEqual([0, 0, []]);
  expect([range(find("abc", "", 1)), range(findLast("abc", "", 0, 2))]).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

describe("oneOf", () => {
  test("gives the longest match, then the first listed", () => {
    const months = caseless("cs").oneOf(["červen", "červenec", "ČERVENEC"]);
    expect(months.matchPrefix("3. C\u030cERVENEC 2013", 3)).toEqual({ which: 1, length: 9 });
    expect(months.matchPrefix("3. C\u030cERVENEC 2013", 3, 11)).toEqual({ which: 0, length: 7 });
    expect(months.matchPrefix("3. cerven", 3)).toBeNull();
    expect(caseless("cs").oneOf([]).matchPrefix("abc")).toBeNull();
  });

  test("keeps its own copy of the candidates", () => {
    const candidates = ["a"];
    const { matchPrefix } = exact("en").oneOf(candidates);
    candidates[0] = "b";
    expect([matchPrefix("a"), matchPrefix("b")]).toEqual([{ which: 0, length: 1 }, null]);
  });
});

describe("locales", () => {
  test("resolved has the defaults", () => {
    expect(culture("de").resolved).toEqual({
      locale: "de",
      supported: true,
      sensitivity: "variant",
      usage: "sort",
      collation: "default",
      ignorePunctuation: false,
      splitContractions: false,
    });
    expect(culture("th", { ignorePunctuation: false }).resolved.ignorePunctuation).toBe(false);
  });

  test.each([
    [["zxx", "sv"], "sv"],
    [["und", new Intl.Locale("da"), "sv"], "da"],
    [["zxx", "sv_SE", "da"], culture("sv-SE").resolved.locale],
    ["de_AT", "de-AT"],
    ["de_AT.UTF-8", "de-AT"],
    ["zh_Hant_TW", culture("zh-Hant-TW").resolved.locale],
    [["zxx", "und"], "und"],
    [[], "und"],
  ])("%j resolves to %s", (locales, locale) => {
    expect(culture(locales).resolved).toMatchObject({ locale, supported: locale !== "und" });
  });

  test("collation is obeyed, and resolved says where the locale has no such order", () => {
    const phonebook = loose("de", { collation: "phonebk" });
    expect([phonebook.equals("ü", "ue"), loose("de").equals("ü", "ue")]).toEqual([true, false]);
    expect(range(caseless("de", { collation: "phonebk" }).find("Herr MÜLLER", "müller"))).toEqual([5, 11]);
    expect(range(phonebook.find("Herr Müller", "mueller"))).toEqual([5, 11]);
    expect(loose("es", { collation: "trad" }).startsWith("llama", "l")).toBe(false);
    const others = [culture("de-u-co-phonebk"), culture("fr", { collation: "phonebk" })];
    expect([phonebook, ...others].map(({ resolved }) => resolved.collation)).toEqual(["phonebk", "phonebk", "default"]);
  });

  test.each([
    ["cs", { splitContractions: true }],
    ["de", { collation: "phonebk", sensitivity: "base" }],
    ["de", { collation: "phonebk", usage: "search" }],
    ["de-u-co-phonebk-kf-upper", { ignorePunctuation: true }],
    [["zxx", "es_MX"], { collation: "trad" }],
    ["th", {}],
    ["zxx", { collation: "emoji" }],
  ])("culture(%j, %j) can be made again from resolved", (locale, options) => {
    const resolved = JSON.parse(JSON.stringify(culture(locale, options).resolved));
    expect(culture(resolved.locale, resolved).resolved).toEqual(resolved);
    expect(resolved.splitContractions).toBe(options.splitContractions ?? false);
  });

  test("one that the runtime lacks gets the root's rules, not the host's", () => {
    const { Collator } = Intl;
    function OnTurkishHost(locale, options) {
      return new Collator([locale, "tr"], options);
    }
    vi.spyOn(Intl, "Collator").mockImplementation(OnTurkishHost);
    expect(new Intl.Collator("zxx").resolvedOptions().locale).toBe("tr");
    for (const locale of ["zxx", "und"]) {
      expect(caseless(locale).resolved).toMatchObject({ locale: "und", supported: false });
      expect(caseless(locale).startsWith("Irmak", "ir")).toBe(true);
    }
  });

  test("the same arguments give the same frozen object", () => {
    expect(culture(new Intl.Locale("de"), { usage: "sort" })).toBe(culture("de"));
    expect(culture("de", { splitContractions: true })).not.toBe(culture("de"));
    expect([Object.isFrozen(culture("de")), Object.isFrozen(culture("de").resolved)]).toEqual([true, true]);
  });

  test("only so many are kept", () => {
    const first = culture("en-x-0");
    for (let i = 1; i <= 100; i++) culture(`en-x-${i}`);
    expect(culture("en-x-0")).not.toBe(first);
    expect(first.includes("abc", "b")).toBe(true);
  });
});

test.each([
  [() => culture(), TypeError, "locale has the wrong type (undefined)"],
  [() => culture(["de", 1]), TypeError, "locale[1] has the wrong type (number)"],
  [() => culture(["de", "d_E"]), RangeError, 'locale is "d_E": pass a language tag'],
  [() => culture(["de", "fr"]) && culture("de,fr"), RangeError, 'locale is "de,fr"'],
  [() => culture([]) && culture(""), RangeError, 'locale is ""'],
  [() => culture("sr_RS@latin"), RangeError, 'locale is "sr_RS@latin"'],
  [() => culture(["de", "fr_u_kn"]), RangeError, 'remove "kn" from the locale'],
  [() => culture("de", { collation: "phonebook" }), RangeError, 'collation is "phonebook": pass one of "default", '],
  [() => culture("de", { collation: "search" }), RangeError, "pass it as usage"],
  [() => culture("de", { collation: true }), TypeError, "collation has the wrong type (boolean)"],
  [() => culture("de", "base"), TypeError, "options has the wrong type (string)"],
  [
    () => culture("de", { sensitivity: "primary" }),
    RangeError,
    'sensitivity is "primary": pass one of "variant", "base"',
  ],
  [() => culture("de", { usage: 1 }), TypeError, "usage has the wrong type (number)"],
  [() => culture("de", { ignorePunctuation: "no" }), TypeError, "pass true or false"],
  [() => culture("de", { numeric: true }), RangeError, "remove the numeric option"],
  [() => culture("de-u-kn"), RangeError, 'remove "kn" from the locale'],
  [() => culture(new Intl.Locale("zxx", { numeric: true })), RangeError, "numeric collation"],
  [() => culture("de").startsWith(null, "a"), TypeError, "text has the wrong type (null)"],
  [() => culture("de").find("a", /a/), TypeError, "needle has the wrong type (object)"],
  [() => culture("de").equals("a", 1), TypeError, "b has the wrong type (number)"],
  [() => culture("de").matchSuffix("a", "a", 0, 2), RangeError, "end is 2"],
  [() => culture("de").findAll("a", "a", -1), RangeError, "start is -1"],
  [() => culture("de").oneOf(["a", 1]), TypeError, "candidates[1] has the wrong type"],
  [() => culture("de").oneOf(["a"]).matchPrefix("a", 2), RangeError, "start is 2"],
])("refuses %s", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
