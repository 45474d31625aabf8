import { isContinuation, lengthByLead } from "@selvage/bytes";
import { type Page, usualPage } from "../page";
import { beforeChangeOfCase } from "./letter-case";
import { sequenceAt } from "./undo";

/** How unlikely each kind of damage is: "â€" for ”, and "ã©" for é. */
const DROPPED_BYTE_BITS = 8;
const CHANGED_CASE_BITS = 4;
/** How unlikely it is that a line has a correct letter, where everything else in it may be garbled. */
const ONLY_CORRECT_BITS = 4;
/** What a character that cannot be known costs, for each byte after its first. */
const UNKNOWN_BITS = 9;
/** How unlikely it is that a word ends in a capital. */
const LAST_CAPITAL_BITS = 7;
/** And that one goes on after à, unless it is Vietnamese. */
const INNER_A_GRAVE_BITS = 4;

const VIETNAMESE = /á[º»]/;
const NO_BREAK_SPACE = 0xa0;
/** What programs put for bytes that they cannot show. "café??" is correct, so a question mark counts only once. */
const LOST_BYTES = /^(?:[\ufffd\cZ]|\?(?!\?))+$/;
/** A ” that has lost its last byte, U+009D: it ends ASCII or a quotation. Before two spaces it may be a †. */
const CLOSING_QUOTE = /â€(?<=[!-~]..|â€œ.{1,400}\S..)(?![\p{L}\d]| {2})/uy;
/** The Portuguese words that start with à. The list follows ftfy's. */
const REST_AFTER_A_GRAVE = /^(?:s |quel[ea]|quilo)/;

/** One way to read some characters, and how unlikely the damage is that it assumes, in bits. */
interface Option {
  text: string;
  bits: number;
}

/** A character beyond ASCII, with those after it that may be the rest of one character's UTF-8. */
export interface Sequence {
  /** The ASCII between the sequence before and this one. */
  gap: string;
  original: string;
  /** What it may stand for, and last itself. An empty text is a character that cannot be known. */
  options: Option[];
  chosen: Option;
  /** Whether it is valid UTF-8 as it stands. */
  isWhole: boolean;
}

/** Cuts a line into sequences, up to its last character beyond ASCII. */
export function findSequences(line: string, page: Page): Sequence[] {
  // A program that kept or marked one unprintable byte dropped none.
  const dropped = /[\x80-\x9f\ufffd]/.test(line) ? [] : page.droppable;
  const casesAt = page === usualPage() ? beforeChangeOfCase(line) : () => [];
  const found: Omit<Sequence, "chosen">[] = [];
  for (let at = 0, end = 0; at < line.length; at = Math.max(at + 1, end)) {
    if (line.charCodeAt(at) < 0x80) continue;
    const [length, options] = completeAt(line, at, page, casesAt(at)) ?? damagedAt(line, at, page, dropped) ?? [1, []];
    const isWhole = sequenceAt(line, at, page) >= 0;
    found.push({ gap: line.slice(end, at), original: line.slice(at, at + length), options, isWhole });
    end = at + length;
  }
  const isAllGarbled = found.length > 1 && found.every(({ options }) => options.length > 0);
  return found.map((one) => {
    const itself = { text: one.original, bits: isAllGarbled && !one.isWhole ? ONLY_CORRECT_BITS : 0 };
    return { ...one, options: [...one.options, itself], chosen: one.isWhole ? one.options[0]! : itself };
  });
}

function optionsFor(chars: string, page: Page, bits: number, after = ""): Option[] {
  const codePoint = sequenceAt(chars, 0, page);
  return codePoint < 0 ? [] : [{ text: String.fromCodePoint(codePoint) + after, bits }];
}

/** Whether it is a letter of a script that has spaces between its words. */
function isLetter({ text }: Option): boolean {
  return /(?![\u3040-\u9fff])\p{L}/u.test(text);
}

/** The length and options of a sequence with all its bytes, as it stands or in one of its other `cases`. */
function completeAt(line: string, at: number, page: Page, cases: string[]): [number, Option[]] | undefined {
  const original = line.slice(at, at + lengthByLead(page.bytes[line.charCodeAt(at)]!));
  const whole = optionsFor(original, page, 0);
  const others = [...new Set(cases)].filter((text) => text !== original && (!whole[0] || original.length === 2));
  const letters = others.flatMap((text) => optionsFor(text, page, CHANGED_CASE_BITS)).filter(isLetter);
  return whole[0] ? [original.length, [...whole, ...letters]] : letters[0] && [2, letters];
}

/** The same for one that has lost a byte. Only one is ever guessed, since two fit almost any letter. */
function damagedAt(line: string, at: number, page: Page, dropped: string[]): [number, Option[]] | undefined {
  const length = lengthByLead(page.bytes[line.charCodeAt(at)]!);
  if (length === 0) return undefined;
  const chars = line.slice(at, at + length);
  const isTrail = (char: string): boolean => isContinuation(page.bytes[char.charCodeAt(0)]!);
  const marks = [...chars.slice(1)].filter((char) => !isTrail(char)).join("");
  if (chars.length === length && LOST_BYTES.test(marks)) return [length, [{ text: "\ufffd", bits: 0 }]];

  CLOSING_QUOTE.lastIndex = at;
  if (dropped.includes("\x9d") && CLOSING_QUOTE.test(line)) return [2, [{ text: "”", bits: 0 }]];

  // A no-break space may have been made plain, and then trimmed or merged with the next space.
  const withSpace = chars.replace(/ |(?<=^Ã)$/, "\xa0");
  const [plain] = page.bytes[NO_BREAK_SPACE] === NO_BREAK_SPACE ? optionsFor(withSpace, page, 0) : [];
  const options = !plain ? [] : chars.endsWith(" ") ? withMergedSpace(plain, line, at + length) : [plain];
  const left = chars.slice(0, length - 1);
  const after = plain ? chars.slice(left.length) : "";
  if (left.length === length - 1 && [...left.slice(1)].every(isTrail)) {
    // A dropped byte is guessed only in an alphabet or in punctuation. Elsewhere the model knows too little.
    const isPunctuation = chars.startsWith("â€");
    const mayGuess = length === 2 || isPunctuation;
    if (mayGuess) options.push(...dropped.flatMap((byte) => optionsFor(left + byte, page, DROPPED_BYTE_BITS, after)));
    const mayBeCut = chars.length < length && !isPunctuation;
    if (mayBeCut || (!mayGuess && dropped.length > 0)) options.push({ text: "", bits: UNKNOWN_BITS * (length - 1) });
  }
  return options[0] && [left.length + after.length, options];
}

/** "Ã " is "à" or "à ", unless the line has kept two spaces somewhere or what comes at `end` starts no word. */
function withMergedSpace(plain: Option, line: string, end: number): Option[] {
  const next = line.slice(end, end + "quilo".length);
  const mayEndWord = isLetter(plain) && /^(?!Â )[^\s.,;:!?)]/.test(next) && !line.includes("  ");
  if (!mayEndWord || (plain.text === "à" && REST_AFTER_A_GRAVE.test(next))) return [plain];
  const lastBits = /\p{Lu}/u.test(plain.text) ? LAST_CAPITAL_BITS : 0;
  const innerBits = plain.text === "à" && !VIETNAMESE.test(line) ? INNER_A_GRAVE_BITS : 0;
  return [
    { text: plain.text, bits: innerBits },
    { text: `${plain.text} `, bits: lastBits },
  ];
}
