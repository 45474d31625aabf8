// The kinds of match, from the best to the worst.
export const LETTERS = 0;
export const INITIALS = 1;
export const TYPO = 2;

/** A place at which one word of the query matches. */
export interface Hit {
  readonly kind: number;
  readonly field: number;
  /** Which of the item's texts it is in. From here on, "field" means that text. */
  readonly text: number;
  /** The pieces that it takes, not counting whitespace. Their numbers are the same in every spelling. */
  readonly start: number;
  readonly end: number;
  /** The pieces to mark, if not all of those. */
  readonly marked: readonly number[] | null;
  /** The numbers of the field's words in which it starts and ends. */
  readonly firstWord: number;
  readonly lastWord: number;
  readonly startsWord: boolean;
  readonly endsWord: boolean;
  /** Whether no letter or digit comes before it. */
  readonly startsField: boolean;
  /** How many letters and digits it has. */
  readonly letters: number;
  readonly fieldLetters: number;
  readonly fieldPieces: number;
  /** Whether the word was typed with punctuation at an end, as in "c#" or ".ts", and the text differs there. */
  readonly lacksEdge: boolean;
  /** How much the text differs from what was typed in small things: accents, syllables and punctuation. */
  readonly differences: number;
}

export const MOST_DIFFERENCES = 7;
