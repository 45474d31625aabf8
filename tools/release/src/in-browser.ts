import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromiumFlags } from "@selvage/browsers";
import puppeteer from "puppeteer-core";

/** A page's files. */
export interface Site {
  /** The HTML of "/". */
  readonly page: string;
  readonly script: (path: string) => Uint8Array | undefined;
  /** Its content security policy. */
  readonly policy: string;
}

/** A site that runs one module. */
export function siteOf(code: Uint8Array, policy: string): Site {
  const page = '<!doctype html><script type="module" src="/cases.js"></script>';
  return { page, script: (path) => (path === "/cases.js" ? code : undefined), policy };
}

/**
 * Serves a site on loopback, and returns what it puts in `globalThis.report`. The page runs its scripts itself,
 * because code that a driver evaluates is exempt from the policy.
 */
export async function runInBrowser(name: "chromium" | "firefox", executablePath: string, site: Site): Promise<unknown> {
  const server = createServer(({ url = "/" }, response) => {
    const body = url === "/" ? site.page : site.script(url);
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": `text/${url === "/" ? "html" : "javascript"}; charset=utf-8`,
      "content-security-policy": site.policy,
    });
    response.end(body);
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
