import { button, type Child, element } from "./dom";

const TOKEN = /("(?:[^"\\]|\\.)*")|(\/\/.*|\/\*.*?\*\/)|\b(import|from|const|new|await|true|null)\b/g;

/** The line that imports whichever of `names` the `code` uses. */
export function importLine(names: readonly string[], code: string, from = "selvage"): string {
  const words = new Set(code.replace(TOKEN, "").match(/(?<![.\w])\w+/g));
  return `import { ${names.filter((name) => words.has(name)).join(", ")} } from "${from}";`;
}

/** Coloured code with a button that copies it. */
export function snippet(code: string): HTMLElement {
  const lines = code.split(/(?<=\n)/).map((line) => element("span", { class: "line" }, ...coloured(line)));
  const block = element("pre", {}, element("code", {}, ...lines));
  const copy = button({ "aria-live": "polite" }, "Copy", async () => {
    try {
      await navigator.clipboard.writeText(code);
      copy.textContent = "Copied";
    } catch {
      // There is no clipboard on plain HTTP, or the user has refused it.
      getSelection()?.selectAllChildren(block);
      copy.textContent = "Selected: copy it yourself";
    }
  });
  return element("div", { class: "snippet" }, element("header", {}, element("h3", {}, "The call"), copy), block);
}

function coloured(code: string): Child[] {
  const children: Child[] = [];
  let at = 0;
  for (const { 0: token, 1: string, 2: comment, index } of code.matchAll(TOKEN)) {
    const kind = string ? "string" : comment ? "comment" : "keyword";
    children.push(code.slice(at, index), element("span", { class: kind }, token));
    at = index + token.length;
  }
  return [...children, code.slice(at)];
}
