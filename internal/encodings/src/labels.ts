import type { Encoding } from "./encoding";
import { encodingsByName } from "./names";

/** Drops case, punctuation, the year of a standard, and the prefixes that registries and vendors add. */
export function simplify(label: string): string {
  return label
    .toLowerCase()
    .replace(/[\s_.:-]/g, "")
    .replace(/^(x+|cs)|19[68]\d$/g, "")
    .replace(/^(cp|windows|win|ibm|ms|dos|oem|ansi)(?=\d+$)|^iso(?=latin)/, "")
    .replace(/^(?=8859)/, "iso");
}

let byLabel: Map<string, Encoding> | undefined;

/** Every encoding by its name, its simplified name, its code page and its other labels. */
export function encodingsByLabel(): ReadonlyMap<string, Encoding> {
  if (byLabel === undefined) {
    byLabel = new Map();
    for (const encoding of encodingsByName().values()) {
      const { name, codePage = name, labels } = encoding;
      for (const label of [name, simplify(name), `${codePage}`, ...labels]) byLabel.set(label, encoding);
    }
  }
  return byLabel;
}

/** The encoding with that label in any usual spelling, or undefined. */
export function findEncoding(label: string): Encoding | undefined {
  return encodingsByName().get(label) ?? encodingsByLabel().get(label) ?? encodingsByLabel().get(simplify(label));
}

/** Whether the label also asks for a byte order mark to be written, as Python's `utf-8-sig` does. */
export function asksForBom(label: string | number): boolean {
  if (typeof label === "number" || encodingsByName().has(label)) return false;
  const simple = simplify(label);
  return simple === "utf8sig" || simple === "utf8bom";
}
