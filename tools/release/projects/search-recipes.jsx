// Uses the recipes of packages/search/docs/recipes.md as a person would, and reports what the page then shows.
import { createRoot } from "react-dom/client";
import { findInPage } from "./find-in-page.js";
import { Palette } from "./palette.jsx";
import { connectPicker } from "./picker.js";

function add(html) {
  const element = document.body.appendChild(document.createElement("div"));
  element.innerHTML = html;
  return element;
}

function type(input, text) {
  // React ignores a value that is set through the element's own property.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(input, text);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** React draws in later tasks, so this waits until the element has changed. */
function changed(element) {
  return new Promise((resolve) => {
    new MutationObserver(() => requestAnimationFrame(resolve)).observe(element, { childList: true, subtree: true });
  });
}

function picker() {
  const [input, list] = add("<input><ul></ul>").children;
  connectPicker(input, list, [
    { title: "Ann O’Brien", tags: ["people", null, "Marlow"], visits: 1 },
    { title: "Annabel <i>Ross</i>", tags: [2024], visits: 9 },
  ]);
  return ["ann", "obrien marl"].map((query) => {
    type(input, query);
    return Array.from(list.children, (row) => Array.from(row.children, (cell) => cell.innerHTML));
  });
}

async function palette() {
  const element = add("");
  const names = ["Reopen tab", "Quick open", "Open", "Wi-Fi settings"];
  const commands = [...names.map((name) => ({ name })), { name: "Sign out", keywords: ["déconnexion"] }];
  createRoot(element).render(<Palette commands={commands} />);
  await changed(element);
  const shown = {};
  for (const query of ["open", "wifi", "qo", "deconn", "setitngs", "xyz"]) {
    const drawn = changed(element);
    type(element.querySelector("input"), query);
    await drawn;
    shown[query] = Array.from(element.querySelectorAll("[cmdk-item]"), (item) => item.textContent);
  }
  return shown;
}

function page() {
  const element = add("<p>In <b>Zü</b>rich and\n <i>ZURICH</i></p><p hidden>Zurich</p><p>Zu</p>rich<br>and <b>far</b>");
  const before = element.innerHTML;
  const found = {};
  for (const query of ["zurich", "rich and", "richand", ""]) {
    const { length } = findInPage(element, query);
    found[query] = [length, ...Array.from(CSS.highlights.get("found"), String)];
  }
  return { found, isUnchanged: element.innerHTML === before };
}

globalThis.report = palette().then((shown) => ({ picker: picker(), palette: shown, page: page() }));
