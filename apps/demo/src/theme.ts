/** TypeDoc's key, so that the demo and the reference share one choice. public/saved-theme.js reads it. */
const STORAGE_KEY = "tsd-theme";

/** The page follows the system until this button is pressed. */
export function connectTheme(toggle: HTMLElement): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const reflect = (): void => {
    toggle.ariaPressed = String(isDark());
  };
  toggle.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    reflect();
    try {
      localStorage.setItem(STORAGE_KEY, root.dataset.theme);
    } catch {
      // Storage is blocked, so the choice lasts until the next reload.
    }
  });
  system.addEventListener("change", reflect);
  reflect();
}
