import { applyRules, type Rules } from "../rules";

const PAIRS: Rules = [
  [/ու/giu, "u"],
  [/(?<=ե)ւ/giu, "v"],
];

export function spellArmenian(text: string): string {
  return applyRules(text, PAIRS);
}
