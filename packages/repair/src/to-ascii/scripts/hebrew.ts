import { applyRules, type Rules } from "../rules";

const RULES: Rules = [
  // Three letters are hard at the start of a word, unless Yiddish marks them with a rafe, and with a dagesh.
  [/(?<![\p{L}\p{M}])ב(?!\u05bf)|ב(?=\p{M}?\u05bc)/gu, "b"],
  [/(?<![\p{L}\p{M}])כ(?!\u05bf)|כ(?=\p{M}?\u05bc)/gu, "k"],
  [/(?<![\p{L}\p{M}])פ(?!\u05bf)|פ(?=\p{M}?\u05bc)/gu, "p"],
  // Shin is "sh" unless it has the sin dot. The shin dot adds nothing.
  [/ש(?!\p{M}{0,2}\u05c2)/gu, "sh"],
  [/\u05c1/gu, ""],
  // Vav and yod that only carry a vowel point.
  [/ו\u05b9/gu, "o"],
  [/ו\u05bc(?![\u05b0-\u05bb])/gu, "u"],
  [/(?<=\u05b4\p{M}?)י(?!\p{M})/gu, ""],
];

export function spellHebrew(text: string): string {
  return applyRules(text, RULES);
}
