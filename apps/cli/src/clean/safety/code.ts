// In markup and source code, a curly quote or an arrow is plain text, and its ASCII spelling is syntax.

const MARKUP_NAME = /\.(?:[sx]?html?|xml|xs[dl]|xslt|svg|rss|atom|plist|resx|xaml|xlf|xliff)$/i;
const CODE_NAME =
  /\.(?:[chr]|cc|cpp|cs|css|dart|go|hpp|java|[cm]?[jt]sx?|kt|lua|php|pl|pot?|py|rb|rs|scala|scss|sh|sql|svelte|swift|toml|vue|ya?ml)$/i;

const NON_ASCII = /[^\0-\x7f]/;
const ATTRIBUTE_VALUE = /(?<==\s?)(?:"[^"]*"|'[^']*')/g;
/**
 * An apostrophe after a word, as in a comment, opens no string. One that is not closed is taken too, to stay linear.
 * With the u flag, a long string would overflow the stack.
 */
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<!\w{3})'[^'\\]*(?:\\.[^'\\]*)*'?/g;
/** What a step may turn into each quote. */
const LOOKALIKES: Record<string, RegExp> = { '"': /[“”„‟″ʺ«»〝〞＂]/, "'": /[‘’‚‛′ʹʻʼ´‹›＇]/ };

/** Says how an edit of one line would break its syntax, if it would. */
export type SyntaxCheck = (before: string, after: string) => string | undefined;

/** Undefined for a file whose name is not that of markup or source code. */
export function syntaxCheckFor(file: string): SyntaxCheck | undefined {
  if (MARKUP_NAME.test(file)) return checkMarkup;
  return CODE_NAME.test(file) ? checkCode : undefined;
}

function checkMarkup(before: string, after: string): string | undefined {
  if (!NON_ASCII.test(before)) return undefined;
  const sign = ["<", "&"].find((each) => gains(before, after, each));
  if (sign) return `would get a ${sign} that is read as markup`;
  return endsEarly(before, after, ATTRIBUTE_VALUE) ? "would get a quote that ends an attribute" : undefined;
}

function checkCode(before: string, after: string): string | undefined {
  return NON_ASCII.test(before) && endsEarly(before, after, STRING)
    ? "would get a quote that ends a string"
    : undefined;
}

function endsEarly(before: string, after: string, quoted: RegExp): boolean {
  const gained = Object.keys(LOOKALIKES).filter((quote) => gains(before, after, quote));
  if (gained.length === 0) return false;
  return (before.match(quoted) ?? []).some((text) => {
    const quote = text[0]!;
    return gained.includes(quote) && text.endsWith(quote) && LOOKALIKES[quote]!.test(text);
  });
}

function gains(before: string, after: string, sign: string): boolean {
  return after.split(sign).length > before.split(sign).length;
}
