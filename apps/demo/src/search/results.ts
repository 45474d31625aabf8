import { type Match, splitMatches } from "selvage";
import { button, type Child, element } from "../dom";
import { caption, card } from "../outcome";
import { counted } from "../wording";
import type { Place } from "./places";

export interface Row {
  item: Place;
  ranges: Match[];
  /** Whether only this way of searching finds it. */
  isExtra?: boolean;
}

/** The first `shown` of the rows, and a button for more. */
export function resultsCard(name: string, call: string, rows: Row[], shown: number, onMore: () => void): HTMLElement {
  const list = element("ol", { class: "places" }, ...rows.slice(0, shown).map(drawRow));
  const isAll = rows.length <= shown;
  // The button stays after the last press, so that the keyboard keeps its place.
  const more = button(
    { id: `more-${name}`, "aria-disabled": String(isAll) },
    isAll ? "That is all" : "Show more",
    () => {
      if (!isAll) onMore();
    },
  );
  return card(
    name,
    element("code", {}, call),
    counted(rows.length, "name"),
    rows.length > 0 ? list : element("div", { class: "nothing" }, caption("Nothing found.")),
    ...(isAll && document.activeElement?.id !== more.id ? [] : [more]),
  );
}

function drawRow({ item: { name, tag, language, english }, ranges, isExtra }: Row): HTMLElement {
  return element(
    "li",
    {},
    element("bdi", { lang: tag }, ...marked(name, ranges)),
    ...(isExtra ? [element("span", { class: "extra" }, "only here")] : []),
    element("span", { class: "note" }, name === english ? language : `${english}, in ${language}`),
  );
}

function marked(name: string, ranges: Match[]): Child[] {
  return splitMatches(name, ranges).map(({ text, matched }) => (matched ? element("mark", {}, text) : text));
}
