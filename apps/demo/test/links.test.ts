import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";

const site = pathToFileURL("dist/");

test("every link in the site is relative, and leads to a file and an anchor that exist", () => {
  const files = readdirSync(site, { recursive: true }).filter((name) => /\.(html|css)$/.test(name));
  const broken = [];
  for (const name of files) {
    const page = new URL(name, site);
    const source = readFileSync(page, "utf8");
    const links = source.matchAll(name.endsWith(".css") ? /url\("?([^")]+)/g : /<[^>]* (?:href|src)="([^"]*)"/g);
    for (const link of new Set(Array.from(links, ([, link]) => link))) {
      if (/^(https|data):/.test(link)) continue;
      const target = new URL(link, page);
      const path = fileURLToPath(target);
      const isThere = target.href.startsWith(site.href) && existsSync(path);
      const anchor = decodeURIComponent(target.hash.slice(1));
      if (!isThere || (anchor && !readFileSync(path, "utf8").includes(` id="${anchor}"`)))
        broken.push(`${name}: ${link}`);
    }
  }
  expect(broken).toEqual([]);
  expect(files.length).toBeGreaterThan(100);
});
