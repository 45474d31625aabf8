const LINE_END = /\r\n|[\r\n]/g;

/** How many earlier texts are remembered for undo. */
const HISTORY = 50;

/** A textarea turns every CR and CRLF into LF. This keeps the true line ends beside it, through edits. */
export class ExactText {
  readonly #area: HTMLTextAreaElement;
  /** One for each LF in the textarea. */
  #ends: string[] = [];
  #history: string[] = [];
  #editStart = 0;
  #arriving = "";

  constructor(area: HTMLTextAreaElement) {
    this.#area = area;
    area.addEventListener("paste", (event) => this.#expect(event.clipboardData));
    area.addEventListener("drop", (event) => this.#expect(event.dataTransfer));
    area.addEventListener("beforeinput", () => {
      this.#editStart = area.selectionStart;
    });
    area.addEventListener("input", (event) => this.#follow(event as InputEvent));
  }

  get value(): string {
    let line = 0;
    return this.#area.value.replaceAll("\n", () => this.#ends[line++] ?? "\n");
  }

  set value(text: string) {
    this.#area.value = text;
    this.#ends = lineEnds(text);
    this.#history = [text];
  }

  /** Puts `text` in place of the selection, as typing would. */
  insert(text: string): void {
    this.#area.focus();
    this.#editStart = this.#area.selectionStart;
    this.#arriving = text;
    // This old command is the only way to make an edit that the browser can undo.
    document.execCommand("insertText", false, text.replace(LINE_END, "\n"));
  }

  #expect(transfer: DataTransfer | null): void {
    this.#arriving = transfer?.getData("text/plain") ?? "";
  }

  #follow({ inputType }: InputEvent): void {
    const shown = this.#area.value;
    const restored = inputType?.startsWith("history")
      ? this.#history.findLast((text) => text.replace(LINE_END, "\n") === shown)
      : undefined;
    this.#ends = restored === undefined ? this.#endsAfterEdit() : lineEnds(restored);
    this.#history = [...this.#history.slice(-HISTORY), this.value];
    this.#arriving = "";
  }

  /** What lies before the edit's start and after the caret is as it was. */
  #endsAfterEdit(): string[] {
    const { value, selectionStart, selectionEnd } = this.#area;
    const start = Math.min(this.#editStart, selectionStart);
    const before = lineEnds(value.slice(0, start)).length;
    const after = lineEnds(value.slice(selectionEnd)).length;
    const typed = lineEnds(value.slice(start, selectionEnd));
    const arrived = lineEnds(this.#arriving);
    return this.#ends
      .slice(0, before)
      .concat(arrived.length === typed.length ? arrived : typed, after ? this.#ends.slice(-after) : []);
  }
}

function lineEnds(text: string): string[] {
  return text.match(LINE_END) ?? [];
}
