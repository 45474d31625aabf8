import { prose } from "@selvage/corpus";
import { expect, test } from "vitest";
import { lenient, wholeWords, wordStarts } from "../src";
import { koreanKeystrokes } from "./korean-keyboard";

const LANGUAGES =
  `amh arb ben ces cmn_hans dan deu_1996 ell_monotonic ell_polytonic eng fin fra guj heb hin hun hye isl jpn
  kan kat khm kor lao mal mya pan pes_1 pol ron_2006 rus sin spa swe tam tel tha tur ukr urd vie ydd yor bod`.split(
    /\s+/,
  );

/** Scripts without spaces are cut after a few letters, each with its marks. */
const wordsOf = (code) => [...new Set(prose(code).match(/(?:\p{L}[\p{M}\p{Cf}\u0e33\u0eb3]*){1,12}/gu))].slice(0, 150);

function keystrokes(word) {
  if (/^[가-힣]+$/.test(word)) return koreanKeystrokes(word);
  return [...word].map((_, i, chars) => chars.slice(0, i + 1).join(""));
}

function missedKeystrokes(words, locale) {
  const { startsWith } = lenient(locale);
  const { includes } = wordStarts(lenient(locale));
  return words.flatMap((word) => {
    const decomposed = `(${word.normalize("NFD")})`;
    const typed = [...keystrokes(word), ...keystrokes(word.normalize("NFC"))];
    return typed.filter((keys) => !startsWith(word, keys) || !includes(decomposed, keys)).map((keys) => [word, keys]);
  });
}

test.each(LANGUAGES)("a word of %s stays found at every keystroke", (code) => {
  const words = wordsOf(code);
  expect(words.length).toBeGreaterThan(100);
  expect(missedKeystrokes(words, code.slice(0, 2))).toEqual([]);
});

/** Letters, and the vowel signs, viramas and tones of South and South-East Asia. The dots below are optional. */
const SIGNIFICANT = /[\p{Lu}\p{Ll}\p{Lo}]|(?!\u093c|\u09bc|\u0a3c|\u0abc|\u0cbc|\u1037)[\u0900-\u109f\u1780-\u17d2]/gu;

test.each(LANGUAGES)("a word of %s is another word without one of its letters", (code) => {
  const { equals, includes } = wholeWords(lenient());
  const words = wordsOf(code);
  const stillEqual = words.filter((word) =>
    [...word.matchAll(SIGNIFICANT)].some(({ index }) => equals(word, word.slice(0, index) + word.slice(index + 1))),
  );
  expect(stillEqual).toEqual([]);
  expect(words.filter((word) => !includes(`(${word})`, word))).toEqual([]);
});

test("the Korean keyboard composes as a real one does", () => {
  expect(koreanKeystrokes("괜찮아")).toEqual([
    "ㄱ",
    "고",
    "괘",
    "괜",
    "괜ㅊ",
    "괜차",
    "괜찬",
    "괜찮",
    "괜찮ㅇ",
    "괜찮아",
  ]);
  expect(koreanKeystrokes("달걀")).toEqual(["ㄷ", "다", "달", "닭", "달갸", "달걀"]);
});

test("every Korean vowel, and every final before every initial, stays found", () => {
  const words = Array.from({ length: 28 * 19 }, (_, i) =>
    String.fromCharCode(0xac00 + (i % 21) * 28 + (i % 28), 0xac00 + Math.floor(i / 28) * 588),
  );
  expect(missedKeystrokes(words)).toEqual([]);
});

test.each([
  ["അവൻ", ["അവന", "അവന്", "അവന്\u200d"]],
  ["Grüße", ["gru", "grue", "grues", "gruess", "grus"]],
  ["Việt", ["vie", "viê", "viẹ", "việ"]],
  ["Œuvre", ["o", "oe"]],
])("%s stays found when it is typed another way", (word, typed) => {
  expect(typed.filter((keys) => !lenient("de").startsWith(word, keys))).toEqual([]);
});
