export type Direction = "ltr" | "rtl";

/** The blocks that Unicode keeps for right-to-left scripts, such as Hebrew and Arabic. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The direction of the first letter, or undefined if there is none. */
export function directionOf(text: string): Direction | undefined {
  const [letter] = text.match(/\p{L}/u) ?? [];
  if (letter === undefined) return undefined;
  return RIGHT_TO_LEFT.test(letter) ? "rtl" : "ltr";
}
