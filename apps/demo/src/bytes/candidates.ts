import { encodingNamed } from "@selvage/encodings";
import { createDecoder, DecodeError, sniff } from "selvage";
import { type EncodingGuess, rankEncodings } from "selvage/repair";
import type { Candidate, Fault, Report } from "./messages";
import { preview } from "./previews";
import { tryDecode } from "./reading";
import { isMixed } from "./verdict";

const GUESSES = 5;
/** How many bytes are read in each encoding, to find where they differ. */
const COMPARED_BYTES = 1 << 20;
/** How many ASCII bytes are kept before the first byte in doubt. */
const LEAD_BYTES = 16;
/** Enough bytes to fill one side of a preview. */
const AROUND_BYTES = 96;

/**
 * The ways to read the bytes. UTF-8 and the encodings in `used` are always among them. The order does not depend on
 * `used`, so the rows stay where they are when the user picks one.
 */
export function listCandidates(bytes: Uint8Array, locale: string | undefined, report: Report): Candidate[] {
  const { used = [], fault } = report;
  if (fault && isMixed(report) && used.length === 1 && report.sniffed?.source !== "fallback") {
    // Every part is Unicode, so there is nothing to choose. Only the first part is in this encoding.
    const { text, fits } = read(bytes.subarray(0, Math.min(fault.offset, COMPARED_BYTES)), used[0]!, false);
    return [{ encoding: used[0]!, chance: undefined, fits, preview: preview(text, text) }];
  }

  // Ranked from the same sample that `decode` gives to its guess, so the first of them is that guess.
  let guesses: EncodingGuess[] = [];
  const fallback = (sample: Uint8Array): string => {
    guesses = rankEncodings(sample, { locale }).slice(0, GUESSES);
    return guesses[0]?.encoding ?? "utf-8";
  };
  const detected = sniff(bytes, { fallback, onInvalid: "fallback" });
  const hasBom = detected.source === "bom";
  // `sniff` stops at a BOM, and would not reach the legacy text after it.
  if (hasBom && fault && detected.encoding === "utf-8") tryDecode(bytes, { fallback, onInvalid: "fallback" });
  const guessed = guesses.map(({ encoding }) => encoding);
  const names = [...new Set([detected.encoding, ...guessed, ...(hasBom ? [] : ["utf-8"]), ...used])];

  if (fault?.encoding === "utf-8" && names.length === 1) return [damagedUtf8(bytes, fault)];

  const start = names.every((name) => encodingNamed(name).asciiCompatible) ? placeInDoubt(bytes, fault) : 0;
  const part = bytes.subarray(start, start + COMPARED_BYTES);
  const isWhole = start + COMPARED_BYTES >= bytes.length;
  const readings = names.map((name) => read(part, name, isWhole));
  const current = readings[Math.max(names.indexOf(used.at(-1)!), 0)]!;
  const rival = readings.find(({ text }) => text !== current.text) ?? current;

  return readings.map((reading, index) => ({
    encoding: names[index]!,
    chance: guesses.find(({ encoding }) => encoding === names[index])?.confidence,
    fits: reading.fits,
    preview: preview(reading.text, (reading === current ? rival : current).text),
  }));
}

/** With no other encoding to compare, the preview is of the words that lead up to the fault. */
function damagedUtf8(bytes: Uint8Array, { offset }: Fault): Candidate {
  let start = Math.max(offset - AROUND_BYTES, 0);
  while (start < offset && bytes[start]! >> 6 === 0b10) start++;
  const end = offset + AROUND_BYTES;
  const { text } = read(bytes.subarray(start, end), "utf-8", end >= bytes.length);
  const before = read(bytes.subarray(start, offset), "utf-8", true).text;
  return { encoding: "utf-8", chance: undefined, fits: false, preview: preview(text, before) };
}

function read(bytes: Uint8Array, encoding: string, isWhole: boolean): { text: string; fits: boolean } {
  // Unless the bytes are whole they may end inside a character, which is no fault of the encoding.
  const textWith = (onInvalid: "throw" | "replace"): string => {
    const decoder = createDecoder({ encoding, onInvalid });
    return decoder.write(bytes) + (isWhole ? decoder.end() : "");
  };
  try {
    return { text: textWith("throw"), fits: true };
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    return { text: textWith("replace"), fits: false };
  }
}

/** A little before the first byte in doubt, and in the same line. */
function placeInDoubt(bytes: Uint8Array, fault: Fault | undefined): number {
  let at = fault?.encoding === "utf-8" ? fault.offset : 0;
  while (at < bytes.length && bytes[at]! < 0x80) at++;
  if (at === bytes.length) return 0;
  const earliest = Math.max(at - LEAD_BYTES, 0);
  while (at > earliest && bytes[at - 1]! >= 0x20 && bytes[at - 1]! < 0x80) at--;
  return at;
}
