import { copyButton } from "./clipboard";
import { type Child, element, query } from "./dom";
import { snippet } from "./snippet";

/** All that a panel shows below its controls. */
export interface Outcome {
  /** The result in a sentence, which a screen reader announces. */
  verdict: string;
  problem?: boolean;
  /** The name of the field to blame for the problem. */
  field?: string;
  cards?: HTMLElement[];
  code?: string;
}

export function show(panel: HTMLElement, { verdict, problem = false, field, cards = [], code }: Outcome): void {
  const status = query(panel, ".verdict");
  status.textContent = verdict;
  status.classList.toggle("problem", problem);
  for (const input of panel.querySelectorAll("input")) input.ariaInvalid = input.name === field ? "true" : null;
  panel.querySelector("details:has([aria-invalid])")?.setAttribute("open", "");

  // A button in a card is replaced by the outcome that it asked for, and the keyboard must not lose its place.
  const focused = document.activeElement;
  query(panel, ".cards").replaceChildren(...cards, ...(code ? [snippet(code)] : []));
  if (focused?.id && !focused.isConnected) document.getElementById(focused.id)?.focus();
}

/** `name` is the card's class, by which the style sheet places it. */
export function card(name: string, title: Child, note: string, ...body: Child[]): HTMLElement {
  const header = element("header", {}, element("h3", {}, title), element("span", { class: "note" }, note));
  return element("div", { class: `card ${name}` }, header, ...body);
}

/** The last row of a card: a result as it is drawn, and a button that copies `exact`. */
export function resultRow(label: string, drawn: HTMLElement, subject: string, exact: string): HTMLElement {
  return element("div", { class: "result" }, caption(label), drawn, copyButton(subject, exact));
}

export function caption(text: string): HTMLElement {
  return element("p", { class: "caption" }, text);
}
