import fc from "fast-check";

export const alphabets = [
  ["a", "A", "b"],
  ["s", "S", "ß", "ẞ", "ſ", "t", "\ufb06"],
  ["f", "i", "\ufb01", "\ufb03", "\ufb00", "İ", "I", "ı", "\u0307"],
  ["k", "\u212a", "@", "`", "[", "{", "Z", "z"],
  ["σ", "ς", "Σ", "\u0390", "ι", "\u0308", "\u0301"],
  ["\u{10400}", "\u{10428}", "\ud801", "\udc00", "\udc28", " "],
];

/** A text, a range in it and some needles, all from one small alphabet so that they often match. */
export const cases = fc.constantFrom(...alphabets).chain((alphabet) => {
  const string = (maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength });
  return fc
    .tuple(string(10), fc.array(string(3), { minLength: 1, maxLength: 4 }), fc.nat(2), fc.nat(2))
    .map(([text, needles, front, back]) => {
      const start = Math.min(front, text.length);
      return { text, needles, start, end: Math.max(start, text.length - back) };
    });
});
