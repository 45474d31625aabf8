import { unitAt } from "@selvage/strings";
import { LETTER, WORD_START } from "../list-index/flags";
import type { KeyTable } from "../list-index/key-table";
import { firstText } from "./fields";
import { LETTERS } from "./hit";
import type { ItemMatcher } from "./item-matcher";
import { unitInView } from "./letters";
import type { SearchQuery } from "./query";
import { AT_WORD_START, bestOfBoth, bestRating, INSIDE_WORD, type Rating, WHOLE_FIELD, WHOLE_WORD } from "./rating";

// A fast path: most items that have a common letter need not be matched, which makes that search 2 to 4 times as fast.

const NO_PLACE = INSIDE_WORD + 1;
/** The key is compared again at each offset, so it must be short. */
const LONGEST_KEY = 16;

type Wanted = { table: KeyTable; view: number; key: string; isUnfinished: boolean };

/** Gives a quick look at an item: a rating that it cannot beat, or null if it lacks the letters of the first word. */
export function firstWordTest(query: SearchQuery, { tables, items }: ItemMatcher): (item: number) => Rating | null {
  const words = query.words.length;
  const wanted = query.lookups[LETTERS]!.flatMap(({ way, spelling, keys }) =>
    keys
      .filter(({ word }) => word === 0)
      .map(({ key, isUnfinished }) => ({ table: tables[spelling]!, view: way.view, key, isUnfinished })),
  );
  const ratings = Array.from({ length: items.fields }, (_, field) =>
    Array.from({ length: NO_PLACE }, (_, place) => {
      // Further words may finish the word and fill the field.
      const bestPlace = words > 1 && place <= AT_WORD_START ? WHOLE_FIELD : place;
      return bestRating(words, items.fields, LETTERS, bestPlace, field);
    }),
  );

  return (item) => {
    let best: Rating | null = null;
    for (let field = 0, text = firstText(items, item); field < items.fields; field++) {
      let place = NO_PLACE;
      for (const end = firstText(items, item, field + 1); text < end; text++) {
        for (let i = 0; i < wanted.length; i++) place = Math.min(place, placeIn(wanted[i]!, text));
      }
      if (place !== NO_PLACE) best = bestOfBoth(best, ratings[field]![place]!);
    }
    return best;
  };
}

function placeIn({ table, view, key, isUnfinished }: Wanted, text: number): number {
  const { units, flags, offsets } = table;
  if (key.length > LONGEST_KEY) return WHOLE_FIELD;
  const first = unitAt(key, 0);
  const start = offsets[text]!;
  const end = offsets[text + 1]!;
  let best = NO_PLACE;
  for (let from = start; from < end; from++) {
    if (units[from] !== first) continue;
    let at = from + 1;
    let matched = 1;
    for (; matched < key.length && at < end; at++) {
      if (!(flags[at]! & view)) continue;
      if (unitInView(units[at]!, flags[at]!, view) !== unitAt(key, matched)) break;
      matched++;
    }
    if (matched < key.length) continue;
    if (!(flags[from]! & WORD_START)) best = Math.min(best, INSIDE_WORD);
    else if (isUnfinished || (at < end && !(flags[at]! & WORD_START))) best = AT_WORD_START;
    else return hasLetter(flags, start, from) || hasLetter(flags, at, end) ? WHOLE_WORD : WHOLE_FIELD;
  }
  return best;
}

function hasLetter(flags: Uint16Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (flags[at]! & LETTER) return true;
  return false;
}
