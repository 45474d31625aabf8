import { checkRange } from "@selvage/arguments";
import { detach, type OneOf, type OneOfMatch } from "@selvage/span";
import type { Reader } from "../clusters/reader";
import { Outcome, Primary, primaryOf } from "../weights/weight";
import { matchFrom } from "./match";
import { Needle } from "./needle";
import { prefixLengthInFull } from "./prefix";
import { Branch, type Candidate } from "./trie";

/** With this many candidates or fewer, trying each is as quick as going down the trie. */
const FEW = 2;

/** The text's primary weights narrow the candidates down, and each one that is left is then matched as a prefix. */
export function compileOneOf(reader: Reader, candidates: readonly string[]): OneOf {
  const root = new Branch(0);
  for (const [which, text] of candidates.entries()) root.add({ which, needle: new Needle(reader, detach(text)) });

  /** Simple text usually leads to one candidate, and the match goes on from there. That is 1.3 times as fast. */
  function matchPrefix(text: string, start = 0, end?: number): OneOfMatch | null {
    const limit = checkRange(text, start, end);
    let branch = root;
    let at = start;
    for (; branch.ended.length === 0; at++) {
      if (branch.all.length === 1) {
        const { which, needle } = branch.all[0]!;
        const found = matchFrom(needle, text, start, limit, at, branch.depth);
        return found === Outcome.Miss ? null : { which, length: found - start };
      }
      const weight = reader.simple.weightAt(text, at, limit);
      if (weight === Primary.Unknown) break;
      const child = branch.child(primaryOf(weight));
      if (!child) return null;
      if (child.weight !== weight) break;
      branch = child;
    }
    return matchAny(branch, text, start, limit, at);
  }

  /** The best candidate of the `branch` that the text up to `at` leads to. */
  function matchAny(branch: Branch, text: string, start: number, end: number, at: number): OneOfMatch | null {
    let best: OneOfMatch | null = null;
    while (at < end && branch.all.length > FEW) {
      const { weights, prefixes, length } = reader.read(text, at, end);
      if (prefixes.length > 0 || weights.at(-1) === Primary.Unknown) break;
      for (const weight of weights) {
        best = longest(best, branch.ended, text, start, end);
        const child = branch.child(primaryOf(weight));
        if (!child) return best;
        branch = child;
      }
      at += length;
    }
    return longest(best, branch.all, text, start, end);
  }

  return { matchPrefix };
}

/** The best of `best` and the `candidates`. */
function longest(
  best: OneOfMatch | null,
  candidates: readonly Candidate[],
  text: string,
  start: number,
  end: number,
): OneOfMatch | null {
  for (const { which, needle } of candidates) {
    const length = prefixLengthInFull(needle, text, start, end);
    if (length === Outcome.Miss) continue;
    if (!best || length > best.length || (length === best.length && which < best.which)) best = { which, length };
  }
  return best;
}
