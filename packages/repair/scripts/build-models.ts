import { writeFileSync } from "node:fs";
import { CJK, kindOf, LATIN, MARK, wordEnd } from "../src/model/kinds";
import { fold, type Language, languages } from "../src/model/languages";
import { firstLevel, names, prosePairs, vocabulary } from "./training-text";

type Counts = Map<string, number>;

/** Stands before and after each word. */
const EDGE = " ";

function add(counts: Counts, key: string, weight: number): void {
  counts.set(key, (counts.get(key) ?? 0) + weight);
}

function total(counts: Counts): number {
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

/** Adds up sources, each scaled to the size given, or left as it is if it holds less text than that. */
function mix(prose: Counts, words: Counts, proper: Counts): Counts {
  const mixed: Counts = new Map();
  for (const [counts, size] of [
    [prose, 60_000],
    [words, Math.min(total(words), 35_000)],
    [proper, Math.min(total(proper), 25_000)],
  ] as const) {
    const scale = size / total(counts);
    for (const [key, count] of counts) add(mixed, key, count * scale);
  }
  return mixed;
}

function wordsOf(texts: string[], { script }: Language): string[] {
  const words: string[] = [];
  for (const text of texts) {
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = wordEnd(text, start);
      if (kindOf(text.charCodeAt(start)) === script) words.push(text.slice(start, end));
    }
  }
  return words;
}

function letterPairs(texts: string[], language: Language): Counts {
  const counts: Counts = new Map();
  for (const word of wordsOf(texts, language)) {
    const spelled = EDGE + fold(word, language.tag) + EDGE;
    for (let i = 1; i < spelled.length; i++) add(counts, spelled.slice(i - 1, i + 1), 1);
  }
  return counts;
}

function proseLetterPairs({ tag, script }: Language): Counts {
  const spell = (char: string): string =>
    [script, MARK].includes(kindOf(char.charCodeAt(0))) ? fold(char, tag) : EDGE;
  const counts: Counts = new Map();
  for (const [pair, weight] of prosePairs(tag)) {
    // Half of a pair does not show whether a capital sigma ends its word.
    const spelled = (spell(pair[0]!).at(-1) + spell(pair[1]!)).replace("σ ", "ς ");
    for (let i = 1; i < spelled.length; i++) add(counts, spelled.slice(i - 1, i + 1), weight);
  }
  counts.delete(EDGE + EDGE);
  return counts;
}

/** The alphabet, then a row for each of its letters: what each next letter costs, in half bits from "#". */
function letterModel(language: Language): [alphabet: string, costs: string] {
  const { tag, script } = language;
  const pairs = mix(
    proseLetterPairs(language),
    letterPairs(vocabulary(tag), language),
    letterPairs(names(tag), language),
  );
  const singles: Counts = new Map();
  for (const [pair, count] of pairs) add(singles, pair[1]!, count);
  const size = total(singles);
  const letters = new Set([...singles.keys()].filter((letter) => singles.get(letter)! >= size / 100_000));
  if (script === LATIN) for (const letter of "abcdefghijklmnopqrstuvwxyz") letters.add(letter);
  const alphabet = [...letters].sort();

  let costs = "";
  for (const first of alphabet) {
    const row = alphabet.map((next) => pairs.get(first + next) ?? 0);
    // Witten-Bell smoothing: the more kinds of letter were seen to follow, the likelier a new one is.
    const unseen = row.filter((count) => count > 0).length + 1;
    const seen = row.reduce((sum, count) => sum + count);
    alphabet.forEach((next, i) => {
      const chance = (row[i]! + (unseen * (singles.get(next) ?? 1)) / size) / (seen + unseen);
      costs += String.fromCharCode(35 + Math.min(Math.round(-2 * Math.log2(chance)), 36));
    });
  }
  return [alphabet.join(""), costs];
}

/** A list whose entry n holds the characters that cost n bits. */
function characterModel(language: Language): string[] {
  const { tag } = language;
  const count = (texts: string[]): Counts => {
    const counts: Counts = new Map();
    for (const char of wordsOf(texts, language).join("")) if (/\p{L}/u.test(char)) add(counts, char, 1);
    return counts;
  };
  const [words, proper] = [count(vocabulary(tag)), count(names(tag))];
  // A pair of bytes may be the end of one character and the start of the next, so it counts only if text shows it too.
  const prose = new Map(prosePairs(tag).filter(([char]) => words.has(char) || proper.has(char)));
  const counts = mix(prose, words, proper);
  for (const char of firstLevel(tag)) add(counts, char, tag === "ko" ? 0.5 : 1.5);
  const size = total(counts);
  const byCost: string[] = Array(19).fill("");
  for (const char of [...counts.keys()].sort()) {
    byCost[Math.min(Math.round(Math.log2(size / counts.get(char)!)), 18)] += char;
  }
  return byCost;
}

function write(file: string, declaration: string, entries: [string, unknown][]): void {
  const rows = entries.map(([tag, model]) => `  ${JSON.stringify(tag)}: ${JSON.stringify(model)},\n`);
  writeFileSync(
    `src/model/${file}.generated.ts`,
    `// Generated by \`pnpm generate\` (scripts/build-models.ts). Do not edit.
// Counted from jschardet's tables, Unicode's CLDR and Faker: see THIRD-PARTY-NOTICES.txt.
export const ${declaration} = {\n${rows.join("")}};\n`,
  );
}

write(
  "letters",
  "letterModels: Record<string, [alphabet: string, costs: string]>",
  languages.filter(({ script }) => script !== CJK).map((language) => [language.tag, letterModel(language)]),
);
write(
  "characters",
  "characterModels: Record<string, string[]>",
  languages.filter(({ script }) => script === CJK).map((language) => [language.tag, characterModel(language)]),
);
