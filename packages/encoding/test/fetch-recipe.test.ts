import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { decodeDocument, encode } from "../src/index";

const guide = readFileSync(new URL("../docs/documents.md", import.meta.url), "utf8");
const [recipe] = /^async function fetchText.*?^}/ms.exec(guide);
const fetchText = new Function("decodeDocument", `return ${recipe}`)(decodeDocument);

const pages = [
  ["a true header", "text/html; charset=Shift_JIS", "<p>日本語", "shift_jis"],
  ["a true declaration", "text/html", '<meta charset="koi8-r">Река', "koi8-r"],
  ["Latin-1 for windows-1252", "text/plain; charset=ISO-8859-1", "It’s 5 €", 1252],
  ["a false header on UTF-8", "text/html; charset=iso-8859-1", "<p>Grüße", "utf-8"],
  ["a false header and a true declaration", "text/html; charset=utf-8", '<meta charset="cp1251">Река', 1251],
  ["a false declaration", "application/xml", '<?xml version="1.0" encoding="utf-16"?><a>Köln</a>', "utf-8"],
  ["a malformed header", "html; charset", "<p>Grüße", "utf-8"],
  ["no label on UTF-8", undefined, "Grüße", "utf-8"],
  ["no label on legacy text", undefined, "Grüße", 1252],
];

const server = createServer((request, response) => {
  const [, type, text, encoding] = pages[request.url.slice(1)] ?? [];
  response.writeHead(text ? 200 : 404, type ? { "content-type": type } : {}).end(text && encode(text, encoding));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close());
const address = (index) => `http://127.0.0.1:${server.address().port}/${index}`;

test.for(pages)("the recipe reads a page with %s", async (page) => {
  expect(await fetchText(address(pages.findIndex(([name]) => name === page[0])))).toBe(page[2]);
});

test("it does not take an error page for the text", async () => {
  await expect(fetchText(address("missing"))).rejects.toThrow("answered 404");
});
