import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withAssertions } from "../../../tools/release/src/examples";

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };

function examplesIn(html) {
  return Array.from(html.matchAll(/<code class="js">(.*?)<\/code>/gs), ([, code]) =>
    code
      .replaceAll("<br/>", "\n")
      .replace(/<[^>]*>/g, "")
      .replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => ENTITIES[name]),
  );
}

test("every example in the reference runs as it is copied, and gives the results that it shows", () => {
  // The release checks run the guides, which need installed packages and sample files.
  const pages = readdirSync("dist/reference", { recursive: true }).filter((name) =>
    /^(?!documents).*\.html$/.test(name),
  );
  const examples = new Set(pages.flatMap((name) => examplesIn(readFileSync(`dist/reference/${name}`, "utf8"))));
  expect(examples.size).toBeGreaterThan(100);

  // A module from a data URL can import only by a full URL.
  const runner = `
    import { readFileSync } from "node:fs";
    for (const code of JSON.parse(readFileSync(0, "utf8"))) {
      const located = code.replace(/ from "(selvage.*)"/g, (_, path) => \` from "\${import.meta.resolve(path)}"\`);
      await import("data:text/javascript," + encodeURIComponent(located)).catch((error) => console.log(code, String(error)));
    }`;
  const input = JSON.stringify([...examples].map(withAssertions));
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", runner], { input, encoding: "utf8" })).toBe("");
});
