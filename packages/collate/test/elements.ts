import fc from "fast-check";
import { collectGraphemes } from "unicode-segmenter/grapheme";

/** Characters of every class, and both halves of a pair. */
const PIECES =
  "a|я|©|\r|\n|\0|\u0301|\u0483|\u200c|\u200d|\u0600|👩|🏽|\u{e0067}|🇩|🇪|क|\u094d|\u093f|ᄀ|\u1161|\u11a8|가|각|\ud83d|\udc69";

/** Texts of a few characters each, so that the long sequences come up too. */
export const texts = fc
  .subarray(PIECES.split("|"), { minLength: 1, maxLength: 6 })
  .chain((pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 12 }))
  .map((parts) => parts.join(""));

/**
 * The elements by unicode-segmenter. It calls `codePointAt`, and on Node 24 that can misread a lone surrogate once it is
 * optimised. So it gets U+FFFD for those, which has the same class.
 */
export function referenceElements(text: string): string[] {
  let at = 0;
  return collectGraphemes(text.replace(/\p{Cs}/gu, "\ufffd")).map(({ length }) => {
    at += length;
    return text.slice(at - length, at);
  });
}
