import { applyRules, type Rules } from "../rules";
import { spellGreekSigns } from "./greek-signs";

/** The letter pairs of ELOT 743, as in Greek passports. An accent on the first vowel, or a diaeresis, parts a pair. */
const PAIRS: Rules = [
  [/(?<=ο)[υύ\u1f50-\u1f57ὺ\u1f7bῦ]/giu, "u"],
  [/(?<=[αεη])[υύ\u1f50-\u1f57ὺ\u1f7bῦ](?![θκξπστφχψ])(?=\p{L})/giu, "v"],
  [/(?<=[αεη])[υύ\u1f50-\u1f57ὺ\u1f7bῦ]/giu, "f"],
  [/γ(?=[γξχ])/giu, "n"],
  [/(?<!\p{L})μπ|μπ(?!\p{L})/giu, "b"],
];

export function spellGreek(text: string): string {
  return applyRules(spellGreekSigns(text), PAIRS);
}
