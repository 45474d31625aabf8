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
