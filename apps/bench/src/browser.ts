import { fileURLToPath } from "node:url";
import { chromiumFlags, findBrowser } from "@selvage/browsers";
import type { Result } from "./measure";
import type * as page from "./page";
import { texts } from "./texts";

export async function measureInBrowser(): Promise<Result[]> {
  const executablePath = findBrowser("chromium", "the browser rows");
  if (!executablePath) return [];
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath, args: chromiumFlags });
  try {
    const tab = await browser.newPage();
    await tab.addScriptTag({ path: fileURLToPath(new URL("page.global.js", import.meta.url)) });
    return await tab.evaluate((given) => (globalThis as unknown as typeof page).measureInPage(given), texts());
  } finally {
    await browser.close();
  }
}
