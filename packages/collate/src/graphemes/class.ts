/**
 * What the rules for text elements tell apart: Unicode's Grapheme_Cluster_Break, with the pictographs and the letters
 * of Indic conjuncts as classes of their own.
 */
export enum Class {
  Other,
  CR,
  LF,
  Control,
  /** Most marks, and skin tones. */
  Extend,
  /** A virama, which joins two consonants into a conjunct. */
  Linker,
  /** U+200D. */
  Joiner,
  /** U+200C. It is a mark that ends a conjunct. */
  NonJoiner,
  SpacingMark,
  Prepend,
  /** Half of a flag. */
  RegionalIndicator,
  Pictograph,
  Consonant,
  // Korean: leading consonant, vowel, trailing consonant, and the syllables made of two or three of them.
  L,
  V,
  T,
  LV,
  LVT,
  // The scanner reads UTF-16 units, so it meets these in place of a character above U+FFFF.
  HighSurrogate,
  LowSurrogate,
}
