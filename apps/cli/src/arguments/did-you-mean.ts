import { editDistance } from "@selvage/arguments";

/** Asks about the known word that is closest to a typed one, if any is close. Case and dashes do not count. */
export function didYouMean(typed: string, known: readonly string[]): string | undefined {
  const letters = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");
  const wanted = letters(typed);
  const allowed = wanted.length > 2 ? Math.ceil(wanted.length / 4) : 0;
  const [closest] = known
    .map((word) => ({ word, edits: editDistance(wanted, letters(word)) }))
    .filter(({ word, edits }) => edits <= allowed || (wanted.length > 2 && letters(word).includes(wanted)))
    .sort((a, b) => a.edits - b.edits);
  return closest && `did you mean ${closest.word}?`;
}
