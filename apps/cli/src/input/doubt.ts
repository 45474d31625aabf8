import { isAscii } from "node:buffer";
import { encodingNamed } from "@selvage/encodings";
import { sniff } from "selvage";
import type { Utf8Watch } from "./utf8-watch";

const TAB = 0x09;

/**
 * The encoding that bytes without a BOM seem to be in, if that is a Unicode one and not the one that `--from` gives.
 * It is what a conversion leaves, so this is what stops a second run. `head` is the start of the bytes.
 */
export function likelyInstead(from: string, head: Uint8Array, verdict: Utf8Watch["verdict"]): string | undefined {
  const { encoding } = sniff(head, { onInvalid: "replace" });
  if (encoding === from) return undefined;
  if (encodingNamed(encoding).unitWidth > 1) return encoding;

  const { unitWidth, family } = encodingNamed(from);
  if (unitWidth === 1 && family !== "ebcdic") return verdict === "utf-8" ? encoding : undefined;
  // Short text in UTF-16 may be missed by the sniffer and be valid UTF-8 too, but it then has low control bytes.
  const isUtf8 = head.length > 0 && verdict !== "other";
  return isUtf8 && !(isAscii(head) && head.some((byte) => byte < TAB)) ? encoding : undefined;
}
