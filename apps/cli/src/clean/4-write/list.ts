import { escapeControls } from "../../output/escape";
import type { Output } from "../../output/output";
import { note } from "../../output/stderr";
import { Pass, type Task } from "../pass";

/** Lists a file if it would change, says why on standard error, and returns whether it would. */
export async function listChange(task: Task, output: Output): Promise<boolean> {
  const pass = new Pass(task);
  if (!(await pass.wouldChange())) return false;
  const { name } = task.source;
  await output.write(`${escapeControls(name)}\n`);
  note(`${name}: ${reasons(pass).join(", ")}`);
  return true;
}

function reasons({ reader, target, findings }: Pass): string[] {
  const from = reader.sniffed!;
  const found = Array.from(findings, ([finding, line]) => (line ? `${finding} (first on line ${line})` : finding));
  if (target.bom !== (from.source === "bom")) found.unshift(target.bom ? "no BOM" : "BOM");
  if (target.encoding !== from.encoding) found.unshift(`${from.encoding} and not ${target.encoding}`);
  return found.length > 0 ? found : [`some of its bytes, or its declaration, are not standard ${target.encoding}`];
}
