import { invisible } from "./invisibles";
import { hex } from "./wording";

const SHORT_ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Accents that would merge with the letter before, and so hide that the text is decomposed. */
const ACCENT = /\p{Script=Inherited}/u;

/** All of `text` as JavaScript source in which nothing is invisible. */
export function literal(text: string): string {
  return `"${text.replace(/["\\]|[^ -~]/gu, escaped)}"`;
}

/** A literal short enough for a sentence or a heading. */
export function quoted(text: string): string {
  const head = [...text.slice(0, 80)].slice(0, 32).join("");
  return literal(head === text ? text : `${head}…`);
}

/** For flat objects. `bare` entries come first, and are code already. */
export function objectLiteral(object: object, ...bare: string[]): string {
  const entries = Object.entries(object).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `{ ${[...bare, ...entries].join(", ")} }`;
}

function escaped(char: string): string {
  if (char in SHORT_ESCAPES) return SHORT_ESCAPES[char]!;
  if (!(invisible(char) || ACCENT.test(char))) return char;
  const digits = hex(char.codePointAt(0)!, 4).toLowerCase();
  return char.length === 1 ? `\\u${digits}` : `\\u{${digits}}`;
}
