import { checkDecodeOptions, type DecodeOptions } from "../base/options";
import type { Readers, ReadSettings } from "../codecs/codec";
import type { Stated } from "../detect/detect";
import { Fallback, type TakeSample } from "../detect/fallback";

/** The checked options for one input. */
export interface Setup extends Stated {
  readonly readers: Readers;
  readonly settings: ReadSettings;
}

export function setUp(readers: Readers, options: DecodeOptions, takeSample: TakeSample): Setup {
  checkDecodeOptions(options);
  const { encoding, fallback, onInvalid = "throw", controlGlyphs = false, keepBom = false } = options;
  const given = encoding === undefined ? undefined : readers.nameOf(encoding, "encoding");
  if (onInvalid === "fallback" && given !== undefined && !canHaveSections(given)) {
    throw new TypeError(
      `encoding is ${given}, but onInvalid: "fallback" mixes UTF-8 or UTF-16 with \`fallback\`: pass it as that`,
    );
  }
  return {
    readers,
    given,
    fallback: fallback === undefined ? undefined : new Fallback(readers, fallback, takeSample),
    onInvalid,
    settings: { strict: onInvalid !== "replace", controlGlyphs, keepBom },
  };
}

export function isUtf16(name: string): boolean {
  return name === "utf-16le" || name === "utf-16be";
}

/** Whether input that starts in this Unicode encoding can go on in others. */
export function canHaveSections(name: string): boolean {
  return name === "utf-8" || isUtf16(name);
}
