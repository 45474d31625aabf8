import { isAscii } from "node:buffer";
import { encodingNamed } from "@selvage/encodings";
import { sniff } from "selvage";
import type { Utf8Watch } from "./utf8-watch";

const TAB = 0x09;

/** The Unicode encoding that an input seems to be in, if that is not `from`. It is what a conversion leaves. */
export function likelyInstead(from: string, head: Uint8Array, verdict: Utf8Watch["verdict"]): string | undefined {
  const found = sniff(head, { onInvalid: "replace" }).encoding;
  if (found === from) return undefined;
  if (encodingNamed(found).unitWidth > 1) return found;

  const { unitWidth, family } = encodingNamed(from);
  if (unitWidth === 1 && family !== "ebcdic") return verdict === "utf-8" ? found : undefined;
  // Short text in UTF-16 may be missed by the sniffer and be valid UTF-8 too, but it then has low control bytes.
  const isUtf8 = head.length > 0 && verdict !== "other";
  return isUtf8 && !(isAscii(head) && head.some((byte) => byte < TAB)) ? found : undefined;
}
