import { ROOT } from "./locale";

type Compare = Intl.Collator["compare"];

// Thai's rules ignore punctuation, and Node 20 cannot be told to count it. Its other rule sets count it, but lose what
// Thai's say about letters. So the Thai collator is given a stand-in for each punctuation mark, which it does not ignore.

/** Begins each stand-in. It sorts before all else that counts, as punctuation does. It has a stand-in too. */
const LEAD = "`";
/** A private-use character follows, which gives the mark's place among the others. */
const FIRST_PLACE = 0xe000;

/** Thai's rules treat ฯ and ๆ as punctuation. */
const PUNCTUATION = /[\p{P}\p{White_Space}ฯๆ`]/u;
/** All but the commonest letters and digits. The dot of Catalan "l·l" is an accent, and so stays with its letter. */
const MAY_NEED_STAND_IN = /[lL][·\u0387]|[^ก-ฮะ-ๅ\u0e47-\u0e4ea-zA-Z0-9]/gu;
/** The vowels that only Thai's rules call equal. */
const THAI_VARIANTS = /[าำๅ\u0e4d]/g;

/** Unicode has no punctuation after this. */
const LAST_CODE_POINT = 0x1ffff;

/** The order of `thai`, but with punctuation counting as it does in the root locale. */
export function countingPunctuation(thai: Intl.Collator): Compare {
  const root = new Intl.Collator(ROOT, { sensitivity: thai.resolvedOptions().sensitivity } as Intl.CollatorOptions)
    .compare;
  const rootPrimaries = new Intl.Collator(ROOT, { sensitivity: "base" }).compare;

  function spell(text: string): string {
    return text.replace(MAY_NEED_STAND_IN, standInFor);
  }

  function standInFor(char: string): string {
    standIns ??= makeStandIns(rootPrimaries);
    return standIns.get(char) ?? (isCompound(char, rootPrimaries) ? spell(char.normalize("NFKD")) : char);
  }

  return (a, b) => {
    const left = spell(a);
    const right = spell(b);
    const order = thai.compare(left, right);
    if (order !== 0 || (left === a && right === b)) return order;
    // A stand-in has no minor weights, so it does not tell a space from a no-break space.
    return root(a.replace(THAI_VARIANTS, "\0"), b.replace(THAI_VARIANTS, "\0"));
  };
}

/** Whether a character is weighed as its parts, and one of them is punctuation, as in "⑴" and "…". */
function isCompound(char: string, rootPrimaries: Compare): boolean {
  const parts = char.normalize("NFKD");
  return parts !== char && PUNCTUATION.test(parts) && rootPrimaries(char, parts) === 0;
}

let standIns: Map<string, string> | undefined;

/** Marks with the same primary weights get the same stand-in. */
function makeStandIns(rootPrimaries: Compare): Map<string, string> {
  const marks: string[] = [];
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    const char = String.fromCodePoint(code);
    if (PUNCTUATION.test(char) && rootPrimaries(char, "\0") !== 0 && !isCompound(char, rootPrimaries)) marks.push(char);
  }
  let place = FIRST_PLACE;
  return new Map(
    marks.sort(rootPrimaries).map((mark, i) => {
      if (i > 0 && rootPrimaries(marks[i - 1]!, mark) !== 0) place++;
      return [mark, LEAD + String.fromCharCode(place)];
    }),
  );
}
