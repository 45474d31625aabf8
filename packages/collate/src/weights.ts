import { type Judge, SEPARATOR } from "./judge";

// A weight is a small integer: a letter in the low 16 bits, and above them a shade for its accents and case.
// Equal weights mean equal text, and different letters mean different text. Different shades alone prove less.

/** Stands where the table cannot tell. Nothing follows from comparing it, even with itself. */
export const UNKNOWN = 0;
/** The first letter of a cluster that has no weight at all. */
export const WEIGHTLESS = 1;
/** The first letter of a cluster that has weight but no letter, such as an accent after a line break. */
export const STRAY = 2;
/** Follows the last weight of a needle. */
export const END = 3;
const FIRST_ID = 4;

export function letterOf(weight: number): number {
  return weight & 0xffff;
}

/** U+FDFA, the longest expansion, has 18 letters. */
const MOST_LETTERS = 20;

/**
 * Learns weights from the collator's order, which is all that `Intl.Collator` shows of them.
 *
 * No letter's primary weights begin with another's, so a text has at most one spelling in letters. A text that would
 * break this is left unknown. What was learnt earlier thus decides how much is known, but never what is equal.
 */
export class Weights {
  private readonly judge: Judge;
  private readonly letters = new Ranking(0xfff0);
  private readonly shades = new Ranking(0x3ff0);

  constructor(judge: Judge) {
    this.judge = judge;
    // The letters of expansions that Unicode does not decompose: "æ" everywhere, and hanja in Korean.
    for (let code = 0x61; code <= 0x7a; code++) this.spell(String.fromCharCode(code));
    if (/^ko\b/.test(judge.resolved.locale)) {
      for (let code = 0x1100; code <= 0x11c2; code++) this.spell(String.fromCharCode(code));
    }
  }

  get isFull(): boolean {
    return this.letters.isFull || this.shades.isFull;
  }

  /** The weights of a text that begins with a letter. They end in `UNKNOWN` if the rest could not be spelt. */
  of(text: string): number[] {
    const { letters, spelling } = this.spell(text);
    if (letters.at(-1) === UNKNOWN || this.judge.equal(text, spelling)) return letters;
    const shade = this.shadeOf(text);
    return shade === UNKNOWN ? [UNKNOWN] : letters.map((letter) => letter | (shade << 16));
  }

  private spell(text: string): { letters: number[]; spelling: string } {
    const { judge } = this;
    const letters: number[] = [];
    let spelling = "";
    while (letters.length < MOST_LETTERS) {
      // Only the last letter that does not sort after the rest of the text can begin it.
      const rank = this.letters.rank((known) => judge.compareLetters(spelling + known, text));
      const letter = this.letters.entries[rank - 1];
      if (!letter || !judge.beginsWith(text, spelling + letter.text)) {
        const above = this.letters.entries[rank];
        if (letters.length > 0 || (above && judge.beginsWith(above.text, text))) break;
        return { letters: [this.letters.insert(rank, text)], spelling: text };
      }
      letters.push(letter.id);
      spelling += letter.text;
      if (judge.compareLetters(spelling, text) === 0) return { letters, spelling };
      spelling += SEPARATOR;
    }
    return { letters: [...letters, UNKNOWN], spelling };
  }

  private shadeOf(text: string): number {
    // ICU skips a common prefix, which upsets the order where accents count backwards. The NUL prevents that.
    const order = (known: string): number => this.judge.compare(`\0${known}`, text);
    const rank = this.shades.rank(order);
    const shade = this.shades.entries[rank - 1];
    return shade && order(shade.text) === 0 ? shade.id : this.shades.insert(rank, text);
  }
}

/** Texts in the collator's order, each with an id that never changes. */
class Ranking {
  readonly entries: { text: string; id: number }[] = [];
  /** How many more short texts fit. A long one counts for several. */
  private room: number;

  constructor(room: number) {
    this.room = room;
  }

  get isFull(): boolean {
    return this.room === 0;
  }

  /** How many entries have an `order` of at most 0. */
  rank(order: (text: string) => number): number {
    let low = 0;
    let high = this.entries.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order(this.entries[middle]!.text) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The new id, or `UNKNOWN` if there is no room. */
  insert(rank: number, text: string): number {
    const size = Math.ceil(text.length / 16);
    if (size > this.room) return UNKNOWN;
    this.room -= size;
    const id = FIRST_ID + this.entries.length;
    this.entries.splice(rank, 0, { text, id });
    return id;
  }
}
