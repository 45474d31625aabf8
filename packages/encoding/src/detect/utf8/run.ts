import { between, CESU_PAIR_LENGTH, codePointAt, isCesuPair, isWordEnd, sequenceLength } from "@selvage/bytes";
import { CJK, isWordOfPage, type ReadLegacy } from "./legacy-page";
import { type Kind, LETTER, scriptOf, wordCost } from "./word-cost";

/** So many ASCII letters on each side of a run are weighed with it. */
export const LETTERS_AROUND = 2;
/** A run ends after so many bytes. */
export const LONGEST_RUN = 48;
/** A character is crowded if it has a bad byte right after it, or among so many before it. */
const CROWDED = 3;
/** For each side with a bad byte, a run needs so many bytes to count. */
const LEAST_PER_BAD_SIDE = 8;
/** In bits, against each side of a run on which its word goes on with a bad byte. Words seldom change encoding. */
const BAD_NEIGHBOUR = 12;
/** In bits, for each character of three bytes, against a CJK encoding. There such a byte starts only rare characters. */
const RARE_LEAD = 3;
/** In bits, for each side on which another script would touch a Latin word, in a clean line: "f眉r" in GBK is "für". */
const JOINT = 7;
/** In bits, for each letter of a legacy word with nothing odd in it. "хозяин" in cp866 is also two Han characters. */
const PLAIN_LETTER = 4.5;
/** In bits, for a word that is proof in an input of any size. */
const CERTAIN = 1000;

/** The length of a UTF-8 character, as `sequenceLength` gives it, or of a surrogate pair in CESU-8. */
export function characterLength(bytes: Uint8Array, offset: number): number {
  return bytes[offset] === 0xed && isCesuPair(bytes, offset) ? CESU_PAIR_LENGTH : sequenceLength(bytes, offset);
}

/** The text of whole characters, as `characterLength` finds them. For a word, this is quicker than a decoder. */
export function textOf(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let i = start; i < end; ) {
    // Each half of a pair in CESU-8 has three bytes.
    const length = Math.max(sequenceLength(bytes, i), bytes[i] === 0xed ? 3 : 1);
    text += String.fromCodePoint(codePointAt(bytes, i, length));
    i += length;
  }
  return text;
}

/** Characters beyond ASCII that are valid UTF-8, in one word. In "Zürich" it is "ü", and "Züri" is weighed. */
export class Run {
  /** The offset after its last character. */
  end: number;
  /** The bounds with the ASCII letters around it. */
  readonly from: number;
  readonly to: number;
  /** Whether each of its characters is crowded, as nearly all are that legacy text has by chance. */
  isCrowded = true;
  /** On how many sides its word goes on with a bad byte. */
  readonly badSides: number;
  #text: string | undefined;

  /** `start` is at a valid character. `afterBad` is the offset after the last bad byte before it. */
  constructor(
    private readonly bytes: Uint8Array,
    readonly start: number,
    afterBad: number,
  ) {
    let from = start;
    while (from > Math.max(0, start - LETTERS_AROUND) && isAsciiInWord(bytes[from - 1]!)) from--;
    let to = start;
    this.end = start;
    let length = characterLength(bytes, start);
    while (to - start < LONGEST_RUN && length > 1) {
      const isAfterBad = to - afterBad < CROWDED;
      to = this.end = to + length;
      while (to < Math.min(bytes.length, this.end + LETTERS_AROUND) && isAsciiInWord(bytes[to]!)) to++;
      length = to < bytes.length ? characterLength(bytes, to) : 1;
      this.isCrowded &&= isAfterBad || (to === this.end && length <= 0);
    }
    this.from = from;
    this.to = to;
    this.badSides = Number(afterBad === from) + Number(length <= 0);
  }

  /** Whether it is a few bytes of a word that has bad ones, as D0 A1 in "最小化" in GBK. Those prove nothing. */
  get isTooShort(): boolean {
    return this.end - this.start < this.badSides * LEAST_PER_BAD_SIDE;
  }

