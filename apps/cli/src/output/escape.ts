/** What a terminal acts on instead of showing: controls, line separators, and overrides of the text's direction. */
const ACTIVE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const short: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Spells those characters as JSON would. */
export function escapeControls(text: string): string {
  return text.replace(ACTIVE, spell);
}

/** The same for a file's own text, whose tabs and line ends stay. A lone CR would have its line overwritten. */
export function escapeContent(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(ACTIVE, (char) => (char === "\t" || char === "\n" ? char : spell(char)));
}

/** One line of JSON that is safe on a terminal. `JSON.stringify` alone leaves DEL and the C1 controls raw. */
export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

export function codePointLabel(codePoint: number): string {
  return `U+${hex(codePoint).toUpperCase()}`;
}

function spell(char: string): string {
  return short[char] ?? `\\u${hex(char.charCodeAt(0))}`;
}

function hex(codePoint: number): string {
  return codePoint.toString(16).padStart(4, "0");
}
