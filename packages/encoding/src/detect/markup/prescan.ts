// Finds where a document names its encoding: https://www.w3.org/TR/xml/#charencoding and
// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
// Each step moves forward, and no pattern goes back over what it has read, so the time is linear.
import { checkString } from "@selvage/arguments";

/**
 * A place where a document names its encoding.
 *
 * @example
 * ```js
 * findDeclarations("<meta charset=sjis>"); // => [{ kind: "meta", start: 14, end: 18 }]
 * ```
 */
export interface Declaration {
  /** An XML declaration, or an HTML `meta` tag. */
  kind: "xml" | "meta";
  /** Where the label is in the text. It is empty for an XML declaration that has none, and stands where one would go. */
  start: number;
  end: number;
}

/** An attribute's value, and where it starts. */
interface Value {
  text: string;
  start: number;
}

const XML_DECLARATION = /^\s*<\?xml\s[^<>]*>/i;
const XML_LABEL = /(\sencoding\s*=\s*(["']))([^"']*)\2/i;
const XML_VERSION = /\sversion\s*=\s*(["'])[^"']*\1/i;

/** The start of a comment, of CDATA, of a tag with its name, or of other markup. */
const OPENING = /<(?:!--|!\[CDATA\[|meta(?=[\t\n\f\r /])|\/?[a-z][^\t\n\f\r >]*|[!/?])/gi;
/** What comes before an attribute, its name, and "=" if it has a value. */
const NAME = /[\t\n\f\r /]*(?:([^>][^\t\n\f\r />=]*)[\t\n\f\r ]*(=[\t\n\f\r ]*)?)?/y;
const BARE_VALUE = /[^\t\n\f\r >]*/y;
const CHARSET_PARAMETER = /(charset[\t\n\f\r ]*=[\t\n\f\r ]*)(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ;"'][^\t\n\f\r ;]*))?/i;
/** Elements whose content is not markup. The standard's prescan looks inside them, but a browser's parser does not. */
const RAW_TEXT = /^<(script|style|title|textarea)$/i;

/**
 * The places where a document names its encoding, in order: its XML declaration, and each HTML `meta` tag that counts.
 * A tag inside a comment, CDATA, a script or another tag does not. Use it to correct a label after converting a file.
 *
 * @returns An empty array if there is none.
 * @throws {TypeError} If `text` is not a string.
 * @example
 * ```js
 * const page = '<meta charset="latin1">';
 * const [{ start, end }] = findDeclarations(page);
 * page.slice(0, start) + "utf-8" + page.slice(end); // => '<meta charset="utf-8">'
 * ```
 */
export function findDeclarations(text: string): Declaration[] {
  checkString(text, "text");
  return [...declarationsIn(text)].map(({ kind, start, end }) => ({ kind, start, end }));
}

/** `markupEnd` is the offset after the tag. */
export function* declarationsIn(text: string): Generator<Declaration & { markupEnd: number }> {
  const xml = XML_DECLARATION.exec(text)?.[0];
  if (xml !== undefined) yield { kind: "xml", ...xmlLabel(xml), markupEnd: xml.length };

  const opening = new RegExp(OPENING);
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const [tag] = found;
    let end = opening.lastIndex;
    if (/^<\/?[a-z]/i.test(tag)) {
      const attributes = new Map<string, Value>();
      end = readAttributes(text, end, attributes);
      const label = end >= 0 && tag.toLowerCase() === "<meta" && metaLabel(attributes);
      if (label) yield { kind: "meta", ...bounds(label), markupEnd: end };
      // In XHTML, <script/> has no content.
      if (end >= 0 && RAW_TEXT.test(tag) && !(xml && text[end - 2] === "/"))
        end = search(text, `</${tag.slice(1)}`, end);
    } else {
      // The dashes that end a comment may be those that open it.
      end = tag === "<!--" ? search(text, "-->", end - 2) : search(text, tag.length > 2 ? "\\]\\]>" : ">", end);
    }
    if (end < 0) return;
    opening.lastIndex = end;
  }
}

/** Where the next match starts, or -1. */
function search(text: string, pattern: string, from: number): number {
  const expression = new RegExp(pattern, "gi");
  expression.lastIndex = from;
  return expression.exec(text)?.index ?? -1;
}

function xmlLabel(declaration: string): { start: number; end: number } {
  const label = XML_LABEL.exec(declaration);
  if (label) return bounds({ text: label[3]!, start: label.index + label[1]!.length });
  const version = XML_VERSION.exec(declaration);
  const start = version ? version.index + version[0].length : declaration.search(/\??>$/);
  return { start, end: start };
}

/** Reads the attributes of a tag, and returns the offset after it, or -1 if the text ends first. */
function readAttributes(text: string, from: number, attributes: Map<string, Value>): number {
  for (let at = from; ; ) {
    NAME.lastIndex = at;
    const [, name, equals] = NAME.exec(text)!;
    at = NAME.lastIndex;
    if (at === text.length) return -1;
    if (name === undefined) return at + 1;

    const value = { text: "", start: at };
    if (equals && (text[at] === '"' || text[at] === "'")) {
      at = text.indexOf(text[at]!, ++value.start) + 1;
      if (at === 0) return -1;
      value.text = text.slice(value.start, at - 1);
    } else if (equals) {
      BARE_VALUE.lastIndex = at;
      value.text = BARE_VALUE.exec(text)![0];
      at = BARE_VALUE.lastIndex;
    }
    if (!attributes.has(name.toLowerCase())) attributes.set(name.toLowerCase(), value);
  }
}

function metaLabel(attributes: Map<string, Value>): Value | undefined {
  const charset = attributes.get("charset");
  if (charset) return charset.text.trim() === "" ? undefined : charset;
  const content = attributes.get("content");
  if (!content || attributes.get("http-equiv")?.text.toLowerCase() !== "content-type") return undefined;
  const found = CHARSET_PARAMETER.exec(content.text);
  const text = found?.[2] ?? found?.[3] ?? found?.[4];
  return text ? { text, start: content.start + found!.index + found![1]!.length + (found![4] ? 0 : 1) } : undefined;
}

/** The bounds without spaces, and without what a value with no quotes runs on to, as in <meta charset=utf-8/>. */
function bounds({ text, start }: Value): { start: number; end: number } {
  const label = text.trim().replace(/\/$/, "");
  const first = start + text.length - text.trimStart().length;
  return { start: first, end: first + label.length };
}
