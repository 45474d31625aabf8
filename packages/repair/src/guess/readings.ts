import { decode } from "@selvage/encoding";
import { encodingNamed } from "@selvage/encodings";
import { isRare, pages, priorsOf, standIns } from "../model/pages";
import { type Unweighed, type Weigh, weighContenders } from "./contenders";
import { isCutSample } from "./cut-short";
import { declarationSavings, declaredIn } from "./declaration";
import { languageHints } from "./hints";
import { takeSample } from "./sample";
import { faultIn } from "./validity";

/** What one encoding makes of a sample, and how unlikely that is, in bits. */
export interface Reading {
  encoding: string;
  text: string;
  cost: number;
}

// The package's CONTRIBUTING.md says how to measure a change to these weights.
/** UTF-16 and UTF-32 come here only as candidates that the bytes did not prove, so any other reading is better. */
const UNPROVEN_WIDE_BITS = 1e6;
/** How far a rare page must lead windows-1252, so that one odd sign in a Western file does not make it a Mac one. */
const RARE_PAGE_BITS = 6;
/** How much of UTF-16 or UTF-32 is read. They cannot be sampled by the word. */
const WIDE_SAMPLE_BYTES = 512;

/** What the caller knows: the only encodings to try, and the languages to expect. */
export interface Expected {
  candidates: readonly string[] | undefined;
  languages: readonly string[] | undefined;
}

/** The reading of each encoding that has one, best first. `weigh` is replaced only by tests. */
export function readings(bytes: Uint8Array, expected: Expected, weigh: Weigh = weighContenders): Reading[] {
  const sample = takeSample(bytes);
  const hints = languageHints(sample, expected.languages);
  const declared = declaredIn(bytes);
  const found: Unweighed[] = [];
  for (const encoding of expected.candidates ?? new Set([...Object.keys(pages), "utf-8", declared ?? "utf-8"])) {
    const { codec, unitWidth } = encodingNamed(encoding);
    const fault = codec === "single-byte" ? undefined : faultIn(bytes, encoding);
    if (fault && fault.reason !== "truncated") continue;

    const isWide = unitWidth > 1;
    const words = isWide ? bytes.subarray(0, WIDE_SAMPLE_BYTES) : sample.words;
    const text = decode(words, { encoding, onInvalid: "replace" });
    if (codec === "single-byte" && text.includes("\ufffd")) continue;
    if (fault && !isCutSample(bytes, text, words.length, encoding)) continue;

    // A declared encoding is not rare, and may hold any language, as Unicode does.
    const isDeclared = (standIns[encoding] ?? encoding) === declared;
    const priors = priorsOf(isDeclared ? "utf-8" : encoding).map((bits, language) => bits + hints[language]!);
    const extra = (isWide ? UNPROVEN_WIDE_BITS : 0) - (isDeclared ? declarationSavings(declared, words) : 0);
    found.push({ encoding, text, priors, extra });
  }

  const costs = weigh(found);
  const western = found.findIndex(({ encoding }) => encoding === "windows-1252");
  // Letters are for the model to judge. It knows less of how people use signs.
  const hasOnlySigns = western >= 0 && !/[À-ÖØ-öø-ž]/.test(found[western]?.text ?? "");
  return found
    .map(({ encoding, text }, i) => {
      const isAskedFor = encoding === declared || expected.candidates !== undefined;
      const isInDoubt = hasOnlySigns && !isAskedFor && isRare(encoding) && costs[i]! + RARE_PAGE_BITS > costs[western]!;
      return { encoding, text, cost: costs[i]! + (isInDoubt ? RARE_PAGE_BITS : 0) };
    })
    .sort((a, b) => a.cost - b.cost);
}
