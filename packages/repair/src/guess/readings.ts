import { decode } from "@selvage/encoding";
import { costOf } from "../model/cost";
import { priorsOf } from "../model/pages";
import { isCutSample } from "./cut-short";
import { declaredEncoding, languageHints } from "./hints";
import { takeSample } from "./sample";
import { faultIn, isMultiByte } from "./validity";

/** What one encoding makes of a sample, and how unlikely that is, in bits. */
export interface Reading {
  encoding: string;
  text: string;
  cost: number;
}

/** A declaration is often stale, so it settles doubt but does not overrule the text. */
const DECLARED = 16;

/** UTF-16 and UTF-32 come here only as candidates that the bytes did not prove, and cannot be sampled by the word. */
const LAST_RESORT = 1e6;
const WIDE_SAMPLE = 512;

/** The readings of those `encodings` that have one, best first. */
export function readings(bytes: Uint8Array, encodings: readonly string[], locale: Intl.Locale | undefined): Reading[] {
  const { words, alphabet, context } = takeSample(bytes);
  const hints = languageHints(context, locale);
  const declared = declaredEncoding(bytes);
  const found: Reading[] = [];
  for (const encoding of encodings) {
    const fault = faultIn(isMultiByte(encoding) ? bytes : alphabet, encoding);
    if (fault && fault.reason !== "truncated") continue;

    const isWide = /^utf-(?:16|32)/.test(encoding);
    const sample = isWide ? bytes.subarray(0, WIDE_SAMPLE) : words;
    const text = decode(sample, { encoding, onInvalid: "replace" });
    if (fault && !isCutSample(bytes, text, sample.length, encoding)) continue;

    const priors = priorsOf(encoding).map((bits, language) => bits + hints[language]!);
    const cost = costOf(text, priors) + (isWide ? LAST_RESORT : 0);
    found.push({ encoding, text, cost: cost - (encoding === declared ? DECLARED : 0) });
  }
  return found.sort((a, b) => a.cost - b.cost);
}
