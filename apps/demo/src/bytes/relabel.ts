import { findDeclarations } from "selvage";

/** A label that was corrected: its index in what `findDeclarations` gives, and what it says now. */
export interface Correction {
  index: number;
  label: string;
}

/** How far into a document its labels are looked for. */
const HEAD_UNITS = 1 << 20;

/** Makes an HTML or XML document say that it is UTF-8. The corrections go from the last to the first. */
export function relabel(text: string, fileName: string): { text: string; corrections: Correction[] } {
  const head = text.slice(0, HEAD_UNITS);
  const corrections: Correction[] = [];
  // In any other file, and in a page's body, a tag is content.
  if (!/^\s*</.test(head) && !/\.[sx]?html?$/i.test(fileName)) return { text, corrections };
  const body = head.search(/<body[\s>]/i);

  for (const [index, { start, end }] of [...findDeclarations(head).entries()].reverse()) {
    const old = head.slice(start, end);
    // Browsers obey the first one, wherever it is. XML with no label is UTF-8 already.
    if ((index > 0 && start > body) || /^(utf-?8)?$/i.test(old)) continue;
    const label = old === old.toLowerCase() ? "utf-8" : "UTF-8";
    text = text.slice(0, start) + label + text.slice(end);
    corrections.push({ index, label });
  }
  return { text, corrections };
}
