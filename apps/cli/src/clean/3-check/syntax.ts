// In markup and source code, a curly quote or an arrow is plain text, and its ASCII spelling is syntax.

const NON_ASCII = /[^\0-\x7f]/;
const ATTRIBUTE_VALUE = /(?<==\s?)(?:"[^"]*"|'[^']*')/g;
/**
 * An apostrophe after a word, as in a comment, opens no string. One that is not closed is taken too, to stay linear.
 * With the u flag, a long string would overflow the stack.
 */
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<!\w{3})'[^'\\]*(?:\\.[^'\\]*)*'?/g;
const TEMPLATE = /`[^`]*`?/g;
/** What a step may turn into each quote. */
const LOOKALIKES: Record<string, RegExp> = { '"': /[“”„‟″ʺ«»〝〞＂]/, "'": /[‘’‚‛′ʹʻʼ´‹›＇]/ };

/** Says how an edit of one line would break the file, if it would. */
export type SyntaxCheck = (before: string, after: string) => string | undefined;

export function checkMarkup(before: string, after: string): string | undefined {
  if (!NON_ASCII.test(before)) return undefined;
  const sign = ["<", "&"].find((each) => gains(before, after, each));
  if (sign) return `would get a ${sign} that is read as markup`;
  return endsEarly(before, after, ATTRIBUTE_VALUE) ? "would get a quote that ends an attribute" : undefined;
}

export function checkCode(before: string, after: string): string | undefined {
  return NON_ASCII.test(before) && endsEarly(before, after, STRING)
    ? "would get a quote that ends a string"
    : undefined;
}

/** In a string, an invisible character is data. An escape is that anywhere, as in a here-document. */
export function checkStrings(before: string, removeInvisibles: (text: string) => string): string | undefined {
  const strings = [...(before.match(STRING) ?? []), ...(before.match(TEMPLATE) ?? [])];
  // An apostrophe that nothing closes is one in a comment.
  const loses = strings.some((text) => (text[0] !== "'" || text.endsWith("'")) && removeInvisibles(text) !== text);
  return loses || before.includes("\x1b") ? "would lose an invisible character from a string" : undefined;
}

function endsEarly(before: string, after: string, quoted: RegExp): boolean {
  const gained = Object.keys(LOOKALIKES).filter((quote) => gains(before, after, quote));
  if (gained.length === 0) return false;
  return (before.match(quoted) ?? []).some((text) => {
    const quote = text[0]!;
    return gained.includes(quote) && text.endsWith(quote) && LOOKALIKES[quote]!.test(text);
  });
}

function gains(before: string, after: string, sign: string): boolean {
  return after.split(sign).length > before.split(sign).length;
}

/** What is left of a line of JSON without the text of its values. Keys and escapes stay. */
export function jsonShape(line: string): string {
  let shape = "";
  for (let at = 0; at < line.length; at++) {
    const char = line[at]!;
    if (char === "/" && line[at + 1] === "/" && !/[\r\n]/.test(line)) break;
    if (char !== '"') {
      if (char.trim() !== "") shape += char;
      continue;
    }
    const start = at;
    let escapes = "";
    for (at++; at < line.length && line[at] !== '"'; at++) {
      if (line[at] === "\\") escapes += `\\${line[++at]}`;
      else if (line[at]! < " ") escapes += line[at];
    }
    shape += isKeyEnd(line, at) ? line.slice(start, at + 1) : `"${escapes}${line[at] ?? ""}`;
  }
  return shape;
}

const COLON = /\s*:/y;

function isKeyEnd(line: string, quote: number): boolean {
  COLON.lastIndex = quote + 1;
  return COLON.test(line);
}
