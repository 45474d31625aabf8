import * as exported from "selvage/codecs";
import type { Report } from "./messages";

/**
 * The export of `selvage/codecs` that reads `bytes` as `text`, if a byte order mark or the user named the encoding.
 * Nothing has to be detected then, and a codec makes a far smaller bundle than `decode`.
 */
export function codecFor(bytes: Uint8Array, text: string, { sniffed, fault, document }: Report): string | undefined {
  if (fault || document || !(sniffed?.source === "bom" || sniffed?.source === "given")) return undefined;
  const { decodeByBom, ...codecs } = exported;
  const options = { onInvalid: "replace" } as const;
  if (sniffed.source === "bom") return decodeByBom(bytes, undefined, options) === text ? "decodeByBom" : undefined;
  const [name, codec] = Object.entries(codecs).find(([, codec]) => codec.name === sniffed.encoding) ?? [];
  return codec?.decode(bytes, options) === text ? name : undefined;
}
