import { expect, test, vi } from "vitest";
import { createFilter } from "../filter/filter";
import { score } from "./score";
import { createSearch } from "./search";
import { splitMatches } from "./split-matches";

const found = (items, query, options) => createSearch(items, options)(query).map(({ item }) => item);
const marked = (text, ranges) =>
  splitMatches(text, ranges)
    .map((part) => (part.matched ? `[${part.text}]` : part.text))
    .join("");

test.each([
  ["obrien", "Pat [O’Brien]"],
  ["o`brien", "Pat [O’Brien]"],
  ["wifi", "[Wi-Fi] setup"],
  ["wi-fi", "[Wifi] setup"],
  ["wi fi", "[Wifi] setup"],
  ["jean-luc", "[Jean Luc]"],
  ["berg, ida", "[Ida] [Berg]"],
  ["berg,ida", "[Ida] [Berg]"],
  ["comp/but", "src/[comp]onents/[But]ton.tsx"],
  ["rock & roll", "[Rock] and [Roll]"],
  ["trinidad a", "[Trinidad] [&] Tobago"],
  ["trinidad an", "[Trinidad] [&] Tobago"],
  ["trinidad AND", "[Trinidad] [&] Tobago"],
  ["trinidad and tob", "[Trinidad] [&] [Tob]ago"],
  ["trinidadtobago", "[Trinidad & Tobago]"],
  ["r and d", "[R＆D]"],
  ["02079460018", "[020 7946 0018]"],
  ["5550100199", "[555.010.0199]"],
  ["555.01", "[555.01]0.0199"],
  ["1,50", "costs [1.50]"],
  ["1/2", "[½] cup"],
  ["山田太郎", "[山田 太郎]"],
  ["bigot", "[Big Ot]ter"],
  ["c#", "Learning [C#]"],
  ["#", "[#]general"],
  ["@ida", "[Ida] Berg"],
  ["caf´", "[Caf]é"],
  ["an ann", "[Ann] [An]ders"],
  ["ab bc", "a[bc] x[ab]"],
  ["an an", "[An]na [An]"],
  ["qo", "[Q]uick [o]pen"],
  ["gubi", "[g]et[U]ser[B]y[I]d.ts"],
  ["xp", "[X]ML[P]arser"],
  ["ghd", "[G]it[H]ub [D]esktop"],
  ["gd", "[G]itHub [D]esktop"],
  ["dsp", "[D]on't [s]how [p]anel"],
  ["ㅂㄴㄴ", "[바나나]"],
  ["ㄳ", "[감사]"],
  ["𞤀𞤄", "[𞤀]𞤁 [𞤄]𞤁"],
  ["protugal", "[Portugal]"],
  ["protu", "[Portu]gal"],
  ["portigal", "[Portugal]"],
  ["portugl", "[Portugal]"],
  ["porrtugal", "[Portugal]"],
  ["unitedstaets", "[United States]"],
  ["масква", "[Москва]"],
  ["viet", " \u200e[Vie\u0323\u0302t] Nam"],
])("%j marks %j", (query, expected) => {
  const text = expected.replace(/[[\]]/g, "");
  expect(createSearch([text])(query).map(({ ranges }) => marked(text, ranges[0]))).toEqual([expected]);
});

test.each([
  ["got", "Big Otter"],
  ["150", "1.50"],
  ["1.50", "150"],
  ["12", "½"],
  ["11", "1½"],
  ["c++", "C"],
  ["?", "Help"],
  ["maria m", "Maria Lopez"],
  ["ann ann", "Ann Cole"],
  ["qf", "Quick open file"],
  ["ขาว", "ข่าว"],
  ["nd", "R&B"],
  ["hand", "H&M"],
  ["and and", "Q & A"],
  ["à", "H&M"],
  ["prot", "Portugal"],
  ["maßa", "Masse"],
  ["bortugal", "Portugal"],
  ["oprtugal", "Portugal"],
  ["protugla", "Portugal"],
  ["rtuagl", "Portugal"],
  ["room12", "room13"],
])("%j does not find %j", (query, text) => {
  expect([found([text], query), score(text, query)]).toEqual([[], 0]);
});

