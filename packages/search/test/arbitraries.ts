import fc from "fast-check";

// Small alphabets, so that random needles are often found.
const ALPHABETS = [
  [..."ab "],
  [..."aAuüUeé ßsﬁfi-", "\u0308", "\u0301"],
  [..."uüe "],
  [..."oøöeđdj"],
  [..."a \n\r\u200b\u00ad\u00a0", "\u0301", "\u200d"],
  [..."나라날닭달ㄹㄱ고과 ", "\u1102", "\u1161", "\u11af"],
  [..."कषरि् ", "\u093c", "\u200d", "\u200c"],
  [..."かがカｶийa東", "か゛", "\uff9e", "\u3099", "\u0306"],
  [..."🇩🇪👍👩a ", "\u{1f3fd}", "\u200d", "\ufe0f", "\ud83d", "\udc4d"],
  [..."กำา a", "\u0e49"],
  [..."اأب 1", "\u0600", "\u064e", "\u0640"],
  [..."1½/2 ❿\u200b"],
  [..."👩💻♂a", "\u200d", "\u{1f3fd}", "👩\u{1f3fd}\u200d", "\ufe0f"],
  [..."กเแำา", "\u0e49", "\u0e35", "\u0e4d"],
  [..."кқаәиій=ワ", "\u0306", "\u0338", "\u3099"],
];

const stringOf = (alphabet, maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength, size: "max" });

/** Calls `make` with a function that gives strings of one alphabet. */
export const inOneAlphabet = (make) =>
  fc.constantFrom(...ALPHABETS).chain((alphabet) => make((maxLength) => stringOf(alphabet, maxLength)));

export const textAndNeedle = inOneAlphabet((string) => fc.tuple(fc.oneof(string(8), string(120)), string(4)));
export const locale = fc.constantFrom(undefined, "de", ["de", "da", "hr", "kk"]);
export const runs = (numRuns) => ({ seed: 13, numRuns });
