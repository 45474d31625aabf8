import { ByteList } from "./byte-list";
import { isLineEnd, isWordEnd, lineEnd, startOfLine } from "./lines";
import { Novelty } from "./novelty";
import { findRuns, type Run } from "./runs";
import { skipUtf8 } from "./sequences";
import { PROOF_AGAINST_CJK, SMALL_NEIGHBOUR } from "./weigh";

/** The most bytes in a sample. */
export const SAMPLE_SIZE = 65_536;
/** How many of the input's first bytes may hold its XML declaration or HTML `meta` tag. */
export const HEAD_SIZE = 16_384;
/** How many bytes before the first legacy byte go into the sample, so that a guess sees the words around it. */
export const CONTEXT = 1024;
/** So much of the opening text always stays. What follows it can make way for news from the rest of the input. */
const KEPT_OPENING = 24_576;

/** The text up to the end of the last tag that may declare an encoding. */
const UP_TO_DECLARATION = /^.*<(?:\?xml|meta)\s[^<>]*(?:encoding|charset)[^<>]*>/is;

/**
 * Draws the sample from which a legacy encoding is guessed, in one pass and in bounded memory. It holds, in order: the
 * input's declaration; the text from a little before the first legacy byte; and what is new in the rest. UTF-8 and
 * UTF-16 are left out. How the input is cut into chunks makes no difference.
 */
export class Sampler {
  readonly #head = new ByteList();
  readonly #hasHead: boolean;
  /** The line that the last chunk left unfinished. */
  readonly #held = new ByteList();
  readonly #opening = new ByteList();
  #hasLegacy = false;
  #novelty: Novelty | undefined;

  /** @param head The input's first bytes, if the chunks start later than that. */
  constructor(head?: Uint8Array) {
    this.#hasHead = head !== undefined;
    if (head) this.#head.add(head.subarray(0, HEAD_SIZE));
  }

  /** Takes the next bytes. The chunk may be reused afterwards. */
  write(chunk: Uint8Array): void {
    if (!this.#hasHead) this.#head.add(chunk.subarray(0, HEAD_SIZE - this.#head.length));
    // In slices, so that a large chunk is not copied whole.
    for (let start = 0; start < chunk.length; start += SAMPLE_SIZE) {
      this.#held.add(chunk.subarray(start, start + SAMPLE_SIZE));
      this.#readLines(false);
    }
  }

  /** The sample, or undefined if the input has no legacy text. */
  end(): Uint8Array | undefined {
    this.#readLines(true);
    if (!this.#hasLegacy) return undefined;
    const opening = this.#opening.bytes;
    const sample = new ByteList();
    sample.add(declarationFor(opening, this.#head.bytes));
    const room = SAMPLE_SIZE - sample.length;
    const news = this.#novelty?.found.bytes ?? [];
    const shortened = trimSample(opening, room - news.length);
    // Text that had to be cut inside a word may end inside a character, and then nothing can follow it.
    const takesNews = opening.length > room && isWordEnd(shortened[shortened.length - 1]!);
    sample.add(takesNews ? shortened : opening.subarray(0, room));
    if (takesNews) sample.add(news);
    return sample.bytes.slice();
  }

  #readLines(final: boolean): void {
    const bytes = this.#held.bytes;
    let start = 0;
    let news = -1;
    while (start < bytes.length) {
      // Once the opening is full, lines with nothing new are skipped.
      if (this.#novelty && this.#opening.length > SAMPLE_SIZE && news < start) {
        news = this.#novelty.findNews(bytes, start, bytes.length);
        start = startOfLine(bytes, Math.min(news, bytes.length - 1), start);
      }
      const end = lineEnd(bytes, start, final);
      if (end === undefined || (end === bytes.length && !final)) break;
      if (!endsAsUtf16(bytes, end)) this.#readLine(bytes, start, end);
      start = end;
    }
    this.#held.keepLast(bytes.length - start);
  }

  #readLine(bytes: Uint8Array, start: number, end: number): void {
    const isAscii = skipAscii(bytes, start, end) === end;
    const line = isAscii ? bytes.subarray(start, end) : legacyPart(bytes, start, end);
    if (line === undefined) return;

    const opening = this.#opening;
    if (!this.#hasLegacy) {
      this.#hasLegacy = !isAscii;
      const ascii = skipAscii(line, 0, line.length);
      opening.add(line.subarray(0, ascii));
      if (this.#hasLegacy || opening.length > SAMPLE_SIZE) opening.keepLast(CONTEXT);
      opening.add(line.subarray(ascii));
      return;
    }
    if (this.#novelty === undefined && opening.length + line.length > KEPT_OPENING) {
      this.#novelty = new Novelty(SAMPLE_SIZE - HEAD_SIZE - KEPT_OPENING);
      this.#novelty.see(opening.bytes);
    }
    if (!isAscii) this.#novelty?.offer(line);
    if (opening.length <= SAMPLE_SIZE) opening.add(line);
  }
}

/** The first `size` bytes or fewer. If that cuts the text, it ends between words where it can. */
export function trimSample(text: Uint8Array, size: number): Uint8Array {
  if (text.length <= size) return text;
  let end = size;
  while (end > 2 * CONTEXT && !isWordEnd(text[end - 1]!)) end--;
  return text.subarray(0, end > 2 * CONTEXT ? end : size);
}

/** Whether the line's last character has a NUL beside it, as a line end has in UTF-16. */
function endsAsUtf16(bytes: Uint8Array, end: number): boolean {
  return isLineEnd(bytes[end - 1]) && bytes[end] === 0;
}

function skipAscii(bytes: Uint8Array, start: number, end: number): number {
  let offset = start;
  while (offset < end && bytes[offset]! < 0x80) offset++;
  return offset;
}

/** The line without its UTF-8, or undefined if it has no legacy text. */
function legacyPart(bytes: Uint8Array, start: number, end: number): Uint8Array | undefined {
  if (skipUtf8(bytes, start, end) === end) return undefined;
  const runs = findRuns(bytes, start, end);
  if (!runs.some(looksLikeUtf8)) return bytes.subarray(start, end);
  if (!runs.some(({ kind }) => kind === "legacy")) return undefined;
  // In a line with UTF-8, a letter among ASCII ones is UTF-8 too, even if its word has a legacy byte.
  const utf8 = runs.filter((run) => run.points >= SMALL_NEIGHBOUR || (run.kind === "valid" && run.isWholeWord));
  return without(bytes, start, end, utf8);
}

/** The legacy encoding is not known yet, so this asks less than the judge does. A guess can spare a few words. */
function looksLikeUtf8({ points, isWholeWord }: Run): boolean {
  return points >= (isWholeWord ? 1 : PROOF_AGAINST_CJK);
}

function without(bytes: Uint8Array, start: number, end: number, runs: readonly Run[]): Uint8Array {
  const rest = new ByteList();
  let from = start;
  for (const run of runs) {
    rest.add(bytes.subarray(from, run.start));
    from = run.end;
  }
  rest.add(bytes.subarray(from, end));
  return rest.bytes;
}

/** The ASCII of `head` up to its declaration, unless it has none or `opening` starts with it anyway. */
function declarationFor(opening: Uint8Array, head: Uint8Array): Uint8Array {
  const text = head.includes(0x3c) ? Array.from(head, (byte) => String.fromCharCode(byte)).join("") : "";
  const declaration = head.subarray(0, UP_TO_DECLARATION.exec(text)?.[0].length ?? 0);
  const isThere = declaration.every((byte, i) => byte === opening[i]);
  return declaration.filter((byte) => !isThere && byte < 0x80);
}
