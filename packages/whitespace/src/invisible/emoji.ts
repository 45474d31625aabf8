// The invisible parts of emoji, from UTS #51: https://www.unicode.org/reports/tr51/#Emoji_Sequences

import { codePointOf } from "@selvage/strings";
import { PICTOGRAPH, REGIONS } from "./classes.generated";
import type { Neighbours } from "./neighbours";

const KEYCAP_BASE = /[#*0-9]/;
const BLACK_FLAG = "\u{1f3f4}";
const CANCEL_TAG = "\u{e007f}";
/** A tag is an ASCII character plus this. */
const TAG_OFFSET = 0xe0000;
const TAG = /[\u{e0020}-\u{e007f}]/u;
/** A code such as "gbwls" in tags: two letters for a region, up to three letters or digits, and the cancel tag. */
const SUBDIVISION = /([\u{e0061}-\u{e007a}]{2})[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{1,3}\u{e007f}/uy;

/** For U+FE0E and U+FE0F, which choose between the text style and the emoji style. */
export function selectsEmojiStyle({ before, kept }: Neighbours): boolean {
  return kept === "" && (PICTOGRAPH.test(before) || KEYCAP_BASE.test(before));
}

/** For U+200D. */
export function joinsEmoji(around: Neighbours): boolean {
  return followsEmoji(around) && PICTOGRAPH.test(around.after);
}

/** For a tag. Only the flag of a part of a real region counts, because other tags can hide any text. */
export function spellsFlag(around: Neighbours): boolean {
  if (around.before !== BLACK_FLAG) return false;
  // The first tag is kept only if all are right, up to the cancel tag.
  if (TAG.test(around.kept)) return !around.kept.includes(CANCEL_TAG);
  const { text, start } = around;
  const isFirstTag = !TAG.test(text.slice(start - 2, start));
  if (!isFirstTag || !followsEmoji(around)) return false;
  SUBDIVISION.lastIndex = start;
  const tags = SUBDIVISION.exec(text)?.[1];
  if (tags === undefined) return false;
  const region = Array.from(tags, (tag) => String.fromCharCode(codePointOf(tag) - TAG_OFFSET)).join("");
  return REGIONS.includes(region);
}

function followsEmoji({ before, kept }: Neighbours): boolean {
  return (kept === "" || kept === "\ufe0f" || kept === "\ufe0e") && PICTOGRAPH.test(before);
}
