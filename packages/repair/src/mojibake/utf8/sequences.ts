import { bytesOf, type MisreadPage } from "../misread-page";
import { codePointOf, isTrail, sequenceLength } from "./exact";
import { beforeChangeOfCase } from "./letter-case";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** How unlikely each kind of damage is beforehand. */
const DROPPED_BYTE_BITS = 8;
const CHANGED_CASE_BITS = 4;
/** What a character that cannot be known costs, for each byte after its first. */
const UNKNOWN_BITS = 9;
/** How unlikely it is that a word ends in a capital. */
const LAST_CAPITAL_BITS = 7;
/** And that one goes on after à, unless it is Vietnamese. */
const INNER_A_GRAVE_BITS = 4;

const VIETNAMESE = /á[º»]/;
const NO_BREAK_SPACE = 0xa0;
/** What programs put for a byte that they cannot show. */
const LOST_BYTE_MARKS = "\ufffd\x1a?";
/** The Portuguese words that start with à. The list follows ftfy's. */
const REST_AFTER_A_GRAVE = /^(?:s |quel[ea]|quilo)/;

/** One way to read some characters, and how unlikely the damage is that it assumes, in bits. */
export interface Option {
  text: string;
  bits: number;
}

/** A character beyond ASCII, with those after it that may be the rest of one character's UTF-8. */
export interface Sequence {
  /** The ASCII between the sequence before and this one. */
  gap: string;
  original: string;
  /** What it may stand for. An empty text is a character that cannot be known. */
  options: Option[];
  /** Whether it is valid UTF-8 as it stands. */
  isWhole: boolean;
}

type Found = Pick<Sequence, "options" | "isWhole"> & { length: number };

const LONE_CHARACTER: Found = { length: 1, options: [], isWhole: false };

/** Cuts a line into sequences, up to its last character beyond ASCII. */
export function findSequences(line: string, page: MisreadPage): Sequence[] {
  // A program that kept or marked one unprintable byte dropped none.
  const dropped = /[\x80-\x9f\ufffd]/.test(line) ? [] : page.droppable;
  const spellingsAt = page.rarity === 0 ? beforeChangeOfCase(line) : () => [];
  const sequences: Sequence[] = [];
  for (let at = 0, end = 0; at < line.length; at = Math.max(at + 1, end)) {
    if (line.charCodeAt(at) < 0x80) continue;
    const { length, ...found } =
      completeAt(line, at, page, spellingsAt(at)) ?? damagedAt(line, at, page, dropped) ?? LONE_CHARACTER;
    sequences.push({ gap: line.slice(end, at), original: line.slice(at, at + length), ...found });
    end = at + length;
  }
  return sequences;
}

function optionsFor(bytes: Iterable<number>, bits: number, after = ""): Option[] {
  const codePoint = codePointOf([...bytes]);
  return codePoint < 0 ? [] : [{ text: String.fromCodePoint(codePoint) + after, bits }];
}

/** Whether it is a letter of a script that has spaces between its words. */
function isLetter({ text }: Option): boolean {
  return /(?![\u3040-\u9fff])\p{L}/u.test(text);
}

function lengthAt(text: string, at: number, page: MisreadPage): number {
  return sequenceLength(page.bytes[text.charCodeAt(at)]!);
}

/** A sequence with all its bytes, as it stands or in one of its other `spellings`. */
function completeAt(line: string, at: number, page: MisreadPage, spellings: string[]): Found | undefined {
  const original = line.slice(at, at + lengthAt(line, at, page));
  const whole = optionsFor(bytesOf(original, page), 0);
  const others = [...new Set(spellings)].filter(
    (text) => text !== original && (whole.length === 0 || text.length === original.length),
  );
  const letters = others.flatMap((text) => optionsFor(bytesOf(text, page), CHANGED_CASE_BITS)).filter(isLetter);
  const options = [...whole, ...letters];
  return options[0] && { length: (whole[0] ? original : others[0]!).length, options, isWhole: whole.length > 0 };
}

/** A sequence that has lost a byte. Only one is ever guessed, since two fit almost any letter. */
function damagedAt(line: string, at: number, page: MisreadPage, dropped: number[]): Found | undefined {
  const length = lengthAt(line, at, page);
  if (length === 0) return undefined;
  const chars = line.slice(at, at + length);
  const strays = [...chars.slice(1)].filter((char) => !isTrail(page.bytes[char.charCodeAt(0)]!));
  if (chars.length === length && isMarkedAsLost(strays)) {
    return { length, options: [{ text: "\ufffd", bits: 0 }], isWhole: false };
  }

  // A no-break space may have been made plain, and then trimmed or merged with the next space.
  const withSpace = bytesOf(chars.replace(/ |(?<=^Ã)$/, "\xa0"), page);
  const [plain] = page.bytes[NO_BREAK_SPACE] === NO_BREAK_SPACE ? optionsFor(withSpace, 0) : [];
  const options = !plain ? [] : chars.endsWith(" ") ? withMergedSpace(plain, line, at + length) : [plain];
  const left = [...bytesOf(chars.slice(0, length - 1), page)];
  const after = plain ? chars.slice(left.length) : "";
  if (left.length === length - 1 && left.slice(1).every(isTrail)) {
    // A dropped byte is guessed only in an alphabet or in punctuation. Elsewhere the model knows too little.
    const isPunctuation = chars.startsWith("â€");
    const mayGuess = length === 2 || isPunctuation;
    if (mayGuess) options.push(...dropped.flatMap((byte) => optionsFor([...left, byte], DROPPED_BYTE_BITS, after)));
    const mayBeCut = chars.length < length && !isPunctuation;
    if (mayBeCut || (!mayGuess && dropped.length > 0)) options.push({ text: "", bits: UNKNOWN_BITS * (length - 1) });
  }
  return options[0] && { length: left.length + after.length, options, isWhole: false };
}

/** Which byte a mark stands for is not guessed. Words end in a letter and "??", so a question mark counts only once. */
function isMarkedAsLost(chars: string[]): boolean {
  return chars.length > 0 && chars.every((char) => LOST_BYTE_MARKS.includes(char)) && !chars.join("").includes("??");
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