test.each([
  ["open", ["Open", "Open file", "Quick open", "Opener", "Reopen tab", "Old pages, every night"]],
  ["maria", ["Maria", "Annamaria", "Marie", "Marie Curie", "Marielle"]],
  ["qo", ["Iraqolo", "Quick open", "Quick open file", "Show quick open"]],
  ["ann", ["Ann Cole", "Annabel Ross"]],
  ["new york", ["New York", "Newyork", "York, New", "Hotel New York", "York Road, New Malden", "New Yorker"]],
  ["maria m", ["Dr Maria Martin", "Dr Maria Ana Martin", "Maria Gomez"]],
  ["ann e", ["Ann Eriksson", "Anne"]],
  ["note book", ["Notebook", "Notes on bookkeeping"]],
  ["user", ["getUser.ts", "superuser.ts"]],
  ["general", ["General", "#general", "🎉 general chat", "Old general"]],
  ["c", ["C", "C#"]],
  ["c#", ["C#", "C", "Learning C#", "C for all"]],
  [".ts", ["user.ts", "ts-node.json"]],
  ["well", ["well done", "we'll go"]],
  ["rock and roll", ["Rock and Roll", "Rock & Roll", "Rock and Roll Hall", "Rock Band Roll"]],
  ["an", ["An Giang", "Angola", "Turks & Caicos", "Canada"]],
  ["resume", ["resume", "résumé"]],
  ["résumé", ["résumé", "resume"]],
  ["cantará", ["cantara\u0301s", "cántaras"]],
  ["mã", ["mãi", "mái"]],
  ["김인", ["김인수", "김이나"]],
  ["山田", ["山田 太郎", "山田川 一郎", "小山田 花子"]],
])("%j ranks %j", (query, best) => {
  expect(found([...best].reverse(), query)).toEqual(best);
});

test("the list's order breaks ties", () => {
  expect(found(["Zürich", "Zurzach", "Zürs"], "zur")).toEqual(["Zürich", "Zurzach", "Zürs"]);
  expect(createFilter(["Annabel Ross", "Ann Cole", "Wi-Fi"])("ann").map(({ index }) => index)).toEqual([0, 1]);
});

const people = [
  { name: "Bo Lind", firm: "Marlow", room: 12 },
  { name: "Marlow", firm: null, room: 7 },
  { name: "Lind", room: 0 },
  null,
];
const search = createSearch(people, { fields: ["name", "firm", (person) => person?.room] });
const indexes = (query, limit) => search(query, limit).map(({ index }) => index);

test("searches each field, and ranks an earlier one higher", () => {
  expect(["marlow", "0", "null", "undefined", "lindmarl"].map((query) => indexes(query))).toEqual([
    [1, 0],
    [2],
    [],
    [],
    [],
  ]);
  expect(search("12 lind").map(({ ranges }) => ranges)).toEqual([[[{ start: 3, end: 7 }], [], [{ start: 0, end: 2 }]]]);
  expect(found([2024, null, undefined, 24n], "24")).toEqual([24n, 2024]);
});

test("words in one field beat words in two, and the order typed counts across fields", () => {
  const rows = [
    ["Ida Holm", "Berg Ltd"],
    ["Tom Berg", "Ida Ltd"],
    ["Ida van der Berg", "ida@example.org"],
  ];
  const results = createSearch(rows, { fields: [0, 1] })("berg, ida");
  expect(results.map(({ index }) => index)).toEqual([2, 1, 0]);
  expect(results[0].ranges.map((ranges, i) => marked(rows[2][i], ranges))).toEqual([
    "[Ida] van der [Berg]",
    "ida@example.org",
  ]);
});

