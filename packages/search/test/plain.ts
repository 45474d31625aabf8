// The plain version: fold the whole text, then try the needle at every offset of its key.
import { nextTextElement } from "@selvage/collate";
import { isWordEdge } from "../src/boundaries/word-edges";
import { fold, foldedAfter } from "../src/keys/fold";
import { spellingsOf } from "../src/keys/spellings";

const ATTACHED = String.raw`(?:[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u1160-\u11ff\ud7b0-\ud7ff\u309b\u309c]|\u200d)`;
const EMOJI = String.raw`(?![©®])\p{Extended_Pictographic}`;
const PIECE = new RegExp(
  String.raw`\p{White_Space}|${EMOJI}(?:${ATTACHED}|(?<=\u200d)${EMOJI})*|(?:\p{RI}\p{RI}|.)${ATTACHED}*`,
  "gsu",
);

function unitsOf(text, spelling) {
  const units = [];
  for (const { 0: piece, index: start } of text.matchAll(PIECE)) {
    const { key, divisible } = foldedAfter(units.at(-1)?.unit ?? "", fold(piece, spelling));
    const end = start + piece.length;
    if (key === " " && units.at(-1)?.inRun) units.at(-1).end = end;
    else {
      key.split("").forEach((unit, i) => {
        units.push({ unit, start, end, divisible, first: i === 0, last: i === key.length - 1, inRun: key === " " });
      });
    }
  }
  return units;
}

export function boundariesOf(text) {
  const boundaries = [0];
  while (boundaries.at(-1) < text.length) boundaries.push(nextTextElement(text, boundaries.at(-1)));
  return boundaries;
}

/** Every match, overlapping ones too, from the left and the longest first. Null if the needle is ignored completely. */
export function plainMatches(locale, edges, text, needle) {
  const boundaries = boundariesOf(text);
  const matches = [];
  for (const spelling of spellingsOf(locale)) {
    const units = unitsOf(text, spelling);
    const wanted = unitsOf(needle, spelling);
    if (wanted.length === 0) return null;
    units.forEach((head, at) => {
      if (!wanted.every(({ unit }, i) => units[at + i]?.unit === unit)) return;
      const tail = units[at + wanted.length - 1];
      if (!head.first && !head.divisible) return;
      if (edges !== "none" && !(head.first && isWordEdge(text, head.start))) return;
      if (edges === "both" && !(tail.last && isWordEdge(text, tail.end))) return;
      const start = boundaries.findLast((boundary) => boundary <= head.start);
      const end = boundaries.find((boundary) => boundary >= tail.end);
      matches.push({ start, end, isPrefix: at === 0, isSuffix: end >= units.at(-1).end });
    });
  }
  return matches.sort((a, b) => a.start - b.start || b.end - a.end);
}
