import { fileURLToPath } from "node:url";
import { chromiumFlags, findBrowser } from "@selvage/browsers";
import type { LaunchOptions } from "puppeteer-core";
import type { Result } from "./measure";
import type * as page from "./page";
import type { Browser } from "./suites/whitespace";
import { texts } from "./texts";

export async function measureInBrowser(): Promise<Result[]> {
  // Chromium will not start as root with its sandbox on.
  const args = [...chromiumFlags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  return [
    ...(await measureIn("Chromium", { executablePath: findBrowser("chromium", "the Chromium rows"), args })),
    ...(await measureIn("Firefox", { executablePath: findBrowser("firefox", "the Firefox rows"), browser: "firefox" })),
  ];
}

async function measureIn(name: Browser, options: LaunchOptions): Promise<Result[]> {
  if (!options.executablePath) return [];
  const { launch } = await import("puppeteer-core");
  const browser = await launch({ ...options, timeout: 120_000, protocolTimeout: 600_000 });
  try {
    const tab = await browser.newPage();
    await tab.addScriptTag({ path: fileURLToPath(new URL("page.global.js", import.meta.url)) });
    return await tab.evaluate(
      (given, where) => (globalThis as unknown as typeof page).measureInPage(given, where),
      texts(),
      name,
    );
  } finally {
    await browser.close();
  }
}
