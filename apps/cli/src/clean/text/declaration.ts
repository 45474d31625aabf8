import { encodingNamed } from "@selvage/encodings";
import { findDeclarations } from "selvage";
import { encodingOf, labelFor, labelOf, type Target } from "./labels";
import { redeclareSource, sourceLabelFor } from "./source-declaration";

/** How much of a document is held back while its head goes on. Inline styles can make a head long. */
const LONGEST_HEAD = 1 << 20;

/** In a source file, the declaration is within so many units. */
const SOURCE_HEAD = 1 << 14;

const MARKUP_START = /^\s*<(?:\?|!|(?:html|head|meta|title|link|style|script)[\s>])/i;
/** Text that is too short to tell. */
const UNFINISHED_START = /^\s{0,64}(?:<[a-z]{0,6})?$/i;
const HTML_NAME = /\.[sx]?html?$/i;

/** The tag that ends the head of a page, or that shows XML to be no page. After it, a `meta` tag is content. */
const END_OF_HEAD = /<body[\s>]/i;
const OTHER_XML = /^\s*<\?xml[^<>]*>(?:\s|<\?[^<>]*>|<![^<>]*>)*<(?!html[\s>])[a-z_][^<>]*>/i;

/**
 * Which declarations are to follow the target. Where UTF-8 stays UTF-8, only a false one in markup does: the label of
 * any other encoding, or, if the text is all ASCII, of one such as UTF-16. Undefined while that depends on text to come.
 */
export type Redeclares = "all" | "false" | "false for ASCII" | "none" | undefined;

/** Holds back the head of a document, to make it name the encoding that it is written in. */
export class DeclarationUpdate {
  /** Undefined once the head has passed. */
  #held: string | undefined = "";

  constructor(
    private readonly file: string,
    private readonly target: () => Target,
    private readonly applies: () => Redeclares,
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
    if (applies === "none") return head;
    const label = sourceLabelFor(this.file);
    if (label) {
      if (applies && applies !== "all") return head;
      const text = redeclareSource(head, label, this.target());
      return mustRelease || (head.length >= SOURCE_HEAD && (applies || text === head)) ? text : undefined;
    }
    const isHtml = HTML_NAME.test(this.file);
    if (!isHtml && !MARKUP_START.test(head)) return !mustRelease && UNFINISHED_START.test(head) ? undefined : head;
    const { text, isComplete } = redeclare(head, this.target(), isHtml, (old) => isToChange(old, applies));
    return mustRelease || (isComplete && (applies || text === head)) ? text : undefined;
  }
}

function isToChange(label: string, applies: Redeclares): boolean {
  if (applies === "all" || applies === undefined) return true;
  const name = encodingOf(label);
  return name !== undefined && (applies === "false" || encodingNamed(name).unitWidth > 1);
}

/** `isComplete` says that no declaration can follow `head`. `corrects` tells which labels are to be replaced. */
function redeclare(
  head: string,
  target: Target,
  isHtml: boolean,
  corrects: (label: string) => boolean,
): { text: string; isComplete: boolean } {
  const end = (isHtml ? undefined : OTHER_XML.exec(head)?.[0].length) ?? END_OF_HEAD.exec(head)?.index;
  let text = "";
  let copied = 0;
  for (const [index, { start, end: stop }] of findDeclarations(head).entries()) {
    // Browsers obey the first one, wherever it is.
    if (index > 0 && start > (end ?? Infinity)) break;
    const old = head.slice(start, stop);
    if (!corrects(old)) continue;
    text += head.slice(copied, start) + (old === "" ? xmlAttribute(head[start - 1], target) : labelFor(old, target));
    copied = stop;
  }
  return { text: text + head.slice(copied), isComplete: end !== undefined };
}

/** What to add to an XML declaration that has no label. Without one, XML is UTF-8 or has a BOM. */
function xmlAttribute(before: string | undefined, target: Target): string {
  if (target.bom || target.encoding === "utf-8" || target.encoding === "ascii") return "";
  const quote = before === "'" ? before : '"';
  return ` encoding=${quote}${labelOf(target)}${quote}`;
}
