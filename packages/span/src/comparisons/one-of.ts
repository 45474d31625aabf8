import { checkRange } from "@selvage/arguments";
import { codePointAfter, width } from "@selvage/strings";
import type { OneOf, OneOfMatch } from "../comparison";
import { type Folding, foldAll, partAt, partCount } from "../folding/folding";

interface Node {
  /** The first candidate that ends here, or -1. */
  which: number;
  readonly next: Map<number, Node>;
}

/** A trie of the folded candidates, so a match costs by its length and not by their number. */
export function compileOneOf(folding: Folding, candidates: readonly string[]): OneOf {
  const root: Node = { which: -1, next: new Map() };
  candidates.forEach((candidate, which) => {
    let node = root;
    for (const part of foldAll(folding, candidate)) {
      if (!node.next.has(part)) node.next.set(part, { which: -1, next: new Map() });
      node = node.next.get(part)!;
    }
    if (node.which < 0) node.which = which;
  });

  return {
    matchPrefix(text: string, start = 0, end?: number): OneOfMatch | null {
      end = checkRange(text, start, end);
      let which = root.which;
      let length = 0;
      let node: Node | undefined = root;
      for (let at = start; node && at < end; ) {
        const codePoint = codePointAfter(text, at, end);
        at += width(codePoint);
        for (let i = 0; node && i < partCount(folding, codePoint); i++) {
          node = node.next.get(partAt(folding, codePoint, i));
        }
        if (node && node.which >= 0) {
          which = node.which;
          length = at - start;
        }
      }
      return which < 0 ? null : { which, length };
    },
  };
}
