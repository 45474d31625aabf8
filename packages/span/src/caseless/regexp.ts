import { isSurrogate } from "@selvage/strings";
import { foldAll, type UnitFolding } from "../folding/folding";

// A regular expression that spells out every way to write a needle: "ss" becomes (?:[sSſ][sSſ]|[ßẞ]). It has no "i" or
// "u" flag, so the runtime's Unicode version plays no part.
// On long text it is 6 (German) to 25 (Russian) times as fast as one-pass.ts.

/** What a search can hand to the runtime's regular expressions. */
export interface Spelling {
  /** Has the "g" flag. It matches wherever the needle does. */
  readonly regExp: RegExp;
  /** If false, it spells only the start of the needle, so each match needs a check. */
  readonly isWhole: boolean;
  /** Whether every match has the same length, because no character folds to several of the needle's. */
  readonly isFixedLength: boolean;
}

/** In folded code points. The choices at each step exclude each other, so this also limits the work at each offset. */
const MAX_SPELLED = 32;
/** The number of spellings of "ssss…" grows exponentially, so the expression ends before a longer run than this. */
const MAX_RUN = 5;
/** In UTF-16 units. What follows in a needle has no effect on its spelling. */
export const SPELLED_UNITS = 2 * (MAX_SPELLED + MAX_RUN + 3);

/** One character of the text, and how many of the needle's folded code points it covers. */
interface Choice {
  readonly source: string;
  readonly covers: number;
}

/** Null if not even the first character can be spelled. */
export function spell(folding: UnitFolding, needle: string): Spelling | null {
  const parts = foldAll(folding, needle);
  const choices = parts.map((_, at) => choicesAt(folding, parts, at));
  let source = "";
  let at = 0;
  // Without the "u" flag, a lone surrogate would match half of a pair.
  while (at < parts.length && at < MAX_SPELLED && !isSurrogate(parts[at]!)) {
    const end = endOfRun(choices, at);
    if (end - at > MAX_RUN) break;
    source += spellRun(choices, at, end);
    at = end;
  }
  if (at === 0) return null;
  return {
    regExp: new RegExp(source, "g"),
    isWhole: at === parts.length,
    isFixedLength: choices.every((some) => some.length === 1),
  };
}

function choicesAt(folding: UnitFolding, parts: readonly number[], at: number): Choice[] {
  const sources = sourcesOf(folding);
  const part = parts[at]!;
  const choices = [{ source: anyOf([part, ...(sources.get(String.fromCodePoint(part)) ?? [])]), covers: 1 }];
  for (let covers = 2; covers <= 3 && at + covers <= parts.length; covers++) {
    const expanding = sources.get(String.fromCodePoint(...parts.slice(at, at + covers)));
    if (expanding) choices.push({ source: anyOf(expanding), covers });
  }
  return choices;
}

/** The first offset after `start` that no choice reaches across. */
function endOfRun(choices: readonly Choice[][], start: number): number {
  let end = start + 1;
  for (let at = start; at < end; at++) {
    for (const { covers } of choices[at]!) end = Math.max(end, at + covers);
  }
  return end;
}

function spellRun(choices: readonly Choice[][], at: number, end: number): string {
  if (at === end) return "";
  return either(choices[at]!.map(({ source, covers }) => source + spellRun(choices, at + covers, end)));
}

function anyOf(codePoints: readonly number[]): string {
  const escaped = codePoints.map(escapeCodePoint);
  // Even one character goes in brackets. Otherwise V8 uses its plain string search, which for "007" or "、" in
  // Japanese text is 13 times slower.
  return codePoints.every((codePoint) => codePoint <= 0xffff) ? `[${escaped.join("")}]` : either(escaped);
}

function either(sources: readonly string[]): string {
  return sources.length === 1 ? sources[0]! : `(?:${sources.join("|")})`;
}

function escapeCodePoint(codePoint: number): string {
  return codePoint < 0x80 ? `\\x${codePoint.toString(16).padStart(2, "0")}` : String.fromCodePoint(codePoint);
}

const reversed = /* @__PURE__ */ new WeakMap<UnitFolding, Map<string, number[]>>();

/** The folding turned around: for each folded string, the other code points that fold to it. */
function sourcesOf(folding: UnitFolding): Map<string, number[]> {
  let sources = reversed.get(folding);
  if (sources) return sources;
  sources = new Map();
  const { targets, expansions, changed } = folding;
  for (const codePoint of changed) {
    const target = targets[codePoint]!;
    const folded = target < 0 ? expansions[~target]! : String.fromCodePoint(target);
    const known = sources.get(folded);
    if (known) known.push(codePoint);
    else sources.set(folded, [codePoint]);
  }
  reversed.set(folding, sources);
  return sources;
}
