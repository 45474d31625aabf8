import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";

describeInChromium("the matching panel", (demo) => {
  let panel: Panel;
  beforeEach(() => {
    panel = new Panel(demo.page, "matching");
  });

  test("boxes text elements, and follows the sensitivity", async () => {
    await panel.fill({ Text: "e\u0301🇫🇷Ée", Find: "é" });
    expect(await panel.texts(".selvage .face")).toEqual(["e\u0301", "🇫🇷", "É", "e"]);
    expect(await panel.texts(".selvage mark")).toEqual(["e\u0301", "É"]);
    expect(await panel.texts(".lower-case mark")).toEqual(["É"]);
    expect(await panel.verdict()).toBe("Selvage finds 2 matches. Lower-casing misses 1.");
    await panel.fill({ Sensitivity: "base" });
    expect(await panel.text(".selvage .result code")).toBe("0–2, 6–7, 7–8");
  });

  test("shows where lower-casing shifts the offsets", async () => {
    await panel.fill({ Text: "İİ foo bar", Find: "FOO" });
    expect(await panel.texts(".selvage mark")).toEqual(["foo"]);
    expect(await panel.texts(".lower-case .wrong")).toEqual(["o b"]);
    await panel.fill({ Text: `${"İ".repeat(700)} foo` });
    expect(await panel.texts(".result code")).toEqual(["701–704", "1401–1404"]);
  });

  test("follows the locale and the options", async () => {
    await panel.press("Czech ch");
    expect(await panel.text(".selvage .result code")).toBe("8–9");
    await panel.fill({ "Split contractions": true });
    expect(await panel.text(".selvage .result code")).toBe("0–1, 8–9");
    await panel.fill({ "Split contractions": false, Locale: "en" });
    expect(await panel.verdict()).toBe("Selvage finds 2 matches. Lower-casing agrees.");
  });

  test("explains a bad locale, and recovers", async () => {
    for (const [Locale, message] of [
      ["en_US", /^"en_US" is not a locale tag/],
      ["", /^The locale is empty/],
      ["en-u-kn", /^That locale cannot be used.*numeric/i],
    ]) {
      await panel.fill({ Locale });
      expect(await panel.verdict()).toMatch(message);
      expect(await panel.field("Locale").getAttribute("aria-invalid")).toBe("true");
      expect(await panel.texts(".card")).toEqual([]);
    }
    await panel.fill({ Locale: "qq" });
    expect(await panel.verdict()).toMatch(/finds 3 matches.*no rules for "qq"/);
    expect(await panel.field("Locale").getAttribute("aria-invalid")).toBeNull();
  });

  test("shows a match deep in a long text, and bounds a pile of marks", async () => {
    await panel.paste("Text", `x${"\u0301".repeat(5000)}${" tea".repeat(5000)} CAFÉ${" tea".repeat(5000)}`);
    expect(await panel.texts(".selvage mark")).toEqual(["CAFÉ"]);
    expect((await panel.text(".selvage .drawing")).length).toBeLessThan(500);
    await panel.paste("Text", `x${"\u0301".repeat(90_000)}`);
    expect(await panel.text(".refusal")).toMatch(/^Nothing was added: a text element of 90,001 units/);
  });
});
