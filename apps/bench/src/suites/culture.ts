import { prose } from "@selvage/corpus";
import { createElement } from "react";
import { type Filter, I18nProvider, useFilter } from "react-aria";
import { renderToString } from "react-dom/server";
import { culture } from "selvage";
import { asRead, type Row, row } from "../row";
import { declaration, messages, type Source, stretches, strip } from "../texts";
import { monthNames, scriptRows } from "./culture-scripts";

interface Language {
  readonly name: string;
  readonly locale: string;
  readonly translation: string;
  readonly form: "NFC" | "NFD";
  /** A word that the declaration lacks, as it stands in the text and as a user types it. */
  readonly word: readonly [written: string, typed: string];
  readonly prefix: string;
}

const languages: readonly Language[] = [
  { name: "Latin", locale: "en", translation: "eng", form: "NFC", word: ["Selvage", "selvage"], prefix: "pro" },
  { name: "German", locale: "de", translation: "deu_1996", form: "NFC", word: ["Säume", "säume"], prefix: "ver" },
  { name: "Cyrillic", locale: "ru", translation: "rus", form: "NFC", word: ["Плетёнка", "плетенка"], prefix: "пра" },
  {
    name: "decomposed French",
    locale: "fr",
    translation: "fra",
    form: "NFD",
    word: ["Lisière", "lisiere"],
    prefix: "dec",
  },
  { name: "decomposed Czech", locale: "cs", translation: "ces", form: "NFD", word: ["Látka", "latka"], prefix: "pra" },
];

const options = { sensitivity: "base", usage: "search" } as const;

/** A language for the rows against "strip". */
interface Script extends Pick<Language, "name" | "locale" | "word"> {
  readonly source: Source;
  /** A word that some of the short strings hold. */
  readonly common: string;
}

const scripts: readonly Script[] = [
  { name: "German", locale: "de", source: declaration("deu_1996"), word: ["Säume", "saume"], common: "wurde" },
  { name: "Russian", locale: "ru", source: declaration("rus"), word: ["Плетёнка", "плетенка"], common: "свобод" },
  { name: "Japanese", locale: "ja", source: declaration("jpn"), word: ["織物の耳", "織物の耳"], common: "自由" },
  { name: "Chinese", locale: "zh", source: declaration("cmn_hans"), word: ["人的布边", "人的布边"], common: "自由" },
];

const inMessages: readonly Script[] = [
  { name: "German messages", locale: "de", source: messages("de"), word: ["Säume", "saume"], common: "datei" },
  { name: "Russian messages", locale: "ru", source: messages("ru"), word: ["Плетёнка", "плетенка"], common: "модул" },
  { name: "Japanese messages", locale: "ja", source: messages("ja"), word: ["織物の耳", "織物の耳"], common: "宣言" },
  { name: "Chinese messages", locale: "zh", source: messages("zh-cn"), word: ["人的布边", "人的布边"], common: "声明" },
];

export function cultureRows(): Row[] {
  return [
    ...[monthRow, findRow, filterRow].flatMap((makeRow) => languages.map(makeRow)),
    ...[longTextRow, shortStringsRow].flatMap((makeRow) => [...scripts, ...inMessages].map(makeRow)),
    ...scripts.map(changingNeedleRow),
    ...scriptRows(),
  ];
}

function longTextRow({ name, locale, source, word: [written, typed] }: Script): Row {
  const { includes } = culture(locale, { sensitivity: "base" });
  const stripped = strip(typed);
  return row({
    work: `culture includes at base, 100,000 characters, ${name}`,
    inputs: (scale) => [written, ""].map((last) => asRead(`${source(100_000 * scale)} ${last}`)),
    grows: true,
    selvage: (text) => includes(text, typed),
    peers: [{ name: "strip", run: (text) => strip(text).includes(stripped), atLeast: 1 }],
  });
}

function shortStringsRow({ name, locale, source, common }: Script): Row {
  const { includes } = culture(locale, { sensitivity: "base" });
  const stripped = strip(common);
  return row({
    work: `culture includes at base, 40 characters, ${name}`,
    inputs: () => stretches(source, 2000, 40),
    selvage: (text) => includes(text, common),
    peers: [{ name: "strip", run: (text) => strip(text).includes(stripped), atLeast: 1.5 }],
  });
}