test("each element of a list is a field of its own, at the list's rank", () => {
  const posts = [
    { name: "a", tags: ["java script"] },
    { name: "b", tags: ["go", "java"] },
    { name: "c", tags: ["cool", "apple", "tree"] },
    { name: "d", tags: [null, 2024, undefined, "go"], note: "java" },
    { name: "e", tags: [] },
    { name: "f", tags: "go" },
  ];
  const find = createSearch(posts, { fields: ["name", "tags", "note"] });
  const names = (query) => find(query).reduce((all, { item }) => all + item.name, "");
  expect(["java", "go", "cat", "coolapple", "null", "f"].map(names)).toEqual(["bda", "bdf", "", "", "", "f"]);
  expect(find("tree cool")[0].score).toBe(find("cool tree")[0].score);
  expect(find("go 24 java")[0].ranges).toStrictEqual([
    [],
    [
      { start: 2, end: 4, element: 1 },
      { start: 0, end: 2, element: 3 },
    ],
    [{ start: 0, end: 4 }],
  ]);
  expect(find("f go")[0].ranges[1]).toStrictEqual([{ start: 0, end: 2 }]);
});

const cities = [
  ["Marina del Rey", 10],
  ["Del", 1],
  ["Delhi", 11_000],
  ["Philadelphia", 16_000],
  ["Dover", 20_000, "Delaware"],
  ["Dar El Lamsa", 30_000],
  ["San", 5, "Finland"],
  ["San Francisco", 800],
  ["New York", 8000, "United States"],
  ["York", 150, "United Kingdom"],
  ["Delano", 10, "Del"],
];

test.each([
  ["del", ["Del", "Delhi", "Delano", "Marina del Rey", "Dover", "Philadelphia", "Dar El Lamsa"]],
  ["san f", ["San Francisco", "San"]],
  ["york united", ["York", "New York"]],
  ["", ["Dar El Lamsa", "Dover", "Philadelphia", "Delhi", "New York", "San Francisco", "York"]],
])("with a popularity, %j ranks %j", (query, best) => {
  const popularity = vi.fn((city) => city[1]);
  const results = createSearch(cities, { fields: [0, 2], popularity })(query, 7);
  expect(results.map(({ item }) => item[0])).toEqual(best);
  expect(results.map(({ index }) => cities[index][0])).toEqual(best);
  expect(popularity.mock.calls).toEqual(cities.map((city) => [city]));
});

test("a blank query gives all items", () => {
  expect([indexes(" \u200e"), indexes("", 2), indexes("", 0), indexes("bo", 0)]).toEqual([
    [0, 1, 2, 3],
    [0, 1],
    [],
    [],
  ]);
  expect(search("", 1)).toEqual([{ item: people[0], index: 0, score: 1, ranges: [[], [], []] }]);
  expect([score("Bern", ""), score(null, "a"), found([], "a")]).toEqual([1, 0, []]);
});

test("takes a locale, word by word, and can do without typos", () => {
  const exact = { locale: "de", typos: false };
  expect(found(["Portugal"], "protugal", exact)).toEqual([]);
  expect(found(["München"], "muen", exact)).toEqual(["München"]);
  expect(found(["Jürgen Müller", "Müller"], "jurgen mueller", exact)).toEqual(["Jürgen Müller"]);
  expect(found(["Müller"], "muller mueller", exact)).toEqual([]);
  expect(found(["Müller"], "muelelr", { locale: "de" })).toEqual(["Müller"]);
  expect([score("München", "muen", exact) > 0, score("München", "muen")]).toEqual([true, 0]);
});

test("minTypoLength says how short a word with a typo may be", () => {
  const finds = (text, query) => [undefined, 3, 4, 9].map((minTypoLength) => score(text, query, { minTypoLength }) > 0);
  expect(finds("Portugal", "protugal")).toEqual([true, true, true, false]);
  expect(finds("Italy", "Itly")).toEqual([false, true, true, false]);
  expect(finds("Rome", "rmo")).toEqual([false, true, false, false]);
  expect(found(["John Berg"], "jonh berg", { minTypoLength: 4 })).toEqual(["John Berg"]);
  expect(found(["John Berg"], "jonh berg", { minTypoLength: 4, typos: false })).toEqual([]);
});

test("reads each field once, and does not see later changes", () => {
  const rows = [{ name: "Bern" }];
  const fields = [vi.fn((row) => row.name)];
  const find = createSearch(rows, { fields });
  rows.unshift({ name: "Basel" });
  fields.push("name");
  expect([find("b")[0].ranges.length, find("").length, fields[0].mock.calls.length]).toEqual([1, 1, 1]);
});

