// Runs before the first paint, so that the wrong theme never flashes. src/theme.ts saves the choice.
try {
  const theme = localStorage.getItem("tsd-theme");
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
} catch {
  // Storage is blocked, so the page follows the system.
}
