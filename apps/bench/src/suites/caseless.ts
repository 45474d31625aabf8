import { prose } from "@selvage/corpus";
import { ignoreCase } from "selvage";
import { asRead, type Row, row } from "../row";
import { declaration, messages, stretches } from "../texts";

/** Each language has a word that its text lacks, and one that it often has. */
const languages = [
  { name: "German", code: "deu_1996", rare: "Webkante", common: "Recht" },
  { name: "Russian", code: "rus", rare: "Кромка", common: "Право" },
  { name: "Japanese", code: "jpn", rare: "織物の耳", common: "権利" },
  { name: "Chinese", code: "cmn_hans", rare: "织物布边", common: "权利" },
];

export function caselessRows(): Row[] {
  return [
    ...languages.map(({ name, code, rare }) => includesInLongText(name, code, rare)),
    // "ss" and "st" each have single characters that fold to them, which the peer does not look for.
    includesInLongText("German, a needle with ss", "deu_1996", "Strassenbahn"),
    ...languages.map(({ name, code, rare }) => findInLongText(name, code, rare)),
    ...languages.map(({ name, code, common }) => includesInShortStrings(name, code, common)),
    ...languages.map(({ name, code }) => equalWords(`${name} words`, () => prose(code))),
    equalWords("Italian words of messages", () => messages("it")(20_000)),
    ...languages.map(({ name, code }) => changingNeedle(name, code)),
    row({
      work: "ignoreCase.find, a long needle in repetitive text",
      inputs: (scale) => [
        { text: asRead(`${"s".repeat(100_000 * scale)}X`), needle: asRead(`${"S".repeat(1000 * scale)}x`) },
      ],
      grows: true,
      selvage: ({ text, needle }) => ignoreCase.find(text, needle)?.start,
      peers: [
        {
          name: "toLowerCase().indexOf()",
          run: ({ text, needle }) => text.toLowerCase().indexOf(needle.toLowerCase()),
        },
      ],
    }),
  ];
}

function includesInLongText(name: string, code: string, needle: string): Row {
  const pattern = new RegExp(needle, "iu");
  return row({
    work: `ignoreCase.includes, 100,000 ${name}`,
    inputs: (scale) => longTexts(code, needle, scale),
    grows: true,
    selvage: (text) => ignoreCase.includes(text, needle),
    peers: [{ name: "/needle/iu", run: (text) => pattern.test(text), atLeast: 0.3 }],
  });
}

function findInLongText(name: string, code: string, needle: string): Row {
  const pattern = new RegExp(needle, "iu");
  return row({
    work: `ignoreCase.find, 100,000 ${name}`,
    inputs: (scale) => longTexts(code, needle, scale),
    selvage: (text) => ignoreCase.find(text, needle)?.start ?? -1,
    peers: [{ name: "/needle/iu", run: (text) => text.search(pattern), atLeast: 0.3 }],
  });
}

function includesInShortStrings(name: string, code: string, needle: string): Row {
  const lowerNeedle = needle.toLowerCase();
  return row({
    work: `ignoreCase.includes, 40 ${name}`,
    inputs: () => stretches(declaration(code), 1000, 40),
    selvage: (text) => ignoreCase.includes(text, needle),
    peers: [
      { name: "toLowerCase().includes()", run: (text) => text.toLowerCase().includes(lowerNeedle), atLeast: 1.2 },
    ],
  });
}

/** Half of the pairs are one word in two cases, and half are two words. */
function equalWords(name: string, text: () => string): Row {
  return row({
    work: `ignoreCase.equals, ${name}`,
    inputs: () => {
      const all = words(text());
      return all.map((word, i) => ({ a: word, b: asRead(i % 2 ? word.toUpperCase() : all.at(i - 1)!) }));
    },
    selvage: ({ a, b }) => ignoreCase.equals(a, b),
    peers: [{ name: "two toLowerCase()", run: ({ a, b }) => a.toLowerCase() === b.toLowerCase(), atLeast: 1 }],
  });
}

function changingNeedle(name: string, code: string): Row {
  return row({
    work: `ignoreCase.includes, 40 ${name}, a new needle each call`,
    inputs: () => {
      const needles = [...new Set(words(prose(code)))];
      return stretches(declaration(code), 1000, 40).map((text, i) => ({ text, needle: needles[i % needles.length]! }));
    },
    selvage: ({ text, needle }) => ignoreCase.includes(text, needle),
    peers: [
      {
        name: "toLowerCase().includes()",
        run: ({ text, needle }) => text.toLowerCase().includes(needle.toLowerCase()),
      },
    ],
  });
}

/** One text without the needle, and one that ends with it in capitals. */
function longTexts(code: string, needle: string, scale: number): string[] {
  const text = prose(code, 100_000 * scale);
  return [asRead(text), asRead(text + needle.toUpperCase())];
}

/** Without "ß", which the peers get wrong. Text without spaces is cut every three characters. */
function words(text: string): string[] {
  const all = text.match(/[\p{sc=Latin}\p{sc=Cyrillic}]+|\p{L}{2,3}/gu)!;
  return all
    .filter((word) => !word.includes("ß"))
    .slice(0, 1000)
    .map(asRead);
}
