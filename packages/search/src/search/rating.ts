import { type Hit, LETTERS, MOST_DIFFERENCES, TYPO } from "./hit";

// The places of a word, from the best to the worst.
export const WHOLE_FIELD = 0;
export const WHOLE_WORD = 1;
export const AT_WORD_START = 2;
export const INSIDE_WORD = 3;

const KINDS = TYPO + 1;
const PLACES = INSIDE_WORD + 1;
const MOST_DISORDER = 3;

/** Gives a score above 0 and at most 1 to one hit for each word, in the order of the query. */
export function rate(hits: readonly Hit[], fields: number): number {
  const words = hits.length;
  const { letters, pieces } = coverage(hits, fields);
  let worstKind = 0;
  let kinds = 0;
  let worstPlace = 0;
  let places = 0;
  let lackedEdges = 0;
  let disorder = 0;
  let laterFields = 0;
  let laterStarts = 0;
  let differences = 0;

  for (let i = 0, joinedEnd = 0; i < words; i++) {
    const hit = hits[i]!;
    if (hit.startsWord) joinedEnd = endOfJoinedWord(hits, i);
    const isJoined = i < joinedEnd;
    let place = isJoined ? WHOLE_WORD : placeOf(hit);
    if (place === WHOLE_WORD && letters[hit.field] === hit.fieldLetters) place = WHOLE_FIELD;

    worstKind = Math.max(worstKind, hit.kind);
    kinds += hit.kind;
    worstPlace = Math.max(worstPlace, place);
    places += place;
    if (hit.lacksEdge) lackedEdges++;
    if (i > 0 && !(isJoined && !hit.startsWord)) disorder += disorderOf(hits[i - 1]!, hit);
    laterFields += hit.field;
    if (!hit.startsField) laterStarts++;
    // "C#" is a whole field for "c", but "C" is better.
    const hasMore = place === WHOLE_FIELD && pieces[hit.field]! < hit.fieldPieces;
    differences += hit.differences + (hasMore || isJoined ? 1 : 0);
  }

  // The faults are the digits of one fraction, so each decides only where all that weigh more are equal. They are added
  // from the lightest to the heaviest, each with the number of values that it can have.
  let fault = differences / ((MOST_DIFFERENCES + 1) * words + 1);
  fault = (laterStarts + fault) / (words + 1);
  fault = (laterFields + fault) / ((fields - 1) * words + 1);
  fault = (disorder + fault) / (MOST_DISORDER * (words - 1) + 1);
  fault = (lackedEdges + fault) / (words + 1);
  fault = (places - worstPlace + fault) / (INSIDE_WORD * (words - 1) + 1);
  return scoreOf(words, worstKind, kinds, worstPlace, fault);
}

/** No item scores higher if one of its words has a match of this kind, or has the best kind and this place. */
export function highestScore(words: number, kind: number, place: number): number {
  return scoreOf(words, kind, kind, place, 0);
}

function scoreOf(words: number, worstKind: number, kinds: number, worstPlace: number, lighterFaults: number): number {
  let fault = (worstPlace + lighterFaults) / PLACES;
  fault = (kinds - worstKind + fault) / (TYPO * (words - 1) + 1);
  return 1 - (worstKind + fault) / KINDS;
}

export function placeOf({ startsWord, endsWord }: Hit): number {
  if (!startsWord) return INSIDE_WORD;
  return endsWord ? WHOLE_WORD : AT_WORD_START;
}

/** How many letters and how many pieces the hits take of each field. */
function coverage(hits: readonly Hit[], fields: number): { letters: number[]; pieces: number[] } {
  const letters: number[] = [];
  const pieces: number[] = [];
  for (let field = 0; field < fields; field++) letters[field] = pieces[field] = 0;
  for (const hit of hits) {
    letters[hit.field]! += hit.letters;
    pieces[hit.field]! += hit.end - hit.start;
  }
  return { letters, pieces };
}

/** If several hits from `first` on make one whole word, as "wi fi" does in "Wifi", the index after them. Or else 0. */
function endOfJoinedWord(hits: readonly Hit[], first: number): number {
  for (let i = first + 1; i < hits.length; i++) {
    const hit = hits[i]!;
    const before = hits[i - 1]!;
    if (hit.startsWord || hit.field !== before.field || hit.start !== before.end || before.kind !== LETTERS) break;
    // One letter is more likely the start of a surname: "ann e" is "Ann Eriksson" before it is "Anne".
    if (hit.endsWord) return hit.letters > 1 ? i + 1 : 0;
  }
  return 0;
}

/**
 * One point if two words are not in the order typed. One more if they are not side by side, or two if they are in
 * different fields: "berg ida" is Ida van der Berg before it is Tom Berg of Ida Ltd.
 */
function disorderOf(before: Hit, hit: Hit): number {
  if (before.field !== hit.field) return before.field < hit.field ? 2 : MOST_DISORDER;
  if (before.start < hit.start) return hit.firstWord <= before.lastWord + 1 ? 0 : 1;
  return before.firstWord <= hit.lastWord + 1 ? 1 : 2;
}
