// In a narrow window, TypeDoc's menu follows only the pointer. This opens it with Enter, and closes it with Escape.
document.addEventListener("keydown", ({ key, target }) => {
  const trigger = document.getElementById("tsd-toolbar-menu-trigger");
  const isOpen = document.documentElement.classList.contains("has-menu");
  const isPressed = key === "Enter" && target === trigger;
  if (!isPressed && !(key === "Escape" && isOpen)) return;
  // Pressing the pointer down closes the menu, and letting go opens it.
  for (const type of isOpen ? ["mousedown"] : ["mousedown", "mouseup"]) {
    trigger.dispatchEvent(new MouseEvent(type, { bubbles: true }));
  }
  // Later, or the same Enter would follow the link.
  setTimeout(() => (isOpen ? trigger : document.querySelector(".site-menu a")).focus());
});

// This script may run before the page's body is there.
document.addEventListener("DOMContentLoaded", () => {
  const field = document.getElementById("tsd-search-input");

  // TypeDoc hands the field's value to Lunr as a query, where these signs are operators, and "error: x" throws.
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
  Object.defineProperty(field, "value", { get: () => get.call(field).replace(/[\s:^~+\\-]/g, " "), set });

  // Enter opens the first result, unless the arrow keys chose another. TypeDoc lists them 200 ms after the last key.
  field.addEventListener("keydown", ({ key, isComposing }) => {
    if (key !== "Enter" || isComposing || field.getAttribute("aria-activedescendant")) return;
    setTimeout(() => document.querySelector("#tsd-search-results a")?.click(), 250);
  });
});
