import {
  between,
  endOfLine,
  isLineEnd,
  isWordEnd,
  LONGEST_LINE,
  skipAscii,
  startOfLine,
  startOfWord,
  toBytes,
} from "@selvage/bytes";
import { ByteList, type Bytes } from "../../base/bytes";
import { declarationEnd } from "../markup/declaration";
import { readAsUnknown } from "../utf8/legacy-page";
import { weigher } from "../utf8/run";
import { legacyPart } from "./legacy-part";
import { NewWords } from "./new-words";

/** The most bytes in a sample. */
export const SAMPLE_SIZE = 65_536;
/** How many of the input's first bytes are searched for its declaration. */
export const HEAD_SIZE = 16_384;
/** How many bytes before the first legacy byte go into the sample, so that a guess sees the words around it. */
export const CONTEXT = 1024;
/** So much of the opening text always stays. What follows it can make way for new words from the rest of the input. */
const KEPT_OPENING = 24_576;

/**
 * Draws a sample of legacy text from an input of any size, in one pass. However the input is cut, it is the sample that
 * `decode` gives a `fallback` function.
 *
 * @example
 * ```js
 * const sampler = createSampler();
 * sampler.write(encode("Zoë\n", "utf-8"));
 * sampler.write(encode("José\n", 1252));
 * sampler.end(); // => encode("José\n", 1252)
 * ```
 */
export interface Sampler {
  /**
   * Takes the next bytes. The chunk may be reused afterwards.
   *
   * @throws {TypeError} If `chunk` is not bytes.
   * @example
   * ```js
   * createSampler().write(Uint8Array.of(0xe9)); // => undefined
   * ```
   */
  write(chunk: Bytes): void;
  /**
   * The sample of the bytes so far, 64 KiB at most, or `undefined` if they are all ASCII or UTF-8. More may be written
   * afterwards, if the bytes so far ended between two words.
   *
   * @example
   * ```js
   * createSampler().end(); // => undefined
   * ```
   */
  end(): Uint8Array | undefined;
}

/**
 * Starts a sample for a guess. Use it to guess from all of a file that is too large to hold, before you stream it.
 *
 * @example
 * ```js
 * const sampler = createSampler();
 * sampler.write(encode("Ошибка при открытии файла", 866));
 * guessEncoding(sampler.end()); // => "ibm866"
 * ```
 */
export function createSampler(): Sampler {
  const sampling = new Sampling();
  return { write: (chunk) => sampling.write(toBytes(chunk, "chunk")), end: () => sampling.end() };
}

/** The sample of `chunks`, or undefined. `head` is the input's first bytes, which the chunks may start later than. */
export function sampleOf(chunks: readonly Uint8Array[], head?: Uint8Array): Uint8Array | undefined {
  const sampling = new Sampling(head);
  for (const chunk of chunks) sampling.write(chunk);
  return sampling.end();
}

/**
 * A sample holds, in order: the input's declaration; the text from a little before the first legacy byte; and what is
 * new in the rest. It is cut only between words, so it is as valid as the input.
 */
class Sampling {
  readonly #head = new ByteList();
  readonly #hasHead: boolean;
  /** The line that the last chunk left unfinished. */
  readonly #held = new ByteList();
  readonly #opening = new ByteList();
  readonly #weigh = weigher(readAsUnknown);
  #hasLegacy = false;
  #newWords: NewWords | undefined;

  constructor(head?: Uint8Array) {
    this.#hasHead = head !== undefined;
    if (head) this.#head.add(head.subarray(0, HEAD_SIZE));
  }

