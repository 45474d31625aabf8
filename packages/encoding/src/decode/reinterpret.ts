import { checkString } from "@selvage/arguments";
import type { Label } from "../base/labels";
import type { Readers, Writers } from "../codecs/codec";
import { Reading } from "../codecs/reading";
import { Writing } from "../codecs/writing";

export function reinterpretWith(
  readers: Readers,
  writers: Writers,
  text: string,
  readAs: Label,
  actual: Label,
): string {
  checkString(text, "text");
  const wrong = writers.nameOf(readAs, "readAs");
  const right = readers.nameOf(actual, "actual");
  const advice = "check `readAs` and `actual`, and that the text has lost nothing";
  const bytes = new Writing(wrong, () => writers.open(wrong), {}, advice).take(text, true);
  // Not by way of decode, where bytes that look like a BOM would overrule `actual`.
  const read = readers.open(right, { strict: true, controlGlyphs: false, keepBom: true });
  return new Reading(right, read, 0, advice).take(bytes, "end");
}
