import { part, toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import type { Label } from "../base/labels";
import { type DecodeOptions, toDecodeOptions } from "../base/options";
import type { Readers } from "../codecs/codec";
import { detect } from "../detect/detect";
import { detectHead } from "../detect/head";
import { sampleOf } from "../detect/sample/sampler";
import { SectionFinder } from "../detect/sections";
import type { Sniffed } from "../detect/verdict";
import { follow } from "./follow";
import { ChunkReading } from "./in-chunks";
import { isUtf16, type Setup, setUp } from "./setup";

export function decodeWith(readers: Readers, bytes: Bytes, options: DecodeOptions | Label = {}): string {
  return decodeWhole(readers, toBytes(bytes, "bytes"), toDecodeOptions(options)).text;
}

/** Asks for a verdict on all of the input, and follows it. */
export function decodeWhole(
  readers: Readers,
  input: Uint8Array,
  options: DecodeOptions,
): { text: string; sniffed: Sniffed } {
  const setup = setUpWhole(readers, options, input);
  if (setup.onInvalid === "fallback") {
    // Each section gets a verdict of its own, as in a stream.
    const reading = new ChunkReading(setup);
    return { text: reading.take(input, "end"), sniffed: reading.sniffed! };
  }
  const verdict = detect(input, setup);
  const start = setup.settings.keepBom ? 0 : verdict.sniffed.bomLength;
  return { text: follow(verdict, setup, start).take(part(input, start), "end"), sniffed: verdict.sniffed };
}

/** With all of the input at hand, a `fallback` function gets a sample of all of it. */
export function setUpWhole(readers: Readers, options: DecodeOptions, input: Uint8Array): Setup {
  const setup = setUp(readers, options, () =>
    sampleOf(setup.onInvalid === "fallback" ? narrowSections(input, setup.given) : [input]),
  );
  return setup;
}

function narrowSections(input: Uint8Array, given: string | undefined): Uint8Array[] {
  const head = detectHead(input, "end", given)!;
  const { encoding = "utf-8", bomLength = 0 } = head === "narrow" ? {} : head;
  const finder = new SectionFinder(isUtf16(encoding) ? encoding : undefined, 0, false);
  return finder.find(part(input, bomLength), "end").flatMap(({ bytes, utf16 }) => (utf16 ? [] : [bytes]));
}
