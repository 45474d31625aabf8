import { type Hit, LETTERS, MOST_DIFFERENCES, TYPO } from "./hit";

// The places of a word, from the best to the worst.
export const WHOLE_FIELD = 0;
export const WHOLE_WORD = 1;
export const AT_WORD_START = 2;
export const INSIDE_WORD = 3;

const KINDS = TYPO + 1;
const PLACES = INSIDE_WORD + 1;
const MOST_DISORDER = 3;

export interface Rating {
  /** Above 0 and at most 1. Higher is better. */
  readonly score: number;
  /** What counts more than a popularity, as an integer. Lower is better. */
  readonly tier: number;
}

/** What counts against an item. Those that are not the worst of something are sums over the words. */
class Faults {
  worstKind = 0;
  kinds = 0;
  worstPlace = 0;
  places = 0;
  lackedEdges = 0;
  disorder = 0;
  laterFields = 0;
  laterStarts = 0;
  differences = 0;
  fillsFirstField = false;
}

/** Rates one hit for each word, in the order of the query. */
export function rate(hits: readonly Hit[], fields: number): Rating {
  // How many letters and how many pieces the hits take of each text.
  const letters: number[] = [];
  const pieces: number[] = [];
  for (const hit of hits) {
    letters[hit.text] = (letters[hit.text] ?? 0) + hit.letters;
    pieces[hit.text] = (pieces[hit.text] ?? 0) + hit.end - hit.start;
  }

  const faults = new Faults();
  for (let i = 0, joinedEnd = 0; i < hits.length; i++) {
    const hit = hits[i]!;
    if (hit.startsWord) joinedEnd = endOfJoinedWord(hits, i);
    const isJoined = i < joinedEnd;
    let place = isJoined ? WHOLE_WORD : placeOf(hit);
    if (place === WHOLE_WORD && letters[hit.text] === hit.fieldLetters) place = WHOLE_FIELD;

    faults.worstKind = Math.max(faults.worstKind, hit.kind);
    faults.kinds += hit.kind;
    faults.worstPlace = Math.max(faults.worstPlace, place);
    faults.places += place;
    if (hit.lacksEdge) faults.lackedEdges++;
    if (i > 0 && !(isJoined && !hit.startsWord)) faults.disorder += disorderOf(hits[i - 1]!, hit);
    faults.laterFields += hit.field;
    if (!hit.startsField) faults.laterStarts++;
    // "C#" is a whole field for "c", but "C" is better.
    const hasMore = place === WHOLE_FIELD && pieces[hit.text]! < hit.fieldPieces;
    faults.differences += hit.differences + (hasMore || isJoined ? 1 : 0);
    if (place === WHOLE_FIELD && hit.field === 0) faults.fillsFirstField = true;
  }
  return { score: scoreOf(faults, hits.length, fields), tier: tierOf(faults, hits.length, fields) };
}

/** No item rates better if one of its words has this kind of match, or has the best kind in this place and field. */
export function bestRating(words: number, fields: number, kind: number, place: number, field: number): Rating {
  const faults = new Faults();
  faults.worstKind = faults.kinds = kind;
  faults.worstPlace = faults.places = place;
  faults.laterFields = field;
  faults.fillsFirstField = place === WHOLE_FIELD && (field === 0 || words > 1);
  return { score: scoreOf(faults, words, fields), tier: tierOf(faults, words, fields) };
}

/** An item has its best score and its best tier, which may come from different hits. */
export function bestOfBoth(a: Rating | null, b: Rating): Rating {
  if (a === null) return b;
  return a.score >= b.score && a.tier <= b.tier
    ? a
    : { score: Math.max(a.score, b.score), tier: Math.min(a.tier, b.tier) };
}

/**
 * The faults are the digits of one fraction, so each decides only where all that weigh more are equal. They are added
 * from the lightest to the heaviest, each with the number of values that it can have.
 */
function scoreOf(faults: Faults, words: number, fields: number): number {
  let fault = faults.differences / ((MOST_DIFFERENCES + 1) * words + 1);
  fault = (faults.laterStarts + fault) / (words + 1);
  fault = (faults.laterFields + fault) / ((fields - 1) * words + 1);
  fault = (faults.disorder + fault) / (MOST_DISORDER * (words - 1) + 1);
  fault = (faults.lackedEdges + fault) / (words + 1);
  fault = (faults.places - faults.worstPlace + fault) / (INSIDE_WORD * (words - 1) + 1);
  fault = (faults.worstPlace + fault) / PLACES;
  fault = (faults.kinds - faults.worstKind + fault) / (TYPO * (words - 1) + 1);
  return 1 - (faults.worstKind + fault) / KINDS;
}

/** The digits of an integer, from the heaviest: the kind of match, the place, and the field. */
function tierOf(faults: Faults, words: number, fields: number): number {
  const { worstKind, kinds, worstPlace, fillsFirstField, laterFields } = faults;
  // While a word is half typed, the first field may go on: "san f" is San Francisco before it is San in France.
  const place = fillsFirstField && worstPlace <= WHOLE_WORD ? WHOLE_FIELD : Math.max(worstPlace, AT_WORD_START);
  const kind = worstKind * KINDS * words + kinds;
  return (kind * PLACES + place) * fields * words + laterFields;
}

export function placeOf({ startsWord, endsWord }: Hit): number {
  if (!startsWord) return INSIDE_WORD;
  return endsWord ? WHOLE_WORD : AT_WORD_START;
}

/** If several hits from `first` on make one whole word, as "wi fi" does in "Wifi", the index after them. Or else 0. */
function endOfJoinedWord(hits: readonly Hit[], first: number): number {
  for (let i = first + 1; i < hits.length; i++) {
    const hit = hits[i]!;
    const before = hits[i - 1]!;
    if (hit.startsWord || hit.text !== before.text || hit.start !== before.end || before.kind !== LETTERS) break;
    // One letter is more likely the start of a surname: "ann e" is "Ann Eriksson" before it is "Anne".
    if (hit.endsWord) return hit.letters > 1 ? i + 1 : 0;
  }
  return 0;
}

/**
 * One point if two words are not in the order typed. One more if they are not side by side, or two if they are in
 * different fields: "berg ida" is Ida van der Berg before it is Tom Berg of Ida Ltd. A list has no order.
 */
function disorderOf(before: Hit, hit: Hit): number {
  if (before.text !== hit.text) return before.field <= hit.field ? 2 : MOST_DISORDER;
  if (before.start < hit.start) return hit.firstWord <= before.lastWord + 1 ? 0 : 1;
  return before.firstWord <= hit.lastWord + 1 ? 1 : 2;
}
