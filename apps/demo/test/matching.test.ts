import { beforeEach, expect, test } from "vitest";
import { describeInChromium } from "./demo";
import { Panel } from "./panel";

const SPLIT = "Match inside letter pairs, such as Czech ch";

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
    await panel.fill({ [SPLIT]: true });
    expect(await panel.text(".selvage .result code")).toBe("0–1, 8–9");
    await panel.fill({ [SPLIT]: false, Language: "en" });
    expect(await panel.verdict()).toBe("Selvage finds 2 matches. Lower-casing agrees.");
  });

  test("orders fields and boxes as the script is read", async () => {
    const fromLeft = () =>
      panel.root.locator(".selvage .face").evaluateAll((faces) =>
        faces
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map((face) => face.textContent)
          .join(""),
      );
    await panel.fill({ Text: "אבג 12", Find: "ב" });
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
    expect(await panel.verdict()).toMatch(/finds 3 matches.*no rules for "qq"/);
    expect(await panel.field("Language").getAttribute("aria-invalid")).toBeNull();
  });

  test("shows a match deep in a long text, and bounds a pile of marks", async () => {
    await panel.paste("Text", `x${"\u0301".repeat(5000)}${" tea".repeat(5000)} CAFÉ${" tea".repeat(5000)}`);
    expect(await panel.texts(".selvage mark")).toEqual(["CAFÉ"]);
    expect((await panel.text(".selvage .drawing")).length).toBeLessThan(500);
    await panel.paste("Text", `x${"\u0301".repeat(90_000)}`);
    expect(await panel.text(".refusal")).toMatch(/^Nothing was added: one letter with its accents has 90,001 units/);
  });
});
