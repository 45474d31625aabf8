import { decode } from "selvage";
import { type Dump, type Excerpt, ROW_BYTES } from "./messages";

const HEAD_BYTES = 12 * ROW_BYTES;
const EXCERPT_UNITS = 500;
const SAMPLE_BYTES = 64;

/** The first rows, and the rows around `fault` if that lies beyond them. Copies, since a view would carry the file. */
export function dumps(bytes: Uint8Array, fault = 0): Dump[] {
  const head = { start: 0, bytes: bytes.slice(0, HEAD_BYTES) };
  if (fault < HEAD_BYTES) return [head];
  const start = Math.max(fault - (fault % ROW_BYTES) - ROW_BYTES, HEAD_BYTES);
  return [head, { start, bytes: bytes.slice(start, start + 3 * ROW_BYTES) }];
}

export function excerpt(text: string, start = 0): Excerpt {
  const from = outsidePair(text, start);
  const to = outsidePair(text, Math.min(from + EXCERPT_UNITS, text.length));
  return { text: text.slice(from, to), before: from, after: text.length - to };
}

/** Where to start the excerpts of two texts, so that their first difference shows. */
export function excerptStart(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return at < EXCERPT_UNITS / 2 ? 0 : Math.max(a.lastIndexOf("\n", at) + 1, at - EXCERPT_UNITS / 4);
}

/** A few words as `encoding` reads them, from where encodings start to differ. */
export function sample(bytes: Uint8Array, encoding: string): string {
  const start = /^(utf-16|utf-32|iso-2022)/.test(encoding) ? 0 : wordBeforeNonAscii(bytes);
  const text = decode(bytes.subarray(start, start + 2 * SAMPLE_BYTES), { encoding, onInvalid: "replace" });
  return [
    ...(text
      .split(/[\r\n]/)
      .find(Boolean)
      ?.slice(0, SAMPLE_BYTES) ?? ""),
  ]
    .slice(0, 20)
    .join("");
}

function wordBeforeNonAscii(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && bytes[at]! < 0x80) at++;
  if (at === bytes.length) return 0;
  const earliest = Math.max(at - 8, 0);
  while (at > earliest && bytes[at - 1]! > 0x20) at--;
  return at;
}

function outsidePair(text: string, offset: number): number {
  return text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
}
