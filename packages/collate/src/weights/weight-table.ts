import { codePointOf } from "@selvage/strings";
import { type Collator, SEPARATOR } from "../collator/collator";
import { type Entry, Ranking } from "./ranking";
import { makeWeight, Primary } from "./weight";

const FIRST_ID = Primary.End + 1;
const LAST_PRIMARY_ID = 0xffff;
/** 14 bits, so that a whole weight is still a small integer to V8. */
const LAST_MINOR_ID = 0x3fff;

/** U+FDFA, the longest expansion, has 18 primary weights. */
const MAX_PRIMARIES = 20;

/** No word has a longer cluster, in UTF-16 units. Longer ones give the same results by slower paths. */
export const LONG_CLUSTER = 32;

/** These are learned first, since they begin expansions that are far from them in Unicode: "æ", "⓾", U+2DF5. */
const FIRST_SAMPLES = "0123456789abcdefghijklmnopqrstuvwxyz\u0441";

/**
 * Learns weights from the collator's order, which is all that `Intl.Collator` shows of them.
 *
 * Each primary weight is kept as a sample: a text that has just that weight, such as "a". An expansion such as "æ" must
 * get the weights of "a" and "e", not one of its own. It can be recognised only if "a" is known, so that is looked for
 * first. A weight for which no sample is found stays `Unknown`.
 */
export class WeightTable {
  private readonly collator: Collator;
  private readonly primaries = new Ranking(FIRST_ID, LAST_PRIMARY_ID);
  private readonly minors = new Ranking(FIRST_ID, LAST_MINOR_ID);

  constructor(collator: Collator) {
    this.collator = collator;
    for (const char of FIRST_SAMPLES) this.#primariesOf(char, noNeighbours);
    // Korean gives a hanja the weights of the jamo that it is pronounced with.
    if (/^ko\b/.test(collator.resolved.locale))
      for (const jamo of range(0x1100, 0x11c2)) this.#primariesOf(jamo, noNeighbours);
  }

  get isFull(): boolean {
    return this.primaries.isFull || this.minors.isFull;
  }

  /** The weights of a text whose first character has a primary weight. They end in `Unknown` if some are missing. */
  of(text: string): number[] {
    const { primaries, samples } = this.#primariesOf(text, partsAndNeighbours);
    if (primaries.at(-1) === Primary.Unknown || this.collator.equal(text, samples)) return primaries;
    const minor = this.#minorOf(text);
    return minor === Primary.Unknown ? [Primary.Unknown] : primaries.map((primary) => makeWeight(primary, minor));
  }

  /** The primary weights of `text`, and their samples joined by `SEPARATOR`. */
  #primariesOf(text: string, candidates: Candidates): { primaries: number[]; samples: string } {
    const primaries: number[] = [];
    let samples = "";
    while (primaries.length < MAX_PRIMARIES) {
      const primary = this.#knownPrimary(text, samples) ?? this.#newPrimary(text, samples, candidates);
      if (!primary) break;
      primaries.push(primary.id);
      samples += primary.text;
      if (this.collator.comparePrimaries(samples, text) === 0) return { primaries, samples };
      samples += SEPARATOR;
    }
    return { primaries: [...primaries, Primary.Unknown], samples };
  }

  /** The known primary weight that follows `samples` in `text`. Only the last one that sorts early enough can be it. */
  #knownPrimary(text: string, samples: string): Entry | undefined {
    const rank = this.primaries.rank((known) => this.collator.comparePrimaries(samples + known, text));
    const primary = this.primaries.entries[rank - 1];
    return primary && this.collator.startsWithPrimaries(text, samples + primary.text) ? primary : undefined;
  }

  #newPrimary(text: string, samples: string, candidates: Candidates): Entry | undefined {
    const { collator, primaries } = this;
    if (text.length > LONG_CLUSTER || primaries.isFull) return undefined;
    // Of the candidates that fit, the one that sorts first has the fewest weights.
    let best = samples === "" ? text : undefined;
    for (const char of candidates(text)) {
      const fits = collator.startsWithPrimaries(text, samples + char) && collator.hasPrimary(char);
      if (fits && (best === undefined || collator.comparePrimaries(char, best) < 0)) best = char;
    }
    if (best === undefined) return undefined;
    // No sample may begin with the weights of another, or one text could be given two lists of weights.
    const rank = primaries.rank((known) => collator.comparePrimaries(known, best));
    const above = primaries.entries[rank];
    return above && collator.startsWithPrimaries(above.text, best) ? undefined : primaries.insert(rank, best);
  }

  #minorOf(text: string): number {
    const order = (known: string): number => this.collator.compare(known, text);
    const rank = this.minors.rank(order);
    const minor = this.minors.entries[rank - 1];
    return (minor && order(minor.text) === 0 ? minor : this.minors.insert(rank, text))?.id ?? Primary.Unknown;
  }
}

/** The characters to try as samples where no known primary weight fits. */
type Candidates = (text: string) => Iterable<string>;

const noNeighbours: Candidates = () => [];

/** No contraction that has one primary weight has more characters. */
const LONGEST_PART = 6;

/** Burmese weighs each of these letters as အ with a vowel sign. */
const VOWEL_SIGNS: Record<string, string> = {
  ဣ: "\u102d",
  ဥ: "\u102f",
  ဧ: "\u1031",
  ဩ: "\u1031\u102c",
  ဪ: "\u1031\u102c\u103a",
};

/** A weight may belong to a contraction inside the text, as that of the two vowel signs of Burmese "ကို" does. */
function* partsAndNeighbours(text: string): Generator<string> {
  yield* neighbours(text);
  const chars = [...text.replace(/[ဣဥဧဩဪ]/g, (letter) => VOWEL_SIGNS[letter]!)];
  for (let first = 0; first < chars.length; first++) {
    for (let last = first + 1; last < Math.min(first + LONGEST_PART, chars.length); last++) {
      yield chars.slice(first, last + 1).join("");
      // A contraction can reach over a mark.
      if (last > first + 1) yield chars.slice(first, last - 1).join("") + chars[last];
    }
  }
}

/** How many code points before and after a ligature are tried. */
const NEIGHBOURS_BEFORE = 0x120;
const NEIGHBOURS_AFTER = 0x80;

/** The letters of a ligature that Unicode does not decompose, such as U+05F0, lie near it in its script's block. */
const neighbours: Candidates = (text) => {
  // Persian moves some Arabic letters, but not their presentation forms, of which these ligatures are made.
  if (/[\ufb50-\ufdff]/.test(text)) return range(0xfe70, 0xfefc);
  const code = codePointOf(text.normalize("NFKD"));
  const isNoLigature = code > 0x10fff || /[\p{Unified_Ideograph}\p{C}]/u.test(String.fromCodePoint(code));
  return isNoLigature ? [] : range(Math.max(code - NEIGHBOURS_BEFORE, 0), code + NEIGHBOURS_AFTER);
};

function* range(first: number, last: number): Generator<string> {
  for (let code = first; code <= last; code++) yield String.fromCodePoint(code);
}
