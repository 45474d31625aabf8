// Each JavaScript row of docs/coming-from.md beside the tool that it replaces: where they agree, and each difference
// that the page states.
import assert from "node:assert/strict";
import { Readable } from "node:stream";
import * as ftfy from "ftfy-js";
import sniffHtml from "html-encoding-sniffer";
import iconv from "iconv-lite";
import jschardet from "jschardet";
import { JSDOM } from "jsdom";
import _ from "lodash";
import Mark from "mark.js";
import { matchSorter } from "match-sorter";
import { createElement } from "react";
import { I18nProvider, useFilter } from "react-aria";
import { renderToString } from "react-dom/server";
import * as s from "selvage";
import { decodeStream, encodeStream, stripBomStream } from "selvage/node";
import { fixMojibake, guessEncoding, latinToAscii, rankEncodings, toAscii } from "selvage/repair";
import stripBom from "strip-bom";
import theirStripBomStream from "strip-bom-stream";
import whatwg from "whatwg-encoding";

const failures = [];

/** `agree` has argument lists. `differ` has an argument list, their result and ours. */
async function row(name, theirs, ours, agree, differ = []) {
  const outcome = async (call, args) => {
    try {
      return await call(...args);
    } catch (error) {
      return `throws ${error.name}`;
    }
  };
  const cases = [...agree.map((args) => [args]), ...differ];
  for (const [args, ...stated] of cases) {
    const results = [await outcome(theirs, args), await outcome(ours, args)];
    try {
      assert.deepEqual(results, stated.length > 0 ? stated : [await theirs(...args), results[0]]);
    } catch {
      failures.push(`${name} on ${JSON.stringify(args)}: ${JSON.stringify(results)}`);
    }
  }
}

const bytes = (text) => Buffer.from(text, "latin1");
const hex = (data) => Buffer.from(data).toString("hex");
const through = async (chunks, stream) => Readable.from(chunks).pipe(stream).toArray();
const everyUnit = Array.from({ length: 0x3100 }, (_, unit) => String.fromCharCode(unit)).concat("\ufeff");
const spaced = everyUnit.map((unit) => [`${unit}a${unit}b${unit}`]);

await row(
  "trim",
  (t) => t.trim(),
  (t) => s.trim(t, s.ecmaWhitespace),
  spaced,
);
await row(
  "replace",
  (t) => t.replace(/\s+/g, ""),
  (t) => s.removeWhitespace(t, s.ecmaWhitespace),
  spaced,
);
await row(
  "split",
  (t) => t.trim().split(/\s+/),
  (t) => s.splitWhitespace(t, s.ecmaWhitespace),
  spaced,
  [[[" "], [""], []]],
);
await row(
  "replaceAll",
  (t, a, b) => t.replaceAll(a, b),
  s.replaceAll,
  [["a.b.", ".", "-"]],
  [
    [["ab", "a", "$&$&"], "aab", "$&$&b"],
    [["ab", "", "-"], "-a-b-", "ab"],
  ],
);

for (const [name, trim] of Object.entries({ trim: s.trim, trimStart: s.trimStart, trimEnd: s.trimEnd })) {
  await row(
    `_.${name}`,
    _[name],
    (t, chars) => trim(t, s.charSet(chars)),
    [
      ["-_a-b_", "_-"],
      ["😀a😀", "😀"],
    ],
    [[[null, "-"], "", "throws TypeError"]],
  );
}
await row(
  "_.trim of marks",
  _.trim,
  (t, chars) => s.trim(t, s.charSet(chars)),
  [],
  [[["e\u0301", "e"], "e\u0301", "\u0301"]],
);
await row(
  "_.deburr",
  _.deburr,
  latinToAscii,
  [["déjà vu, Łódź, Straße"], ["Москва, 5 €"]],
  [
    [["“a” – b"], "“a” – b", '"a" - b'],
    [["Việt"], "Việt", "Viet"],
  ],
);
await row("_.deburr and toAscii", _.deburr, toAscii, [], [[["Москва, 5 €"], "Москва, 5 €", "Moskva, 5 EUR"]]);

