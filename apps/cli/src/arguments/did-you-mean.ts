/** Asks about the known word that is closest to a typed one, if any is close. Case and dashes do not count. */
export function didYouMean(typed: string, known: readonly string[]): string | undefined {
  const letters = (word: string): string => word.toLowerCase().replace(/[-_]/g, "");
  const wanted = letters(typed);
  const allowed = wanted.length > 2 ? Math.ceil(wanted.length / 4) : 0;
  const [closest] = known
    .map((word) => ({ word, edits: editsBetween(wanted, letters(word)) }))
    .filter(({ word, edits }) => edits <= allowed || (wanted.length > 2 && letters(word).includes(wanted)))
    .sort((a, b) => a.edits - b.edits);
  return closest && `did you mean ${closest.word}?`;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, replace, swap));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