  write(chunk: Uint8Array): void {
    if (!this.#hasHead) this.#head.add(chunk.subarray(0, HEAD_SIZE - this.#head.length));
    // In slices, so that a large chunk is not copied whole.
    for (let start = 0; start < chunk.length; start += SAMPLE_SIZE) {
      this.#held.add(chunk.subarray(start, start + SAMPLE_SIZE));
      this.#readLines(false);
    }
  }

  end(): Uint8Array | undefined {
    this.#readLines(true);
    if (!this.#hasLegacy) return undefined;
    const opening = this.#opening.bytes;
    const sample = new ByteList();
    sample.add(declarationFor(opening, this.#head.bytes));
    const room = SAMPLE_SIZE - sample.length;
    if (opening.length <= room) {
      sample.add(opening);
    } else {
      const later = this.#later().found.bytes;
      const end = startOfWord(opening, room - later.length, 0);
      // Text with no end of a word has to be cut inside one, and then nothing can follow it.
      sample.add(between(opening, 0, end > 2 * CONTEXT ? end : room));
      if (end > 2 * CONTEXT) sample.add(later);
    }
    return sample.bytes.slice();
  }

  #readLines(final: boolean): void {
    const bytes = this.#held.bytes;
    let start = 0;
    let next = -1;
    while (start < bytes.length) {
      // Once the opening is full, lines with nothing new are skipped.
      if (this.#opening.length > SAMPLE_SIZE && this.#hasLegacy && next < start) {
        next = this.#later().findNew(bytes, start, bytes.length);
        start = startOfLine(bytes, Math.min(next, bytes.length - 1), start);
      }
      const end = endOfLineOrWord(bytes, start);
      if (end === bytes.length && !final) break;
      // A NUL after a line end shows UTF-16.
      if (!(isLineEnd(bytes[end - 1]) && bytes[end] === 0)) this.#readLine(between(bytes, start, end));
      start = end;
    }
    this.#held.keepLast(bytes.length - start);
  }

  #readLine(bytes: Uint8Array): void {
    const isAscii = skipAscii(bytes, 0) === bytes.length;
    const line = isAscii ? bytes : legacyPart(bytes, this.#weigh);
    if (line === undefined) return;

    const opening = this.#opening;
    if (!this.#hasLegacy) {
      this.#hasLegacy = !isAscii;
      const ascii = skipAscii(line, 0);
      opening.add(line.subarray(0, ascii));
      if (this.#hasLegacy || opening.length > SAMPLE_SIZE) opening.keepLast(CONTEXT);
      opening.add(line.subarray(ascii));
      return;
    }
    if (opening.length <= SAMPLE_SIZE) opening.add(line);
    else if (!isAscii) this.#later().offer(line);
  }

  /** What is new after the part of the opening that always stays. Input that fits in a sample never needs it. */
  #later(): NewWords {
    if (this.#newWords) return this.#newWords;
    const opening = this.#opening.bytes;
    this.#newWords = new NewWords(SAMPLE_SIZE - HEAD_SIZE - KEPT_OPENING);
    let start = startOfWord(opening, KEPT_OPENING, 0);
    this.#newWords.see(between(opening, 0, start));
    for (let end = start; start < opening.length; start = end) {
      end = endOfLineOrWord(opening, start);
      this.#newWords.offer(between(opening, start, end));
    }
    return this.#newWords;
  }
}

/** The end of the line, or of the last whole word of a long one. A word that is longer than a sample is cut. */
function endOfLineOrWord(bytes: Uint8Array, start: number): number {
  let end = endOfLine(bytes, start, Math.min(bytes.length, start + LONGEST_LINE));
  const limit = Math.min(bytes.length, start + SAMPLE_SIZE);
  while (end < limit && !isWordEnd(bytes[end - 1]!)) end++;
  return end;
}

/** The ASCII of `head` up to its declaration, unless it has none or `opening` starts with it anyway. */
function declarationFor(opening: Uint8Array, head: Uint8Array): Uint8Array {
  const declaration = head.subarray(0, declarationEnd(head));
  const isThere = declaration.every((byte, i) => byte === opening[i]);
  return declaration.filter((byte) => !isThere && byte < 0x80);
}
