import { inCaseOf } from "./capitals";

/** Global patterns with no groups, each with its spelling in small letters. A rule sees what those before it wrote. */
export type Rules = readonly (readonly [pattern: RegExp, spelling: string])[];

export function applyRules(text: string, rules: Rules): string {
  for (const [pattern, spelling] of rules) {
    text = text.replace(pattern, (_, at: number, whole: string) => inCaseOf(whole, at, spelling));
  }
  return text;
}
