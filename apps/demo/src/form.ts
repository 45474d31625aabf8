import { button, query } from "./dom";
import { ExactText } from "./exact-text";
import { excessOf } from "./field-limits";
import { load, save } from "./storage";

/** A panel's fields by name: a boolean for a checkbox, and a string for any other. */
type Fields<Values> = Record<keyof Values, string | boolean>;

export interface FormOptions<Values> {
  defaults: Values;
  /** By label. Each says only how it differs from the defaults, and the first is shown at the start. */
  examples: Record<string, Partial<Values>>;
  /** When the user replaces all of this field's text, the settings that an example made go back to the defaults. */
  resetBy?: keyof Values;
  /** `field` is the one that was edited, or undefined if all were set at once. */
  onChange(values: Values, field: string | undefined): void;
}

/** The controls of one panel, and its examples. What the user typed outlasts both a reload and a look at an example. */
export class Form<Values extends Fields<Values>> {
  readonly #form: HTMLFormElement;
  readonly #panelId: string;
  readonly #options: FormOptions<Values>;
  readonly #ownButton: HTMLElement;
  #own: Partial<Values> | undefined;
  /** The fields that the last example set, and that the user has not changed since. */
  #setByExample = new Set<string>();
  #isReplacingAll = false;
  /** The field named "text", if the panel has one. */
  readonly text: ExactText | undefined;

  constructor(panel: HTMLElement, options: FormOptions<Values>) {
    this.#form = query(panel, "form");
    this.#panelId = panel.id;
    this.#options = options;
    const area = panel.querySelector("textarea");
    this.text = area ? new ExactText(area) : undefined;

    this.#form.addEventListener("submit", (event) => event.preventDefault());
    this.#form.addEventListener("beforeinput", (event) => {
      const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
      this.#isReplacingAll = selectionStart === 0 && selectionEnd === value.length;
      this.#refuseIfHuge(event);
    });
    // An input method sends this event for each key too, while it is still composing.
    this.#form.addEventListener("input", ({ target }) => this.#edited(target as HTMLInputElement));

    const labels = Object.keys(options.examples);
    this.#ownButton = button({ class: "own" }, "Your input", () => this.#choose(undefined));
    query(panel, ".examples").append(
      ...labels.map((label) => button({ value: label }, label, () => this.#choose(label))),
      this.#ownButton,
    );

    const { example, own } = load<Values>(panel.id);
    this.#own = own;
    this.#choose(labels.find((label) => label === example) ?? (own ? undefined : labels[0]));
  }

  /** Sets fields and reports the change, as if the user had made it. */
  edit(field: keyof Values & string, values: Partial<Values>): void {
    for (const name of Object.keys(values)) this.#setByExample.delete(name);
    this.#fill(values);
    this.#changed(field);
  }

  #edited({ name, value }: HTMLInputElement): void {
    const { defaults, resetBy } = this.#options;
    this.#setByExample.delete(name);
    const isNew = name === resetBy && (this.#isReplacingAll || value === "");
    const reset = Object.entries(defaults).filter(([setting]) => isNew && this.#setByExample.has(setting));
    this.edit(name as keyof Values & string, Object.fromEntries(reset) as Partial<Values>);
  }

  /** Shows an example, or else what the user last typed. */
  #choose(example: string | undefined): void {
    const { defaults, examples } = this.#options;
    this.#fill({ ...defaults, ...(example === undefined ? this.#own : examples[example]) });
    this.#setByExample = new Set(example === undefined ? [] : Object.keys(examples[example]!));
    this.#changed(undefined, example);
  }

  #fill(values: Partial<Values>): void {
    for (const [name, usual] of Object.entries(this.#options.defaults)) {
      const value = values[name as keyof Values];
      if (value === undefined) continue;
      const control = this.#control(name);
      if (typeof usual === "boolean") control.checked = value === true;
      else control.value = String(value);
      // A saved choice may be one that this version of the page does not offer.
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = String(usual);
    }
  }

  /** Text fields and selects all have the `value` of an input. */
  #control(name: string): HTMLInputElement {
    return (name === "text" ? this.text : this.#form.elements.namedItem(name)) as HTMLInputElement;
  }

  #changed(field: string | undefined, example?: string): void {
    const entries = Object.entries(this.#options.defaults).map(([name, usual]) => {
      const control = this.#control(name);
      return [name, typeof usual === "boolean" ? control.checked : control.value];
    });
    const values: Values = Object.fromEntries(entries);
    if (example === undefined) this.#own = values;
    save(this.#panelId, { example, own: this.#own });

    this.#ownButton.hidden = this.#own === undefined;
    for (const choice of this.#form.querySelectorAll<HTMLButtonElement>(".examples button")) {
      choice.ariaPressed = String(choice.value === (example ?? ""));
    }
    query(this.#form, ".refusal").textContent = "";
    this.#options.onChange(values, field);
  }

  #refuseIfHuge(event: InputEvent): void {
    const added = event.data ?? event.dataTransfer?.getData("text/plain");
    const excess = added && excessOf(added, event.target as HTMLTextAreaElement);
    if (!excess) return;
    event.preventDefault();
    query(this.#form, ".refusal").textContent =
      `Nothing was added: ${excess}. Paste less, or drop the text as a file on the Bytes panel.`;
  }
}

/** What a number field holds, or undefined if that is not a whole number from 0 to `max`. */
export function wholeNumber(value: string, max = Number.MAX_SAFE_INTEGER): number | undefined {
  return /^\d+$/.test(value) && Number(value) <= max ? Number(value) : undefined;
}
