/** Global patterns with no groups, each with its spelling in small letters. A rule sees what those before it wrote. */
export type Rules = readonly (readonly [pattern: RegExp, spelling: string])[];

export function applyRules(text: string, rules: Rules): string {
  for (const [pattern, spelling] of rules) {
    text = text.replace(pattern, (_, at: number, whole: string) => inCaseOf(whole, at, spelling));
  }
  return text;
}

const CAPITAL = /[\p{Lu}ß]/uy;

/** Matches at a capital, or at the ß that German keeps among capitals, if it is part of text in capitals. */
const AMONG_CAPITALS = new RegExp(
  [
    // Before a capital.
    String.raw`(?:\p{Lu}|(?<=\p{Lu})ß)\p{M}*ß?\p{Lu}`,
    // After a capital, unless it starts the next word as in "XMLФайл".
    String.raw`(?:(?<=\p{Lu}\p{M}*[ß'’ʼ]?)\p{Lu}|(?<=(?:\p{Lu}\p{M}*){2})ß)(?!\p{M}*(?!ß)\p{Ll})`,
    // Alone, beside a word in capitals: "Я ЗНАЮ" and "ЭТО Я".
    String.raw`(?<!\p{L})\p{Lu}(?=\P{L}{1,2}\p{Lu}{2})`,
    String.raw`(?<=\p{Lu}{2}\P{L}{1,2})\p{Lu}(?![\p{L}\p{M}]|\P{L}{1,2}\p{Ll})`,
  ].join("|"),
  "uy",
);

/** Gives a spelling the case of the letter at `at`: Щ is "Shch" in "Щука" and "SHCH" in "ЩУКА". */
export function inCaseOf(text: string, at: number, spelling: string): string {
  CAPITAL.lastIndex = AMONG_CAPITALS.lastIndex = at;
  if (!CAPITAL.test(text)) return spelling;
  if (AMONG_CAPITALS.test(text)) return spelling.toUpperCase();
  return text[at] === "ß" ? spelling : spelling.charAt(0).toUpperCase() + spelling.slice(1);
}
