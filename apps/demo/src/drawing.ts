import { nextTextElement, previousTextElement } from "selvage";
import { directionOf } from "./direction";
import { type Child, element } from "./dom";
import { invisible } from "./invisibles";
import { counted, figure } from "./wording";

interface Stretch {
  start: number;
  end: number;
}

export interface Mark extends Stretch {
  kind: "passed" | "removed" | "replaced" | "kept" | "match" | "wrong";
}

/** How many UTF-16 units are drawn on either side of an offset of interest. The rest is counted, not drawn. */
const TEXT_REACH = 300;
const BOX_REACH = 40;
const WHOLE_IN_BOXES = 600;

/** Running text beyond either of these is drawn in a box that scrolls. */
const SHORT_UNITS = 200;
const SHORT_LINES = 10;

/** A text element has no longest length, but a box must. */
const BOX_UNITS = 32;

const COMBINING = /^\p{M}/u;
const DIGIT = /^\p{Nd}/u;
const PICTURE = /\p{Extended_Pictographic}/u;

/** Running text, with a label for each invisible character. `marks` are in order and do not overlap. */
export function drawText(text: string, marks: readonly Mark[] = []): HTMLElement {
  const windows = windowsAround(text, [0, text.length], TEXT_REACH);
  const drawing = draw("flow", text, windows, marks, ({ start, end }) => flow(text.slice(start, end)));
  if (text.length > SHORT_UNITS || drawing.querySelectorAll("br").length > SHORT_LINES) {
    drawing.classList.add("long");
    // So that the keyboard can scroll it.
    drawing.tabIndex = 0;
  }
  return drawing;
}

/** A box for each text element, with its offset. Long text is shown at its ends and around the first marks. */
export function drawBoxes(text: string, marks: readonly Mark[]): HTMLElement {
  // A wrong mark may lie past the end of the text.
  const edges = marks.slice(0, 3).flatMap(({ start, end }) => [start, end].map((at) => Math.min(at, text.length)));
  const reach = text.length <= WHOLE_IN_BOXES ? text.length : BOX_REACH;
  const windows = windowsAround(text, [0, ...edges, text.length], reach);
  const drawing = draw("boxes", text, windows, marks, (stretch) => boxes(text, stretch));
  if (text) drawing.append(box("end", text.length));
  return drawing;
}

/** `text` with each invisible character swapped for its label, so that none can act on the page. */
export function labelled(text: string): Child[] {
  const children: Child[] = [];
  for (const char of text) {
    const shown = chip(char) ?? char;
    const last = children.at(-1);
    if (typeof shown === "string" && typeof last === "string") children[children.length - 1] = last + shown;
    else children.push(shown);
  }
  return children;
}

function chip(char: string): HTMLElement | undefined {
  const about = invisible(char);
  if (!about) return undefined;
  const title = `${about.code} ${about.name}`;
  if (char === " ") return element("span", { class: "space", title }, " ");
  return element("abbr", { class: "chip", title, dir: "ltr" }, about.label);
}

function draw(
  style: string,
  text: string,
  windows: Stretch[],
  marks: readonly Mark[],
  paint: (stretch: Stretch) => Child[],
): HTMLElement {
  const drawing = element("div", { class: `drawing ${style}`, dir: directionOf(text) ?? "ltr" });
  if (!text) drawing.append(element("span", { class: "aside" }, "empty"));
  let at = 0;
  for (const { start, end } of windows) {
    if (start > at)
      drawing.append(element("span", { class: "aside gap", dir: "ltr" }, `${counted(start - at, "unit")} not shown`));
    at = start;
    for (const mark of marks) {
      const inside = { start: Math.max(mark.start, at), end: Math.min(mark.end, end) };
      if (inside.start >= inside.end) continue;
      const title = `${mark.kind}: ${figure(mark.start)} to ${figure(mark.end)}`;
      const tag = mark.kind === "removed" ? "del" : "mark";
      drawing.append(...paint({ start: at, end: inside.start }));
      drawing.append(element(tag, { class: mark.kind, title }, ...paint(inside)));
      at = inside.end;
    }
    drawing.append(...paint({ start: at, end }));
    at = end;
  }
  return drawing;
}

function windowsAround(text: string, offsets: number[], reach: number): Stretch[] {
  const windows: Stretch[] = [];
  for (const offset of offsets) {
    const start = boundaryNear(text, Math.max(offset - reach, 0));
    const end = boundaryNear(text, Math.min(offset + reach, text.length));
    const last = windows.at(-1);
    if (last && start <= last.end + reach) last.end = Math.max(last.end, end);
    else windows.push({ start, end });
  }
  return windows;
}

/** The start of the text element at `offset`, or of the code point if that is far off. */
function boundaryNear(text: string, offset: number): number {
  if (offset === 0 || offset === text.length) return offset;
  const boundary = previousTextElement(text, offset + 1);
  if (offset - boundary <= BOX_UNITS) return boundary;
  return text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
}

function flow(text: string): Child[] {
  return text
    .split(/(\r\n|[\r\n])/)
    .flatMap((part, index) => (index % 2 ? [...labelled(part), element("br")] : labelled(part)));
}

/** A mark that ends inside a text element splits its box, which shows just what went wrong. */
function boxes(text: string, { start, end }: Stretch): HTMLElement[] {
  const stretch = text.slice(start, end);
  const made: HTMLElement[] = [];
  for (let at = 0; at < stretch.length; ) {
    const next = nextTextElement(stretch, at);
    const textElement = stretch.slice(at, next);
    // Numbers run left to right in Arabic and Hebrew too.
    const direction = directionOf(textElement) ?? (DIGIT.test(textElement) ? "ltr" : "neutral");
    made.push(box(direction, start + at, element("span", { class: "face" }, ...faceOf(textElement))));
    at = next;
  }
  return made;
}

/** The style sheet gives a box of the kind "ltr" or "rtl" that direction, so the browser orders boxes as it would text. */
function box(kind: string, offset: number, ...face: Child[]): HTMLElement {
  const cell = element("span", { class: "cell", "data-offset": String(offset) }, ...face);
  return element("span", { class: `box ${kind}` }, cell);
}

function faceOf(textElement: string): Child[] {
  if (textElement.length > BOX_UNITS) return [...labelled([...textElement].slice(0, 4).join("")), "…"];
  // Here the joiners and selectors are visible: they make the picture.
  if (PICTURE.test(String.fromCodePoint(textElement.codePointAt(0)!)) && !textElement.endsWith("\u200d")) {
    return [textElement];
  }
  return labelled(COMBINING.test(textElement) ? `◌${textElement}` : textElement);
}
