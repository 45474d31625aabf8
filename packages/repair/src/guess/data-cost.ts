// The model knows prose. Tables and price lists use signs in ways that prose does not, and this file allows for them.
import { costsOf } from "../model/cost";
import { signCost } from "../model/signs";

/** Choosing a delimiter, once for the text, so that Turkish "Ayşe Eskişehir" is not read as fields between "þ". */
const DELIMITER_BITS = 14;
/** The same for a rare or unclear one, so that "något såsom" in cp437 is not read as fields between "†". */
const DOUBTFUL_DELIMITER_BITS = 19;
/** Each use of it, so that a frequent letter does not gain by passing for one. */
const DELIMITER_USE_BITS = 1;
/** A sign that the text has used before, so that a column of "©Acme" and "©Bolt" does not add up to Czech "Š". */
const FAMILIAR_SIGN_BITS = 4;
/** Each unlikely sign, so that "(€)" in iso-8859-15 is not read as "(¤)", nor a lone "Ö" as "╓" in cp437. */
const UNLIKELY_SIGN_BITS = 5;
/** Taken off for a no-break space that ends a field, or stands before a French ":", so that it is not "á" in cp850. */
const LAST_SPACE_BITS = 3;

/** Characters that people put between fields because their data never has them. */
const USUAL_DELIMITERS = "¬§¦þ";
const RARE_DELIMITERS = "ÿÇ¶¤·•°±÷×†‡¥£¢©®µ¿¡«»¨¯´¸│║";
const DELIMITERS = /* @__PURE__ */ Array.from(USUAL_DELIMITERS + RARE_DELIMITERS);
/** Signs that belong with a letter or a number, which a file may have in every row. */
const COLUMN_SIGNS = /[°±µ©®™£€¥¢§¶½¼¾×÷²³ºª·•†‡‰¬¦–—…‘’«»“”¯]|\xa0(?<=[A-Za-z].)$/gm;
// These patterns start with their sign, and only then look behind it, since an engine finds a first character fast.
/** "¤", which hardly anyone writes, a raised digit with no word, and a lone piece of a frame that is not an upright line. */
const UNLIKELY_SIGNS = /¤|[¹³](?<![^\n ].)(?= )|[─-▐](?<![│║█]|[─-▐].)(?![─-▐])/g;
/** Signs that close nothing, as in "Kj‘r", "Nex›" and "™berg" from cp850. Uzbek "o‘" and "don‘t" have apostrophes. */
const CLOSING_NOTHING = /(?:‘(?<![og].)(?![st]\b)|›(?![a-z]))(?<=[a-z].)(?<![‚‹][\s\S]{1,99})|™(?<=\n.)(?=[a-z])/gi;
/** "º" typed for the degree sign, as is usual in Spanish and Portuguese: "25ºC". */
const ORDINAL_AS_DEGREE = /º(?=[CF]\b)/g;
/** The letter Ø as the sign for a diameter or an average: "Ø12", "12 Ø" or alone. It is costed as "±" is. */
const DIAMETER = /[Øø](?<![^\0-@x].)(?= ?\d)|Ø(?<=\d ?.)(?![^\0-@])|Ø(?<![^\n].)(?![^\n])/g;
/** A unit of volume, so that "m³" is not Polish "mł". It is costed as "°" is. */
const VOLUME = /(?<![^\0-@])(?:[Ncdkm]?m|ft|in)³(?![^\0-@])/g;
/** An upright line between columns, so that it is not a lone "³" or "º". It is costed as a dash is. */
const UPRIGHT = /[│║](?<![^\0-@].|\d ?║)(?![^\0-@])/g;
/** A delimiter between two quoted fields, as `nonAsciiWords` gives it: 0"¬"0. It is costed as a dash is. */
const BETWEEN_QUOTES = /[¬§¦þÿ¶¤│](?<=0".)(?="0)/g;

/** Like `costsOf`, for text that may be data. `text` is a list of words, each after a line feed. */
export function dataCosts(text: string): number[] {
  const plain = fieldsCosts(text);
  const { delimiter, fields } = splitAtCommonestDelimiter(text);
  const isUsual = USUAL_DELIMITERS.includes(delimiter);
  // Some word has the delimiter on both sides, as in "id¬name¬city".
  const isClear = fields.slice(1, -1).some((field) => /^\S+$/.test(field));
  if (!isClear && !hasTwoColumns(fields, isUsual)) return plain;
  const choice = isUsual && isClear ? DELIMITER_BITS : DOUBTFUL_DELIMITER_BITS;
  const delimiters = choice + DELIMITER_USE_BITS * (fields.length - 1);
  return fieldsCosts(fields.join("\n")).map((bits, language) => Math.min(plain[language]!, delimiters + bits));
}

/** A text that has no delimiter is one field. */
function splitAtCommonestDelimiter(text: string): { delimiter: string; fields: string[] } {
  return DELIMITERS.filter((sign) => text.includes(sign))
    .map((delimiter) => ({ delimiter, fields: text.split(delimiter) }))
    .reduce((best, one) => (one.fields.length > best.fields.length ? one : best), { delimiter: "", fields: [text] });
}

/** Whether the delimiter has text on both sides more than once, as in "id¬name" and "1¬Bob". */
function hasTwoColumns(fields: readonly string[], isUsual: boolean): boolean {
  const neighbours = fields.slice(1).map((field, i) => fields[i]!.slice(-1) + field.slice(0, 1));
  const inside = neighbours.filter((pair) => /^\S\S/.test(pair));
  if (inside.length < 2) return false;
  // Uses after numbers show little, since "12€HT 20€TTC" in iso-8859-15 has "¤" in the same places.
  return isUsual || (inside.length === neighbours.length && inside.some((pair) => /^\D/.test(pair)));
}

function fieldsCosts(fields: string): number[] {
  const text = fields
    .replace(DIAMETER, "±")
    .replace(ORDINAL_AS_DEGREE, "°")
    .replace(VOLUME, "°")
    .replace(UPRIGHT, "–")
    .replace(BETWEEN_QUOTES, "–");
  const unlikely = [...text.matchAll(UNLIKELY_SIGNS), ...text.matchAll(CLOSING_NOTHING)].length;
  const lastSpaces = text.match(/\xa0(?<=[A-Za-z].)$/gm)?.length ?? 0;
  const signs = UNLIKELY_SIGN_BITS * unlikely - LAST_SPACE_BITS * lastSpaces - familiarSavings(text);
  return costsOf(text).map((bits) => bits + signs);
}

/** How much less the signs cost because they came before. What a sign costs for standing in an odd place remains. */
function familiarSavings(text: string): number {
  const costsAlone = new Map<string, number>();
  let bits = 0;
  for (const { 0: sign, index } of text.matchAll(COLUMN_SIGNS)) {
    const alone = costsAlone.get(sign);
    if (alone === undefined) costsAlone.set(sign, signCost(sign, 0));
    else bits += Math.max(0, Math.min(alone, signCost(text, index)) - FAMILIAR_SIGN_BITS);
  }
  return bits;
}
