import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";
import { runSnippet } from "./run-snippet";

const OFFSET = "Cursor at offset";
const SPLIT = "Match inside letter pairs, such as Czech ch";

describeInChromium("the matching panel", (demo) => {
  let panel: Panel;
  beforeEach(() => {
    panel = new Panel(demo.page, "matching");
  });

  test("matches at the cursor, which a key or a box moves", async () => {
    expect(await panel.verdict()).toBe('"STRASSE" matches "Straße". Its length is 6, so the cursor moves to 9.');
    expect(await panel.texts(".at-cursor .match")).toEqual(["Straße"]);
    expect(await panel.copy("the code")).toMatch(/matchPrefix\(text, word, 3\); \/\/ => 6.*reader.offset; \/\/ => 9/s);

    await panel.field(OFFSET).press("ArrowUp");
    expect(await panel.verdict()).toBe('"STRASSE" is not at offset 4, so the cursor stays. Try offset 3.');
    expect(await panel.texts(".at-cursor :is(.match, .cursor)")).toEqual(["t"]);
    expect(runSnippet(await panel.code())).toBe(4);
    await panel.root.locator(".at-cursor .face").getByText("S", { exact: true }).click();
    expect(await panel.field(OFFSET).inputValue()).toBe("3");

    for (const offset of ["10", "-1", "1.5", ""]) {
      await panel.fill({ [OFFSET]: offset });
      expect(await panel.verdict()).toMatch(/^The offset must be a whole number from 0 to 9/);
    }
    await panel.fill({ [OFFSET]: "9", Text: "😀" });
    expect(await panel.field(OFFSET).inputValue()).toBe("2");
    await panel.fill({ [OFFSET]: "1" });
    expect(runSnippet(await panel.code())).toBe(4);
  });

  test("boxes text elements, and follows the sensitivity", async () => {
    await panel.press("Three cafés");
    await panel.fill({ Text: "e\u0301🇫🇷Ée", "Look for": "é" });
    expect(await panel.texts(".selvage .face")).toEqual(["e\u0301", "🇫🇷", "É", "e"]);
    expect(await panel.texts(".selvage mark")).toEqual(["e\u0301", "É"]);
    expect(await panel.texts(".lower-case mark")).toEqual(["É"]);
    expect(await panel.texts(":is(.selvage, .lower-case) .note")).toEqual(["2 matches", "misses 1"]);
    await panel.fill({ Sensitivity: "base" });
    expect(await panel.text(".selvage .result code")).toBe("0–2, 6–7, 7–8");
  });

  test("shows where lower-casing shifts the offsets", async () => {
    await panel.fill({ Text: "İİ foo bar", "Look for": "FOO" });
    expect(await panel.texts(".selvage mark")).toEqual(["foo"]);
    expect(await panel.texts(".lower-case .wrong")).toEqual(["o b"]);
    await panel.fill({ Text: `${"İ".repeat(700)} foo` });
    expect(await panel.texts(".result code")).toEqual(["701–704", "1401–1404"]);
  });

  test("follows the locale and the options", async () => {
    await panel.press("Czech ch");
    expect(await panel.text(".selvage .result code")).toBe("8–9");
    await panel.fill({ [SPLIT]: true });
    expect(await panel.text(".selvage .result code")).toBe("0–1, 8–9");
    await panel.fill({ [SPLIT]: false, Language: "en" });
    expect(await panel.texts(":is(.selvage, .lower-case) .note")).toEqual(["2 matches", "agrees"]);
  });

  test("orders fields and boxes as the script is read", async () => {
    const fromLeft = () =>
      panel.root.locator(".selvage .face").evaluateAll((faces) =>
        faces
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map((face) => face.textContent)
          .join(""),
      );
    await panel.fill({ Text: "אבג 12", "Look for": "ב" });
    expect(await panel.root.locator(":is(input, textarea):dir(rtl)").count()).toBe(2);
    expect(await fromLeft()).toBe("12 גבא");
    await panel.fill({ Text: "ab אבג cd" });
    expect(await fromLeft()).toBe("ab גבא cd");
  });

  test("explains a bad locale, and recovers", async () => {
    for (const [Language, message] of [
      ["en US", /^"en US" is not a language tag/],
      ["", /^The language is empty/],
      ["en-u-kn", /^That language tag cannot be used.*numeric/i],
    ]) {
      await panel.fill({ Language });
      expect(await panel.verdict()).toMatch(message);
      expect(await panel.field("Language").getAttribute("aria-invalid")).toBe("true");
      expect(await panel.texts(".card")).toEqual([]);
    }
    await panel.fill({ Language: "qq" });
    expect(await panel.verdict()).toMatch(/matches "Straße".*no rules for "qq"/);
    expect(await panel.field("Language").getAttribute("aria-invalid")).toBeNull();
  });

  test("shows a match deep in a long text, and bounds a pile of marks", async () => {
    await panel.press("Three cafés");
    await panel.paste("Text", `x${"\u0301".repeat(5000)}${" tea".repeat(5000)} CAFÉ${" tea".repeat(5000)}`);
    expect(await panel.texts(".selvage mark")).toEqual(["CAFÉ"]);
    expect((await panel.text(".selvage .drawing")).length).toBeLessThan(500);
    await panel.paste("Text", `x${"\u0301".repeat(90_000)}`);
    expect(await panel.text(".refusal")).toMatch(/^Nothing was added: one letter with its accents has 90,001 units/);
  });
});
