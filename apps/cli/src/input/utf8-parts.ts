import { encodingNamed } from "@selvage/encodings";
import { isLineEnd, Judge, lineEnd, skipLegacy } from "@selvage/evidence";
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
  write(chunk: Uint8Array, isLast = false): void {
    if (this.offset !== undefined) return;
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    let start = 0;
    let doubt = -1;
    while (start < bytes.length) {
      if (doubt < start) {
        doubt = skipLegacy(bytes, start);
        start = startOfLine(bytes, doubt, start);
      }
      const end = lineEnd(bytes, start, isLast);
      if (end === undefined) break;
      const proof = doubt < end ? this.#judge.survey(bytes.subarray(0, end), start).proof : undefined;
      if (proof !== undefined) this.offset ??= this.#heldAt + proof;
      start = end;
    }
    this.#held = new Uint8Array(bytes.subarray(start));
    this.#heldAt += start;
  }

  end(): void {
    this.write(NOTHING, true);
  }
}

/** Where the first part in UTF-8 starts in a whole input, if it has one. */
export function findUtf8Part(chunks: Iterable<Uint8Array>, encoding: string): number | undefined {
  const parts = new Utf8Parts(encoding);
  for (const chunk of chunks) {
    parts.write(chunk);
    if (parts.offset !== undefined) break;
  }
  parts.end();
  return parts.offset;
}

function startOfLine(bytes: Uint8Array, offset: number, floor: number): number {
  let start = offset;
  while (start > floor && !isLineEnd(bytes[start - 1])) start--;
  return start;
}

function readWord(word: Uint8Array, encoding: string): string | undefined {
  try {
    return decode(word, encoding);
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}
