import { button, query } from "./dom";
import { ExactText } from "./exact-text";
import { excessOf } from "./field-limits";

/** A panel's fields by name: a boolean for a checkbox, and a string for any other. */
type Fields<Values> = Record<keyof Values, string | boolean>;

export interface FormOptions<Values> {
  defaults: Values;
  /** By label. Each says only how it differs from the defaults, and the first is shown at the start. */
  examples: Record<string, Partial<Values>>;
  /** `field` is the one that was edited, or undefined for an example. */
  onChange(values: Values, field: string | undefined): void;
}

/** The controls of one panel, and its examples. */
export class Form<Values extends Fields<Values>> {
  readonly #form: HTMLFormElement;
  readonly #options: FormOptions<Values>;
  /** The field named "text". */
  readonly text: ExactText;

  constructor(panel: HTMLElement, options: FormOptions<Values>) {
    this.#form = query(panel, "form");
    this.#options = options;
    this.text = new ExactText(query(panel, "textarea"));

    this.#form.addEventListener("submit", (event) => event.preventDefault());
    this.#form.addEventListener("beforeinput", (event) => this.#refuseIfHuge(event));
    this.#form.addEventListener("input", ({ target }) => this.#changed((target as HTMLInputElement).name));

    const examples = Object.entries(options.examples).map(([label, values]) => {
      const example = button({ "aria-pressed": "false" }, label, () => {
        this.fill({ ...options.defaults, ...values });
        this.#changed(undefined, example);
      });
      return example;
    });
    query(panel, ".examples").append(...examples);
    examples[0]?.click();
  }

  /** Sets fields and reports the change, as if the user had made it. */
  edit(field: keyof Values & string, values: Partial<Values>): void {
    this.fill(values);
    this.#changed(field);
  }

  fill(values: Partial<Values>): void {
    for (const [name, value] of Object.entries(values)) {
      if (typeof value === "boolean") this.#control(name).checked = value;
      else this.#control(name).value = String(value);
    }
  }

  /** Text fields, selects and radio groups all have the `value` of an input. */
  #control(name: string): HTMLInputElement {
    return (name === "text" ? this.text : this.#form.elements.namedItem(name)) as HTMLInputElement;
  }

  #changed(field: string | undefined, chosen?: HTMLElement): void {
    for (const example of this.#form.querySelectorAll(".examples button")) {
      example.ariaPressed = String(example === chosen);
    }
    query(this.#form, ".refusal").textContent = "";
    const values = Object.entries(this.#options.defaults).map(([name, usual]) => {
      const control = this.#control(name);
      return [name, typeof usual === "boolean" ? control.checked : control.value];
    });
    this.#options.onChange(Object.fromEntries(values), field);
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
