import type { ReadOptions } from "./options";
import type { Source } from "./source";
import type { Utf8Watch } from "./utf8-watch";

/** A look ahead stops after so many chunks of UTF-8, so that a huge file starts at once. A later bad byte is an error. */
const ENOUGH_UTF8_CHUNKS = 128;

/**
 * Shows a regular file to the watch, as far as its first bad byte. If valid UTF-8 comes chunks before that, it returns
 * the first such chunk joined with the bad one. A decoder cannot see that far, and one legacy word can be valid by chance.
 */
export function lookAhead(source: Source, watch: Utf8Watch, options: ReadOptions): Uint8Array | undefined {
  const mustFinish = options.encoding !== undefined || options.replaceInvalid || options.mixed;
  let firstValid: Uint8Array | undefined;
  let utf8Chunks = 0;
  for (const chunk of source.scan()) {
    watch.take(chunk);
    if (watch.verdict === "other") return firstValid && Buffer.concat([firstValid, chunk]);
    if (watch.verdict === "ascii") continue;
    firstValid ??= source.whole ? undefined : Uint8Array.from(chunk);
    if (++utf8Chunks === ENOUGH_UTF8_CHUNKS && !mustFinish) return undefined;
  }
  watch.end();
  return undefined;
}
