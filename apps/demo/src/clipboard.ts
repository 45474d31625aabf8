import { button } from "./dom";

/** How long the button says what happened, in milliseconds. */
const NOTICE_TIME = 2000;

/** A button that copies the exact text, whatever the page draws for it. `subject` is for screen readers. */
export function copyButton(subject: string, text: string | Blob): HTMLElement {
  const label = `Copy ${subject}`;
  const copy = button({ class: "copy", "aria-label": label, "aria-live": "polite" }, "Copy", async () => {
    const copied = await write(typeof text === "string" ? text : await text.text());
    copy.textContent = copy.ariaLabel = copied ? "Copied" : "The browser blocked copying";
    setTimeout(() => {
      copy.textContent = "Copy";
      copy.ariaLabel = label;
    }, NOTICE_TIME);
  });
  return copy;
}

async function write(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP has no `navigator.clipboard`.
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return copied;
  }
}
