// Parses a Content-Type: https://mimesniff.spec.whatwg.org/#parsing-a-mime-type
// A test holds it equal to `whatwg-mimetype`, which is CommonJS: inlined, it would stay in every user's bundle.

export interface MediaType {
  /** The type and subtype in lower case, such as "text/html". */
  essence: string;
  charset: string | undefined;
}

const ESSENCE = /^([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?=;|$)/;
/** A name, and a value that is in quotes or is bare. What follows a closing quote does not count. */
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.)*\\?)[^;]*|([^;]*)))?/gs;
const VALUE = /^[\t -~\x80-\xff]*$/;

/** Undefined if the header is malformed. */
export function parseMediaType(header: string): MediaType | undefined {
  const text = withoutEndSpace(header).replace(/^[\t\n\r ]+/, "");
  const essence = ESSENCE.exec(text)?.[1]?.toLowerCase();
  if (essence === undefined) return undefined;
  for (const [, name, quoted, bare = ""] of text.matchAll(PARAMETER)) {
    const value = quoted?.replace(/\\(.)/gs, "$1") ?? (withoutEndSpace(bare) || undefined);
    if (/^charset$/i.test(name!) && value !== undefined && VALUE.test(value)) return { essence, charset: value };
  }
  return { essence, charset: undefined };
}

function withoutEndSpace(text: string): string {
  let end = text.length;
  while (end > 0 && "\t\n\r ".includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}