await row("strip-bom", stripBom, s.stripBom, [["\ufeffa"], ["a\ufeff"], ["\ufeff\ufeffa"]]);
const stripped = (make) => async (text) => hex(Buffer.concat(await through([bytes(text)], make())));
await row(
  "strip-bom-stream",
  stripped(theirStripBomStream),
  stripped(stripBomStream),
  [["\xef\xbb\xbfa"], ["abc"]],
  [[["\xff\xfea\0"], "fffe6100", "6100"]],
);

const decoding = [
  [bytes("\x80 caf\xe9"), "win1252"],
  [bytes("\x93\xfa"), "sjis"],
  [bytes("\xef\xbb\xbfa"), "utf8"],
];
await row("iconv.decode", iconv.decode, s.decode, decoding, [
  [[bytes("a\xe9"), "utf8"], "a\ufffd", "throws DecodeError"],
  [[bytes("\xef\xbb\xbf\xc3\xa9"), "win1252"], "ï»¿Ã©", "é"],
  [[bytes("\x81"), "win1252"], "\ufffd", "\x81"],
  [[bytes("\0a\0b"), "utf16"], "ab", "\u6100\u6200"],
  [[bytes("a"), "base64"], "YQ==", "throws UnknownEncodingError"],
]);
const decoded = (make) => async (data, name) =>
  (
    await through(
      [...data].map((byte) => Buffer.of(byte)),
      make(name),
    )
  ).join("");
await row("iconv.decodeStream", decoded(iconv.decodeStream), decoded(decodeStream), decoding);
const encoding = [
  ["€ café", "win1252"],
  ["日本", "sjis"],
  ["é", "utf16le"],
];
await row(
  "iconv.encode",
  (t, name) => hex(iconv.encode(t, name)),
  (t, name) => hex(s.encode(t, name)),
  encoding,
  [
    [["→", "win1252"], "3f", "throws EncodeError"],
    [["a", "utf16"], "fffe6100", "6100"],
  ],
);
await row(
  "addBOM",
  (t, name) => hex(iconv.encode(t, name, { addBOM: true })),
  (t, name) => hex(s.encode(t, name, { bom: true })),
  [
    ["a", "utf8"],
    ["a", "utf16be"],
    ["a", "win1252"],
  ],
);
const encoded = (make) => async (text, name) => hex(Buffer.concat(await through([...text], make(name))));
await row("iconv.encodeStream", encoded(iconv.encodeStream), encoded(encodeStream), encoding);

let aria;
function Probe() {
  aria = useFilter({ sensitivity: "base" });
  return null;
}
renderToString(createElement(I18nProvider, { locale: "en" }, createElement(Probe)));
const base = s.culture("en", { sensitivity: "base", usage: "search" });
for (const [theirs, ours] of [["startsWith"], ["endsWith"], ["contains", "includes"]]) {
  await row(
    theirs,
    aria[theirs],
    base[ours ?? theirs],
    [
      ["Café", "cafe"],
      ["Café", "tea"],
      ["Café", ""],
    ],
    [[["Die Straße ist lang", theirs === "startsWith" ? "die strasse" : "strasse ist lang"], false, true]],
  );
}

const places = ["Obernau", "Alt Bern", "Bernau", "Bern", "São Paulo"];
await row(
  "match-sorter",
  matchSorter,
  (items, query) =>
    s
      .createSearch(items)(query)
      .map(({ item }) => item),
  [
    [places, "bernau"],
    [places, "sao"],
  ],
  [
    [[places, "spl"], ["São Paulo"], []],
    [[places, "paulo sao"], [], ["São Paulo"]],
    [
      [["ab", "aa"], "a"],
      ["aa", "ab"],
      ["ab", "aa"],
    ],
  ],
);

