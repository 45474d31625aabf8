import type { Rules } from "../rules";

// Only the letters that differ from the spelling with no locale are listed.

/** The national system: Resolution 55 of the Cabinet of Ministers, 2010. */
const ukrainian: Rules = [
  [/(?<=з)г/giu, "gh"],
  [/г/giu, "h"],
  [/и/giu, "y"],
  // These five have one spelling inside a word, and another at its start.
  [/(?<=\p{L}\p{M}?['’]?)є/giu, "ie"],
  [/(?<=\p{L}\p{M}?['’]?)[їй]/giu, "i"],
  [/(?<=\p{L}\p{M}?['’]?)ю/giu, "iu"],
  [/(?<=\p{L}\p{M}?['’]?)я/giu, "ia"],
  [/є/giu, "ye"],
  [/ї/giu, "yi"],
  // The soft sign and the apostrophe are not written. The vowel after the apostrophe is Latin by now.
  [/ь|(?<=\p{sc=Cyrillic})['’ʼ](?=i)/giu, ""],
];

/** The Transliteration Act of 2009, which makes an exception for the country's name. */
const bulgarian: Rules = [
  [/(?<=(?<!\p{L})б)ъ(?=лгария(?!\p{L}))/giu, "u"],
  [/(?<=и\p{M}?)я(?!\p{M}?\p{L})/giu, "a"],
  [/х/giu, "h"],
  [/щ/giu, "sht"],
  [/ъ/giu, "a"],
  [/ь/giu, "y"],
];

export const cyrillicLocales: ReadonlyMap<string, Rules> = new Map([
  ["uk", ukrainian],
  ["bg", bulgarian],
]);
