import { prose } from "@selvage/corpus";
import { culture } from "selvage";
import { asRead, type Row, row } from "../row";

const languages = [
  { name: "English", locale: "en", translation: "eng" },
  { name: "Hungarian", locale: "hu", translation: "hun" },
  { name: "Vietnamese", locale: "vi", translation: "vie" },
  { name: "Hindi", locale: "hi", translation: "hin" },
  { name: "Tamil", locale: "ta", translation: "tam" },
  { name: "Thai", locale: "th", translation: "tha" },
  { name: "Burmese", locale: "my", translation: "mya" },
] as const;

type Language = (typeof languages)[number];

/** Matching in scripts with marks and contractions, beside what people write by hand. */
export function scriptRows(): Row[] {
  return [
    ...languages.map(monthRow),
    ...languages.filter(({ locale }) => ["en", "hi"].includes(locale)).map(noMonthRow),
    ...languages.filter(({ locale }) => ["hi", "th", "my"].includes(locale)).map(searchRow),
  ];
}

export function monthNames(locale: string): string[] {
  const format = new Intl.DateTimeFormat(locale, { month: "long", timeZone: "UTC" });
  return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2013, month)));
}

function monthRow({ name, locale }: Language): Row {
  const months = monthNames(locale);
  const digits = new Intl.NumberFormat(locale, { useGrouping: false });
  const rests = Array.from({ length: 600 }, (_, i) => {
    const month = months[(i * 5) % 12]!;
    return `${i % 7 < 2 ? month.toUpperCase() : month} ${digits.format(1900 + (i % 131))}`;
  });
  return cursorRow(`oneOf on 12 months at a cursor, ${name}`, locale, rests, 0.7);
}

function noMonthRow({ name, locale, translation }: Language): Row {
  const months = monthNames(locale).map((month) => month.toLowerCase());
  const words = prose(translation).split(/\s+/);
  const others = words.filter((word) => !months.some((month) => word.toLowerCase().startsWith(month)));
  const rests = others.slice(0, 600).map((word, i) => `${word} ${others[i + 1]}`);
  return cursorRow(`oneOf on 12 months where another word stands, ${name}`, locale, rests);
}

/** Each of `rests` follows a day's number. The culture ignores case only, as a date parser's does. */
function cursorRow(work: string, locale: string, rests: readonly string[], atLeast?: number): Row {
  const months = monthNames(locale);
  const compiled = culture(locale, { sensitivity: "accent" }).oneOf(months);
  const pattern = new RegExp(months.toSorted((a, b) => b.length - a.length).join("|"), "iy");
  const numbers = new Map(months.map((month, i) => [month.toLowerCase(), i]));
  return row({
    work,
    inputs: () =>
      rests.map((rest, i) => {
        const day = `${1 + (i % 28)} `;
        return { text: asRead(day + rest), cursor: day.length };
      }),
    selvage: ({ text, cursor }) => compiled.matchPrefix(text, cursor)?.which,
    peers: [
      {
        name: "sticky regex, Map",
        run: ({ text, cursor }) => {
          pattern.lastIndex = cursor;
          const match = pattern.exec(text);
          return match ? numbers.get(match[0].toLowerCase()) : undefined;
        },
        atLeast,
      },
    ],
  });
}

function searchRow({ name, locale, translation }: Language): Row {
  const { includes } = culture(locale, { sensitivity: "base" });
  // The declaration does not name September.
  const word = monthNames(locale)[8]!;
  const strip = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const stripped = strip(word);
  return row({
    work: `culture includes at base, 100,000 characters, ${name}`,
    inputs: (scale) => [word, ""].map((last) => asRead(`${prose(translation, 100_000 * scale)} ${last}`)),
    grows: true,
    selvage: (text) => includes(text, word),
    peers: [{ name: "strip marks", run: (text) => strip(text).includes(stripped), atLeast: 0.5 }],
  });
}
