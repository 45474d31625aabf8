// A browser's own search compares by the collator at base strength. This sweeps all characters against it.
import { expect, test } from "vitest";
import { lenient } from "../src";
import { plainCache } from "../src/keys/key-cache";
import { keyOf } from "../src/keys/piece-reader";

const { compare } = new Intl.Collator("en", { sensitivity: "base" });
const { equals } = lenient();

/** The planes above these hold only ideographs, tags and variation selectors. */
const characters = [];
for (let code = 0; code < 0x20000; code++) {
  const char = String.fromCodePoint(code);
  if (!/[\p{Cn}\p{Co}\p{Cs}]/u.test(char)) characters.push(char);
}

/** Each character with the plain text that the collator calls equal to it: "" for an accent, and "ss" for "ß". */
function collatorPairs() {
  const groups = [[""]];
  for (const char of [...characters].sort(compare)) {
    if (compare(groups.at(-1)[0], char) === 0) groups.at(-1).push(char);
    else groups.push([char]);
  }
  const letters = [];
  const expansions = [];
  const pairs = groups[0].slice(1).map((char) => [char, ""]);
  for (const group of groups.slice(1)) {
    // Whatever starts with a letter sorts before that letter and U+FFFF.
    if (letters.length > 0 && compare(group[0], `${letters.at(-1)}\uffff`) < 0) expansions.push(...group);
    else {
      letters.push(mostUsual(group));
      pairs.push(...group.map((char) => [char, letters.at(-1)]));
    }
  }
  return [...pairs, ...expansions.map((char) => [char, spellOut(char, letters)])];
}

function mostUsual(group) {
  const plain = group.filter((char) => char.normalize("NFKD") === char && !SMALL_KANA.test(char));
  return plain.find((char) => /\p{Unified_Ideograph}/u.test(char)) ?? plain.sort(byAllWeights)[0] ?? group[0];
}

/** Finds the letters of an expansion one by one, by binary search. U+034F keeps them from joining. */
function spellOut(char, letters) {
  let text = "";
  for (let count = 0; count < 20 && compare(text, char) !== 0; count++) {
    let low = 0;
    for (let high = letters.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (compare(text + letters[middle], char) <= 0) low = middle;
      else high = middle;
    }
    text += `${letters[low]}\u034f`;
  }
  return text;
}

const byAllWeights = new Intl.Collator("en").compare;
const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ\u31f0-\u31ff\u{1b132}-\u{1b167}]/u;
const scripts = (names) => new RegExp(`[${names.replace(/(\w+) ?/g, "\\p{scx=$1}")}]`, "u");

const isMarkOf = (pattern) => (char) => /\p{M}/u.test(char) && pattern.test(char);
const isLetterAsMark = isMarkOf(/[\p{sc=Zinh}\p{sc=Cyrl}]/u);

const WE_TELL_APART = {
  "Japanese voicing": /[\u3099\u309a〲〴]/,
  "small kana": SMALL_KANA,
  "a sign that is struck out, such as ≠": /\u0338/,
  "Catalan ŀ, which is l and a middle dot": /l·/i,
  "an accent that stands alone": /^ \p{M}/u,
  "a double prime, which is a double quote": (char) => "″‶".includes(char),
  "a letter that is written over another, which is an accent": isLetterAsMark,
  "nasal signs, tones and other marks that are part of the spelling": isMarkOf(
    scripts(
      "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr " +
        "Limb Lana Bali Sund Batk Lepc Tfng Bamu Sylo Saur Kali Java Tavt Mtei",
    ),
  ),
  "the high hamza of Kazakh, which Unicode puts after its letter": /.\u0674/,
  "numerals of astrology, fractions and half numbers": /[\u0c78-\u0c7e\u0f2a-\u0f33\u17f0-\u17f9\u19daↅ]/,
  "the signs of Japanese television, such as 🆞": /[\u{1f19b}-\u{1f1ac}]/u,
  "rare letters of phonetics, and of old or sacred books":
    /[ƍɜᵎⳤ\u05ef\u0824\u0828\u0883-\u0887\u08ad\u08c9\u0c5c\u0cdc\u0f00\u0f6a\u1cd3-\u1cfa\ua668-\ua66e\ua698-\ua69b\ua8f3-\ua8f7\ufe73]/,
  "variant letters of small scripts": scripts("Runr Vaii Batk Sund Java Bali Lana Limb Talu Bopo"),
  "variant letters, marks and numerals of the scripts above U+FFFF, which are mostly historic": (char) =>
    /[\u{10000}-\u{1efff}]/u.test(char),
};

const WE_CALL_EQUAL = {
  "kinds of whitespace": /^\p{White_Space}$/u,
  "kinds of dash": /\p{Dash}/u,
  "kinds of quote": (char) => /['"]/.test(keyOf(plainCache(), char)),
  "the slash of a fraction": /\u2044/,
  "Latin letters that many keyboards lack": /[þıŋŧɓɔɖɗǝəɛƒɨƙɲƴƶǥʉʩ\u{1078b}\u{1078c}]/iu,
  "hamza on a letter, and the forms of alef, heh, yeh and kaf":
    /[\u0653-\u0655]|[\u0629\u0649\u0671\u0674\u06a9\u06be\u06c1\u06c3\u06cc\u06d2\u06d5]/,
  "Korean, Thai and Lao letters that are typed as other keys": /[\p{sc=Hang}แແ]/u,
  "a voicing mark that takes a space of its own": /^ [\u3099\u309a]/,
  "the repeat marks of the two kinds of kana": /ヽ/,
  "a letter that is written over another, which is an accent": isLetterAsMark,
  "vowel marks of Samaritan": isMarkOf(/\p{sc=Samr}/u),
  "what Unicode decomposes, but the collator does not": (char) => "ͺᵌⵯ\u{105c9}\u{105e4}".includes(char),
};

/** The characters that are in none of the classes. A pattern is tested on the character's decomposition. */
function unexplained(chars, classes) {
  const tests = Object.values(classes).map((kind) =>
    kind instanceof RegExp ? (char) => kind.test(char.normalize("NFKD")) : kind,
  );
  return chars.filter((char) => !tests.some((isOfKind) => isOfKind(char)));
}

test("what the collator calls equal is equal, except on purpose", () => {
  const missed = collatorPairs().filter(([char, plain]) => !equals(char, plain));
  expect(
    unexplained(
      missed.map(([char]) => char),
      WE_TELL_APART,
    ),
  ).toEqual([]);
});

test("what the collator tells apart is told apart, except on purpose", () => {
  const merged = characters.filter((char) => compare(char, keyOf(plainCache(), char)) !== 0);
  expect(unexplained(merged, WE_CALL_EQUAL)).toEqual([]);
});
