import { explain } from "./explain";
import { displayName, STDIN } from "./input/bytes";
import { note } from "./output/stderr";
import { OutputError } from "./output/stdout";

/** Does `work` on each file, or else on standard input, and says whether none failed. A failure stops only its file. */
export async function eachFile(files: readonly string[], work: (file: string) => Promise<void>): Promise<boolean> {
  let succeeded = true;
  for (const file of files.length > 0 ? files : [STDIN]) {
    try {
      await work(file);
    } catch (error) {
      if (error instanceof OutputError) {
        if (error.closed) break;
        throw error;
      }
      note(`${displayName(file)}: ${explain(error)}`);
      succeeded = false;
    }
  }
  return succeeded;
}
