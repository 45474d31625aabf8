import { chromiumFlags, findBrowser } from "@selvage/browsers";
import { type Browser, chromium, type Page } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";

/** A suite in which each test has a fresh page of the build, and fails on any page error or foreign request. */
export function describeInChromium(subject: string, suite: (demo: { page: Page }) => void): void {
  const executablePath = findBrowser("chromium", `the demo's tests of ${subject}`);

  describe.skipIf(!executablePath)(subject, () => {
    const demo = {} as { page: Page };
    let server: PreviewServer;
    let browser: Browser;
    let faults: string[];

    beforeAll(async () => {
      server = await preview({ logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
      browser = await chromium.launch({ executablePath, args: chromiumFlags });
    });

    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });

    beforeEach(async () => {
      const home = server.resolvedUrls!.local[0]!;
      const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
      demo.page = page;
      faults = [];
      page.setDefaultTimeout(90_000);
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("request", (request) => request.url().includes(home) || faults.push(`requested ${request.url()}`));
      await page.goto(home);
      await page.locator("#bytes .download").waitFor();
    });

    afterEach(async () => {
      await demo.page.close();
      expect(faults).toEqual([]);
    });

    suite(demo);
  });
}
