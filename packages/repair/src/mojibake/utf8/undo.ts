// A sequence is the UTF-8 of one character as a page shows it: a lead such as "Ã", and trails such as "©".
import { isContinuation, lengthByLead } from "@selvage/bytes";
import { misreadPages, type Page, usualPage } from "../page";

const LEAST_FOR_LENGTH = [0, 0, 0x80, 0x800, 0x10000];

/** The code point of the sequence at `at`, or -1. It may be half of an emoji, as Java and MySQL write it. */
export function sequenceAt(text: string, at: number, { bytes }: Page): number {
  const lead = bytes[text.charCodeAt(at)]!;
  const length = lengthByLead(lead);
  if (length === 0 || at + length > text.length) return -1;

  let codePoint = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    const byte = bytes[text.charCodeAt(at + i)]!;
    if (!isContinuation(byte)) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  return codePoint >= LEAST_FOR_LENGTH[length]! && codePoint <= 0x10ffff ? codePoint : -1;
}

/** Undoes every sequence, or gives undefined if a non-ASCII character is in none. All before `start` must be ASCII. */
export function undoAll(text: string, page: Page = usualPage(), start = 0): string | undefined {
  return undo(text, page, start, true);
}

/** Undoes the sequences that there are: "é Ã©" becomes "é é". */
export function undoSome(text: string, page: Page = usualPage()): string {
  return undo(text, page, 0, false)!;
}

/** Most calls fail at their first character, so a failure costs neither an exception nor a buffer. */
function undo(text: string, page: Page, start: number, mustUndoAll: boolean): string | undefined {
  let fixed = "";
  let copied = 0;
  for (let at = start; at < text.length; at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const codePoint = sequenceAt(text, at, page);
    if (codePoint < 0 || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
      if (mustUndoAll) return undefined;
      continue;
    }
    fixed += text.slice(copied, at) + String.fromCodePoint(codePoint);
    at += codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    copied = at + 1;
  }
  return fixed + text.slice(copied);
}

/** The bit after those of the pages. It is for "Ã " and "Â?", whose trail has become a space or a question mark. */
const BARE_LEAD = 1 << 30;
const NO_PAGES: readonly Page[] = [];

/** For each UTF-16 unit, a bit for each page in which it is a lead, and a trail. `common` has the common pages. */
let index: { leads: Int32Array; trails: Int32Array; common: number } | undefined;

function buildIndex(): NonNullable<typeof index> {
  const leads = new Int32Array(0x10000);
  const trails = new Int32Array(0x10000);
  let common = 0;
  misreadPages().forEach(({ chars, isCommon, bytes }, page) => {
    if (isCommon) common |= 1 << page;
    for (let byte = 0x80; byte <= 0xf4; byte++) {
      (byte < 0xc0 ? trails : leads)[chars.charCodeAt(byte - 0x80)]! |= 1 << page;
      if (byte < 0xa0 && bytes[byte] === byte) trails[byte]! |= 1 << page;
    }
    trails[0xfffd]! |= 1 << page;
  });
  leads[0xfffd] = 0;
  for (const lead of "ÂÃ") leads[lead.charCodeAt(0)]! |= BARE_LEAD;
  for (const trail of " ?") trails[trail.charCodeAt(0)]! |= BARE_LEAD;
  return { leads, trails, common };
}

function pagesIn(bits: number): readonly Page[] {
  return bits === 0 ? NO_PAGES : misreadPages().filter((_, page) => bits & (1 << page));
}

/** The pages in which a line has a lead at `at`, and then a trail. */
export function pagesStartingAt(line: string, at: number): readonly Page[] {
  index ??= buildIndex();
  return pagesIn(at + 1 < line.length ? index.leads[line.charCodeAt(at)]! & index.trails[line.charCodeAt(at + 1)]! : 0);
}

/** The common pages in which a line has a lead and then a trail, anywhere from `start` on. */
export function pagesWithSequences(line: string, start = 0): readonly Page[] {
  index ??= buildIndex();
  const { leads, trails, common } = index;
  let found = 0;
  let open = 0;
  for (let at = start; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    found |= open & trails[unit]!;
    open = leads[unit]!;
  }
  return pagesIn((found & common) | (found & BARE_LEAD ? 1 : 0));
}
