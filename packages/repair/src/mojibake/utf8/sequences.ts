import type { MisreadPage } from "../misread-page";
import { fitsLength, isTrail, sequenceLength } from "./exact";

// `pnpm repair-table` measures the effect of changing a number in this file.

/** How unlikely each kind of damage is beforehand. */
const PLAIN_SPACE_BITS = 1;
const DROPPED_BYTE_BITS = 6;
const TRIMMED_SPACE_BITS = 2;
const CUT_BITS = 3;
const CHANGED_CASE_BITS = 2;
/** How much less often "Ã " is an à inside a word than one before a space. */
const INSIDE_WORD_BITS = 1;
/** The most kinds of byte that a dropped one is guessed from. windows-1252 has five, and the ISO pages 32. */
const MAX_DROPPED_KINDS = 5;

const NO_BREAK_SPACE = 0xa0;
/** Before a space, only these bytes start a character that is in common use: U+00A0, à, Š, Ơ, Π, Р, נ and ٠. */
const LEADS_BEFORE_SPACE = [0xc2, 0xc3, 0xc5, 0xc6, 0xce, 0xd0, 0xd7, 0xd9];
/** What programs put for a byte that they cannot show. */
const LOST_BYTE_MARKS = "\ufffd\x1a?";
/** The leads of Latin, Greek and Cyrillic letters. Asian scripts have the same small leads with no change of case. */
const LEADS_IN_SMALL_LETTERS = "âãäåîïðñ";
const ASIAN_SEQUENCE = /(?:ã[\x81‚ƒ]|à[¤-»]|[æ-é][\x80-¿ŒœŠšŸŽžƒˆ˜–-™])[\x80-¿ŒœŠšŸŽžƒˆ˜–-™]/;
/** These Portuguese words start with à. */
const REST_OF_A_WORD = /^(?:s |quel[ea]|quilo)/;

/** One way to read a sequence, and how unlikely the damage is that it assumes, in bits. */
export interface Option {
  text: string;
  bits: number;
}

/** Characters that may be what is left of one character's UTF-8. */
export interface Sequence {
  start: number;
  end: number;
  /** How many characters after the first are plainly part of it. With none, the first may be a correct letter. */
  trails: number;
  options: Option[];
}

/** What may have happened to a line after it was misread in `page`. */
interface Damage {
  page: MisreadPage;
  /** The bytes that may have been dropped. */
  dropped: number[];
  /** The character that each one may have been before a change of case. */
  otherCase: (char: string) => string;
}

/** A reading of the characters from a lead up to `end`. */
interface Path {
  bytes: number[];
  end: number;
  trails: number;
  bits: number;
}

/** Finds the UTF-8 sequences in a line, also those with a byte dropped, replaced, made a space or changed in case. */
export function findSequences(line: string, page: MisreadPage): Sequence[] {
  const damage = possibleDamage(line, page);
  const sequences: Sequence[] = [];
  for (let at = 0; at < line.length; at++) {
    if (line.charCodeAt(at) < 0x80) continue;
    const sequence = surrogatePairAt(line, at, page) ?? lostAt(line, at, page) ?? sequenceAt(line, at, damage);
    if (sequence === undefined) continue;
    sequences.push(sequence);
    at = sequence.end - 1;
  }
  return sequences;
}

function possibleDamage(line: string, page: MisreadPage): Damage {
  // A program that kept or marked one unprintable byte dropped none.
  const mayHaveDropped = page.unprintable.length <= MAX_DROPPED_KINDS && !/[\x80-\x9f\ufffd]/.test(line);
  const dropped = mayHaveDropped ? page.unprintable : [];
  return { page, dropped, otherCase: page.rarity === 0 ? caseUndoer(line) : (char) => char };
}

function caseUndoer(line: string): (char: string) => string {
  // The capital of the micro sign is the Greek Μ.
  if (!/\p{Ll}/u.test(line)) return (char) => (char === "Μ" ? "µ" : char.toLowerCase());
  if (/\p{Lu}/u.test(line) || ASIAN_SEQUENCE.test(line)) return (char) => char;
  return (char) => (LEADS_IN_SMALL_LETTERS.includes(char) || "šœžÿ".includes(char) ? char.toUpperCase() : char);
}

/** An emoji as Java and MySQL write it: each half of its UTF-16 as three bytes. */
function surrogatePairAt(line: string, start: number, { bytes }: MisreadPage): Sequence | undefined {
  if (bytes[line.charCodeAt(start)] !== 0xed || bytes[line.charCodeAt(start + 3)] !== 0xed) return undefined;
  const trails = [1, 2, 4, 5].map((i) =>
    line[start + i] === " " ? NO_BREAK_SPACE : bytes[line.charCodeAt(start + i)]!,
  );
  const text = String.fromCharCode(join([0xed, ...trails.slice(0, 2)]), join([0xed, ...trails.slice(2)]));
  if (!trails.every(isTrail) || text.codePointAt(0)! <= 0xffff) return undefined;
  return { start, end: start + 6, trails: 4, options: [{ text, bits: 0 }] };
}

