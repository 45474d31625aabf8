import { prose } from "@selvage/corpus";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createSearch, highlight, lenient, score, splitMatches } from "../src";
import { plainCache } from "../src/keys/key-cache";
import { readFields } from "../src/search/fields";
import { ItemMatcher } from "../src/search/item-matcher";
import { compileQuery } from "../src/search/query";
import { inOneAlphabet, locale, runs } from "./arbitraries";
import { koreanKeystrokes } from "./korean-keyboard";
import { boundariesOf } from "./plain";
import { compareFaults, plainFaults } from "./search-oracle";

const stringOf = (units, maxLength, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength, size: "max" });
const listOf = (item, maxLength) => fc.array(item, { maxLength, size: "max" });
const fields = [0, 1];

test.each([
  ["words", "abcAB -", "abc", 3],
  ["several words", "abcB -", "ab -", 5],
  ["numbers", "112.-a ", "12.", 4],
  ["typos", "aaabbB -", "ab", 6],
])("a search follows the plain rules: %s", (name, written, typed, longest) => {
  const items = listOf(fc.tuple(stringOf(written, 9), stringOf(written, 5)), 12);
  const queries = stringOf(typed, longest, name === "typos" ? 4 : 1);
  const property = fc.property(items, queries, fc.boolean(), (items, query, typos) => {
    const faults = items.map((item) => plainFaults(item, query, typos));
    const found = createSearch(items, { fields, typos })(query).map(({ index }) => index);
    expect([...found].sort((a, b) => a - b)).toEqual(faults.flatMap((fault, index) => (fault ? index : [])));
    const inOrder = found.map((index) => faults[index]);
    expect(inOrder).toEqual([...inOrder].sort(compareFaults));
  });
  fc.assert(property, runs(150));
});

const post = (text) => fc.tuple(text, listOf(text, 3), fc.integer({ min: -1, max: 2 }));
const popularity = (item) => item[2];

test("lists and a popularity follow the plain rules, and the popularity changes only the order", () => {
  const property = fc.property(listOf(post(stringOf("abcB -", 6)), 12), stringOf("abc", 3, 1), (items, query) => {
    const plain = createSearch(items, { fields })(query);
    const faultsOf = ({ item: [name, tags], index, score }) => {
      const tiers = [name, ...tags].flatMap((text, i) => {
        const [kind, , place] = plainFaults([text], query, true) ?? [];
        return kind === undefined ? [] : [[kind, Math.sign(place + i), Number(place === 3), Math.sign(i)]];
      });
      return tiers.length > 0 && [...tiers.sort(compareFaults)[0], -popularity(items[index]), -score, index];
    };
    expect(plain.length).toBe(items.filter((item, index) => faultsOf({ item, index })).length);
    const expected = plain.sort((a, b) => compareFaults(faultsOf(a), faultsOf(b)));
    expect(createSearch(items, { fields, popularity })(query)).toEqual(expected);
  });
  fc.assert(property, runs(150));
});

test.each([
  ["aandB &-", "aand &"],
  ["a1.,5 ⒜", "a1., ⒜"],
  ["aab ", "aab "],
])("the best few of items in %j are those that matching each item gives", (written, typed) => {
  const inputs = [listOf(post(stringOf(written, 6)), 50), stringOf(typed, 5, 1), fc.nat(4), fc.boolean()];
  const property = fc.property(...inputs, (items, query, limit, isPopular) => {
    const compiled = compileQuery(query, { caches: [plainCache()], minTypoLength: 3 });
    fc.pre(compiled !== null);
    const matcher = new ItemMatcher(readFields(items, undefined, fields), [plainCache()]);
    const faultsOf = ({ tier, score, index }) => [...(isPopular ? [tier, -popularity(items[index])] : []), -score];
    const expected = items
      .map((_, index) => ({ index, ...matcher.match(compiled, index) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => compareFaults(faultsOf(a), faultsOf(b)))
      .map(({ index }) => index);
    const search = createSearch(items, { fields, minTypoLength: 3, popularity: isPopular ? popularity : undefined });
    expect(search(query).map(({ index }) => index)).toEqual(expected);
    expect(search(query, limit).map(({ index }) => index)).toEqual(expected.slice(0, limit));
  });
  fc.assert(property, runs(100));
});

const ascii = fc.tuple(listOf(stringOf("aabB1 -.,", 9), 70), stringOf("aab1 .,", 7));
const itemsAndQuery = fc.oneof(
  ascii,
  inOneAlphabet((string) => fc.tuple(listOf(string(8), 70), string(5))),
);

test("a search gives each item's score, in order, and a limit only cuts the list", () => {
  const property = fc.property(itemsAndQuery, locale, fc.nat(6), ([items, query], locale, limit) => {
    const search = createSearch(items, { locale });
    const expected = items
      .map((item, index) => ({ item, index, score: score(item, query, { locale }) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    const results = search(query);
    expect(results.map(({ ranges, ...rest }) => rest)).toEqual(expected);
    expect(results.filter(({ score }) => score > 1)).toEqual([]);
    expect(search(query, limit)).toEqual(results.slice(0, limit));
  });
  fc.assert(property, runs(200));
});

test("ranges are in order, apart, inside their field and on text-element boundaries", () => {
  const property = fc.property(itemsAndQuery, locale, ([texts, query], locale) => {
    const items = texts.map((text, i) => [text, texts.at(i - 1)]);
    for (const { item, ranges } of createSearch(items, { fields, locale })(query, 10)) {
      item.forEach((text, field) => {
        const offsets = ranges[field].flatMap(({ start, end }) => [start, end]);
        expect(offsets).toEqual(boundariesOf(text).filter((boundary) => offsets.includes(boundary)));
        const parts = splitMatches(text, ranges[field]);
        expect(parts.map((part) => part.text).join("")).toBe(text);
        expect(parts.filter(({ matched }) => matched).length).toBe(ranges[field].length);
      });
    }
  });
  fc.assert(property, runs(150));
});

test("a word that lenient finds is found", () => {
  const property = fc.property(itemsAndQuery, locale, ([items, query], locale) => {
    const [word] = query.split(/\s/);
    const missed = items.filter((item) => highlight(item, word, lenient(locale)) && !score(item, word, { locale }));
    expect(missed).toEqual([]);
  });
  fc.assert(property, runs(200));
});

const keystrokes = (word) =>
  /^[가-힣]+$/.test(word) ? koreanKeystrokes(word) : [...word].map((_, i, chars) => chars.slice(0, i + 1).join(""));

test.each("arb ben cmn_hans deu_1996 ell_polytonic eng fra heb hin jpn khm kor mal rus tha tur vie".split(" "))(
  "a name in %s stays found at every keystroke",
  (code) => {
    const words = prose(code).match(/(?:[\p{L}\p{N}\p{P}][\p{M}\p{Cf}\u0e33]*){1,10}/gu);
    const names = Array.from({ length: 12 }, (_, i) => words.slice(3 * i, 3 * i + 3));
    const search = createSearch(names, { fields: [(name) => name.join(" ")], locale: code.slice(0, 2) });
    const missed = names.flatMap((name) =>
      name
        .flatMap((word, i) => keystrokes(word).map((typed) => [...name.slice(0, i), typed].join(" ")))
        .filter((query) => !search(query).some(({ item }) => item === name)),
    );
    expect(missed).toEqual([]);
  },
);
