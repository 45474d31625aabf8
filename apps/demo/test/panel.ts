import type { Locator, Page } from "playwright-core";

/** One panel, as a user works it. Each action waits for its outcome. */
export class Panel {
  readonly root: Locator;

  constructor(page: Page, id: string) {
    this.root = page.locator(`#${id}`);
  }

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  async settled(): Promise<void> {
    await this.root.locator(".cards:not([aria-busy=true])").waitFor({ state: "attached" });
  }

  async fill(values: Record<string, string | boolean>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label);
      if (typeof value === "boolean") await field.setChecked(value);
      else if ((await field.evaluate((node) => node.tagName)) === "SELECT") await field.selectOption(value);
      else await field.fill(value);
    }
    await this.settled();
  }

  async press(name: string | RegExp): Promise<void> {
    await this.root.getByRole("button", { name, exact: true }).click();
    await this.settled();
  }

  /** Through the real clipboard, over whatever the field holds. */
  async paste(label: string, text: string): Promise<void> {
    await this.root.page().evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.field(label).press("ControlOrMeta+a");
    await this.field(label).press("ControlOrMeta+v");
    await this.settled();
  }

  /** What a copy button puts on the clipboard. */
  async copy(subject: string): Promise<string> {
    const page = this.root.page();
    const button = (await this.root.getByLabel(`Copy ${subject}`, { exact: true }).elementHandle())!;
    await button.click();
    await page.waitForFunction((pressed) => pressed.textContent === "Copied", button);
    return page.evaluate(() => navigator.clipboard.readText());
  }

  texts(selector: string): Promise<string[]> {
    return this.root.locator(selector).allTextContents();
  }

  async text(selector: string): Promise<string> {
    return (await this.texts(selector)).join("");
  }

  verdict(): Promise<string> {
    return this.text(".verdict");
  }

  code(): Promise<string> {
    return this.text(".snippet pre");
  }
}
