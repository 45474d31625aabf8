import { invisible } from "./invisibles";
import { figure, hex } from "./wording";

const SHORT_ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Accents that would merge with the letter before, and so hide that the text is decomposed. */
const ACCENT = /\p{Script=Inherited}/u;

/** `text` as JavaScript source in which nothing is invisible. Past `limit` units, a comment counts the rest. */
export function literal(text: string, limit = 240): string {
  let source = "";
  let length = 0;
  for (const char of text) {
    if (length >= limit) return `"${source}" /* and ${figure(text.length - length)} more */`;
    source += escaped(char);
    length += char.length;
  }
  return `"${source}"`;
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
  if (char === " " || !(invisible(char) || ACCENT.test(char))) return char;
  const digits = hex(char.codePointAt(0)!, 4).toLowerCase();
  return char.length === 1 ? `\\u${digits}` : `\\u{${digits}}`;
}
