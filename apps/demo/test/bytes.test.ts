import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "selvage";
import { afterEach, beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

describeInChromium("the bytes panel", (demo) => {
  let panel: Panel;
  let folder: string;
  beforeEach(() => {
    panel = new Panel(demo.page, "bytes");
    folder = mkdtempSync(join(tmpdir(), "selvage-demo-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  async function start(bytes, name = "export.csv") {
    writeFileSync(join(folder, name), bytes);
    await panel.root.locator("input[type=file]").setInputFiles(join(folder, name));
  }

  async function choose(bytes, name) {
    await start(bytes, name);
    await panel.settled();
  }

  async function download() {
    const [saved] = await Promise.all([demo.page.waitForEvent("download"), panel.root.getByRole("link").click()]);
    return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
  }

  test("marks the BOM, fixes the text and downloads it as UTF-8", async () => {
    await choose(Buffer.from("\ufeffRenÃ©e\r\n😀", "utf16le"));
    expect(await panel.texts(".hex .bom")).toEqual(["FF", "FE"]);
    expect(await panel.verdict()).toBe(
      "Read as utf-16le, by its byte order mark (BOM). Garbled text was found and fixed.",
    );
    expect(await panel.texts(".card > .drawing")).toEqual(["RenÃ©eCRLF😀", "RenéeCRLF😀"]);
    expect(await download()).toEqual({ name: "export.utf8.csv", bytes: Buffer.from("Renée\r\n😀") });
    await panel.fill({ "Fix garbled text, as in RenÃ©e": false });
    expect(String((await download()).bytes)).toBe("RenÃ©e\r\n😀");
  });

  test("guesses the encoding of a dropped file, and reads it as a runner-up on request", async () => {
    const dataTransfer = await demo.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "<b>\u202etxt"));
        return transfer;
      },
      [...encode("Привет, как дела?", "koi8-r")],
    );
    await demo.page.dispatchEvent("h1", "drop", { dataTransfer });
    await panel.settled();
    expect(await panel.text(".chosen")).toBe("<b>RLOtxt");
    expect(await panel.verdict()).toBe("Read as koi8-r, as a guess.");
    expect(await panel.text(".decoded .drawing")).toBe("Привет, как дела?");

    const [, runnerUp] = await panel.texts(".encoding button");
    await panel.press(runnerUp);
    expect(await panel.verdict()).toContain(`Read as ${runnerUp}, as you chose.`);
    expect(await panel.text(".decoded .drawing")).not.toContain("Привет");
    expect(await panel.text(":focus")).toBe(runnerUp);
  });

  test("follows a Content-Type that fits the bytes, and says when it does not", async () => {
    const passedOver = / The Content-Type was passed over/;
    for (const [text, savedAs, contentType, verdict] of [
      ["Żółć", "windows-1250", 'text/plain; charset="cp1250"', /^Read as windows-1250, by the Content-Type\.$/],
      ["Żółć", "utf-8", "text/plain; charset=latin1", /^Read as utf-8, by its content\. The Content-Type was passed/],
      ["Привет, как дела?", "koi8-r", "text/plain; charset=nonsense", passedOver],
      ["é", "utf-16le with BOM", "text/plain; charset=utf-8", /^Read as utf-16le, by its byte order mark \(BOM\)\.$/],
      ["<meta charset=koi8-r>я", "koi8-r", "", /^Read as koi8-r, as the document declares\.$/],
    ]) {
      await panel.fill({ "Or type its text": text, "Saved as": savedAs, "Content-Type": contentType });
      expect(await panel.verdict()).toMatch(verdict);
      expect(await panel.text(".decoded .drawing")).toBe(text);
      expect(await panel.code()).toContain("decodeDocument(bytes, options)");
      expect(runSnippet(await panel.code())).toBeGreaterThan(1);
    }
    await panel.fill({ "Content-Type": "text/html; charset=koi8-r", "Read as": "cp866" });
    expect(await panel.verdict()).toBe("Read as ibm866, as you chose. “Read as” comes before the Content-Type.");
    await choose(Buffer.concat([Buffer.from("crème ".repeat(99)), Buffer.from([0xff, 0x21])]));
    expect(await panel.field("Content-Type").inputValue()).toBe("");
    await panel.fill({ "Content-Type": "text/plain; charset=utf-8" });
    expect(await panel.code()).toContain("decodeDocument(bytes, options); // throws DecodeError");
    expect(runSnippet(await panel.code(), folder)).toBe(1);
  });

  test("writes code with a codec if the encoding is known, and with decode if it is not", async () => {
    for (const [savedAs, readAs, call] of [
      ["utf-16be with BOM", "", "decodeByBom(bytes)"],
      ["shift_jis", "sjis", "shiftJis.decode(bytes)"],
      ["utf-8", "utf-8", "utf8.decode(bytes)"],
      ["shift_jis", "", "decode(bytes, options)"],
    ]) {
      await panel.fill({ "Or type its text": "木綿の布", "Saved as": savedAs, "Read as": readAs });
      expect(await panel.code()).toContain(`const text = ${call};`);
      expect(runSnippet(await panel.code())).toBeGreaterThan(0);
    }
  });

  test("follows typing to the last key", async () => {
    await panel.fill({ "Or type its text": "", "Saved as": "utf-16be with BOM" });
    await panel.field("Or type its text").pressSequentially("aé€");
    await panel.settled();
    expect(await panel.text(".cells")).toBe("FEFF006100E920AC");
  });

  test("shows a bad byte far into a file, and replaces it only when asked", async () => {
    const valid = "crème ".repeat(1000);
    await choose(Buffer.concat([Buffer.from(valid), Buffer.from([0xff, 0x21])]));
    expect(await panel.verdict()).toMatch(/^The byte at offset 7,000 is not valid utf-8/);
    expect(await panel.texts(".hex .fault")).toEqual(["FF"]);
    expect(await panel.texts(".download")).toEqual([]);
    expect(runSnippet(await panel.code(), folder)).toBe(1);
    await panel.press("Replace bad bytes");
    expect(await panel.verdict()).toMatch(/replaced, from offset 7,000: the text has 1 replacement character/);
    expect(await panel.texts(".encoding [aria-pressed=true]")).toEqual(["utf-8"]);
    expect(runSnippet(await panel.code(), folder)).toBe(2);
    expect(String((await download()).bytes)).toBe(`${valid}\ufffd!`);
  });

  test("offers to read a mixed file part by part", async () => {
    await choose(Buffer.concat([Buffer.from("René\nZoë\n"), Buffer.from("José\n", "latin1")]));
    expect(await panel.texts(".download")).toEqual([]);
    expect(await panel.field("Saved as").inputValue()).toBe("file");
    await panel.press("windows-1252");
    expect(await panel.text(".decoded .drawing")).toBe("RenéLFZoëLFJoséLF");
    await panel.fill({ "Read as": "", "Bad bytes": "throw" });
    await panel.press("Read as a mixed file");
    expect(await panel.text(".answer")).toBe("utf-8 + windows-1252");
    expect(await panel.verdict()).toMatch(/for the rest\.$/);
    expect(await panel.text(".encoding tr:has(#read-as-utf-8) .note")).toBe("used for other parts");
    expect(await panel.copy("the text")).toBe("René\nZoë\nJosé\n");
  });

  test("corrects the declaration of a page that it saves as UTF-8", async () => {
    const page = (label) => `<?xml version="1.0" encoding="${label}"?><html><meta charset="${label}"/><body>Żółć`;
    await choose(encode(page("ISO-8859-2"), "iso-8859-2"));
    expect(String((await download()).bytes)).toBe(page("UTF-8"));
    expect(await panel.text(".fixed .drawing")).toBe(page("UTF-8"));
    expect(runSnippet(await panel.code(), folder)).toBe(3);
  });

  test("corrects the declaration of a script too, in the code as well", async () => {
    const script = (label) => `# coding: ${label}\nprint("Żółć")`;
    await choose(encode(script("iso-8859-2"), "iso-8859-2"), "names.py");
    await panel.fill({ "Read as": "iso-8859-2" });
    expect(String((await download()).bytes)).toBe(script("utf-8"));
    expect(runSnippet(await panel.code(), folder)).toBe(2);
  });

  test("brings an open file back after an example, until the user types", async () => {
    await choose(Buffer.from("my own file"));
    for (const name of ["Your input", "Russian file", "Your input"]) await panel.press(name);
    expect(await panel.texts(".chosen, .decoded .drawing")).toEqual(["export.csv", "my own file"]);
    await panel.fill({ "Or type its text": "typed" });
    for (const name of ["Russian file", "Your input"]) await panel.press(name);
    expect(await panel.texts(".chosen, .decoded .drawing")).toEqual(["", "typed"]);
  });

  test("keeps an example's settings for an edit, but only the user's own for a new text", async () => {
    await panel.press("Web page");
    await panel.fill({ Language: "pl" });
    await panel.field("Or type its text").press("End");
    await panel.field("Or type its text").press("!");
    await panel.settled();
    expect(await panel.verdict()).toBe("Read as windows-1250, by the Content-Type.");
    await panel.paste("Or type its text", "木綿");
    expect(await panel.verdict()).toBe("Read as utf-8, by its content.");
    expect(await panel.field("Language").inputValue()).toBe("pl");
  });

  test("offers to read pasted hex as bytes", async () => {
    await panel.paste("Or type its text", "FF FE 41 00");
    expect(await panel.verdict()).toMatch(/Did you mean bytes in hex\?$/);
    await panel.press("Read it as bytes");
    expect(await panel.texts(".advice, .decoded .drawing")).toEqual(["A"]);
    expect(await panel.root.locator(":focus").inputValue()).toBe("hex");
  });

  test("shows where a file was cut, and says that a mixed reading lost the character", async () => {
    await choose(Buffer.from(`${"Привет, мир! ".repeat(100)}Как дела`).subarray(0, -1));
    expect(await panel.text(".encoding .drawing")).toBe("мир! Как дел\ufffd");
    await panel.press("Read as a mixed file");
    expect(await panel.verdict()).toMatch(/Something was lost: the text has 1 replacement character/);
    expect(await panel.text(".decoded .drawing")).toMatch(/Как дел\ufffd$/);
  });

  test("names no legacy encoding for a file that is UTF-8 and then UTF-16", async () => {
    await choose(Buffer.concat([Buffer.from("one liné\n"), Buffer.from("\ufeffand then another", "utf16le")]));
    await panel.press("Read as a mixed file");
    expect(await panel.text(".decoded .drawing")).toBe("one linéLFand then another");
    expect(await panel.texts(".answer, .encoding button")).toEqual(["utf-8", "utf-8"]);
  });

  test("follows the language, and previews each encoding where it differs", async () => {
    await choose(encode(`café ${"and so on ".repeat(50)}père`, 1252));
    await panel.fill({ Language: "fr" });
    expect(await panel.text(".answer")).toBe("windows-1252");
    expect(await panel.text(".encoding tr:has(#read-as-windows-1250) mark")).toBe("č");
    expect(await panel.text(".encoding tr:has(#read-as-utf-8) .note")).toBe("not valid");
    expect(runSnippet(await panel.code(), folder)).toBe(2);
    await panel.fill({ Language: "not a tag" });
    expect(await panel.verdict()).toMatch(/is not a language tag/);
  });

  test("explains files that it cannot read", async () => {
    for (const [bytes, message] of [
      [Buffer.alloc(0), /^The file is empty/],
      [Buffer.alloc(64), /binary file/],
      [Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001080600", "hex"), /binary file/],
      [Buffer.from("fffe410042", "hex"), /^The file ends inside a character of utf-16le, at offset 4/],
      [Buffer.concat([Buffer.from("one line\n"), Buffer.from("\ufeffand then another\n", "utf16le")]), /joined/],
    ]) {
      await choose(bytes);
      expect(await panel.verdict()).toMatch(message);
      expect(await panel.texts(".download")).toEqual([]);
    }
  });

  test("explains bad entries", async () => {
    for (const [values, message] of [
      [{ "Or type its text": "5 €", "Saved as": "koi8-r" }, /^"€" at offset 2 cannot be saved as koi8-r/],
      [{ "Or type its text": "35 €", "Saved as": "hex" }, /^"€" is not a hex digit/],
      [{ "Or type its text": "41 4" }, /missing a hex digit/],
      [{ "Or type its text": "41", "Read as": "windos-1252" }, /Did you mean windows-1252\?/],
    ]) {
      await panel.fill(values);
      expect(await panel.verdict()).toMatch(message);
    }
  });

  test("stays usable while it reads 20 MB, and downloads all of it", async () => {
    const prose = `${"Plain weave, twill and satin; 12 ends to the inch.\r\n".repeat(20)}Crème et écru, à 5 €.\r\n`;
    const text = prose.repeat(Math.ceil(20e6 / prose.length));
    // Notes how far the file has got whenever the page has a turn, which a frozen page would not have.
    const turns = await demo.page.evaluateHandle(() => {
      const verdicts = new Set();
      setInterval(() => verdicts.add(document.querySelector("#bytes .verdict").textContent), 5);
      return verdicts;
    });
    await choose(encode(`${text}RenÃ©e`, "utf-8"));
    expect(await turns.evaluate((verdicts) => [...verdicts].join())).toMatch(/(Decoding|encodings|Fixing)…/);
    expect(demo.page.workers()).toHaveLength(1);
    expect(await panel.root.locator("*").count()).toBeLessThan(1000);
    expect(await panel.text(".fixed .drawing")).toBe("Renée");
    expect((await download()).bytes.equals(Buffer.from(`${text}Renée`))).toBe(true);
  });

  test("drops a long file for what is asked next", async () => {
    await start(Buffer.alloc(10e6, "crème ", "latin1"));
    await panel.press("Russian file");
    expect(await panel.verdict()).toBe("Read as koi8-r, as a guess.");
    expect(await panel.text(".chosen")).toBe("");
  });
});
