import { cut, cutLast, trim } from "selvage";
import { Examiner } from "../bytes/examiner";
import type { Job, OnInvalid, Report } from "../bytes/messages";
import { isStopped } from "../bytes/verdict";
import { type Actions, outcomeOf } from "../bytes/view";
import { element, query } from "../dom";
import { labelled } from "../drawing";
import { Form } from "../form";
import { show } from "../outcome";
import { counted } from "../wording";

const defaults = {
  text: "",
  savedAs: "utf-8",
  readAs: "",
  contentType: "",
  locale: "",
  onInvalid: "throw" as OnInvalid,
  fix: true,
};
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "Garbled export": { text: "name,note\r\nRenÃ©e,doesnâ€™t fray", savedAs: "utf-16le with BOM" },
  "Russian file": { text: "Кромка ткани не осыпается.", savedAs: "koi8-r" },
  "One word": { text: "bière", savedAs: "windows-1252" },
  "Japanese CSV": { text: "品名,数量\r\n木綿の布,3\r\n絹の糸,12", savedAs: "shift_jis" },
  "Web page": {
    text: '<meta charset="windows-1250">\n<h1>Żółć</h1>',
    savedAs: "windows-1250",
    contentType: "text/html; charset=windows-1250",
  },
  "UTF-16, no BOM": { text: "Warp and weft, crème and écru", savedAs: "utf-16be" },
  // "René" and "Zoë" in UTF-8, then "José" in windows-1252.
  Mixed: { text: "52 65 6E C3 A9 0A 5A 6F C3 AB 0A 4A 6F 73 E9 0A", savedAs: "hex", onInvalid: "fallback" },
  // "crème brûlée" in UTF-8, with one byte of the "û" lost.
  Damaged: { text: "EF BB BF 63 72 C3 A8 6D 65 20 62 72 C3 6C C3 A9 65", savedAs: "hex" },
};

/** What “Saved as” shows while a file is open. The user cannot choose it. */
const AS_THE_FILE = "file";

export function connectBytes(panel: HTMLElement): void {
  const picker = query<HTMLInputElement>(panel, "input[type=file]");
  const savedAsField = query<HTMLSelectElement>(panel, "[name=savedAs]");
  query<HTMLDetailsElement>(panel, "details").open = matchMedia("(width >= 48rem)").matches;
  // It is kept while an example is shown, so that “Your input” can bring it back.
  let opened: File | undefined;
  let downloadUrl = "";

  const downloadLink = (blob: Blob, { source }: Job): HTMLElement => {
    downloadUrl = URL.createObjectURL(blob);
    const download = downloadName(source instanceof File ? source.name : "typed.txt");
    const size = element("small", {}, counted(blob.size, "byte"));
    return element("a", { class: "download", href: downloadUrl, download }, "Download as UTF-8 ", size);
  };

  const examiner = new Examiner((report: Report, job: Job) => {
    URL.revokeObjectURL(downloadUrl);
    const download = report.download && downloadLink(report.download, job);
    // Where detection has stopped, part of the file may be UTF-8, which a legacy encoding for all of it would garble.
    const onInvalid = isStopped(report) && !job.readAs ? "fallback" : job.onInvalid;
    const actions: Actions = {
      download,
      readAs: (readAs) => form.edit("readAs", { readAs, onInvalid }),
      onInvalid: (choice) => form.edit("onInvalid", { onInvalid: choice }),
      readAsHex() {
        form.edit("savedAs", { savedAs: "hex" });
        savedAsField.focus();
      },
    };
    show(panel, outcomeOf(report, job, actions));
    query(panel, ".cards").ariaBusy = String(report.busy !== undefined);
  });

  const form = new Form<Values>(panel, {
    defaults,
    examples,
    resetBy: "text",
    onChange({ text, savedAs, readAs, contentType, locale, onInvalid, fix }, field) {
      if (field === "text") opened = undefined;
      const file = savedAs === AS_THE_FILE ? opened : undefined;
      query(panel, ".chosen").replaceChildren(...labelled(file?.name ?? ""));
      savedAsField.disabled = file !== undefined;
      if (!file && savedAs === AS_THE_FILE) savedAsField.value = defaults.savedAs;
      query(panel, ".cards").ariaBusy = "true";
      const [encoding, bom] = cut(savedAsField.value, " with ") ?? [savedAsField.value];
      const source = file ?? { text, encoding, bom: bom !== undefined };
      examiner.submit({
        source,
        readAs: trim(readAs),
        contentType: trim(contentType),
        locale: trim(locale),
        onInvalid,
        fix,
      });
    },
  });

  const open = (chosen: File | undefined): void => {
    if (!chosen) return;
    opened = chosen;
    // What was chosen for the last file would silently misread this one.
    form.edit("readAs", {
      text: "",
      savedAs: AS_THE_FILE,
      readAs: "",
      contentType: "",
      locale: "",
      onInvalid: "throw",
    });
    query(panel, ".drop").scrollIntoView();
  };
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    // Or choosing the same file again would raise no event.
    picker.value = "";
  });
  catchDrops(panel, open);
}

/** Anywhere on the page, since a file that missed the target would make the browser leave it. */
function catchDrops(panel: HTMLElement, open: (file: File | undefined) => void): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      panel.classList.toggle("dragging", type === "dragover");
      if (type === "drop") open(event.dataTransfer.files[0]);
    });
  }
}

function downloadName(name: string): string {
  const [stem, extension] = cutLast(name, ".") ?? [name, "txt"];
  return `${stem}.utf8.${extension}`;
}
