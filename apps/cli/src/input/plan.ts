// Turns the flags, and what is known of one input, into the options of its decoder.
import { encodingNamed } from "@selvage/encodings";
import { DecodeError, type DecodeOptions, detectBom, type Sniffed, sniff } from "selvage";
import { isMixableLegacy } from "./mixed-check";
import type { ReadOptions } from "./options";

/** What is known of an input before it is read. */
export interface Facts {
  /** Its first bytes. */
  readonly head: Uint8Array;
  /** Whether it is known to have bytes that are not UTF-8, and whether it may have. */
  readonly hasBadByte: boolean;
  readonly mayBeLegacy: boolean;
  /** Text from `lookAhead`, if its first bad byte is far from its first valid character. */
  readonly farApart: Uint8Array | undefined;
}

export interface Plan {
  readonly options: DecodeOptions;
  /** The encoding, if it is settled already. */
  readonly sniffed?: Sniffed;
  /** Set if the decoder is told a legacy encoding, and so something else must look for parts in UTF-8. */
  readonly checks?: string | undefined;
}

export function planFor(reading: ReadOptions, facts: Facts, guess: (near: Uint8Array) => string): Plan {
  const { encoding: from, mixed, replaceInvalid, trustsEncoding } = reading;
  const { head, hasBadByte, mayBeLegacy, farApart } = facts;
  const onInvalid = replaceInvalid ? "replace" : "throw";
  const isLegacy = from !== undefined && isMixableLegacy(from);
  const fallback = isLegacy ? from : guess;
  const told = (encoding: string, source: Sniffed["source"]): Plan => ({
    options: { encoding, onInvalid },
    sniffed: { encoding, bomLength: 0, source },
  });

  const bom = detectBom(head);
  if (farApart && !bom && (from === undefined || isLegacy)) {
    const { encoding, source } = sniff(farApart, { fallback, onInvalid: "replace" });
    if (source === "fallback" && !isMixedAt(farApart, encoding)) return told(encoding, from ? "given" : source);
  }
  if (mixed) return { options: { encoding: isLegacy ? undefined : from, fallback, onInvalid: "fallback" } };

  const found = sniff(head, { onInvalid: "replace" }).encoding;
  if (from === undefined) {
    // With no fallback to wait for, a decoder chooses at once.
    if (!trustsEncoding) return { options: { fallback: mayBeLegacy ? guess : undefined, onInvalid } };
    if (bom) return { options: { encoding: found, onInvalid } };
    if (found !== "utf-8" || !mayBeLegacy) return told(found, "content");
    return hasBadByte ? told(guess(head), "fallback") : { options: { fallback: guess, onInvalid } };
  }

  // A decoder that finds UTF-16 or a BOM by itself also notices text that was appended in another encoding.
  const meant = sniff(head, { encoding: from, onInvalid: "replace" }).encoding;
  const findsIt = !trustsEncoding && found === meant && (bom !== null || encodingNamed(from).unitWidth > 1);
  const options: DecodeOptions = { encoding: findsIt ? undefined : from, onInvalid };
  if (bom) return { options };
  return { ...told(from, "given"), options, checks: isLegacy && !trustsEncoding ? from : undefined };
}

function isMixedAt(bytes: Uint8Array, encoding: string): boolean {
  try {
    return sniff(bytes, { fallback: encoding }).source !== "fallback";
  } catch (error) {
    if (error instanceof DecodeError) return true;
    throw error;
  }
}
