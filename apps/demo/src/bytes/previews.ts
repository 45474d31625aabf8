import { type Dump, type Excerpt, type Preview, ROW_BYTES } from "./messages";

const HEAD_BYTES = 12 * ROW_BYTES;
const EXCERPT_UNITS = 500;
/** How many UTF-16 units a preview has on each side of the character that differs. */
const PREVIEW_REACH = 12;

/** The first rows, and the rows around `fault` if that lies beyond them. Copies, since a view would carry the file. */
export function dumps(bytes: Uint8Array, fault = 0): Dump[] {
  const head = { start: 0, bytes: bytes.slice(0, HEAD_BYTES) };
  if (fault < HEAD_BYTES) return [head];
  const start = Math.max(fault - (fault % ROW_BYTES) - ROW_BYTES, HEAD_BYTES);
  return [head, { start, bytes: bytes.slice(start, start + 3 * ROW_BYTES) }];
}

/** The start of the text, or the part around `offset` if that lies far into it. */
export function excerpt(text: string, offset = 0): Excerpt {
  const start =
    offset < EXCERPT_UNITS / 2 ? 0 : Math.max(text.lastIndexOf("\n", offset) + 1, offset - EXCERPT_UNITS / 4);
  const from = outsidePair(text, start);
  const to = outsidePair(text, Math.min(from + EXCERPT_UNITS, text.length));
  return { text: text.slice(from, to), before: from, after: text.length - to };
}

/** The offset at which two texts start to differ, or -1 if they are equal. */
export function firstDifference(a: string, b: string): number {
  if (a === b) return -1;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return at;
}

/** The words around the first place where `text` differs from `other`, or else around its first non-ASCII character. */
export function preview(text: string, other: string): Preview {
  const difference = firstDifference(text, other);
  const at = outsidePair(text, difference >= 0 ? difference : Math.max(text.search(/[^\0-\x7f]/), 0));
  const end = difference < 0 ? at : at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
  const before = text.slice(outsidePair(text, Math.max(at - PREVIEW_REACH, 0)), at);
  const after = text.slice(end, outsidePair(text, end + Math.max(2 * PREVIEW_REACH - before.length, PREVIEW_REACH)));
  return [before.replace(/^.*[\r\n]/s, ""), text.slice(at, end), after.replace(/[\r\n].*/s, "")];
}

function outsidePair(text: string, offset: number): number {
  return text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
}
