import type { Sniffed } from "selvage";
import { displayName } from "../input/source";
import { escapeControls, toJson } from "../output/escape";
import { choosePaint } from "../output/terminal";
import type { Finding, Totals } from "./survey";

/** The text about one file: findings as they come, then one of the three endings. */
interface Report {
  findings(found: Iterable<Finding>): Iterable<string>;
  summary(sniffed: Sniffed, totals: Totals): string;
  binary(): string;
  failure(message: string): string;
}

/** `giver` is what names an encoding. */
export function textReport(file: string, giver: string): Report {
  const howKnown = { bom: "from the BOM", given: `from ${giver}`, content: "from the content", fallback: "guessed" };
  const name = choosePaint()("file", escapeControls(displayName(file)));
  const table = (rows: Record<string, string | number>): string =>
    Object.entries(rows).reduce((text, [label, value]) => `${text}  ${label.padEnd(14)}${value}\n`, `${name}\n`);
  return {
    *findings(found) {
      for (const finding of found) yield `${name}:${finding.line}:${finding.column}: ${describe(finding)}\n`;
    },
    summary: ({ encoding, source, bomLength }, totals) =>
      table({
        encoding: `${encoding} (${howKnown[source]})`,
        BOM: bomLength > 0 ? `yes (${bomLength} bytes)` : "no",
        lines: totals.lines,
        "line endings": describeEndings(totals),
        tabs: totals.tabs,
        invisible: totals.invisible,
        mojibake: describeMojibake(totals),
      }),
    binary: () => table({ encoding: "none (binary); pass --from to read it as text" }),
    failure: () => "",
  };
}

/** Only the findings, so that a clean file prints nothing. */
export function checkReport(file: string, giver: string): Report {
  return { ...textReport(file, giver), summary: () => "" };
}

function describe(finding: Finding): string {
  if (finding.kind === "invisible") return `${finding.codePoint} ${finding.name}`;
  return `suspected mojibake: ${toJson(finding.text)} may be ${toJson(finding.repaired)}`;
}

function describeEndings({ lineEndings, finalLineEnding }: Totals): string {
  const used = Object.entries(lineEndings).filter(([, count]) => count > 0);
  if (used.length === 0) return "none";
  const counts = used.map(([ending, count]) => `${count} ${ending.toUpperCase()}`).join(", ");
  return `${used.length > 1 ? "mixed: " : ""}${counts}${finalLineEnding ? "" : "; the last line has none"}`;
}

function describeMojibake({ mojibakeLines }: Totals): string {
  if (mojibakeLines === 0) return "none";
  return `suspected on ${mojibakeLines} ${mojibakeLines === 1 ? "line" : "lines"}; try selvage clean --fix-mojibake`;
}

/** One object, written piece by piece and closed even after an error. */
export function jsonReport(file: string): Report {
  const opening = `{"file":${toJson(file)},"findings":[`;
  let opened = false;
  const close = (fields: object): string => `${opened ? "" : opening}],${toJson(fields).slice(1)}\n`;
  return {
    *findings(found) {
      for (const finding of found) {
        yield (opened ? "," : opening) + toJson(finding);
        opened = true;
      }
    },
    summary: ({ encoding, source, bomLength }, totals) => close({ encoding, source, bom: bomLength > 0, ...totals }),
    binary: () => close({ binary: true }),
    failure: (error) => close({ error }),
  };
}
