import { type Culture, type CultureOptions, culture, type Match, trim } from "selvage";
import { element } from "../dom";
import { drawBoxes, type Mark } from "../drawing";
import { Form } from "../form";
import { literal, objectLiteral, quoted } from "../literal";
import { card, type Outcome, resultRow, show } from "../outcome";
import { counted, figure } from "../wording";

const defaults = {
  text: "",
  needle: "",
  locale: "en",
  sensitivity: "base" as NonNullable<CultureOptions["sensitivity"]>,
  search: false,
  ignorePunctuation: false,
  splitContractions: false,
};
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "Three cafés": { text: "Café cafe\u0301 CAFÉ cafe", needle: "café", locale: "fr", sensitivity: "accent" },
  "German ß": { text: "Straße, STRASSE", needle: "strasse", locale: "de", sensitivity: "accent" },
  "Turkish İ": { text: "İZMİR izmir IZMIR", needle: "izmir", locale: "tr", sensitivity: "accent" },
  "Czech ch": { text: "chata a cesta", needle: "c", locale: "cs" },
  "Kana and width": { text: "カード、かーど、ｶｰﾄﾞ", needle: "カード", locale: "ja" },
  "Hebrew vowels": { text: "שָׁלוֹם עולם 2026", needle: "שלום", locale: "he" },
  "Emoji family": { text: "👩\u200d👩\u200d👧 and 👩", needle: "👩" },
};

/** How many matches are listed in a card. */
const LISTED = 8;

export function connectMatching(panel: HTMLElement): void {
  new Form(panel, { defaults, examples, onChange: (values) => show(panel, outcome(values)) });
}

function outcome(values: Values): Outcome {
  const { text, needle } = values;
  const locale = trim(values.locale);
  if (!isLocaleTag(locale)) {
    const cause = locale ? `${quoted(locale)} is not a language tag.` : "The language is empty.";
    return { problem: true, field: "locale", verdict: `${cause} Write one such as de, pt-BR or de-u-co-phonebk.` };
  }

  const options = optionsOf(values);
  let comparison: Culture;
  try {
    comparison = culture(locale, options);
  } catch (error) {
    // A correct tag can still ask for what matching cannot do, such as numeric order.
    if (!(error instanceof RangeError)) throw error;
    return { problem: true, field: "locale", verdict: `That language tag cannot be used: ${error.message}` };
  }

  const matches = [...comparison.findAll(text, needle)];
  const guesses = lowerCaseMatches(text, needle);
  const ends = new Map(matches.map(({ start, end }) => [start, end]));
  const judged = guesses.map(
    (guess): Mark => ({ ...guess, kind: ends.get(guess.start) === guess.end ? "match" : "wrong" }),
  );
  const found = matches.map((match): Mark => ({ ...match, kind: "match" }));

  const fallback = comparison.resolved.supported
    ? ""
    : ` This browser has no rules for ${quoted(locale)}, so general rules are used.`;
  return {
    verdict: (needle ? verdict(found, judged) : "Type something to find.") + fallback,
    cards: [
      matchesCard("selvage", "culture(…).findAll()", text, found),
      matchesCard("lower-case", "toLowerCase().indexOf()", text, judged),
    ],
    code: [
      'import { culture } from "selvage";',
      "",
      `const text = ${literal(text)};`,
      `const word = ${literal(needle)};`,
      `const { findAll } = culture(${literal(locale)}, ${objectLiteral(options)});`,
      `[...findAll(text, word)]; // => [${matches.map((match) => objectLiteral(match)).join(", ")}]`,
      `text.toLowerCase().indexOf(word.toLowerCase()); // => ${text.toLowerCase().indexOf(needle.toLowerCase())}`,
    ].join("\n"),
  };
}

function isLocaleTag(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll("_", "-")).length === 1;
  } catch {
    return false;
  }
}

/** Only what differs from the defaults, so that the call reads as one would write it. */
function optionsOf(values: Values): CultureOptions {
  const { sensitivity, search, ignorePunctuation, splitContractions } = values;
  return {
    sensitivity,
    ...(search && { usage: "search" }),
    ...(ignorePunctuation && { ignorePunctuation }),
    ...(splitContractions && { splitContractions }),
  };
}

/** The usual way, with its faults: its offsets are into the lower-cased copy, whose length may differ. */
function lowerCaseMatches(text: string, needle: string): Match[] {
  const [haystack, sought] = [text.toLowerCase(), needle.toLowerCase()];
  const matches: Match[] = [];
  for (let start = haystack.indexOf(sought); sought && start >= 0; ) {
    matches.push({ start, end: start + needle.length });
    start = haystack.indexOf(sought, start + sought.length);
  }
  return matches;
}

function verdict(found: Mark[], judged: Mark[]): string {
  const wrong = judged.filter(({ kind }) => kind === "wrong").length;
  const missed = found.length - (judged.length - wrong);
  const faults = [
    ...(missed ? [`misses ${figure(missed)}`] : []),
    ...(wrong ? [`reports ${counted(wrong, "wrong match", "wrong matches")}`] : []),
  ];
  return `Selvage finds ${counted(found.length, "match", "matches")}. Lower-casing ${faults.join(" and ") || "agrees"}.`;
}

function matchesCard(name: string, call: string, text: string, marks: Mark[]): HTMLElement {
  const offsets = marks.map(({ start, end }) => `${start}–${end}`);
  const rest = offsets.length > LISTED ? [`and ${figure(offsets.length - LISTED)} more`] : [];
  const drawn = element("code", {}, [...offsets.slice(0, LISTED), ...rest].join(", ") || "none");
  const json = JSON.stringify(marks.map(({ start, end }) => ({ start, end, text: text.slice(start, end) })));
  return card(
    name,
    element("code", {}, call),
    counted(marks.length, "match", "matches"),
    drawBoxes(text, marks),
    resultRow("offsets", drawn, `the matches of ${call}`, json),
  );
}
