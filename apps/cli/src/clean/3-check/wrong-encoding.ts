// The reasons to think that a file is not in the encoding that it was read in.

import { isAscii, isUtf8 } from "node:buffer";
import { type Encoding, encodingNamed } from "@selvage/encodings";
import { createDecoder, detectBom, encode, sniff } from "selvage";
import { isMixableLegacy } from "../../input/decoder-setup";
import type { Source } from "../../input/source";
import { loadRepair } from "../../late";
import { type Job, SAME } from "../1-plan/job";
import type { Task } from "../pass";
import { Refusal } from "./refusal";

/** Below this confidence, the user's word counts for more than the guess. */
const CLEAR = 0.999;
const SEPARATORS = /[ \n]/g;
const VALID_NON_ASCII = /[^\0-\x7f\ufffd]/;
const ODD_CONTROL = /[^\P{Cc}\t\n\v\f\r\x85]/u;

export function onlyGuessed(guess: string, { encoding: to, force }: Job): Refusal {
  // --force may have been passed for another reason, and has turned off the search for parts in UTF-8.
  const caution = force ? "run it once without --force to see whether a part is UTF-8, then " : "";
  // After an earlier run the file is in the target, which a guess from a few words may miss.
  const mayBeDone = to !== guess && to !== SAME && encodingNamed(to).family !== "unicode";
  const otherwise = mayBeDone ? `, or --from ${to} if it is converted already` : "";
  return new Refusal(`${guess} is only a guess`, `${caution}pass --from ${guess} to confirm it${otherwise}`);
}

export function wrongFrom(likely: string, from: string | undefined): Refusal {
  const state = likely === "utf-8" ? "is valid UTF-8" : `looks like ${likely}`;
  if (!from)
    return new Refusal(
      `it ${state}, against its working-tree-encoding`,
      "correct that in .gitattributes, or pass --force",
    );
  return new Refusal(`it ${state} and --from ${from} would garble it`, "leave out --from", { isForOneFile: false });
}

/** A folder may hold files in several legacy encodings, which one `--from` does not suit. */
export function inOtherEncoding({ source, job, isNamed }: Task): Refusal | undefined {
  const from = job.reading.encoding;
  if (isNamed || !from || !isMixableLegacy(from) || detectBom(source.head!)) return undefined;
  const sample = source.sample();
  if (sample === undefined || isAscii(sample)) return undefined;

  const { guessEncoding, rankEncodings } = loadRepair();
  const guess = guessEncoding(sample);
  if (guess === from || !isMixableLegacy(guess)) return undefined;
  const [best, second] = rankEncodings(sample, { candidates: [from, guess] });
  // With no second, the two give the same text, or `from` gives an error that says more.
  if (!second || best!.encoding !== guess || best!.confidence < CLEAR) return undefined;
  const advice = `pass --from ${guess}, or --from ${from} if that is right`;
  return new Refusal(`it looks like ${guess} and not ${from}`, advice);
}

export function convertedAlready({ source, job: { reading, encoding: to } }: Task): Refusal | undefined {
  if (!source.head || !isInTargetAlready(source, reading.encoding, to)) return undefined;
  const advice = `pass --from ${to} to keep it so, or redirect the output to another file and check that`;
  return new Refusal(`it seems to be in ${to} already`, advice);
}

/**
 * Whether a file seems to be the result of this same conversion, which a second run would garble. The reader already
 * tells of a file that is in Unicode, so this is about the other targets.
 */
function isInTargetAlready(source: Source, from: string | undefined, to: string): boolean {
  if (to === SAME || to === "utf-8" || to === from || detectBom(source.head!)) return false;
  const found = sniff(source.head!, { onInvalid: "replace" }).encoding;
  const origin = encodingNamed(from ?? found);
  const target = encodingNamed(to);
  if (origin.unitWidth > 1 && found === origin.name) return false;

  const isOtherLayout = differsInLayout(origin, target);
  const sample = isOtherLayout ? source.head! : firstTellingChunk(source, target);
  const asTarget = attempt(() => createDecoder({ encoding: to }).write(sample));
  const asOrigin = createDecoder({ encoding: origin.name, onInvalid: "replace" }).write(sample);
  if (asTarget === undefined || asTarget === asOrigin) return false;

  if (isOtherLayout) return !ODD_CONTROL.test(asTarget) && count(asTarget, SEPARATORS) > count(asOrigin, SEPARATORS);
  if (shiftOf(target)) return Buffer.from(encode(asTarget, to)).subarray(0, sample.length).equals(sample);
  if (from === undefined || origin.family === "ebcdic") return false;
  // --replace-invalid would read all of a converted file's letters as U+FFFD.
  if (origin.family === "unicode") return from === "utf-8" && !isUtf8(sample) && !VALID_NON_ASCII.test(asOrigin);

  const { guessEncoding, rankEncodings } = loadRepair();
  if (rankEncodings(sample, { candidates: [from, to] })[0]?.encoding !== to) return false;
  // In a language that the guess does not know, the better of two may be wrong, so the open guess must agree. The
  // target may be an encoding that is never guessed. Then the question is what the file was before.
  return [sample, attempt(() => encode(asTarget, from))].some(
    (bytes) => bytes && attempt(() => createDecoder({ encoding: guessEncoding(bytes) }).write(bytes)) === asTarget,
  );
}

/** Whether even spaces and line ends have other bytes in the two. */
function differsInLayout(a: Encoding, b: Encoding): boolean {
  return (
    a.unitWidth !== b.unitWidth || a.bigEndian !== b.bigEndian || (a.family === "ebcdic") !== (b.family === "ebcdic")
  );
}

/** The first chunk that is more than plain ASCII. An encoding with shifts is compared by bytes, in whole lines. */
function firstTellingChunk(source: Source, target: Encoding): Uint8Array {
  for (const chunk of source.scan()) {
    if (!isAscii(chunk)) return chunk;
    if (!shiftOf(target)?.test(chunk.toString("latin1"))) continue;
    if (source.whole) return chunk;
    return chunk.subarray(chunk === source.head ? 0 : chunk.indexOf("\n") + 1, chunk.lastIndexOf("\n") + 1);
  }
  return new Uint8Array(0);
}

/** For an encoding that is written in ASCII bytes alone, what starts its other characters. */
function shiftOf({ codec, asciiCompatible }: Encoding): RegExp | undefined {
  if (codec === "utf-7") return /[+&]/;
  return codec === "cjk" && !asciiCompatible ? /\p{Cc}[$(]/u : undefined;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function attempt<Result>(convert: () => Result): Result | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}
