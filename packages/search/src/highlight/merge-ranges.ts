import type { Match } from "@selvage/span";

/** The ranges to mark for the matches: in order, and merged where they overlap or touch. It sorts `matches`. */
export function mergeRanges(matches: Match[]): Match[] {
  const ranges: Match[] = [];
  for (const { start, end } of matches.length > 1 ? matches.sort((a, b) => a.start - b.start) : matches) {
    const last = ranges.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else ranges.push({ start, end });
  }
  // A copy has no spare room, which adds up in many results.
  return ranges.slice();
}
