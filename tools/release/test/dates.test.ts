import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { fencedBlocks } from "../src/examples";
import { root } from "../src/packages";
import { run } from "../src/run";

const REGIONAL = "ar-EG ar-MA az-Cyrl bs-Cyrl en-GB es-MX ff-Adlm fr-CA pa-Arab pt-PT sr-Latn uz-Arab uz-Cyrl zh-TW";

/** Runs in the consumer project, after the recipe. */
function sweep(dateParser, locales) {
  const misread = [];
  for (const locale of locales) {
    const parse = dateParser(locale);
    const { format } = new Intl.DateTimeFormat(locale, { dateStyle: "long", calendar: "gregory", timeZone: "UTC" });
    for (let month = 1; month <= 12; month++) {
      const date = [1987 + 3 * month, month, 1 + ((7 * month) % 28)];
      const text = format(Date.UTC(date[0], month - 1, date[2]));
      const forms = [text, text.toLocaleUpperCase(locale)]
        .flatMap((form) => [form, form.normalize("NFC"), form.normalize("NFD")])
        .flatMap((form) => ["", " 10:30", ", 10:30", "¹", "[1]", "*"].map((after) => form + after));
      misread.push(...forms.filter((form) => String(parse(form)) !== String(date)).map((form) => `${locale}: ${form}`));
    }
  }
  return misread;
}

test("the recipe reads each month's long date in every language of the runtime, in capitals, decomposed, and before a time or a footnote mark", async () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const tags = letters.flatMap((a) => letters.flatMap((b) => ["", ...letters].map((c) => a + b + c)));
  const locales = Intl.DateTimeFormat.supportedLocalesOf([...tags, ...REGIONAL.split(" ")]);
  expect(locales.length).toBeGreaterThan(200);

  const [recipe] = fencedBlocks(readFileSync(join(root, "packages/collate/docs/dates.md"), "utf8"));
  const consumer = inject("consumer");
  const report = `console.log(JSON.stringify((${sweep})(dateParser, ${JSON.stringify(locales)})));`;
  writeFileSync(join(consumer, "dates.mjs"), recipe.code + report);
  expect(JSON.parse(await run(consumer, ["node", "dates.mjs"]))).toEqual([]);
});
