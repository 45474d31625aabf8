import type { Comparison, Match } from "selvage";
import { type Needle, plainNeedle } from "./needle";

/** For `-w`. `words` is `wholeWords(comparison)`. */
export function wordNeedle(needle: string, comparison: Comparison, words: Comparison): Needle {
  function* matchesIn(line: string): Generator<Match> {
    for (let start = 0; start <= line.length; ) {
      const match = words.find(line, needle, start);
      if (match === null) return;
      const isWord = !touchesWord(line, match);
      if (isWord) yield match;
      start = isWord && match.end > match.start ? match.end : afterWord(line, match.start);
    }
  }
  return {
    ...plainNeedle(needle, comparison),
    isIn: (line) => !matchesIn(line).next().done,
    matchesIn,
    candidatesMatch: false,
  };
}

/**
 * grep has a stricter word edge than `wholeWords`: "_" is part of a word, and "-x" is no word in "a-x". An edge between
 * two letters is left to `wholeWords`, which allows it in scripts without spaces.
 */
const BAD_START = /(?<=_)|(?<=[\p{L}\p{N}])(?![\p{L}\p{N}])/uy;
const BAD_END = /(?=_)|(?<![\p{L}\p{N}\p{M}])(?=[\p{L}\p{N}])/uy;
const REST_OF_WORD = /[\p{L}\p{N}\p{M}_]*.?/suy;

function touchesWord(line: string, { start, end }: Match): boolean {
  BAD_START.lastIndex = start;
  BAD_END.lastIndex = end;
  return BAD_START.test(line) || BAD_END.test(line);
}

/** The next offset at which a word can start. It is past the line's end if there is none. */
function afterWord(line: string, offset: number): number {
  REST_OF_WORD.lastIndex = offset;
  REST_OF_WORD.test(line);
  return Math.max(REST_OF_WORD.lastIndex, offset + 1);
}