/** There are far more needles than a culture keeps, so nearly every one is prepared at its call, as the peer's is. */
function changingNeedleRow({ name, locale, source }: Script): Row {
  const { includes } = culture(locale, { sensitivity: "base" });
  return row({
    work: `culture includes at base, 40 characters and a new needle, ${name}`,
    inputs: () => {
      const texts = stretches(source, 2000, 40);
      const letters = source(20_000).replace(/\P{L}/gu, "");
      return Array.from({ length: 20_000 }, (_, i) => {
        const [first, second] = [i % 2000, 7 * Math.floor(i / 2000) + (i % 1999)];
        const needle = letters.slice(first, first + 3) + letters.slice(second + 100, second + 102);
        return { text: texts[first]!, needle: asRead(needle) };
      });
    },
    selvage: ({ text, needle }) => includes(text, needle),
    peers: [{ name: "strip", run: ({ text, needle }) => strip(text).includes(strip(needle)), atLeast: 1 }],
  });
}

function monthRow({ name, locale, translation, form }: Language): Row {
  const months = monthNames(locale);
  const compiled = culture(locale, options).oneOf(months);
  const { startsWith } = reactAriaFilter(locale);
  return row({
    work: `which of 12 months is at the cursor, ${name}`,
    inputs: () =>
      phrases(translation, 600).map((phrase, i) => {
        const day = `${1 + (i % 28)} `;
        const month = months[(i * 5) % 12]!;
        const text = `${day}${i % 7 < 2 ? month.toUpperCase() : month} 2013: ${phrase}`;
        return { text: asRead(text.normalize(form)), cursor: day.length };
      }),
    selvage: ({ text, cursor }) => compiled.matchPrefix(text, cursor)?.which,
    peers: [
      {
        name: "react-aria",
        // From December back, so that it can stop at the first hit: Czech June is the beginning of July.
        run: ({ text, cursor }) => {
          const rest = text.slice(cursor);
          return months.findLastIndex((month) => startsWith(rest, month));
        },
        atLeast: form === "NFC" ? 8 : 4,
      },
    ],
  });
}

function findRow({ name, locale, translation, form, word: [written, typed] }: Language): Row {
  const { includes } = culture(locale, options);
  const { contains } = reactAriaFilter(locale);
  return row({
    work: `culture find in 100,000 characters, ${name}`,
    inputs: (scale) =>
      [written, ""].map((last) => asRead(`${prose(translation, 100_000 * scale)} ${last}`.normalize(form))),
    grows: true,
    selvage: (text) => includes(text, typed),
    peers: [{ name: "react-aria", run: (text) => contains(text, typed), atLeast: form === "NFC" ? 8 : 4 }],
  });
}

function filterRow({ name, locale, translation, form, prefix }: Language): Row {
  const ours = culture(locale, options);
  const theirs = reactAriaFilter(locale);
  return row({
    work: `filter 10,000 strings by prefix, ${name}`,
    inputs: () => [phrases(translation, 10_000).map((phrase) => asRead(phrase.normalize(form)))],
    selvage: (items) => items.filter((item) => ours.startsWith(item, prefix)),
    peers: [
      {
        name: "react-aria",
        run: (items) => items.filter((item) => theirs.startsWith(item, prefix)),
        atLeast: form === "NFC" ? 5 : 3,
      },
    ],
  });
}

/** One to three words from each word of the declaration on, round and round. */
function phrases(translation: string, count: number): string[] {
  const words = prose(translation).match(/[\p{L}\p{M}]+/gu)!;
  return Array.from({ length: count }, (_, i) => {
    const first = i % (words.length - 3);
    return words.slice(first, first + 1 + (i % 3)).join(" ");
  });
}

/** `useFilter` is a hook, so a component is rendered once to get at its functions. */
function reactAriaFilter(locale: string): Filter {
  const filters: Filter[] = [];
  renderToString(I18nProvider({ locale, children: createElement(CollectFilter, { filters }) }));
  return filters[0]!;
}

function CollectFilter({ filters }: { filters: Filter[] }): null {
  filters.push(useFilter(options));
  return null;
}