  /** Whether no byte above 0x7F touches it. If one does, it may start or end inside a CJK character. */
  get standsAlone(): boolean {
    return !(this.bytes[this.from - 1]! >= 0x80 || this.bytes[this.to]! >= 0x80);
  }

  /** As UTF-8, with the letters around it. */
  get text(): string {
    this.#text ??= textOf(this.bytes, this.from, this.to);
    return this.#text;
  }

  /**
   * By how many bits UTF-8 is the likelier reading. `isClean` says that its line has no bad byte, and `script` is that
   * of the UTF-8 before it.
   */
  weigh(readLegacy: ReadLegacy, isClean = false, script?: Kind): number {
    const legacy = readLegacy(between(this.bytes, this.from, this.to));
    if (this.standsAlone && legacy.includes("\ufffd")) return CERTAIN;
    const bits = this.#costAsLegacy(legacy, isClean) - wordCost(this.text, script) - this.badSides * BAD_NEIGHBOUR;
    return isClean && this.standsAlone && isWordOfPage(this.text, legacy, bits, readLegacy) ? CERTAIN : bits;
  }

  #costAsLegacy(legacy: string, isClean: boolean): number {
    const { bytes, from, to, standsAlone } = this;
    const word = between(bytes, from, to);
    const isCjk = CJK.test(legacy);
    if (isCjk && !standsAlone) return word.length * LETTER;

    // An accented letter and two signs after it, as in "café\xa0»", read as one Han character that ends a Latin word.
    if (!isCjk && /^[ -~]?[a-z][\u3000-\ud7ff][ -~]*$/i.test(this.text)) return 0;
    const joints = isClean ? countJoints(this.text) * JOINT : 0;
    if (isCjk) return wordCost(legacy) + word.filter((byte) => byte >= 0xe0).length * RARE_LEAD + joints;

    // Like CJK text, a word in another alphabet may touch an identifier. So its letters are judged by themselves.
    const letters = legacy.replace(/[^\x80-\uffff]/g, "");
    const isLatin = scriptOf(letters) === "Latin";
    const judged = isLatin ? legacy : letters;
    if (wordCost(judged) > judged.length * LETTER) return wordCost(legacy);
    return letters.length * PLAIN_LETTER + (legacy.length - letters.length) * LETTER + (isLatin ? 0 : joints);
  }
}

/** How often a small ASCII letter touches an accented one, unless two of those stand together, as "null체크" reads. */
function countJoints(word: string): number {
  return /[\x80-\uffff]{2}/.test(word) ? 0 : (word.match(/[a-z](?=[À-ɏ])|[À-ɏ](?=[a-z])/g)?.length ?? 0);
}

function isAsciiInWord(byte: number): boolean {
  return byte < 0x80 && !isWordEnd(byte);
}

/** Gives what `run.weigh` gives. */
export type Weigh = (run: Run, isClean?: boolean, script?: Kind) => number;

/** In bytes. Up to this length, a text and its length allow only one spelling, even with CESU-8. */
const LONGEST_WORD = 9;
const MOST_WORDS = 1024;

interface Weighed {
  readonly setting: number;
  readonly script: Kind | undefined;
  readonly bits: number;
}

/**
 * The fast path of `Run.weigh`, for one input: it remembers the last weight of each short word. Words that are valid by
 * chance come again and again, so a table with one in each row is read 3 times as fast.
 */
export function weigher(readLegacy: ReadLegacy): Weigh {
  const words = new Map<string, Weighed>();
  return (run, isClean = false, script) => {
    const length = run.to - run.from;
    if (length > LONGEST_WORD) return run.weigh(readLegacy, isClean, script);
    const setting = length * 16 + run.badSides * 4 + Number(run.standsAlone) * 2 + Number(isClean);
    let weighed = words.get(run.text);
    if (weighed?.setting !== setting || weighed.script !== script) {
      weighed = { setting, script, bits: run.weigh(readLegacy, isClean, script) };
      if (words.size === MOST_WORDS) words.clear();
      words.set(run.text, weighed);
    }
    return weighed.bits;
  };
}
