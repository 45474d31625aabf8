import { decode } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { pages, priorsOf, standIns } from "../model/pages";
import { isCutSample } from "./cut-short";
import { dataCost } from "./data-cost";
import { declarationSavings, declaredIn } from "./declaration";
import { languageHints } from "./hints";
import type { Sample } from "./sample";
import { faultIn } from "./validity";

/** What one encoding makes of a sample, and how unlikely that is, in bits. */
export interface Reading {
  encoding: string;
  text: string;
  cost: number;
}

// docs/guessing.md says how to measure a change to these weights.
/** UTF-16 and UTF-32 come here only as candidates that the bytes did not prove, so any other reading is better. */
const UNPROVEN_WIDE_BITS = 1e6;
/** How much of UTF-16 or UTF-32 is read. They cannot be sampled by the word. */
const WIDE_SAMPLE_BYTES = 512;

/** What the caller knows: the only encodings to try, and the languages to expect. */
export interface Expected {
  candidates: readonly string[] | undefined;
  languages: readonly string[] | undefined;
}

/** The reading of each encoding that has one, best first. */
export function readings(bytes: Uint8Array, sample: Sample, expected: Expected): Reading[] {
  const hints = languageHints(sample, expected.languages);
  const declared = declaredIn(bytes);
  const found: Reading[] = [];
  for (const encoding of expected.candidates ?? new Set([...Object.keys(pages), "utf-8", declared ?? "utf-8"])) {
    const { codec, unitWidth } = encodingNamed(encoding);
    const fault = faultIn(codec === "single-byte" ? sample.alphabet : bytes, encoding);
    if (fault && fault.reason !== "truncated") continue;

    const isWide = unitWidth > 1;
    const words = isWide ? bytes.subarray(0, WIDE_SAMPLE_BYTES) : sample.words;
    const text = decode(words, { encoding, onInvalid: "replace" });
    if (fault && !isCutSample(bytes, text, words.length, encoding)) continue;

    // A declared encoding is not rare, and may hold any language, as Unicode does.
    const isDeclared = (standIns[encoding] ?? encoding) === declared;
    const priors = priorsOf(isDeclared ? "utf-8" : encoding).map((bits, language) => bits + hints[language]!);
    const cost = dataCost(text, priors) + (isWide ? UNPROVEN_WIDE_BITS : 0);
    found.push({ encoding, text, cost: cost - (isDeclared ? declarationSavings(declared, words) : 0) });
  }
  return found.sort((a, b) => a.cost - b.cost);
}
