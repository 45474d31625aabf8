import { prose } from "@selvage/corpus";
import { createKey, culture } from "selvage";
import { asRead, type Row, row } from "../row";

const languages = [
  { name: "English", locale: "en", translation: "eng" },
  { name: "German", locale: "de", translation: "deu_1996" },
  { name: "Russian", locale: "ru", translation: "rus" },
] as const;

type Language = (typeof languages)[number];

const options = { sensitivity: "accent" } as const;
const COUNT = 30_000;

/** Sorting and removing duplicates, beside `Intl.Collator`. */
export function orderRows(): Row[] {
  return [
    ...languages.map((language) => keyRow(language, false)),
    keyRow(languages[1], true),
    keyRow(languages[1], false, 10 * COUNT),
    sortRow(languages[1]),
  ];
}

function keyRow({ name, locale, translation }: Language, isSorted: boolean, count = COUNT): Row {
  const { compare } = new Intl.Collator(locale, options);
  return row({
    work: `createKey on ${count.toLocaleString("en")} ${isSorted ? "sorted " : ""}names, ${name}`,
    inputs: () => [isSorted ? names(translation, count).sort(compare) : names(translation, count)],
    selvage: (list) => list.map(createKey(culture(locale, options))).length,
    peers: [
      {
        name: "Intl.Collator sort",
        run: (list) => list.toSorted(compare),
        isFloor: true,
        atLeast: isSorted ? undefined : 0.71,
      },
    ],
  });
}

function sortRow({ name, locale, translation }: Language): Row {
  const ours = culture(locale, options).compare;
  const theirs = new Intl.Collator(locale, options).compare;
  return row({
    work: `sort 30,000 names with compare, ${name}`,
    inputs: () => [names(translation)],
    selvage: (list) => list.toSorted(ours),
    peers: [{ name: "Intl.Collator", run: (list) => list.toSorted(theirs), isFloor: true }],
  });
}

/** Pairs of the declaration's words, in no order. Nearly all are different, which is the most work for `createKey`. */
function names(translation: string, count = COUNT): string[] {
  const words = [...new Set(prose(translation).match(/\p{L}{3,}/gu))];
  return Array.from({ length: count }, (_, i) => {
    const pair = (i * 104_729) % words.length ** 2;
    return asRead(`${words[pair % words.length]} ${words[Math.floor(pair / words.length)]}`);
  });
}
