import { fileURLToPath } from "node:url";
import { chromiumFlags, findBrowser } from "@selvage/browsers";
import { build } from "esbuild";
import { launch } from "puppeteer-core";
import { expect, test } from "vitest";

// Chromium will not start as root with its sandbox on.
const args = [...chromiumFlags, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];

test.for([
  ["chromium", { args }, ["collapse", "removeFromString"]],
  ["firefox", { browser: "firefox" }, ["collapse", "removeFromCopy"]],
])("the kernel runs in %s, and equals the plain version", async ([name, options, exports], { skip }) => {
  const executablePath = findBrowser(name, `the whitespace kernel in ${name}`);
  if (!executablePath) skip();
  const entry = fileURLToPath(new URL("page.ts", import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false });
  const browser = await launch({ ...options, executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const { hasBuiltins, called } = await page.evaluate("runCases()");
    expect(called).toEqual(hasBuiltins ? exports : []);
  } finally {
    await browser.close();
  }
});
