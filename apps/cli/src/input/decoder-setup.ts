// Turns the flags, and a look at one input, into the options of the library's decoder.

import { encodingNamed } from "@selvage/encodings";
import { type DecodeOptions, detectBom, type Sniffed, sniff } from "selvage";
import { likelyInstead } from "./form";
import type { Source } from "./source";

export interface ReadOptions {
  readonly encoding: string | undefined;
  /** What named it, by default `--from`. */
  readonly encodingBy?: "--from" | ".gitattributes" | undefined;
  readonly replaceInvalid: boolean;
  /** Reads the parts that are UTF-8 as UTF-8, and only the rest in `encoding` or by a guess. */
  readonly mixed: boolean;
  /** Reads all of a file in one encoding, even if parts of it are UTF-8. */
  readonly force: boolean;
  /** Warns of a bad byte or a mixed part, and reads on. */
  readonly goesOn?: boolean;
  /** Helps a guess. */
  readonly locale: string | undefined;
}

export interface Setup {
  readonly options: DecodeOptions;
  /** Whether the user is to hear of parts in another encoding, where the decoder does not stop at them by itself. */
  readonly mindsParts?: boolean;
  /** How the encoding was known, if the decoder is told one that the user did not name. */
  readonly source?: Sniffed["source"];
  /** The Unicode encoding that the input seems to be in, against `--from`. */
  readonly likely?: string | undefined;
  /** What takes over if a pipe, which cannot be read ahead, turns out not to be UTF-8. */
  readonly later?: Setup | undefined;
}

/** In a regular file, a first word that is valid UTF-8 by chance waits so many bytes for more evidence. */
const LOOK_AHEAD = 4 << 20;

/** `head` is the input's first chunk. */
export function setupFor(
  reading: ReadOptions,
  source: Source,
  head: Uint8Array,
  guess: (near: Uint8Array) => string,
): Setup {
  const { encoding: from, mixed, force, replaceInvalid, goesOn = false } = reading;
  const hasBom = detectBom(head) !== null;
  const isLegacy = from !== undefined && isMixableLegacy(from);
  const likely = from === undefined || mixed ? undefined : likelyInstead(from, source, head);
  const lookAhead = source.head ? LOOK_AHEAD : 0;

  // `find` reads in parts from the start, but not where that could take text in a named encoding for UTF-8.
  const fitsFrom = !likely && (isLegacy ? source.form === "other" : from?.startsWith("utf-16"));
  const mayHaveParts = from === undefined || hasBom || fitsFrom;
  const encodings = isLegacy
    ? { fallback: from }
    : { encoding: from && canBeMixed(from) ? from : undefined, fallback: guess };
  const inParts: Setup = { options: { ...encodings, onInvalid: "fallback", lookAhead }, mindsParts: !mixed };
  if (mixed || (goesOn && mayHaveParts && !force && (isLegacy || !replaceInvalid))) return inParts;

  const onInvalid = replaceInvalid || goesOn ? "replace" : "throw";
  if (from !== undefined) {
    const mayHaveUtf8 = isLegacy && !hasBom && (likely ?? "utf-8") === "utf-8";
    const mindsParts = !force && (mayHaveUtf8 || !(likely || replaceInvalid));
    const later = goesOn && mayHaveUtf8 && !force && !source.head ? inParts : undefined;
    return { options: { encoding: from, onInvalid }, mindsParts, likely, later };
  }
  if (force) {
    const { encoding } = sniff(head, { onInvalid: "replace" });
    if (hasBom || encoding !== "utf-8") return { options: { encoding, onInvalid }, source: "content" };
    if (source.form === "other") return { options: { encoding: guess(head), onInvalid }, source: "fallback" };
  }
  return { options: { fallback: guess, onInvalid, lookAhead } };
}

/** Whether an encoding can stand beside parts in another. */
export function canBeMixed(name: string): boolean {
  const { asciiCompatible, codec } = encodingNamed(name);
  return asciiCompatible || codec === "utf-16";
}

/** Whether an encoding can have parts in UTF-8 among its lines. */
export function isMixableLegacy(name: string): boolean {
  const { asciiCompatible, family } = encodingNamed(name);
  return asciiCompatible && family !== "unicode";
}
