// Turns the flags, and a look at one input, into the options of the library's decoder.

import { isAscii } from "node:buffer";
import { encodingNamed } from "@selvage/encodings";
import { type DecodeOptions, detectBom, type Sniffed, sniff } from "selvage";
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

export interface Plan {
  readonly options: DecodeOptions;
  /** Whether the user is to hear of parts in another encoding, where the decoder does not stop at them by itself. */
  readonly mindsParts?: boolean;
  /** How the encoding was known, if the decoder is told one that the user did not name. */
  readonly source?: Sniffed["source"];
  /** The Unicode encoding that the input seems to be in, against `--from`. */
  readonly likely?: string | undefined;
}

/** In a regular file, a first word that is valid UTF-8 by chance waits so many bytes for more evidence. */
const LOOK_AHEAD = 4 << 20;
const TAB = 0x09;

/** `head` is the input's first chunk. */
export function planFor(
  reading: ReadOptions,
  source: Source,
  head: Uint8Array,
  guess: (near: Uint8Array) => string,
): Plan {
  const { encoding: from, mixed, force, replaceInvalid, goesOn = false } = reading;
  const hasBom = detectBom(head) !== null;
  const isLegacy = from !== undefined && isMixableLegacy(from);
  const likely = from === undefined || mixed ? undefined : likelyInstead(from, source, head);
  const lookAhead = source.head ? LOOK_AHEAD : 0;

  const mayHaveParts = from === undefined || hasBom || (from !== "utf-8" && canBeMixed(from) && !likely);
  if (mixed || (goesOn && mayHaveParts && !force && (isLegacy || !replaceInvalid))) {
    const encodings = isLegacy ? { fallback: from } : { encoding: hasBom ? undefined : from, fallback: guess };
    return { options: { ...encodings, onInvalid: "fallback", lookAhead }, mindsParts: !mixed };
  }

  const onInvalid = replaceInvalid || goesOn ? "replace" : "throw";
  if (from !== undefined) {
    const mayHaveUtf8 = isLegacy && !hasBom && (likely ?? "utf-8") === "utf-8";
    const mindsParts = !force && (mayHaveUtf8 || !(likely || replaceInvalid));
    return { options: { encoding: from, onInvalid }, mindsParts, likely };
  }
  if (force) {
    const { encoding } = sniff(head, { onInvalid: "replace" });
    if (hasBom || encoding !== "utf-8") return { options: { encoding, onInvalid }, source: "content" };
    if (source.form === "other") return { options: { encoding: guess(head), onInvalid }, source: "fallback" };
  }
  return { options: { fallback: guess, onInvalid, lookAhead } };
}

/** The Unicode encoding that an input seems to be in, if that is not `from`. It is what a conversion leaves. */
export function likelyInstead(from: string, source: Source, head: Uint8Array): string | undefined {
  const { encoding: found, bomLength } = sniff(head, { onInvalid: "replace" });
  if (found === from || bomLength > 0) return undefined;
  if (encodingNamed(found).unitWidth > 1) return found;
  if (hasAsciiLayout(from)) return source.form === "utf-8" ? found : undefined;
  // Short text in UTF-16 may be missed by the sniffer and be valid UTF-8 too, but it then has low control bytes.
  const isUtf8 = head.length > 0 && source.form !== "other";
  return isUtf8 && !(isAscii(head) && head.some((byte) => byte < TAB)) ? found : undefined;
}

/** Whether spaces and line ends have the bytes that they have in ASCII. */
export function hasAsciiLayout(name: string): boolean {
  const { unitWidth, family } = encodingNamed(name);
  return unitWidth === 1 && family !== "ebcdic";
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
