import { labelOf, replaceLabel, type Target } from "./labels";
import { redeclareSource, sourceLabelFor } from "./source-declaration";

/** How much of a document is held back while its head goes on. Inline styles can make a head long. */
const LONGEST_HEAD = 1 << 20;

/** In a source file, the declaration is within so many units. */
const SOURCE_HEAD = 1 << 14;

const MARKUP_START = /^\s*<(?:\?|!|(?:html|head|meta|title|link|style|script)[\s>])/i;
/** Text that is too short to tell. */
const UNFINISHED_START = /^\s{0,64}(?:<[a-z]{0,6})?$/i;
const HTML_NAME = /\.[sx]?html?$/i;

const XML_DECLARATION = /^(\s*<\?xml\s+version\s*=\s*(["'])[^"'<>]*\2)(\s+encoding\s*=\s*["'])?/;
const XML_LABEL = /^(\s*<\?xml\s[^<>]*?encoding\s*=\s*["'])([^"'<>]*)/;
/** A comment, an element whose content is not markup, or a tag. Each may be cut off by the end of the text. */
const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(script|style|title|textarea)\b[^>]*?(?:\/>|>.*?(?:<\/\1|$)|$)|<([a-z][\w:.-]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gis;
const CHARSET_ATTRIBUTE = /^(<meta(?:[^"']|"[^"]*"|'[^']*')*?[\s/"']charset\s*=\s*["']?\s*)([\w.:-]+)/i;
const CONTENT_TYPE = /\shttp-equiv\s*=\s*["']?content-type/i;
const CHARSET_PARAMETER = /(\bcharset\s*=\s*["']?)([\w.:-]+)/i;

/** Holds back the head of a document, to make it name the encoding that it is written in. */
export class DeclarationUpdate {
  /** Undefined once the head has passed. */
  #held: string | undefined = "";

  constructor(
    private readonly file: string,
    private readonly target: () => Target,
    /** Whether the declaration is to follow the target. Undefined while that depends on text yet to come. */
    private readonly applies: () => boolean | undefined,
  ) {}

  get isHolding(): boolean {
    return Boolean(this.#held);
  }

  write(text: string, { isLast = false } = {}): string {
    if (this.#held === undefined) return text;
    const head = this.#held + text;
    const result = this.#release(head, isLast || head.length >= LONGEST_HEAD);
    this.#held = result === undefined ? head : undefined;
    return result ?? "";
  }

  #release(head: string, mustRelease: boolean): string | undefined {
    const applies = this.applies();
    if (applies === false) return head;
    const label = sourceLabelFor(this.file);
    if (label) {
      const text = redeclareSource(head, label, this.target());
      return mustRelease || (head.length >= SOURCE_HEAD && (applies || text === head)) ? text : undefined;
    }
    const isHtml = HTML_NAME.test(this.file);
    if (!isHtml && !MARKUP_START.test(head)) return !mustRelease && UNFINISHED_START.test(head) ? undefined : head;
    const { text, isComplete } = redeclare(head, this.target(), isHtml);
    return mustRelease || (isComplete && (applies || text === head)) ? text : undefined;
  }
}

/** `isComplete` says that no declaration can follow `head`. */
function redeclare(head: string, target: Target, isHtml: boolean): { text: string; isComplete: boolean } {
  const text = redeclareXml(head, target);
  let isOtherXml = !isHtml && XML_DECLARATION.test(text);
  let result = "";
  let copied = 0;
  for (const { 0: tag, 2: name = "", index } of text.matchAll(MARKUP)) {
    const element = name.toLowerCase();
    if (element === "" || !tag.endsWith(">")) continue;
    isOtherXml &&= element !== "html";
    // In other XML, as in the body of a page, a meta tag is content.
    if (isOtherXml || element === "body") return { text: result + text.slice(copied), isComplete: true };
    if (element !== "meta") continue;
    const pattern = CONTENT_TYPE.test(tag) ? CHARSET_PARAMETER : CHARSET_ATTRIBUTE;
    result += text.slice(copied, index) + replaceLabel(tag, pattern, target);
    copied = index + tag.length;
  }
  return { text: result + text.slice(copied), isComplete: false };
}

function redeclareXml(head: string, target: Target): string {
  if (XML_LABEL.test(head)) return replaceLabel(head, XML_LABEL, target);
  // With no label, XML is UTF-8 or has a BOM.
  if (target.bom || target.encoding === "utf-8" || target.encoding === "ascii") return head;
  return head.replace(XML_DECLARATION, (_, start, quote) => `${start} encoding=${quote}${labelOf(target)}${quote}`);
}
