import { DecodeError } from "../base/errors";
import type { Next } from "../base/next";
import { type Advice, type Inspect, OR_REPLACE, Reading } from "../codecs/reading";
import type { Watch } from "../detect/watch";
import { READ_PARTS } from "./advice";
import type { Setup } from "./setup";

/** Turns the bytes of one input, or of one section of it, into text. */
export interface Pass {
  /** The text that is certain so far. The chunk may be reused afterwards. */
  take(chunk: Uint8Array, next: Next): string;
}

/** Starts to read one encoding at `offset` of the input. It throws if one of the watches finds another. */
export function openReading(
  { readers, settings }: Setup,
  name: string,
  offset: number,
  advice: Advice,
  watches: readonly Watch[] = [],
): Reading {
  const inspect: Inspect = (bytes, start, isLast, text) => {
    for (const watch of watches) {
      const found = watch.take(bytes, isLast, text);
      if (found !== undefined) throw mixedInput(name, watch.seeks, start + found);
    }
  };
  const read = readers.open(name, settings);
  return new Reading(name, read, offset, settings.strict ? withLastResort(advice) : undefined, inspect);
}

function withLastResort(advice: Advice): Advice {
  if (typeof advice === "string") return advice + OR_REPLACE;
  return { afterAscii: advice.afterAscii + OR_REPLACE, afterOther: advice.afterOther + OR_REPLACE };
}

export function mixedInput(encoding: string, other: string, offset: number): DecodeError {
  const message = `the text turns from ${encoding} to ${other} at byte ${offset}: ${READ_PARTS}`;
  return new DecodeError(message, offset, encoding, "mixed");
}
