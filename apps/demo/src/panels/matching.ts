import { type Culture, type CultureOptions, culture, cursor, type Match, trim } from "selvage";
import { element, query } from "../dom";
import { drawBoxes, type Mark } from "../drawing";
import { Form, wholeNumber } from "../form";
import { literal, objectLiteral, quoted } from "../literal";
import { caption, card, type Outcome, resultRow, show } from "../outcome";
import { counted, figure } from "../wording";

const defaults = {
  text: "",
  offset: "0",
  needle: "",
  locale: "en",
  sensitivity: "base" as NonNullable<CultureOptions["sensitivity"]>,
  search: false,
  ignorePunctuation: false,
  splitContractions: false,
};
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "German ß": { text: "12 Straße", offset: "3", needle: "STRASSE", locale: "de" },
  "Three cafés": {
    text: "Café cafe\u0301 CAFÉ cafe",
    offset: "5",
    needle: "café",
    locale: "fr",
    sensitivity: "accent",
  },
  "Turkish İ": { text: "İZMİR izmir IZMIR", needle: "izmir", locale: "tr", sensitivity: "accent" },
  "Czech ch": { text: "chata a cesta", needle: "c", locale: "cs" },
  "Kana and width": { text: "カード、かーど、ｶｰﾄﾞ", offset: "8", needle: "カード", locale: "ja" },
  "Hebrew vowels": { text: "שָׁלוֹם עולם 2026", needle: "שלום", locale: "he" },
  "Emoji family": { text: "👩\u200d👩\u200d👧 and 👩", needle: "👩" },
};

/** How many matches are listed in a card. */
const LISTED = 8;

export function connectMatching(panel: HTMLElement): void {
  const form = new Form(panel, {
    defaults,
    examples,
    onChange(values, field) {
      const offsetField = query<HTMLInputElement>(panel, "[name=offset]");
      offsetField.max = String(values.text.length);
      // As in an editor, the cursor stays inside a text that gets shorter.
      if (field === "text" && offsetField.validity.rangeOverflow) form.edit("offset", { offset: offsetField.max });
      else show(panel, outcome(values));
    },
  });
  query(panel, ".cards").addEventListener("click", ({ target }) => {
    const offset = (target as HTMLElement).closest<HTMLElement>(".at-cursor .cell")?.dataset.offset;
    if (offset) form.edit("offset", { offset });
  });
}

function outcome(values: Values): Outcome {
  const { text, needle } = values;
  const offset = wholeNumber(values.offset, text.length);
  if (offset === undefined) {
    const verdict = `The offset must be a whole number from 0 to ${figure(text.length)}, the text’s length.`;
    return { problem: true, field: "offset", verdict };
  }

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

  const length = comparison.matchPrefix(text, needle, offset);
  const reader = cursor(text, comparison);
  reader.offset = offset;
  const isEaten = reader.eat(needle);
  const matches = [...comparison.findAll(text, needle)];

  const fallback = comparison.resolved.supported
    ? ""
    : ` This browser has no rules for ${quoted(locale)}, so general rules are used.`;
  return {
    verdict: (needle ? verdict(values, offset, length, matches) : "Type something to look for.") + fallback,
    cards: [cursorCard(text, offset, length), ...everywhereCards(text, needle, matches)],
    code: [
      'import { culture, cursor } from "selvage";',
      "",
      `const text = ${literal(text)};`,
      `const word = ${literal(needle)};`,
      `const rules = culture(${literal(locale)}, ${objectLiteral(options)});`,
      `rules.matchPrefix(text, word, ${offset}); // => ${length}`,
      `[...rules.findAll(text, word)]; // => [${matches.map((match) => objectLiteral(match)).join(", ")}]`,
      "",
      "// A cursor keeps the offset for you.",
      "const reader = cursor(text, rules);",
      `reader.offset = ${offset};`,
      `reader.eat(word); // => ${isEaten}`,
      `reader.offset; // => ${reader.offset}`,
    ].join("\n"),
  };
}

function verdict({ text, needle }: Values, offset: number, length: number, matches: Match[]): string {
  if (length >= 0) {
    const matched = quoted(text.slice(offset, offset + length));
    const move = `Its length is ${figure(length)}, so the cursor moves to ${figure(offset + length)}.`;
    return `${quoted(needle)} matches ${matched}. ${move}`;
  }
  const other = matches.find(({ start }) => start > offset) ?? matches.at(-1);
  const hint = other ? ` Try offset ${figure(other.start)}.` : "";
  return `${quoted(needle)} is not at offset ${figure(offset)}, so the cursor stays.${hint}`;
}

/** `length` is -1 if nothing matches. */
function cursorCard(text: string, offset: number, length: number): HTMLElement {
  const end = offset + Math.max(length, 0);
  const boxes = drawBoxes(text, [
    { kind: "passed", start: 0, end: offset },
    { kind: "match", start: offset, end },
  ]);
  boxes.querySelector(`[data-offset="${offset}"]`)?.classList.add("cursor");
  return card(
    "at-cursor",
    element("code", {}, `matchPrefix(text, word, ${offset})`),
    length < 0 ? "no match: -1" : `length ${figure(length)}`,
    boxes,
    caption("Each box is one character as a reader sees it, above its offset. Press a box to put the cursor there."),
  );
}

/** Every match in the text, beside what lower-casing finds. */
function everywhereCards(text: string, needle: string, matches: Match[]): HTMLElement[] {
  const ends = new Map(matches.map(({ start, end }) => [start, end]));
  const found = matches.map((match): Mark => ({ ...match, kind: "match" }));
  const judged = lowerCaseMatches(text, needle).map(
    (guess): Mark => ({ ...guess, kind: ends.get(guess.start) === guess.end ? "match" : "wrong" }),
  );
  return [
    matchesCard("selvage", "findAll(text, word)", counted(found.length, "match", "matches"), text, found),
    matchesCard("lower-case", "toLowerCase().indexOf()", faultsOf(found, judged), text, judged),
  ];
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

function faultsOf(found: Mark[], judged: Mark[]): string {
  const wrong = judged.filter(({ kind }) => kind === "wrong").length;
  const missed = found.length - (judged.length - wrong);
  const faults = [
    ...(missed ? [`misses ${figure(missed)}`] : []),
    ...(wrong ? [`reports ${counted(wrong, "wrong match", "wrong matches")}`] : []),
  ];
  return faults.join(" and ") || "agrees";
}

function matchesCard(name: string, call: string, note: string, text: string, marks: Mark[]): HTMLElement {
  const offsets = marks.map(({ start, end }) => `${start}–${end}`);
  const rest = offsets.length > LISTED ? [`and ${figure(offsets.length - LISTED)} more`] : [];
  const drawn = element("code", {}, [...offsets.slice(0, LISTED), ...rest].join(", ") || "none");
  const json = JSON.stringify(marks.map(({ start, end }) => ({ start, end, text: text.slice(start, end) })));
  return card(
    name,
    element("code", {}, call),
    note,
    drawBoxes(text, marks),
    resultRow("offsets", drawn, `the matches of ${call}`, json),
  );
}
