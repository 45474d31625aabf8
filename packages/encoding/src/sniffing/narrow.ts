// Chooses between UTF-8 and the fallback, for input that is neither UTF-16 nor UTF-32.
import { encodingNamed } from "@selvage/encodings";
import { isMostlyLegacy, Judge, type Survey, skipUtf8 } from "@selvage/evidence";
import { part } from "../bytes";
import type { DecodeOptions } from "../options";
import { type Fallback, WINDOW, windowEnd } from "./fallback";
import { isUtf8 } from "./scan";

/** How many bytes before a word's first non-ASCII byte are read as part of it. */
export const WORD_LEAD = 64;
/** How many bytes of valid UTF-8 are searched for proof, before the rest of the input is checked in its place. */
const PROOF_SEARCH = 96;
/** With so many valid characters for each bad byte, the input is damaged UTF-8 even if no word proves that. */
const VALID_PER_BAD = 3;
/** In a CJK encoding a few characters are valid by chance, so that rule needs at least so many. */
const LEAST_VALID_IN_CJK = 8;

/** What the bytes from the first non-ASCII one show. */
export interface Finding {
  /** "mixed" is UTF-8 together with legacy text, and "damaged" is UTF-8 with only cut characters or CESU-8. */
  kind: "damaged" | "mixed" | "legacy";
  /** Whether UTF-8 has at least as many characters as there are bad bytes. */
  isMostlyUtf8: boolean;
  /** It has learned from these bytes. */
  judge: Judge;
}

/**
 * Examines the window from `start`, the first non-ASCII byte. The fallback is asked only if the input is mostly
 * legacy text, if the answer needs it, or if the legacy parts may have to be read. Returns undefined for valid UTF-8.
 */
export function examineNarrow(
  bytes: Uint8Array,
  start: number,
  fallback: Fallback,
  onInvalid: DecodeOptions["onInvalid"],
): Finding | undefined {
  const end = endOfJudged(bytes, start, fallback.whole !== undefined);
  if (end === undefined) return undefined;
  const finding = findPlainLegacy(bytes, start, end, fallback) ?? weighWindow(bytes, start, end, fallback, onInvalid);
  if (finding.kind === "legacy") finding.judge.assumeLegacy();
  return finding;
}

/** The fast path of `weighWindow`, for legacy text in which nothing proves UTF-8. About twice as fast on GBK. */
function findPlainLegacy(bytes: Uint8Array, start: number, end: number, fallback: Fallback): Finding | undefined {
  const window = part(bytes, Math.max(0, start - WORD_LEAD), end);
  if (!isMostlyLegacy(window)) return undefined;
  fallback.nameFor(bytes, start);
  const judge = new Judge();
  judge.legacy = fallback.asLegacy();
  return judge.findProof(window) === undefined ? { kind: "legacy", isMostlyUtf8: false, judge } : undefined;
}

/** Weighs every run from `start` to `end`. */
export function weighWindow(
  bytes: Uint8Array,
  start: number,
  end: number,
  fallback: Fallback,
  onInvalid: DecodeOptions["onInvalid"],
): Finding {
  const judge = new Judge();
  const survey = surveyOf(judge, bytes, start, end);
  let hasUtf8 = survey.proof !== undefined || isOutnumbered(survey, LEAST_VALID_IN_CJK);
  const isMostlyUtf8 = survey.valid >= survey.legacy + survey.damaged;
  if (hasUtf8 && survey.legacy === 0) return { kind: "damaged", isMostlyUtf8: true, judge };

  if (!hasUtf8 || onInvalid === "fallback" || (onInvalid === "replace" && !isMostlyUtf8)) {
    const name = fallback.nameFor(bytes, start);
    judge.legacy = fallback.asLegacy();
    judge.review(bytes, survey);
    const leastValid = encodingNamed(name).codec === "cjk" ? LEAST_VALID_IN_CJK : 0;
    hasUtf8 = survey.proof !== undefined || isOutnumbered(survey, leastValid);
  }
  if (hasUtf8) judge.assumeUtf8();
  return { kind: hasUtf8 ? "mixed" : "legacy", isMostlyUtf8, judge };
}

/** Where the bytes that have to be judged end, or undefined if they are valid UTF-8. */
function endOfJudged(bytes: Uint8Array, start: number, hasAllBytes: boolean): number | undefined {
  const end = windowEnd(bytes, start);
  if (!isUtf8(part(bytes, start, end))) return end;
  if (!hasAllBytes || end === bytes.length) return undefined;
  // The window may hold no more than one word of legacy text that is valid by chance.
  if (surveyOf(new Judge(), bytes, start, start + PROOF_SEARCH).proof !== undefined || isUtf8(part(bytes, end)))
    return undefined;
  return Math.min(bytes.length, skipUtf8(bytes, end, bytes.length) + WINDOW);
}

export function surveyOf(judge: Judge, bytes: Uint8Array, start: number, end: number): Survey {
  return judge.survey(part(bytes, 0, end), Math.max(0, start - WORD_LEAD));
}

export function isOutnumbered({ valid, legacy, damaged }: Survey, leastValid: number): boolean {
  return valid >= Math.max(leastValid, VALID_PER_BAD * (legacy + damaged));
}
