import { encodingNamed } from "@selvage/encodings";
import { Judge, lineEnd, startOfLine } from "@selvage/evidence";
import { DecodeError, decode } from "selvage";

const NOTHING = new Uint8Array(0);

/** Whether an encoding can have parts in UTF-8 among its lines. */
export function isMixableLegacy(name: string): boolean {
  const { asciiCompatible, family } = encodingNamed(name);
  return asciiCompatible && family !== "unicode";
}

/** Looks for UTF-8 in text that is read in a legacy encoding. A decoder that is given an encoding does not. */
export class Utf8Parts {
  /** Where the first part in UTF-8 starts, once one is found. */
  offset: number | undefined;
  readonly #judge = new Judge();
  /** The unfinished last line, and where in the input it starts. */
  #held: Uint8Array = NOTHING;
  #heldAt = 0;

  constructor(encoding: string) {
    this.#judge.legacy = {
      isMultiByte: encodingNamed(encoding).codec !== "single-byte",
      read: (word) => readWord(word, encoding),
    };
  }

  /** The chunk may be overwritten afterwards. */
  write(chunk: Uint8Array, { isLast = false } = {}): void {
    if (this.offset !== undefined) return;
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const end = isLast ? bytes.length : lengthOfWholeLines(bytes);
    const proof = this.#judge.findProof(bytes.subarray(0, end));
    if (proof !== undefined) this.offset = this.#heldAt + proof;
    this.#held = end < bytes.length ? new Uint8Array(bytes.subarray(end)) : NOTHING;
    this.#heldAt += end;
  }
}

/** Where the first part in UTF-8 starts in a whole input, if it has one. */
export function findUtf8Part(chunks: Iterable<Uint8Array>, encoding: string): number | undefined {
  const parts = new Utf8Parts(encoding);
  for (const chunk of chunks) {
    parts.write(chunk);
    if (parts.offset !== undefined) break;
  }
  parts.write(NOTHING, { isLast: true });
  return parts.offset;
}

/** A very long line counts in pieces, so that little is held. */
function lengthOfWholeLines(bytes: Uint8Array): number {
  const isFinal = false;
  let length = startOfLine(bytes, bytes.length, 0);
  for (let end = lineEnd(bytes, length, isFinal); end !== undefined; end = lineEnd(bytes, length, isFinal))
    length = end;
  return length;
}

function readWord(word: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(word, encoding);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}
