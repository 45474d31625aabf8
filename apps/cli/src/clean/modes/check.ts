import { displayName } from "../../input/bytes";
import { escapeControls } from "../../output/escape";
import type { Output } from "../../output/output";
import { note } from "../../output/stderr";
import { Review, type Task } from "../review";

/** Lists a file if it would change, says why on standard error, and returns whether it would. */
export async function check(task: Task, output: Output): Promise<boolean> {
  const review = new Review(task);
  if (!(await review.wouldChange())) return false;
  const name = displayName(task.source.file);
  await output.write(`${escapeControls(name)}\n`);
  note(`${name}: ${reasons(review).join(", ")}`);
  return true;
}

function reasons({ reader, conversion, findings }: Review): string[] {
  const from = reader.sniffed!;
  const to = conversion.target(reader);
  const found = findings.list();
  if (to.bom !== (from.source === "bom")) found.unshift(to.bom ? "no BOM" : "BOM");
  if (to.encoding !== from.encoding) found.unshift(`${from.encoding} and not ${to.encoding}`);
  return found.length > 0 ? found : [`some of its bytes, or its declaration, are not standard ${to.encoding}`];
}
