import { Primary } from "../weights/weight";

const NONE: readonly never[] = [];

/**
 * A stretch of text that has the same weights wherever it stands: one grapheme, or several that interact, such as the
 * contraction "ch" in Czech. The Unicode Collation Algorithm calls it a collation grapheme cluster.
 * All but the first four fields are set by `Weigher.weigh`.
 */
export class Cluster {
  /** Its key in the `PairTable`. Ideographs and Hangul syllables share theirs: see `sharedIdOf`. */
  readonly id: number;
  readonly text: string;
  readonly length: number;
  /** Whether it is a letter and a sign that repeats or lengthens it, such as "ター". */
  readonly isLetterAndSign: boolean;
  isWeighed = false;
  weights: readonly number[] = NONE;
  /** The first primary weight of every match that starts here, or `Ignorable`, `MinorOnly` or `Unknown`. */
  firstPrimary: number = Primary.Unknown;
  /** False for an ignorable, and for a mark that punctuation before it could make ignorable. */
  alwaysHasWeight = false;
  /** Its prefixes at which a match may end, such as a consonant without its vowel sign. */
  prefixes: readonly Cluster[] = NONE;
  /** The most weights that one of them may have. */
  longestPrefix = 0;
  /** The offsets inside it at which a match may start. */
  innerStarts: readonly number[] = NONE;

  constructor(id: number, text: string) {
    this.id = id;
    this.text = text;
    this.length = text.length;
    this.isLetterAndSign = text.length === 2 && /^\p{L}\p{Lm}/u.test(text);
  }
}