/** A sequence with a mark in place of a byte. Which byte it was is not guessed. */
function lostAt(line: string, start: number, { bytes }: MisreadPage): Sequence | undefined {
  const lead = bytes[line.charCodeAt(start)]!;
  const length = sequenceLength(lead);
  if (length === 0 || start + length > line.length) return undefined;
  const marks = [...line.slice(start + 1, start + length)].filter((char) => !isTrail(bytes[char.charCodeAt(0)]!));
  if (marks.length === 0 || !marks.every((char) => LOST_BYTE_MARKS.includes(char))) return undefined;
  // Words end in a letter and a question mark, so that counts only once, and only after the commonest leads.
  const questions = marks.filter((char) => char === "?").length;
  if (questions > 1 || (questions === 1 && length === 2 && lead > 0xc3)) return undefined;
  return { start, end: start + length, trails: length - 1 - questions, options: [{ text: "\ufffd", bits: 0 }] };
}

function sequenceAt(line: string, start: number, damage: Damage): Sequence | undefined {
  const paths = bytesFor(line[start]!, damage)
    .filter(({ byte }) => sequenceLength(byte) > 0 && mayHaveEnoughLeft(byte, line.slice(start + 1, start + 3), damage))
    .flatMap(({ byte, bits }) => complete(line, { bytes: [byte], end: start + 1, trails: 0, bits }, damage))
    .filter(isPlausible);
  if (paths.length === 0) return undefined;

  // A path that leaves a trail unexplained is no rival of one that explains it.
  const trails = Math.max(...paths.map((path) => path.trails));
  const fullest = paths.filter((path) => path.trails === trails);
  const end = Math.max(...fullest.map((path) => path.end));
  const options = fullest.map((path) => ({
    text: String.fromCodePoint(join(path.bytes)) + line.slice(path.end, end),
    bits: path.bits,
  }));
  if (options[0]!.text === "à" && mayHaveLostSpace(line, end)) {
    options.unshift({ ...options[0]!, text: "à " });
    options[1]!.bits += INSIDE_WORD_BITS;
  }
  // A line may have been cut in the middle of a character.
  if (end === line.length && fullest.every((path) => path.bytes.length > path.end - start)) {
    options.push({ text: "\ufffd", bits: CUT_BITS });
  }
  return { start, end, trails, options };
}

/** Saves trying every dropped byte after each correct "é": a longer sequence needs one of its trails, unless it is kana. */
function mayHaveEnoughLeft(lead: number, next: string, damage: Damage): boolean {
  if (sequenceLength(lead) === 2 || lead === 0xe3) return true;
  return [...next].some((char) => bytesFor(char, damage).some(({ byte }) => isTrail(byte)));
}

function bytesFor(char: string, { page, otherCase }: Damage): { byte: number; bits: number }[] {
  const own = { byte: page.bytes[char.charCodeAt(0)]!, bits: 0 };
  const other = otherCase(char);
  return other === char ? [own] : [own, { byte: page.bytes[other.charCodeAt(0)]!, bits: CHANGED_CASE_BITS }];
}

/** Every way to add the missing trail bytes to a path. */
function complete(line: string, path: Path, damage: Damage): Path[] {
  const { bytes, end, trails, bits } = path;
  if (bytes.length === sequenceLength(bytes[0]!)) return [path];

  const steps: Path[] = [];
  for (const next of end < line.length ? bytesFor(line[end]!, damage) : []) {
    if (!isTrail(next.byte)) continue;
    steps.push({ bytes: [...bytes, next.byte], end: end + 1, trails: trails + 1, bits: bits + next.bits });
  }
  // "Â €" is a no-break space and a euro, not "â €" in capitals.
  const isUnsupported = bits > 0 && trails === 0;
  if (line[end] === " " && !isUnsupported && damage.page.bytes[NO_BREAK_SPACE] === NO_BREAK_SPACE) {
    steps.push({ bytes: [...bytes, NO_BREAK_SPACE], end: end + 1, trails, bits: bits + PLAIN_SPACE_BITS });
  }
  if (end === line.length && bytes[0] === 0xc3 && damage.page.rarity === 0) {
    steps.push({ bytes: [...bytes, NO_BREAK_SPACE], end, trails, bits: bits + TRIMMED_SPACE_BITS });
  }
  for (const byte of damage.dropped) {
    steps.push({ bytes: [...bytes, byte], end, trails, bits: bits + DROPPED_BYTE_BITS });
  }
  return steps.flatMap((step) => complete(line, step, damage));
}

function isPlausible({ bytes, trails }: Path): boolean {
  const codePoint = join(bytes);
  if (!fitsLength(codePoint, bytes.length) || (codePoint >= 0xd800 && codePoint <= 0xdfff)) return false;
  if (trails > 0) return true;
  // A lead with no trail left must be a common one. E3 81 81 and its like are the only longer sequences: hiragana.
  if (bytes.length > 2) return bytes[0] === 0xe3 && bytes[1] === 0x81;
  if (bytes[1] === NO_BREAK_SPACE) return LEADS_BEFORE_SPACE.includes(bytes[0]!);
  return codePoint > NO_BREAK_SPACE;
}

function join(bytes: number[]): number {
  return bytes.slice(1).reduce((sum, byte) => (sum << 6) | (byte & 0x3f), bytes[0]! & (0x7f >> bytes.length));
}

/** "Ã", a no-break space and a space often became "Ã" and one space, but not in a line that has two somewhere. */
function mayHaveLostSpace(line: string, end: number): boolean {
  const rest = line.slice(end, end + 5);
  return (
    line[end - 1] === " " &&
    /^(?!Â )\S/.test(rest) &&
    !/^[.,;:!?)]/.test(rest) &&
    !REST_OF_A_WORD.test(rest) &&
    !line.includes("Ã  ")
  );
}
