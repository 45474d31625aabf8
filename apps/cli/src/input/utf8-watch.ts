import { isAscii, isUtf8 } from "node:buffer";

/** Follows a stream of bytes to tell what it has been so far. An unfinished last character does not count. */
export class Utf8Watch {
  verdict: "ascii" | "utf-8" | "other" = "ascii";
  #unfinished: Uint8Array = new Uint8Array(0);

  take(chunk: Uint8Array): void {
    if (this.verdict === "other" || (this.verdict === "ascii" && isAscii(chunk))) return;
    const bytes = this.#unfinished.length > 0 ? Buffer.concat([this.#unfinished, chunk]) : chunk;
    const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
    const whole = lead < 0 || isUtf8(bytes) ? bytes.length : Math.max(0, bytes.length - 3) + lead;
    this.#unfinished = bytes.subarray(whole);
    this.verdict = isUtf8(bytes.subarray(0, whole)) ? "utf-8" : "other";
  }

  end(): void {
    if (this.#unfinished.length > 0) this.verdict = "other";
  }
}
