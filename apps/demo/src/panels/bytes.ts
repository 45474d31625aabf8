import { cut, cutLast, trim } from "selvage";
import { Examiner } from "../bytes/examiner";
import type { Job, Report } from "../bytes/messages";
import { outcomeOf } from "../bytes/view";
import { element, query } from "../dom";
import { labelled } from "../drawing";
import { Form } from "../form";
import { show } from "../outcome";
import { counted } from "../wording";

const defaults = { text: "", savedAs: "utf-8", readAs: "", repair: true, replace: false };
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "Garbled export": { text: "name,note\r\nRenÃ©e,doesnâ€™t fray", savedAs: "utf-16le with BOM" },
  "Old Russian file": { text: "Кромка ткани не осыпается.", savedAs: "koi8-r" },
  "Just one word": { text: "bière", savedAs: "windows-1252" },
  "Japanese CSV": { text: "品名,数量\r\n木綿の布,3\r\n絹の糸,12", savedAs: "shift_jis" },
  "UTF-16, no BOM": { text: "Warp and weft, crème and écru", savedAs: "utf-16be" },
  Damaged: { text: "EF BB BF 63 72 C3 A8 6D 65 20 62 72 FB 6C C3 A9 65", savedAs: "hex" },
};

export function connectBytes(panel: HTMLElement): void {
  const picker = query<HTMLInputElement>(panel, "input[type=file]");
  let file: File | undefined;
  let downloadUrl = "";

  const downloadLink = (blob: Blob, { source }: Job): HTMLElement => {
    downloadUrl = URL.createObjectURL(blob);
    const download = downloadName(source instanceof File ? source.name : "typed.txt");
    const size = element("small", {}, counted(blob.size, "byte"));
    return element("a", { class: "download", href: downloadUrl, download }, "Download as clean UTF-8 ", size);
  };

  const examiner = new Examiner((report: Report, job: Job) => {
    URL.revokeObjectURL(downloadUrl);
    const download = report.download && downloadLink(report.download, job);
    show(panel, outcomeOf(report, job, { download, readAs: (readAs) => form.edit("readAs", { readAs }) }));
    query(panel, ".cards").ariaBusy = String(report.busy !== undefined);
  });

  const form = new Form<Values>(panel, {
    defaults,
    examples,
    onChange({ text, savedAs, readAs, repair, replace }, field) {
      if (field === undefined || field === "text") file = undefined;
      query(panel, ".chosen").replaceChildren(...labelled(file?.name ?? ""));
      query<HTMLSelectElement>(panel, "[name=savedAs]").disabled = file !== undefined;
      query(panel, ".cards").ariaBusy = "true";
      const [encoding, bom] = cut(savedAs, " with ") ?? [savedAs];
      const source = file ?? { text, encoding, bom: bom !== undefined };
      examiner.submit({ source, readAs: trim(readAs), repair, replace });
    },
  });

  const open = (chosen: File | undefined): void => {
    if (!chosen) return;
    file = chosen;
    // What was chosen for the last file would silently misread this one.
    form.edit("readAs", { text: "", readAs: "", replace: false });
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
      if (type !== "drop") return;
      open(event.dataTransfer.files[0]);
      panel.scrollIntoView();
    });
  }
}

function downloadName(name: string): string {
  const [stem, extension] = cutLast(name, ".") ?? [name, "txt"];
  return `${stem}.utf8.${extension}`;
}
