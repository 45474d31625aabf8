import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromiumFlags } from "@selvage/browsers";
import puppeteer from "puppeteer-core";

/**
 * Serves a module on loopback under a content security policy, and returns what it puts in `globalThis.report`.
 * The page runs it itself, because code that a driver evaluates is exempt from the policy.
 */
export async function runInBrowser(
  name: "chromium" | "firefox",
  executablePath: string,
  code: Uint8Array,
  policy: string,
): Promise<unknown> {
  const server = createServer((request, response) => {
    const isScript = request.url === "/cases.js";
    response.writeHead(200, {
      "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
      "content-security-policy": policy,
    });
    response.end(isScript ? code : '<!doctype html><script type="module" src="/cases.js"></script>');
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  // Chromium will not start as root with its sandbox on.
  const args = [...chromiumFlags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
  try {
    const browser = await puppeteer.launch({
      executablePath,
      timeout: 120_000,
      ...(name === "firefox" ? { browser: name } : { args }),
    });
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, { timeout: 300_000 });
      return await page.evaluate(() => (globalThis as { report?: unknown }).report);
    } finally {
      await browser.close();
    }
  } finally {
    server.close();
  }
}