test.each([
  ["São Paulo", [[0, 3]], "[São] Paulo"],
  [
    "abcdef",
    [
      [4, 6],
      [0, 2],
      [1, 3],
      [3, 3],
    ],
    "[abc]d[ef]",
  ],
  [
    "abcd",
    [
      [0, 1],
      [1, 2],
      [3, 3],
    ],
    "[ab]cd",
  ],
  [1250, [[1, 3]], "1[25]0"],
])("splitMatches cuts %j at %j", (text, pairs, expected) => {
  expect(
    marked(
      text,
      pairs.map(([start, end]) => ({ start, end })),
    ),
  ).toBe(expected);
});

test("splitMatches gives no empty part", () => {
  expect([splitMatches("", []), splitMatches(null, [])]).toEqual([[], []]);
  expect(splitMatches("ab", [{ start: 1, end: 1 }])).toEqual([{ text: "ab", matched: false }]);
  expect(splitMatches("ab", null)).toEqual([{ text: "ab", matched: false }]);
});

test.each([
  [() => createSearch(new Set()), "items has the wrong type (object): pass an array"],
  [() => createSearch(["a", {}]), "items[1] has the wrong type (object): pass strings, or an option such as { fields"],
  [() => createSearch([{ tags: new Set() }], { fields: ["tags"] }), /^fields\[0\] of items\[0\] .* array of strings/],
  [
    () => createSearch([[["a"]], [["b", []]]], { fields: [0] }),
    "element 1 of fields[0] of items[1] has the wrong type",
  ],
  [() => createSearch([], { popularity: "visits" }), "popularity has the wrong type (string): pass a function"],
  [() => createSearch(["a"], { popularity: () => "1" }), "the popularity of items[0] has the wrong type (string)"],
  [() => createSearch([1, 0], { popularity: (n) => 1 / n }), "the popularity of items[1] is Infinity: pass a finite"],
  [() => createSearch([1, "a"], { popularity: Number }), "the popularity of items[1] is NaN"],
  [() => createSearch([1, true], { popularity: (n) => (n === 1 ? 0 : 1) }), "items[1] has the wrong type (boolean)"],
  [() => splitMatches(["a"], []), "pass a string, or one element of a list"],
  [() => createSearch([], ["name"]), "options has the wrong type (object)"],
  [() => createSearch([], { fields: "name" }), "fields has the wrong type (string)"],
  [() => createSearch([], { fields: [{ name: "a" }] }), "fields[0] has the wrong type (object)"],
  [() => createSearch([], { fields: [] }), "fields is empty"],
  [() => createSearch([], { typos: 1 }), "typos has the wrong type (number)"],
  [() => createSearch([], { minTypoLength: "4" }), "minTypoLength has the wrong type (string)"],
  [() => createSearch([], { minTypoLength: 2 }), "minTypoLength is 2: pass an integer of 3 or more"],
  [() => score("a", "a", { minTypoLength: 3.5 }), "minTypoLength is 3.5"],
  [() => createSearch([], { locale: 1 }), "locale has the wrong type (number)"],
  [() => createSearch([])(), "query has the wrong type (undefined)"],
  [() => createSearch([])("", 1.5), "limit is 1.5"],
  [() => score({}, "a"), "text has the wrong type (object)"],
  [() => score("a", "a", ["keyword"]), "options has the wrong type (object)"],
  [() => splitMatches("a"), "ranges has the wrong type (undefined)"],
  [() => splitMatches("a", [[]]), "pass those of one field"],
  [() => splitMatches("a", [{ start: 0, end: 2 }]), "ranges[0].end is 2"],
])("refuses bad arguments: %#", (call, message) => {
  expect(call).toThrow(message);
});

test('"and" and "&" find nothing more in a list without "&"', () => {
  expect([found(["Andorra", "Chad"], "and"), found(["Andorra"], "&")]).toEqual([["Andorra"], []]);
  expect(found(["Chad", "B＆Q"], "and")).toEqual(["B＆Q"]);
});

test("splitMatches leaves the caller's ranges as they are", () => {
  const ranges = [
    { start: 1, end: 3 },
    { start: 0, end: 2 },
  ];
  const before = structuredClone(ranges);
  splitMatches("Bern", ranges);
  expect(ranges).toEqual(before);
});
