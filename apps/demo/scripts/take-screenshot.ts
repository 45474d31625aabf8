import { chromiumFlags, findBrowser } from "@selvage/browsers";
import { chromium } from "playwright-core";
import { preview } from "vite";

const executablePath = findBrowser("chromium", "the screenshot");
if (!executablePath) process.exit(1);

const server = await preview({ logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath, args: chromiumFlags });
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 1400 } });
  await page.goto(server.resolvedUrls!.local[0]!);
  await page.evaluate("document.fonts.ready");
  // The masthead, and below it only the panel that shows the founding job.
  await page.evaluate(`for (const { id, style } of document.querySelectorAll("section")) {
    if (id === "matching") style.border = "none";
    else style.cssText = "position: absolute; top: 0; height: 0; padding: 0; overflow: hidden; visibility: hidden";
  }`);
  const { y, height } = (await page.locator("#matching .cards").boundingBox())!;
  await page.screenshot({ path: "../../docs/demo.png", clip: { x: 0, y: 0, width: 1200, height: y + height + 32 } });
} finally {
  await browser.close();
  await server.close();
}
