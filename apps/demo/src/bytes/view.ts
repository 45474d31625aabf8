import type { Sniffed } from "selvage";
import { button, element, table } from "../dom";
import { drawText } from "../drawing";
import { caption, card, type Outcome } from "../outcome";
import { counted } from "../wording";
import { callOf } from "./call";
import { hexDump } from "./hex-dump";
import type { Candidate, Excerpt, Job, Report } from "./messages";

export interface Actions {
  readAs(encoding: string): void;
  download: HTMLElement | undefined;
}

export function outcomeOf(report: Report, job: Job, actions: Actions): Outcome {
  const { problem, file, candidates, decoded, repaired } = report;
  const cards = [
    file && bytesCard(file, report.fault),
    candidates && encodingCard(candidates, report.sniffed, job, actions),
    decoded && card("decoded", "Decoded", lengthOf(decoded), ...drawExcerpt(decoded)),
    repaired && repairedCard(repaired, job, actions),
  ];
  return {
    verdict: problem?.message ?? verdict(report, job),
    problem: problem !== undefined,
    field: problem?.field,
    cards: cards.filter((made) => made !== undefined),
    code: callOf(report, job),
  };
}

function verdict({ busy, sniffed, repaired }: Report, job: Job): string {
  if (busy || !sniffed) return `${busy}…`;
  const repair = repaired?.changed ? " Garbled text was found, and mended." : "";
  return `Read as ${sniffed.encoding}, ${howKnown(sniffed, job)}.${repair}`;
}

function howKnown({ source }: Sniffed, { readAs }: Job): string {
  if (source === "bom") return readAs ? "by its BOM, which overrules “Read as”" : "by its BOM";
  if (source === "fallback") return "as a guess";
  return readAs ? "as you chose" : "by its content";
}

function bytesCard(file: NonNullable<Report["file"]>, fault: number | undefined): HTMLElement {
  const { size, bomLength } = file;
  const key = element(
    "p",
    { class: "key" },
    bomLength ? element("mark", { class: "bom" }, `BOM, ${bomLength} bytes`) : "No BOM",
    ...(fault === undefined ? [] : [element("mark", { class: "fault" }, "first bad byte")]),
  );
  return card("dump", "Bytes", counted(size, "byte"), hexDump(file, fault), key);
}

function encodingCard(candidates: Candidate[], sniffed: Sniffed | undefined, job: Job, actions: Actions): HTMLElement {
  const rows = candidates.map(({ encoding, confidence, sample }) => {
    const attributes = { id: `read-as-${encoding}`, "aria-pressed": String(encoding === sniffed?.encoding) };
    const percent = confidence < 0.01 ? "<1%" : `${Math.round(confidence * 100)}%`;
    const meter = element("meter", { value: String(confidence), "aria-hidden": "true" });
    return [
      button(attributes, encoding, () => actions.readAs(encoding)),
      element("span", { class: "chance" }, percent, meter),
      drawText(sample),
    ];
  });
  const advice = [
    "No encoding reads all of these bytes.",
    "No runners-up: no other encoding is a plausible reading of these bytes.",
  ][rows.length];
  return card(
    "encoding",
    "Encoding",
    sniffed ? howKnown(sniffed, job) : "",
    ...(sniffed ? [element("p", { class: "answer" }, sniffed.encoding)] : []),
    ...(rows.length ? [table(["Candidate", "Chance", "Reads as"], rows)] : []),
    caption(advice ?? "Press a runner-up to read the bytes its way."),
  );
}

function repairedCard(repaired: NonNullable<Report["repaired"]>, { repair }: Job, { download }: Actions): HTMLElement {
  const note = repaired.changed ? "mended" : repair ? "nothing to mend" : "repair is off";
  const footer = element("div", { class: "result" }, download ?? "");
  return card("repaired", "Repaired", note, ...drawExcerpt(repaired), footer);
}

function lengthOf({ text, before, after }: Excerpt): string {
  return counted(before + text.length + after, "UTF-16 unit");
}

function drawExcerpt({ text, before, after }: Excerpt): HTMLElement[] {
  return [
    ...(before ? [caption(`From the first repair, ${counted(before, "unit")} in:`)] : []),
    drawText(text),
    ...(after ? [caption(`and ${counted(after, "more unit")}`)] : []),
  ];
}
