import type { DecodeOptions } from "../base/options";
import type { Fallback } from "./fallback";
import { detectHead } from "./head";
import { detectNarrow } from "./narrow";
import { type Verdict, withoutBom } from "./verdict";

/** What the caller has said about an input. */
export interface Stated {
  /** The name for the `encoding` option. */
  readonly given: string | undefined;
  readonly fallback: Fallback | undefined;
  readonly onInvalid: NonNullable<DecodeOptions["onInvalid"]>;
}

/** The verdict on a whole input. A stream asks the same two questions, as soon as it has the bytes for each. */
export function detect(bytes: Uint8Array, { given, fallback, onInvalid }: Stated): Verdict {
  const head = detectHead(bytes, "end", given)!;
  if (head !== "narrow") return { sniffed: head };
  if (fallback === undefined) return { sniffed: withoutBom("utf-8", "content") };
  return detectNarrow(bytes, "end", fallback, onInvalid);
}
