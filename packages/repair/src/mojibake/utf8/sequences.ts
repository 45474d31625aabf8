import type { MisreadPage } from "../misread-page";
import { type Damage, LATIN_1_LEAD, NO_BREAK_SPACE, pathsFrom, possibleDamage } from "./damage";
import { codePointOf, isTrail, sequenceLength } from "./exact";

// `pnpm --filter @selvage/repair repair-table` measures the effect of changing a number in this file.

/** How unlikely it is that a line was cut inside a character. */
const CUT_BITS = 3;
/** How much less often "Ã " is an à inside a word than one before a space. */
const INSIDE_WORD_BITS = 1;

const SURROGATE_LEAD = 0xed;
/** The bytes in each half of a surrogate pair, and where the pair's trails stand. */
const HALF_LENGTH = 3;
const PAIR_TRAILS = [1, 2, 4, 5];
/** What programs put for a byte that they cannot show. */
const LOST_BYTE_MARKS = "\ufffd\x1a?";
/** These Portuguese words start with à. */
const REST_OF_A_WORD = /^(?:s |quel[ea]|quilo)/;
const REST_LENGTH = "quilo".length;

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

/** An emoji as Java and MySQL write it: each half of its UTF-16 as three bytes. */
function surrogatePairAt(line: string, start: number, { bytes }: MisreadPage): Sequence | undefined {
  if (
    bytes[line.charCodeAt(start)] !== SURROGATE_LEAD ||
    bytes[line.charCodeAt(start + HALF_LENGTH)] !== SURROGATE_LEAD
  )
    return undefined;
  const trails = PAIR_TRAILS.map((i) =>
    line[start + i] === " " ? NO_BREAK_SPACE : bytes[line.charCodeAt(start + i)]!,
  );
  const text = String.fromCharCode(
    codePointOf([SURROGATE_LEAD, ...trails.slice(0, 2)]),
    codePointOf([SURROGATE_LEAD, ...trails.slice(2)]),
  );
  const isPair = [...text].length === 1;
  if (!trails.every(isTrail) || !isPair) return undefined;
  return { start, end: start + 2 * HALF_LENGTH, trails: trails.length, options: [{ text, bits: 0 }] };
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
  if (questions > 1 || (questions === 1 && length === 2 && lead > LATIN_1_LEAD)) return undefined;
  return { start, end: start + length, trails: length - 1 - questions, options: [{ text: "\ufffd", bits: 0 }] };
}

function sequenceAt(line: string, start: number, damage: Damage): Sequence | undefined {
  const paths = pathsFrom(line, start, damage);
  if (paths.length === 0) return undefined;

  // Only the paths that explain the most trails are kept.
  const trails = Math.max(...paths.map((path) => path.trails));
  const fullest = paths.filter((path) => path.trails === trails);
  const end = Math.max(...fullest.map((path) => path.end));
  const options = fullest.map((path) => ({
    text: String.fromCodePoint(codePointOf(path.bytes)) + line.slice(path.end, end),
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

/** "Ã", a no-break space and a space often became "Ã" and one space, but not in a line that has two somewhere. */
function mayHaveLostSpace(line: string, end: number): boolean {
  const rest = line.slice(end, end + REST_LENGTH);
  return (
    line[end - 1] === " " &&
    /^(?!Â )\S/.test(rest) &&
    !/^[.,;:!?)]/.test(rest) &&
    !REST_OF_A_WORD.test(rest) &&
    !line.includes("Ã  ")
  );
}
