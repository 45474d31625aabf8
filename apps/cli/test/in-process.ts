import { vi } from "vitest";
import { main } from "../src/main";
import { sandbox } from "./run";

const captured = vi.hoisted(() => ({ stdout: [] as Buffer[], stderr: "" }));

vi.mock("../src/output/stdout", async (original) => {
  const print = async (data) => void captured.stdout.push(Buffer.from(data));
  const printAll = (pieces, write = print) => write([...pieces].join(""));
  return { ...(await original()), toTerminal: false, print, printAll };
});

vi.mock("../src/output/stderr", async (original) => ({
  ...(await original()),
  note: (message) => {
    captured.stderr += `${message}\n`;
  },
}));

/** Runs `work`, and gives what the command's code printed meanwhile. */
export async function capture(work) {
  Object.assign(captured, { stdout: [], stderr: "" });
  const result = await work();
  const bytes = Buffer.concat(captured.stdout);
  return { result, bytes, stdout: String(bytes), stderr: captured.stderr };
}

/** A sandbox whose `run` starts no process, and so is some fifty times as quick. Import this before the source. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const box = sandbox(files);
  return {
    ...box,
    async run(args: string | string[]) {
      const before = process.cwd();
      process.chdir(box.cwd);
      try {
        const words = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
        const { result, ...output } = await capture(() => main(words));
        return { status: result, ...output };
      } finally {
        process.chdir(before);
      }
    },
  };
}

/** Cleans one file onto standard output. */
export const cleanFile = (args: string, content: string | Uint8Array, name = "file") =>
  folder({ [name]: content }).run(`clean ${args} ${name}`);

/** Rewrites one file, and gives its bytes afterwards too. */
export async function rewriteFile(args: string, content: string | Uint8Array, name = "file") {
  const box = folder({ [name]: content });
  const result = await box.run(`clean --write ${args} ${name}`);
  const after = box.read(name);
  return { ...result, after, text: String(after), isUntouched: after.equals(Buffer.from(content)) };
}
