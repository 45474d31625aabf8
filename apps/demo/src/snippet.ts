import { copyButton } from "./clipboard";
import { type Child, element } from "./dom";

const TOKEN = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")|(\/\/.*)|\b(import|from|const|let|new|await|true|false|null)\b/g;

/** A line of more characters than this is folded. All of it is still in the page, to be selected or copied. */
const LONG_LINE = 400;

/** The line that imports whichever of `names` the `code` uses. No line if it uses none. */
export function importLines(names: readonly string[], code: string, from = "selvage"): string[] {
  const words = new Set(code.replace(TOKEN, "").match(/(?<![.\w])\w+/g));
  const used = names.filter((name) => words.has(name)).sort();
  return used.length > 0 ? [`import { ${used.join(", ")} } from "${from}";`] : [];
}

/** Coloured code with a button that copies it. */
export function snippet(code: string): HTMLElement {
  const lines = code.split(/(?<=\n)/);
  const drawn = lines.map((line) =>
    line.length > LONG_LINE
      ? element("span", { class: "line folded" }, line)
      : element("span", { class: "line" }, ...coloured(line)),
  );
  const note = lines.some((line) => line.length > LONG_LINE) ? "Long lines are folded. Copy takes them whole." : "";
  const header = element(
    "header",
    {},
    element("h3", {}, "The code"),
    element("span", { class: "note" }, note),
    copyButton("the code", code),
  );
  return element("div", { class: "snippet" }, header, element("pre", {}, element("code", {}, ...drawn)));
}

/** Each string gets an element of its own, in a comment too, so that right-to-left text cannot reorder the code. */
export function coloured(code: string): Child[] {
  const children: Child[] = [];
  let at = 0;
  for (const { 0: token, 1: string, 2: comment, index } of code.matchAll(TOKEN)) {
    const kind = string ? "string" : comment ? "comment" : "keyword";
    const content = comment ? ["//", ...coloured(comment.slice(2))] : [token];
    children.push(code.slice(at, index), element("span", { class: kind }, ...content));
    at = index + token.length;
  }
  return [...children, code.slice(at)];
}
