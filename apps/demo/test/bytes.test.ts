import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "selvage";
import { afterEach, beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";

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

  async function choose(bytes) {
    await start(bytes);
    await panel.settled();
  }

  async function download() {
    const [saved] = await Promise.all([demo.page.waitForEvent("download"), panel.root.getByRole("link").click()]);
    return { name: saved.suggestedFilename(), bytes: readFileSync(await saved.path()) };
  }

  test("marks the BOM, repairs the text and downloads it as UTF-8", async () => {
    await choose(Buffer.from("\ufeffRenÃ©e\r\n😀", "utf16le"));
    expect(await panel.texts(".hex .bom")).toEqual(["FF", "FE"]);
    expect(await panel.verdict()).toBe("Read as utf-16le, by its BOM. Garbled text was found, and mended.");
    expect(await panel.texts(".card > .drawing")).toEqual(["RenÃ©eCRLF😀", "RenéeCRLF😀"]);
    expect(await download()).toEqual({ name: "export.utf8.csv", bytes: Buffer.from("Renée\r\n😀") });
    await panel.fill({ "Fix mojibake": false });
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

  test("follows typing to the last key", async () => {
    await panel.fill({ "Or type one": "", "Saved as": "utf-16be with BOM" });
    await panel.field("Or type one").pressSequentially("aé€");
    await panel.settled();
    expect(await panel.text(".cells")).toBe("FEFF006100E920AC");
  });

  test("shows a bad byte far into a file, and replaces it only when asked", async () => {
    const sound = "crème ".repeat(1000);
    await choose(Buffer.concat([Buffer.from(sound), Buffer.from([0xff, 0x21])]));
    expect(await panel.verdict()).toMatch(/^The byte at offset 7,000 is not valid utf-8/);
    expect(await panel.texts(".hex .fault")).toEqual(["FF"]);
    expect(await panel.texts(".download")).toEqual([]);
    await panel.fill({ "Replace bad bytes": true });
    expect(String((await download()).bytes)).toBe(`${sound}\ufffd!`);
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
      [{ "Or type one": "5 €", "Saved as": "koi8-r" }, /^"€" at offset 2 cannot be saved as koi8-r/],
      [{ "Saved as": "hex" }, /^"€" is not a hex digit/],
      [{ "Or type one": "41 4" }, /only one hex digit/],
      [{ "Or type one": "41", "Read as": "windos-1252" }, /Did you mean windows-1252\?/],
    ]) {
      await panel.fill(values);
      expect(await panel.verdict()).toMatch(message);
    }
  });

  test("stays usable while it reads 50 MB, and downloads all of it", async () => {
    const prose = `${"Plain weave, twill and satin; 12 ends to the inch.\r\n".repeat(20)}Crème et écru, à 5 €.\r\n`;
    const text = prose.repeat(Math.ceil(50e6 / prose.length));
    // Notes how far the file has got whenever the page has a turn, which a frozen page would not have.
    const turns = await demo.page.evaluateHandle(() => {
      const verdicts = new Set();
      setInterval(() => verdicts.add(document.querySelector("#bytes .verdict").textContent), 5);
      return verdicts;
    });
    await choose(encode(`${text}RenÃ©e`, "windows-1252"));
    expect(await turns.evaluate((verdicts) => [...verdicts])).toContain("Repairing…");
    expect(demo.page.workers()).toHaveLength(1);
    expect(await panel.root.locator("*").count()).toBeLessThan(1000);
    expect(await panel.text(".repaired .drawing")).toBe("Renée");
    expect((await download()).bytes.equals(Buffer.from(`${text}Renée`))).toBe(true);
  });

  test("drops a long file for what is asked next", async () => {
    await start(Buffer.alloc(20e6, "crème ", "latin1"));
    await panel.press("Old Russian file");
    expect(await panel.verdict()).toBe("Read as koi8-r, as a guess.");
    expect(await panel.text(".chosen")).toBe("");
  });
});
