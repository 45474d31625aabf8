import { encodingNamed } from "@selvage/encodings";
import { createDecoder, DecodeError, type Decoder } from "selvage";

/** Whether an encoding can have parts in UTF-8 among its lines. */
export function isMixableLegacy(name: string): boolean {
  const { asciiCompatible, family } = encodingNamed(name);
  return asciiCompatible && family !== "unicode";
}

/**
 * Looks for parts in another encoding, in bytes that will be read in a legacy one. A decoder that is given an encoding
 * does not, so this has one that takes it as the fallback, and drops its text.
 */
export class MixedCheck {
  #decoder: (Decoder & { flush(): string }) | undefined;

  constructor(encoding: string) {
    this.#decoder = createDecoder({ fallback: encoding });
  }

  /** The place that shows the input to be mixed, if the chunk has one. With `hasBadByte` it is known not to be UTF-8. */
  take(chunk: Uint8Array, { hasBadByte = false, isLast = false } = {}): number | undefined {
    const decoder = this.#decoder;
    try {
      decoder?.write(chunk);
      if (isLast) decoder?.end();
      else if (hasBadByte) decoder?.flush();
      return undefined;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      this.#decoder = undefined;
      // Other faults are for the real decoder to report.
      const isMixed = error.encoding === "utf-8" || (error.reason === "mixed" && isMixableLegacy(error.encoding));
      return isMixed ? error.offset : undefined;
    }
  }
}
