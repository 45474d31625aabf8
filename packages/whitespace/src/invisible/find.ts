import { checkString } from "@selvage/arguments";
import { codePointOf } from "@selvage/strings";
import { INVISIBLE_PAIR, INVISIBLE_UNIT, NONCHARACTER } from "./classes.generated";
import { DirectionControls, isDirectionControl } from "./direction";
import { names } from "./names.generated";
import { Neighbours } from "./neighbours";
import { isPartOfSpelling } from "./spelling";

/**
 * One character that {@link findInvisibles} found.
 *
 * @example
 * ```js
 * const [found] = findInvisibles("a\u200bb");
 * found; // => { start: 1, end: 2, codePoint: 0x200b, name: "ZERO WIDTH SPACE", needed: false }
 * ```
 */
export interface Invisible {
  /** Where it starts in the text, in UTF-16 units. */
  start: number;
  /** Where it ends: the offset of the next character. */
  end: number;
  /** Its number in Unicode. */
  codePoint: number;
  /** Its name in Unicode. One that has no name is called `LONE SURROGATE`, `NONCHARACTER` or `RESERVED`. */
  name: string;
  /** Whether it does a job where it stands, so that removing it would damage the text. */
  needed: boolean;
}

/**
 * Lists, in order, the characters that a reader cannot see or cannot tell from a space: controls, format characters,
 * variation selectors, unusual spaces, fillers and lone surrogates. It also lists U+FFFC and U+FFFD, which stand for
 * something that was lost. It never lists U+0020, a tab, a line feed or a carriage return.
 *
 * A character is `needed` when it is part of an emoji, when the script beside it spells with it (as Persian does with
 * U+200C), or when it sets the direction on a line that has right-to-left letters. A direction override never is.
 *
 * @returns An iterator, which is empty if there is no such character.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```js
 * Array.from(findInvisibles("10\u00a0kg"), (found) => found.name); // => ["NO-BREAK SPACE"]
 * Array.from(findInvisibles("👩\u200d🔬 a\u200db"), (found) => found.needed); // => [true, false]
 * ```
 */
export function findInvisibles(text: string): IterableIterator<Invisible> {
  // Outside the generator, so that a wrong argument throws at the call.
  checkString(text, "text");
  return walk(text);
}

function* walk(text: string): IterableIterator<Invisible> {
  const neighbours = new Neighbours(text);
  const directions = new DirectionControls(text);
  for (let end = 0; ; ) {
    INVISIBLE_UNIT.lastIndex = end;
    if (!INVISIBLE_UNIT.test(text)) return;
    const start = INVISIBLE_UNIT.lastIndex - 1;
    const codePoint = codePointOf(text, start);
    const char = String.fromCodePoint(codePoint);
    end = start + char.length;
    if (char.length === 2 && !INVISIBLE_PAIR.test(char)) continue;

    neighbours.moveTo(start, end);
    let needed: boolean;
    if (isDirectionControl(codePoint)) {
      needed = directions.isNeeded(codePoint, start);
    } else {
      needed = isPartOfSpelling(char, neighbours);
      neighbours.pass(char, { needed });
    }
    yield { start, end, codePoint, name: nameOf(codePoint), needed };
  }
}

function nameOf(codePoint: number): string {
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) return "LONE SURROGATE";
  return names[codePoint] ?? (NONCHARACTER.test(String.fromCodePoint(codePoint)) ? "NONCHARACTER" : "RESERVED");
}
