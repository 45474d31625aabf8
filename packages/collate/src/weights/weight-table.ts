import { type Judge, SEPARATOR } from "../collator/collator";
import { type Entry, Ranking } from "./ranking";

// A weight is a small integer: a letter in the low 16 bits, and above them a shade for its accents and case.
// Equal weights mean equal text, and different letters mean different text. Different shades alone prove less.

/** The letters that are not learnt. Enums are inlined at build, where constants are not. */
export enum Letter {
  /** Stands where the table cannot tell. Nothing follows from comparing it, even with itself. */
  Unknown,
  /** Leads a cluster that has no weight at all. */
  Weightless,
  /** Leads a cluster that has weight but no letter, such as an accent after a line break. */
  Stray,
  /** Follows the last weight of a needle. */
  End,
}

/** What a comparison of weights returns in place of an offset. */
export enum Outcome {
  Miss = -1,
  Unsure = -2,
}

const FIRST_ID = Letter.End + 1;

/** A shade that no cluster is given. */
export const NO_SHADE = 1 << 16;

export function letterOf(weight: number): number {
  return weight & 0xffff;
}

/** U+FDFA, the longest expansion, has 18 letters. */
const MOST_LETTERS = 20;

/** No word has a longer cluster. Longer ones get the same answers, by other means. */
export const LONG_CLUSTER = 32;

/** Letters that begin expansions far from them in Unicode, such as "æ", "⓾" and U+2DF5. */
const FIRST_LETTERS = "0123456789abcdefghijklmnopqrstuvwxyz\u0441";

/**
 * Learns weights from the collator's order, which is all that `Intl.Collator` shows of them.
 *
 * A letter stands for one primary weight, so an expansion must be spelt in letters and not taken for one. It shows as
 * an expansion only beside its first letter, which is therefore looked for first. What cannot be spelt stays unknown.
 */
export class Weights {
  private readonly judge: Judge;
  private readonly letters = new Ranking(FIRST_ID, 0xffff);
  private readonly shades = new Ranking(FIRST_ID, 0x3fff);

  constructor(judge: Judge) {
    this.judge = judge;
    for (const letter of FIRST_LETTERS) this.#spell(letter, noNeighbours);
    // Korean weighs hanja as the jamo of their sounds.
    if (/^ko\b/.test(judge.resolved.locale)) for (const jamo of range(0x1100, 0x11c2)) this.#spell(jamo, noNeighbours);
  }

  get isFull(): boolean {
    return this.letters.isFull || this.shades.isFull;
  }

  /** The weights of a text that begins with a letter. They end in `Unknown` if the rest could not be spelt. */
  of(text: string): number[] {
    const { letters, spelling } = this.#spell(text, neighbours);
    if (letters.at(-1) === Letter.Unknown || this.judge.equal(text, spelling)) return letters;
    const shade = this.#shadeOf(text);
    return shade === Letter.Unknown ? [Letter.Unknown] : letters.map((letter) => letter | (shade << 16));
  }

  #spell(text: string, pool: Pool): { letters: number[]; spelling: string } {
    const letters: number[] = [];
    let spelling = "";
    while (letters.length < MOST_LETTERS) {
      const letter = this.#knownLetter(text, spelling) ?? this.#newLetter(text, spelling, pool);
      if (!letter) break;
      letters.push(letter.id);
      spelling += letter.text;
      if (this.judge.compareLetters(spelling, text) === 0) return { letters, spelling };
      spelling += SEPARATOR;
    }
    return { letters: [...letters, Letter.Unknown], spelling };
  }

  /** The letter with which `text` goes on after `spelling`. Only the last that does not sort too late can be it. */
  #knownLetter(text: string, spelling: string): Entry | undefined {
    const rank = this.letters.rank((known) => this.judge.compareLetters(spelling + known, text));
    const letter = this.letters.entries[rank - 1];
    return letter && this.judge.beginsWith(text, spelling + letter.text) ? letter : undefined;
  }

  #newLetter(text: string, spelling: string, pool: Pool): Entry | undefined {
    const { judge, letters } = this;
    if (text.length > LONG_CLUSTER || letters.isFull) return undefined;
    // Of those that fit, the first in order is the shortest.
    let best = spelling === "" ? text : undefined;
    for (const char of pool(text)) {
      const fits = judge.beginsWith(text, spelling + char) && judge.hasLetters(char);
      if (fits && (best === undefined || judge.compareLetters(char, best) < 0)) best = char;
    }
    if (best === undefined) return undefined;
    // A text has one spelling only as long as no letter begins another.
    const rank = letters.rank((known) => judge.compareLetters(known, best));
    const above = letters.entries[rank];
    return above && judge.beginsWith(above.text, best) ? undefined : letters.insert(rank, best);
  }

  #shadeOf(text: string): number {
    // ICU skips a common prefix, which upsets the order where accents count backwards. The NUL prevents that.
    const order = (known: string): number => this.judge.compare(`\0${known}`, text);
    const rank = this.shades.rank(order);
    const shade = this.shades.entries[rank - 1];
    return (shade && order(shade.text) === 0 ? shade : this.shades.insert(rank, text))?.id ?? Letter.Unknown;
  }
}

/** The characters to try where no known letter fits. */
type Pool = (text: string) => Iterable<string>;

const noNeighbours: Pool = () => [];

/** The letters of a ligature that Unicode does not decompose, such as U+05F0, lie near it in its script's block. */
const neighbours: Pool = (text) => {
  // Persian moves some Arabic letters, but not their presentation forms, of which these ligatures are made.
  if (/[\ufb50-\ufdff]/.test(text)) return range(0xfe70, 0xfefc);
  const code = text.normalize("NFKD").codePointAt(0)!;
  const isAlone = code > 0x10fff || /[\p{Unified_Ideograph}\p{C}]/u.test(String.fromCodePoint(code));
  return isAlone ? [] : range(Math.max(code - 0x120, 0), code + 0x80);
};

function* range(first: number, last: number): Generator<string> {
  for (let code = first; code <= last; code++) yield String.fromCodePoint(code);
}
