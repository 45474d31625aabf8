import { codePointAfter, codePointBefore, width } from "@selvage/strings";
import { Class } from "./class";
import { classOf, isInsideConjunct, isInsideEmoji, Rule, ruleOf, tables } from "./rules";
import { type Held, holdWeakly } from "./weak";

/** Decides a rule by the text around `at`. It reads only from `start` to `end`. */
export function joinsAt(rule: Rule, text: string, start: number, end: number, at: number): boolean {
  if (rule === Rule.Half) {
    const { classes, rules } = tables();
    const left = classOf(classes, codePointBefore(text, at, start));
    rule = ruleOf(rules, left, classOf(classes, codePointAfter(text, at, end)));
  }
  if (rule === Rule.Conjunct) return continuesConjunct(text, start, at);
  if (rule === Rule.Emoji) return continuesEmoji(text, start, at);
  // A flag is two regional indicators, of two units each.
  if (rule === Rule.Flag) return (at - startOfFlags(text, start, at)) % 4 !== 0;
  return rule === Rule.Join;
}

/** In क्षि, the virama between क and ष joins them. */
function continuesConjunct(text: string, start: number, at: number): boolean {
  const { classes } = tables();
  let isLinked = false;
  while (at > start) {
    const codePoint = codePointBefore(text, at, start);
    const value = classOf(classes, codePoint);
    if (!isInsideConjunct(value)) return isLinked && value === Class.Consonant;
    isLinked ||= value === Class.Linker;
    at -= width(codePoint);
  }
  return false;
}

/** The joiner before `at` joins only if a pictograph stands before it, perhaps with a skin tone or other marks. */
function continuesEmoji(text: string, start: number, at: number): boolean {
  const { classes } = tables();
  for (at--; at > start; ) {
    const codePoint = codePointBefore(text, at, start);
    const value = classOf(classes, codePoint);
    if (!isInsideEmoji(value)) return value === Class.Pictograph;
    at -= width(codePoint);
  }
  return false;
}

interface Run {
  text: string;
  readonly start: number;
  readonly first: number;
  last: number;
}

/** The latest long runs of flags, without which a walk along one would be quadratic. A diff walks along two at once. */
let recentRuns: readonly Held<Run>[] = [];
const KEPT_RUNS = 8;
const LONG_RUN = 64;

/** Where the run of regional indicators that reaches `at` begins. They pair up from there. */
function startOfFlags(text: string, start: number, at: number): number {
  const { classes } = tables();
  let first = at;
  while (first > start && classOf(classes, codePointBefore(text, first, start)) === Class.RegionalIndicator) {
    first -= 2;
    const run = (at - first) % LONG_RUN === 0 ? knownRun(text, start, first) : undefined;
    if (!run) continue;
    // An equal text may be another string in memory. Keeping this one makes the next comparison instant.
    run.text = text;
    run.last = Math.max(run.last, at);
    return run.first;
  }
  if (at - first > LONG_RUN) {
    recentRuns = [holdWeakly({ text, start, first, last: at }), ...recentRuns.slice(0, KEPT_RUNS - 1)];
  }
  return first;
}

function knownRun(text: string, start: number, at: number): Run | undefined {
  for (const held of recentRuns) {
    const run = held.deref();
    if (run && run.start === start && at >= run.first && at <= run.last && run.text === text) return run;
  }
  return undefined;
}
