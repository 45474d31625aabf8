const MOST_FOLDERS = 1000;

/** Remembers an answer for each folder, since its files come one after another. */
export function byFolder<Answer>(find: (folder: string) => Answer): (folder: string) => Answer {
  const known = new Map<string, Answer>();
  return (folder) => {
    if (known.has(folder)) return known.get(folder)!;
    const answer = find(folder);
    if (known.size >= MOST_FOLDERS) known.clear();
    known.set(folder, answer);
    return answer;
  };
}
