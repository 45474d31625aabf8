/** For "did you mean": counts insertions, deletions, replacements and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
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
