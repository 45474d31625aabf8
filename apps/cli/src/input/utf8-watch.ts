import { isAscii, isUtf8 } from "node:buffer";

const ESCAPE = 0x1b;
/** What follows ESC where ISO-2022-JP leaves ASCII. Terminal colours have "[" or "(B" there. */
const JAPANESE_ESCAPE = /^(?:\$|\([IJ]|\(?$)/;
const NOTHING = new Uint8Array(0);

/** Follows a stream of bytes to tell what it has been so far. An unfinished last character does not count. */
export class Utf8Watch {
  verdict: "ascii" | "utf-8" | "other" = "ascii";
  #mayBeJapanese = false;
  #unfinished: Uint8Array = NOTHING;

  /** Whether a decoder might ask for a guess. The bytes of ISO-2022-JP are all ASCII. */
  get mayBeLegacy(): boolean {
    return this.verdict === "other" || this.#mayBeJapanese;
  }

  take(chunk: Uint8Array): void {
    if (this.verdict === "other") return;
    if (this.verdict === "ascii") {
      this.#mayBeJapanese ||= hasJapaneseEscape(chunk);
      if (isAscii(chunk)) return;
    }
    const bytes = this.#unfinished.length > 0 ? Buffer.concat([this.#unfinished, chunk]) : chunk;
    const whole = lengthOfWholeCharacters(bytes);
    // A copy, since the chunk may be overwritten.
    this.#unfinished = whole < bytes.length ? Uint8Array.from(bytes.subarray(whole)) : NOTHING;
    this.verdict = isUtf8(bytes.subarray(0, whole)) ? "utf-8" : "other";
  }

  end(): void {
    if (this.#unfinished.length > 0) this.verdict = "other";
  }
}

export function lengthOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at]! >= 0xc0) return isUtf8(bytes.subarray(at)) ? bytes.length : at;
  }
  return bytes.length;
}

/** Errs towards yes, as at the end of a chunk. */
function hasJapaneseEscape(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    if (JAPANESE_ESCAPE.test(String.fromCharCode(...bytes.subarray(at + 1, at + 3)))) return true;
  }
  return false;
}
