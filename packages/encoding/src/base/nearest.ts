/** The first candidate that is the fewest typing errors from `word`, or undefined if none is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // A candidate must be closer than this. A short word is a few errors away from almost anything.
  let limit = word.length < 3 ? 0 : word.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const distance = editDistance(word, candidate);
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}

/** A swap of two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const above = rows[i]!;
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const byReplacing = above[j]! + (a[i] === b[j] ? 0 : 1);
      const bySwapping = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1]![j - 1]! + 1 : Infinity;
      row.push(Math.min(byReplacing, bySwapping, above[j + 1]! + 1, row[j]! + 1));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
