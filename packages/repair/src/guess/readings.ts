import { decode } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { costOf } from "../model/cost";
import { priorsOf } from "../model/pages";
import { isCutSample } from "./cut-short";
import { declaredEncoding, languageHints } from "./hints";
import { takeSample } from "./sample";
import { faultIn } from "./validity";

/** What one encoding makes of a sample, and how unlikely that is, in bits. */
export interface Reading {
  encoding: string;
  text: string;
  cost: number;
}

// docs/guessing.md says how to measure a change to these weights.
/** Counts for the encoding that the document names. A declaration is often stale, so clear text overrules it. */
const DECLARED_BITS = 16;
/** UTF-16 and UTF-32 come here only as candidates that the bytes did not prove, so any other reading is better. */
const UNPROVEN_WIDE_BITS = 1e6;
/** How much of UTF-16 or UTF-32 is read. They cannot be sampled by the word. */
const WIDE_SAMPLE_BYTES = 512;

/** The readings of those `encodings` that have one, best first. */
export function readings(
  bytes: Uint8Array,
  encodings: readonly string[],
  expected: readonly string[] | undefined,
): Reading[] {
  const { words, alphabet, context } = takeSample(bytes);
  const hints = languageHints(context, expected);
  const declared = declaredEncoding(bytes);
  const found: Reading[] = [];
  for (const encoding of encodings) {
    const { codec, unitWidth } = encodingNamed(encoding);
    const fault = faultIn(codec === "single-byte" ? alphabet : bytes, encoding);
    if (fault && fault.reason !== "truncated") continue;

    const isWide = unitWidth > 1;
    const sample = isWide ? bytes.subarray(0, WIDE_SAMPLE_BYTES) : words;
    const text = decode(sample, { encoding, onInvalid: "replace" });
    if (fault && !isCutSample(bytes, text, sample.length, encoding)) continue;

    const priors = priorsOf(encoding).map((bits, language) => bits + hints[language]!);
    const cost = costOf(text, priors) + (isWide ? UNPROVEN_WIDE_BITS : 0);
    found.push({ encoding, text, cost: cost - (encoding === declared ? DECLARED_BITS : 0) });
  }
  return found.sort((a, b) => a.cost - b.cost);
}
