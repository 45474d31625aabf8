import { existsSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import Slugger from "github-slugger";
import MarkdownIt, { type Token } from "markdown-it";

const parse = (path: string): Token[] => new MarkdownIt().parse(readFileSync(path, "utf8"), {});

/** The relative links of a Markdown page that leave `folder`, or lead to no file or heading in it. */
export function brokenLinks(folder: string, page: string): string[] {
  const path = join(folder, page);
  return linksIn(path).filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const url = new URL(link, pathToFileURL(path));
    const target = fileURLToPath(url);
    if (!target.startsWith(join(folder, sep)) || !existsSync(target)) return true;
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor !== "" && target.endsWith(".md") && !anchorsIn(target).includes(anchor);
  });
}

function linksIn(path: string): string[] {
  return parse(path)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
}

/** As GitHub and npm make them from the headings. */
function anchorsIn(path: string): string[] {
  const slugger = new Slugger();
  return parse(path)
    .filter((_, i, tokens) => tokens[i - 1]?.type === "heading_open")
    .map(({ children }) => slugger.slug(children!.map(({ content }) => content).join("")));
}
