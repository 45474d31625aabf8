import { names } from "./names.generated";
import { hex } from "./wording";

export interface Invisible {
  /** "U+00A0" */
  code: string;
  /** "NO-BREAK SPACE" */
  name: string;
  /** "NBSP", or the hex digits where Unicode has no abbreviation. */
  label: string;
}

const RESERVED = /\p{Default_Ignorable_Code_Point}/u;
const SURROGATE = /\p{Surrogate}/u;
const NONCHARACTER = /\p{Noncharacter_Code_Point}/u;

/** How to name a code point that has no shape of its own, or undefined if it has one. */
export function invisible(char: string): Invisible | undefined {
  const codePoint = char.codePointAt(0)!;
  const [name, abbreviation] = names[codePoint] ?? [namelessKind(char)];
  if (name === undefined) return undefined;
  const digits = hex(codePoint, 4);
  return { code: `U+${digits}`, name, label: abbreviation ?? digits };
}

function namelessKind(char: string): string | undefined {
  if (SURROGATE.test(char)) return "LONE SURROGATE";
  if (NONCHARACTER.test(char)) return "NONCHARACTER";
  return RESERVED.test(char) ? "RESERVED" : undefined;
}
