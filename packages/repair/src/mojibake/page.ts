import { decode } from "@selvage/encoding";

/** The pages that UTF-8 gets misread in, and how much less often than in windows-1252, in bits. */
const RARITY_BITS: Readonly<Record<string, number>> = {
  "windows-1252": 0,
  "windows-1251": 2,
  "windows-1250": 4,
  macintosh: 4,
  cp437: 4,
  cp850: 4,
  "iso-8859-15": 4,
  "windows-1254": 6,
  "windows-1253": 6,
  "windows-1257": 6,
  "iso-8859-2": 6,
  cp852: 12,
  ibm866: 12,
  "koi8-r": 12,
  "windows-1256": 12,
  "windows-1255": 16,
  "windows-1258": 16,
  "windows-874": 16,
};
/** A page that is rarer than this has to explain a whole line, and never a part of one. */
const MAX_COMMON_RARITY_BITS = 6;
/** The most bytes that a dropped one is guessed from. windows-1252 has five, and the ISO pages 32. */
const MAX_DROPPABLE_BYTES = 5;

/** A single-byte encoding, as a way back from garbled text to its bytes: "Ã©" to C3 A9. */
export interface Page {
  /** How much less often UTF-8 is misread in this page than in windows-1252, in bits. */
  rarity: number;
  /** Whether a part of a line may be fixed by this page. */
  isCommon: boolean;
  /** The byte for each non-ASCII UTF-16 unit, or 0 if the page lacks it. */
  bytes: Uint8Array;
  /** The characters for the bytes from 80 to FF. */
  chars: string;
  /** The trails that cannot be seen, such as U+009D, and that programs therefore drop, if they are few enough to guess. */
  droppable: string[];
  /** What the page makes of a UTF-8 BOM. */
  bom: string;
}

const loaded: Record<string, Page> = {};
let all: Page[] | undefined;

export function misreadPage(encoding: string): Page {
  loaded[encoding] ??= load(encoding);
  return loaded[encoding];
}

/** The page that most text is misread in. It stands for Latin-1 too. */
export function usualPage(): Page {
  return misreadPage("windows-1252");
}

/** The pages that UTF-8 gets misread in, the usual one first. */
export function misreadPages(): Page[] {
  all ??= Object.keys(RARITY_BITS).map(misreadPage);
  return all;
}

function load(encoding: string): Page {
  const upperHalf = Uint8Array.from({ length: 0x80 }, (_, i) => 0x80 + i);
  const chars = decode(upperHalf, { encoding, onInvalid: "replace" });
  const bytes = new Uint8Array(0x10000);
  const unprintable = [...upperHalf.subarray(0, 0x40)].filter((_, i) => /[\x80-\x9f\ufffd]/.test(chars[i]!));
  // Decoders pass on the bytes that a Windows page lacks as C1 controls, and Latin-1 passes on all 32.
  if (unprintable.length > 0) bytes.set(upperHalf.subarray(0, 0x20), 0x80);
  upperHalf.forEach((byte, i) => {
    bytes[chars.charCodeAt(i)] = byte;
  });
  bytes[0xfffd] = 0;
  const bom = [0xef, 0xbb, 0xbf].map((byte) => chars[byte - 0x80]).join("");
  const rarity = RARITY_BITS[encoding]!;
  const droppable = unprintable.length <= MAX_DROPPABLE_BYTES ? unprintable.map((byte) => chars[byte - 0x80]!) : [];
  return { rarity, isCommon: rarity <= MAX_COMMON_RARITY_BITS, bytes, chars, droppable, bom };
}

export function hasEveryCharacter(page: Page, text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x80 && page.bytes[unit] === 0) return false;
  }
  return true;
}

/** The bytes that `page` reads as `text`. It must have every character. */
export function bytesOf(text: string, page: Page): Uint8Array {
  return new Uint8Array(text.length).map((_, i) => page.bytes[text.charCodeAt(i)] || text.charCodeAt(i));
}

/** The text with each C1 control as the character that windows-1252 has for its byte. */
export function asWindows1252(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (control) => usualPage().chars[control.charCodeAt(0) - 0x80]!);
}
