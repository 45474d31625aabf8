import { chromiumFlags, findBrowser } from "@selvage/browsers";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";

/** A suite in which each test loads the built site afresh, and fails on any page error or request to another site. */
export function describeInChromium(subject: string, suite: (demo: { page: Page }) => void): void {
  const executablePath = findBrowser("chromium", `the demo's tests of ${subject}`);

  describe.skipIf(!executablePath)(subject, () => {
    const demo = {} as { page: Page };
    const faults: string[] = [];
    let server: PreviewServer;
    let browser: Browser;
    let home: string;

    beforeAll(async () => {
      // Not at the root, since the site must work from any path.
      server = await preview({ logLevel: "silent", base: "/any/path/", preview: { host: "127.0.0.1", port: 0 } });
      home = server.resolvedUrls!.local[0]!;
      browser = await chromium.launch({ executablePath, args: chromiumFlags });
      // One tab for the suite: opening one takes longer than most tests do.
      const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
      demo.page = page;
      page.setDefaultTimeout(90_000);
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("request", (request) => {
        const url = request.url();
        if (!url.startsWith(home) && !url.startsWith("blob:")) faults.push(`requested ${url}`);
      });
    });

    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });

    beforeEach(async () => {
      await demo.page.setViewportSize({ width: 1280, height: 720 });
      await demo.page.emulateMedia({ colorScheme: "light" });
      await demo.page.goto(home);
      await demo.page.locator("#bytes .download").waitFor();
    });

    afterEach(async () => {
      await demo.page.evaluate("sessionStorage.clear(); localStorage.clear()");
      expect(faults.splice(0)).toEqual([]);
    });

    suite(demo);
  });
}