function marked(text, query) {
  const { window } = new JSDOM("<p></p>");
  Object.assign(globalThis, {
    window,
    document: window.document,
    NodeFilter: window.NodeFilter,
    NodeList: window.NodeList,
  });
  const paragraph = window.document.querySelector("p");
  paragraph.textContent = text;
  new Mark(paragraph).mark(query);
  return Array.from(paragraph.querySelectorAll("mark"), (mark) => mark.textContent);
}
const highlighted = (text, query) => s.highlight(text, query)?.map(({ start, end }) => text.slice(start, end)) ?? null;
await row(
  "mark.js",
  marked,
  highlighted,
  [["Café au lait, café", "lait cafe"]],
  [
    [["Café", "cafe tea"], ["Café"], null],
    [["Straße 1914–18", "strasse 1914-18"], [], ["Straße", "1914–18"]],
  ],
);

await row(
  "ftfy",
  ftfy.fix_encoding,
  fixMojibake,
  [["RenÃ©e isnâ€™t"], ["“fine” &amp; ﬁ"]],
  [[["Ïðèâåò, êàê äåëà"], "Ïðèâåò, êàê äåëà", "Привет, как дела"]],
);
await row("ftfy's fix_text", ftfy.fix_text, fixMojibake, [], [[["“a” &amp; ﬁ"], '"a" & fi', "“a” &amp; ﬁ"]]);

const meta = (label) => `<meta charset="${label}">`;
const padding = `<p>${" ".repeat(1024)}`;
const xml = '<?xml version="1.0" encoding="koi8-r"?>';
/** A page of `head` and `text` in an encoding, with the label of its header, and what each side makes of `text`. */
const page = (head, text, encoding, label, theirs, ours = text) => [
  [Buffer.from(s.encode(head + text, encoding)), label],
  head + theirs,
  head + ours,
];
await row(
  "html-encoding-sniffer and whatwg-encoding",
  (data, label) => whatwg.decode(data, sniffHtml(data, { transportLayerEncodingLabel: label })),
  (data, label) => s.decodeDocument(data, { contentType: `text/html; charset=${label ?? ""}`, fallback: 1252 }).text,
  [
    [Buffer.from(s.encode(`${meta("koi8-r")}Река`, 1251)), "windows-1251"],
    [Buffer.from(s.encode(`${meta("iso-8859-1")}5 €`, 1252))],
    [Buffer.from(`${meta("utf-16")}Köln`)],
    [Buffer.from("\ufeffKöln"), "koi8-r"],
    [Buffer.from(s.encode("Köln", 1252))],
  ],
  [
    page("", "Köln", 1252, "utf-8", "K\ufffdln"),
    page("", "Köln", "utf-8", "latin1", "KÃ¶ln"),
    page("", "some plain text\n", "utf-8", "utf-16", Buffer.from("some plain text\n").toString("utf16le")),
    page("", "Köln", "utf-8", undefined, "KÃ¶ln"),
    page("", "Hi", "utf-16le", undefined, "H\0i\0"),
    page(padding + meta("koi8-r"), "да", "koi8-r", undefined, "ÄÁ"),
    page("<meta charset=koi8-r/>", "да", "koi8-r", undefined, "ÄÁ"),
    page(`<script>${meta("koi8-r")}</script>`, "ÄÁ", 1252, undefined, "да"),
    page(xml, "да", "koi8-r", undefined, "ÄÁ"),
    page("", "Köln", 850, "cp850", "K”ln"),
    [[Buffer.from("Grüße aus Köln!").fill(0xff, 16, 17), "utf-8"], "Grüße aus Köl\ufffd!", "throws DecodeError"],
  ],
);

const russian = s.encode("Все люди рождаются свободными и равными в своем достоинстве и правах.", "koi8-r");
const detected = (data) => s.encodingName(jschardet.detect(Buffer.from(data)).encoding);
await row(
  "jschardet",
  detected,
  guessEncoding,
  [[russian], [Buffer.from("Grüße aus Köln")]],
  [[[bytes("abc")], "ascii", "utf-8"]],
);
await row(
  "detectAll",
  (data) => s.encodingName(jschardet.detectAll(Buffer.from(data))[0].encoding),
  (data) => rankEncodings(data)[0].encoding,
  [[russian]],
);

console.log(JSON.stringify(failures, null, 1));
