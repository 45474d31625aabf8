import { decode } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { isRare, legacyEncodings, priorsOf, supersets } from "../model/encodings";
import { dataCosts } from "./data-cost";
import { declarationSavings, declaredIn, languageHints } from "./hints";
import { faultIn, isCutSample, WIDE_BYTES } from "./validity";
import { nonAsciiWords } from "./words";

/** UTF-16 and UTF-32 come here only as candidates that the bytes did not prove, so any other reading is better. */
const UNPROVEN_WIDE_BITS = 1e6;
/** How far a rare page must lead where windows-1252 reads only signs, so that a lone "¯" does not make a Mac file. */
const RARE_PAGE_BITS = 6;
/** About so many characters of each reading are weighed first, in at least so many words. */
const TRIAL_LENGTH = 200;
const FEWEST_TRIAL_WORDS = 4;
/** A reading that is so many bits behind on those is not weighed further. */
const HOPELESS_BITS = 80;

/** A letter beyond ASCII. Text uses ª, µ, º, ƒ and ˆ as signs. */
const LETTER = /(?![A-Za-zªµºƒˆ])\p{L}/u;
/** A sign that stands where a letter could: "Jos‚" is "José" in cp850. */
const SIGN_IN_WORD = /[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/i;
/** These do not count as one, since people put them there. */
const USUAL_SIGNS = [
  // Anywhere, or at the edge of a word: "a§b", "Smith†", "£m".
  /[§¶¦€×±]|[†‡©](?![a-z])|(?<![a-z])[†‡©£]/gi,
  // Between two words, of which the first may be Czech "v" or Polish "i".
  /[\xa0–—…•](?<=[A-Za-z][a-z]{3}.)(?=[A-Za-z]{4})|\xa0(?<=\b[aikosuvwz].)/g,
  // Around a word, or before its ending: "“Java”da", "Acme™s", "don‘t", Uzbek "bo‘lim".
  /[“‚‹](?<![a-z].)[a-z]+[”‘›]|[™‘][st]\b|[og]‘/gi,
];

/** What one encoding makes of the non-ASCII words. */
export interface Reading {
  encoding: string;
  /** The words, each after a line feed. */
  text: string;
  /** How unlikely each language is in this encoding, in bits. */
  priors: readonly number[];
  /** How unlikely the reading is, in bits. Weighing adds the cost of the text to it. */
  cost: number;
}

/** The reading of each encoding that has one, best first. Only tests replace `weigh`. */
export function readingsOf(
  bytes: Uint8Array,
  candidates?: readonly string[],
  languages?: readonly string[],
  weigh: typeof weighAll = weighLikely,
): Reading[] {
  const words = nonAsciiWords(bytes);
  const hints = languageHints(bytes, words, languages);
  const declared = declaredIn(bytes);
  const readings: Reading[] = [];
  for (const encoding of candidates ?? new Set([...Object.keys(legacyEncodings), "utf-8", declared ?? "utf-8"])) {
    const { codec, unitWidth } = encodingNamed(encoding);
    const fault = codec === "single-byte" ? undefined : faultIn(bytes, encoding);
    if (fault && fault.reason !== "truncated") continue;

    const isWide = unitWidth > 1;
    const read = isWide ? bytes.subarray(0, WIDE_BYTES) : words;
    const text = decode(read, { encoding, onInvalid: "replace" });
    if (codec === "single-byte" && text.includes("\ufffd")) continue;
    if (fault && !isCutSample(bytes, text, read.length, encoding)) continue;

    // A declared encoding is not rare, and may hold any language, as Unicode does.
    const isDeclared = (supersets[encoding] ?? encoding) === declared;
    const priors = priorsOf(isDeclared ? "utf-8" : encoding).map((bits, language) => bits + hints[language]!);
    const cost = (isWide ? UNPROVEN_WIDE_BITS : 0) - (isDeclared ? declarationSavings(declared, words) : 0);
    readings.push({ encoding, text, priors, cost });
  }

  const weighed = weigh(readings);
  const western = weighed.find(({ encoding }) => encoding === "windows-1252");
  if (western && !candidates && !LETTER.test(western.text)) {
    const rest = USUAL_SIGNS.reduce((text, signs) => text.replace(signs, " "), western.text);
    for (const reading of weighed.filter(({ encoding }) => encoding !== declared && isRare(encoding))) {
      const findsLetter = SIGN_IN_WORD.test(rest) && LETTER.test(reading.text);
      if (!findsLetter && reading.cost + RARE_PAGE_BITS > western.cost) reading.cost += RARE_PAGE_BITS;
    }
  }
  return weighed.sort((a, b) => a.cost - b.cost);
}

/** Adds the cost of its text to each reading. Many encodings give the same text, which is weighed once. */
export function weighAll(readings: readonly Reading[]): Reading[] {
  const costsByText = new Map<string, number[]>();
  return readings.map((reading) => {
    const { text, priors, cost } = reading;
    const costs = costsByText.get(text) ?? dataCosts(text);
    costsByText.set(text, costs);
    return { ...reading, cost: cost + Math.min(...costs.map((bits, language) => bits + priors[language]!)) };
  });
}

/** The fast path of `weighAll`. A few words show most readings to be hopeless, and those get only an estimate. */
function weighLikely(readings: readonly Reading[]): Reading[] {
  const scale = Math.floor(Math.max(...readings.map(({ text }) => text.length)) / TRIAL_LENGTH);
  const words = readings.map(({ text }) => text.split("\n"));
  // In an encoding such as UTF-16, the words are not the same ones.
  if (scale <= 2 || words.some(({ length }) => length !== words[0]!.length)) return weighAll(readings);

  const short = readings.map((one, i) => ({ ...one, text: shorten(words[i]!, scale), cost: one.cost / scale }));
  const trials = weighAll(short).map(({ cost }) => cost);
  const behind = trials.map((cost) => cost - Math.min(...trials));
  const likely = weighAll(readings.filter((_, i) => behind[i]! < HOPELESS_BITS));
  const worst = Math.max(...likely.map(({ cost }) => cost));
  const estimates = readings.map((reading, i) => ({ ...reading, cost: worst + behind[i]! * scale }));
  return [...likely, ...estimates.filter((_, i) => behind[i]! >= HOPELESS_BITS)];
}

/** One part in `scale` of the words: some of them, or their starts if they are few and long, as in Japanese. */
function shorten(words: readonly string[], scale: number): string {
  const step = Math.max(1, Math.min(scale, Math.floor(words.length / FEWEST_TRIAL_WORDS)));
  const some = words.filter((_, i) => i % step === 0);
  return some.map((word) => word.slice(0, Math.ceil((word.length * step) / scale))).join("\n");
}
