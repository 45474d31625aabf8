import { DecodeError, decode } from "selvage";

/** What kind of thing some bytes are, given that they are not Unicode. */
export function classify(sample: Uint8Array): "text" | "text, then UTF-16" | "binary" {
  // NULs at the very end are only padding.
  const nul = sample.subarray(0, sample.findLastIndex(Boolean)).indexOf(0);
  if (nul < 0) return "text";
  try {
    decode(sample, { fallback: "iso-8859-1" });
  } catch (error) {
    if (error instanceof DecodeError && error.reason === "mixed" && error.offset <= nul) return "text, then UTF-16";
  }
  return "binary";
}
