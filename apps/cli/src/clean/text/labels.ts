import { encodingName, UnknownEncodingError } from "selvage";

/** The encoding that a document is about to be written in. */
export interface Target {
  readonly encoding: string;
  readonly bom: boolean;
}

/** Registered names, where ours differ. XML wants "utf-16" with a BOM, and the byte order without one. */
const LABELS: Record<string, string> = { ascii: "us-ascii", cp437: "ibm437", cp850: "ibm850", cp852: "ibm852" };
const LABELS_WITH_BOM: Record<string, string> = {
  "utf-16le": "utf-16",
  "utf-16be": "utf-16",
  "utf-32le": "utf-32",
  "utf-32be": "utf-32",
};

export function labelOf({ encoding, bom }: Target): string {
  return (bom ? LABELS_WITH_BOM : LABELS)[encoding] ?? encoding;
}

/** `pattern` has two groups: what leads up to the label, and the label. */
export function replaceLabel(text: string, pattern: RegExp, target: Target): string {
  return text.replace(pattern, (_, start: string, old: string) => start + labelFor(old, target));
}

/** The label to write in place of `old`, in the same case. One that is right stays. */
export function labelFor(old: string, target: Target): string {
  if (encodingOf(old) === target.encoding) return old;
  const label = labelOf(target);
  return old === old.toLowerCase() ? label : label.toUpperCase();
}

/** Undefined if the label is not a known one. */
export function encodingOf(label: string): string | undefined {
  try {
    return encodingName(label);
  } catch (error) {
    if (error instanceof UnknownEncodingError) return undefined;
    throw error;
  }
}
