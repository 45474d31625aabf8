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

/** The last long run of flags, without which a walk along it would be quadratic. */
let lastRun: Held<{ text: string; start: number; first: number; last: number }> | undefined;
const LONG_RUN = 64;

/** Where the run of regional indicators that reaches `at` begins. They pair up from there. */
function startOfFlags(text: string, start: number, at: number): number {
  const { classes } = tables();
  let first = at;
  while (first > start && classOf(classes, codePointBefore(text, first, start)) === Class.RegionalIndicator) {
    first -= 2;
    if ((at - first) % LONG_RUN !== 0) continue;
    const run = lastRun?.deref();
    if (run && run.start === start && first >= run.first && first <= run.last && run.text === text) {
      // An equal text may be another string in memory. Keeping this one makes the next comparison instant.
      run.text = text;
      run.last = Math.max(run.last, at);
      return run.first;
    }
  }
  if (at - first > LONG_RUN) lastRun = holdWeakly({ text, start, first, last: at });
  return first;
}
