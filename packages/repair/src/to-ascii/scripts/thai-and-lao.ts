/** The vowels that are written around their consonant: the first part, and the rest. */
const VOWELS: Readonly<Record<string, string>> = {
  เีย: "ia",
  เือ: "uea",
  เาะ: "o",
  เา: "ao",
  เอ: "oe",
  เิ: "oe",
  เะ: "e",
  แะ: "ae",
  โะ: "o",
  ไย: "ai",
  ເືອ: "uea",
  ເົາ: "ao",
  ເິ: "oe",
  ເີ: "oe",
  ເະ: "e",
  ແະ: "ae",
  ໂະ: "o",
};

const TONE = "[\u0e48-\u0e4b\u0ec8-\u0ecb]";
const VOWEL_AFTER = "[\u0e30-\u0e39\u0eb0-\u0eb9]";
const VOWEL_ABOVE = "[\u0e34\u0e35\u0e37\u0eb4\u0eb5\u0eb7\u0ebb]";
/** An h before one of these consonants only sets the tone. */
const AFTER_SILENT_H = "[งญนมยรลวງຍນມລວ]";
const CONSONANTS = `[หຫ]${AFTER_SILENT_H}|[กขคปพ][รล]|[กขค]ว|ตร|[ก-ฮກ-ຮໜໝ]`;
const VOWEL_END = `าะ|[าะາະ]|[ยอອ](?!${VOWEL_AFTER}|${TONE})`;

/** A vowel that is written first, its consonants, and what may be the rest of the vowel. */
const SYLLABLE = new RegExp(`([เ-ไເ-ໄ])(${CONSONANTS})(${VOWEL_ABOVE}?)${TONE}?(${VOWEL_END}|)`, "g");
const SILENT = new RegExp(
  [
    // A letter that is struck out.
    "[ก-ฮ][\u0e34\u0e38]?\u0e4c",
    `[หຫ](?=${AFTER_SILENT_H}(?:${VOWEL_AFTER}|${TONE}))`,
    // The letter that only carries a vowel, or ends "ue".
    `[อອ](?=${TONE}?${VOWEL_AFTER})|(?<=\u0e37${TONE}?)อ`,
  ].join("|"),
  "g",
);

/** Puts each vowel after its consonant, where it is spoken: แม่ is "mae" and not "aem". */
export function spellThaiAndLao(text: string): string {
  return text.replace(SYLLABLE, reorder).replace(SILENT, "");
}

function reorder(_: string, first: string, consonants: string, above: string, end: string): string {
  const vowel = first + above + end;
  return consonants.replace(/^[หຫ](?=.)|[อອ]/, "") + (VOWELS[vowel] ?? vowel);
}
